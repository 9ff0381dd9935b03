//! Work on every element.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::mem;

use super::WeightedList;
use crate::Handle;

/// # The whole list
///
/// Each element keeps its weight, even if a callback or a destructor panics.
impl<T> WeightedList<T> {
    /// Drops the elements for which `keep` returns `false`, front to back. *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from_iter([('a', 10), ('b', 20), ('c', 30)]);
    /// list.retain(|value| *value != 'b');
    /// assert_eq!(list.total_weight(), 40);
    /// ```
    pub fn retain(&mut self, keep: impl FnMut(&mut T) -> bool) {
        self.editor().edit(|list| list.retain(keep));
    }

    /// Sorts the list by a comparison, keeping equal elements in their order. Handles stay with their
    /// elements. *O*(*n* log *n*) time and *O*(*n*) memory.
    ///
    /// # Panics
    ///
    /// Like `slice::sort`, it may panic if the order is not total. After any panic the elements are
    /// in their original order.
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from_iter([('b', 20), ('a', 10)]);
    /// list.sort_by(char::cmp);
    /// assert!(list.into_iter().eq([('a', 10), ('b', 20)]));
    /// ```
    pub fn sort_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering) {
        self.editor().edit(|list| list.sort_by(compare));
    }

    /// Lays the elements and their weights out in memory in list order, which makes reading fastest,
    /// and releases all spare capacity. *O*(*n*).
    ///
    /// Every handle issued so far becomes [`Foreign`](crate::HandleError::Foreign). Use
    /// [`compact_with`](Self::compact_with) to learn the new ones.
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list: WeightedList<_> = (0..1000).map(|value| (value, 10)).collect();
    /// list.retain(|value| *value < 3);
    /// list.compact();
    /// assert_eq!((list.capacity(), list.total_weight()), (3, 30));
    /// ```
    pub fn compact(&mut self) {
        let (mut list, weights) = mem::take(self).into_parts();
        list.compact();
        *self = Self::with_weights(list, &weights).expect("the total is as it was");
    }

    /// [Compacts](Self::compact) the list, then calls `report` with each value, its old handle and
    /// its new handle, front to back. *O*(*n*).
    ///
    /// If `report` panics, the list is already whole and compact.
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let mut handle = list.push_back('a', 10);
    /// list.compact_with(|_value, _old, new| handle = new);
    /// assert_eq!(list.weight(handle), Some(10));
    /// ```
    pub fn compact_with(&mut self, mut report: impl FnMut(&mut T, Handle, Handle)) {
        let old_handles = Vec::from_iter(self.handles());
        self.compact();
        for (old, (new, value)) in old_handles.into_iter().zip(self.ranked.list.entries_mut()) {
            report(value, old, new);
        }
    }
}
