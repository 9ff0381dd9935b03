//! Searching and inserting in a sorted list.

use core::cmp::Ordering;

use super::RankedList;
use super::index::Spot;
use crate::Handle;
use crate::arena::{Gap, OneList, Side};

/// # On a sorted list
///
/// Each searches the index, and follows no links. On a list that is not sorted, the answer is some
/// place in it.
impl<T> RankedList<T> {
    /// The position of the first element that fails `test`, or the length if none does. All those
    /// that pass must come first. *O*(log *n*) calls of `test`.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let list = RankedList::from([1, 3, 3, 5]);
    /// assert_eq!(list.partition_point(|value| *value <= 3), 3);
    /// ```
    #[must_use]
    pub fn partition_point(&self, test: impl FnMut(&T) -> bool) -> usize {
        self.index.position(self.spot_after(test))
    }

    /// The handle of the first element equal to `value`. *O*(log *n*) comparisons.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let list = RankedList::from([1, 3, 3, 5]);
    /// assert_eq!(list.binary_search(&3), list.handle_at(1));
    /// assert_eq!(list.binary_search(&4), None);
    /// ```
    #[must_use]
    pub fn binary_search(&self, value: &T) -> Option<Handle>
    where
        T: Ord,
    {
        self.binary_search_by(|element| element.cmp(value))
    }

    /// [`binary_search`](Self::binary_search), where `compare` tells how an element stands to the
    /// one sought. *O*(log *n*) comparisons.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let list = RankedList::from([(1, 'a'), (3, 'b')]);
    /// assert_eq!(list.binary_search_by(|(number, _)| number.cmp(&3)), list.back_handle());
    /// ```
    #[must_use]
    pub fn binary_search_by(&self, mut compare: impl FnMut(&T) -> Ordering) -> Option<Handle> {
        let first_not_less = self.handle_at(self.partition_point(|value| compare(value).is_lt()));
        first_not_less.filter(|&handle| compare(&self[handle]).is_eq())
    }

    /// Inserts `value` after its equals, and returns its handle. *O*(log *n*) comparisons.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from([1, 3, 5]);
    /// let three = list.insert_sorted(3);
    /// assert_eq!(list.index_of(three), Some(2));
    /// ```
    pub fn insert_sorted(&mut self, value: T) -> Handle
    where
        T: Ord,
    {
        self.insert_sorted_by(value, T::cmp)
    }

    /// [`insert_sorted`](Self::insert_sorted) for a list that is sorted by `compare`. *O*(log *n*)
    /// comparisons.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from([5, 1]);
    /// list.insert_sorted_by(3, |a, b| b.cmp(a));
    /// assert_eq!(list, [5, 3, 1]);
    /// ```
    pub fn insert_sorted_by(
        &mut self,
        value: T,
        mut compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Handle {
        let spot = self.spot_after(|element| compare(element, &value).is_le());
        // The spot may be at either end of its leaf, so either neighbour may be missing there.
        let gap = match self.index.key_before(spot) {
            Some(before) => Gap::Beside(before, Side::Back),
            None => Gap::beside(OneList, self.index.key(spot), Side::Front),
        };
        self.insert(spot, gap, value)
    }

    /// The place after the last element that passes `test`.
    fn spot_after(&self, mut test: impl FnMut(&T) -> bool) -> Spot {
        self.index.partition_point(|key| test(self.list.arena.value(key)))
    }
}
