//! Work on every element.

use core::cmp::Ordering;

use super::WeightedList;
use crate::Handle;

/// # The whole list
///
/// Each element keeps its weight, even if a callback or a destructor panics.
impl<T> WeightedList<T> {
    /// Drops the elements for which `keep` returns `false`. `keep` sees the elements front to back.
    /// *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20), ('c', 30)]);
    /// list.retain(|value| *value != 'b');
    /// assert_eq!(list, WeightedList::from([('a', 10), ('c', 30)]));
    /// ```
    #[doc(alias = "retain_mut")]
    pub fn retain(&mut self, keep: impl FnMut(&mut T) -> bool) {
        self.editor().retain(keep);
    }

    /// Reverses the list. Each element keeps its handle and its weight. *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20)]);
    /// list.reverse();
    /// assert_eq!(list, WeightedList::from([('b', 20), ('a', 10)]));
    /// ```
    pub fn reverse(&mut self) {
        self.editor().reverse();
    }

    /// Sorts the list by its values. The sort is stable: elements with equal values keep their
    /// order, whatever they weigh. Each element keeps its handle and its weight. *O*(*n* log *n*)
    /// time and *O*(*n*) memory.
    ///
    /// # Panics
    ///
    /// Like `slice::sort`, this method may panic if the comparison is not a total order. After any
    /// panic, the elements are still in their original order.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('b', 20), ('a', 10)]);
    /// list.sort();
    /// assert_eq!(list, WeightedList::from([('a', 10), ('b', 20)]));
    /// ```
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        self.sort_by(T::cmp);
    }

    /// [Sorts](Self::sort) the list with a comparison function. The sort is stable.
    /// *O*(*n* log *n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20)]);
    /// list.sort_by(|a, b| b.cmp(a));
    /// assert_eq!(list, WeightedList::from([('b', 20), ('a', 10)]));
    /// ```
    pub fn sort_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering) {
        self.editor().sort_by(compare);
    }

    /// [Sorts](Self::sort) the list by the key that `key` returns for each element. The sort is
    /// stable, and calls `key` again for each comparison. *O*(*n* log *n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([("three", 10), ("one", 20)]);
    /// list.sort_by_key(|word| word.len());
    /// assert_eq!(list, WeightedList::from([("one", 20), ("three", 10)]));
    /// ```
    pub fn sort_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.sort_by(|a, b| key(a).cmp(&key(b)));
    }

    /// Stores the elements and their weights in memory in list order, which makes reading fastest,
    /// and releases all spare capacity, including that of the index. *O*(*n*).
    ///
    /// Every element gets a new handle, and the old handles become
    /// [`Foreign`](crate::HandleError::Foreign). To update handles that you have stored, use
    /// [`compact_with`](Self::compact_with).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list: WeightedList<_> = (0..1000).map(|value| (value, 10)).collect();
    /// list.retain(|value| *value < 3);
    /// list.compact();
    /// assert_eq!((list.capacity(), list.total_weight()), (3, 30));
    /// ```
    #[doc(alias = "shrink_to_fit")]
    pub fn compact(&mut self) {
        self.compact_with(|_, _, _| {});
    }

    /// [Compacts](Self::compact) the list, then calls `report` with each value, its old handle and
    /// its new handle, front to back. *O*(*n*).
    ///
    /// If `report` panics, the list is already compacted and has all its elements.
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let mut handle = list.push_back('a', 10);
    /// list.compact_with(|_value, _old, new| handle = new);
    /// assert_eq!(list.weight(handle), Some(10));
    /// ```
    pub fn compact_with(&mut self, report: impl FnMut(&mut T, Handle, Handle)) {
        self.editor().compact_with(report);
    }
}
