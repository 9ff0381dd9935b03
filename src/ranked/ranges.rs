//! Ranges of positions.

use core::ops::{Range, RangeBounds};

use super::{Drain, DrainingByIndex, RankedList};
use crate::position::positions;
use crate::{Entries, EntriesMut};

/// # Ranges of positions
///
/// Each takes any kind of range, of *k* elements. Positions here are never negative.
impl<T> RankedList<T> {
    /// Iterates over the handles and values in a range. It takes *O*(log *n* + *k*) to make, so give
    /// the range its end rather than `take` a few from an open one.
    ///
    /// # Panics
    ///
    /// If the range starts after it ends, or ends past the length.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let list: RankedList<_> = (0..10_000).collect();
    /// for (handle, value) in list.entries_by_index(5000..5010) {
    ///     assert_eq!(list.index_of(handle), Some(*value));
    /// }
    /// ```
    #[track_caller]
    pub fn entries_by_index(&self, range: impl RangeBounds<usize>) -> Entries<'_, T> {
        let range = positions(range, self.len());
        self.list.entries_from(self.key_at(range.start), range.len())
    }

    /// [`entries_by_index`](Self::entries_by_index), mutably. *O*(log *n* + *k*).
    ///
    /// # Panics
    ///
    /// If the range starts after it ends, or ends past the length.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from([1, 2, 3, 4]);
    /// list.entries_by_index_mut(1..3).for_each(|(_, value)| *value *= 10);
    /// assert_eq!(list, [1, 20, 30, 4]);
    /// ```
    #[track_caller]
    pub fn entries_by_index_mut(&mut self, range: impl RangeBounds<usize>) -> EntriesMut<'_, T> {
        let range = positions(range, self.len());
        self.list.entries_from_mut(self.key_at(range.start), range.len())
    }

    /// Removes a range and yields its values. *O*(log *n*) for each.
    ///
    /// Dropping the iterator removes the values that it has not yielded. If it is leaked instead,
    /// they stay in the list.
    ///
    /// # Panics
    ///
    /// If the range starts after it ends, or ends past the length. The list is then unchanged.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b', 'c', 'd']);
    /// assert_eq!(list.drain_by_index(1..3).collect::<String>(), "bc");
    /// assert_eq!(list, ['a', 'd']);
    /// ```
    #[doc(alias = "drain")]
    #[track_caller]
    pub fn drain_by_index(&mut self, range: impl RangeBounds<usize>) -> Drain<'_, T> {
        Drain(DrainingByIndex::new(self.editor(), range))
    }

    /// Removes every element and yields the values, front to back. The list keeps its memory.
    /// *O*(log *n*) for each element.
    ///
    /// Dropping the iterator removes the values that it has not yielded. If it is leaked instead,
    /// they stay in the list.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b']);
    /// assert_eq!(list.drain_all().collect::<String>(), "ab");
    /// assert!(list.is_empty());
    /// ```
    pub fn drain_all(&mut self) -> Drain<'_, T> {
        self.drain_by_index(..)
    }

    /// Moves a range so that its first element's position becomes `index`, or to the back if it would
    /// not fit there. Handles stay with their elements. *O*(log *n*) for each element in the range, or
    /// for each that it passes if those are fewer.
    ///
    /// # Panics
    ///
    /// If the range starts after it ends, or ends past the length. The list is then unchanged.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b', 'c', 'd', 'e']);
    /// list.move_range_to_index(0..2, 1);
    /// assert_eq!(list, ['c', 'a', 'b', 'd', 'e']);
    /// list.move_range_to_index(1..3, usize::MAX);
    /// assert_eq!(list, ['c', 'd', 'e', 'a', 'b']);
    /// ```
    #[track_caller]
    pub fn move_range_to_index(&mut self, range: impl RangeBounds<usize>, index: usize) {
        let range = positions(range, self.len());
        let index = index.min(self.len() - range.len());
        if index < range.start {
            self.swap_runs(index..range.start, range);
        } else {
            self.swap_runs(range.clone(), range.end..index + range.len());
        }
    }

    /// Makes two neighbouring runs trade places, by moving the shorter one past the other.
    fn swap_runs(&mut self, first: Range<usize>, second: Range<usize>) {
        let (start, last) = (first.start, second.end.wrapping_sub(1));
        let (from, to) = if first.len() < second.len() { (start, last) } else { (last, start) };
        for _ in 0..first.len().min(second.len()) {
            let spot = self.index.locate(from);
            let key = self.index.key(spot);
            self.editor().move_from(spot, key, to);
        }
    }
}
