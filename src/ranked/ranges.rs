//! Ranges of positions.

use core::ops::{Range, RangeBounds};

use super::{Drain, DrainingByIndex, RankedList};
use crate::position::positions;
use crate::{Entries, EntriesMut};

/// # Ranges of positions
///
/// These methods take any kind of range of `usize` positions, so they cannot count from the back.
/// In the costs, *k* is the number of elements in the range.
impl<T> RankedList<T> {
    /// Iterates over the `(Handle, &T)` pairs in a range of positions. Making the iterator takes
    /// *O*(log *n* + *k*), even if you read only a few items. So write
    /// `entries_by_index(i..i + 10)` rather than `entries_by_index(i..).take(10)`.
    ///
    /// # Panics
    ///
    /// Panics if the range starts after it ends, or ends past the end of the list.
    ///
    /// # Examples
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

    /// Like [`entries_by_index`](Self::entries_by_index), but yields mutable references.
    /// *O*(log *n* + *k*).
    ///
    /// # Panics
    ///
    /// Panics if the range starts after it ends, or ends past the end of the list.
    ///
    /// # Examples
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

    /// Removes the elements in a range of positions, and yields their values. *O*(log *n*) for each
    /// element.
    ///
    /// If you drop the iterator early, it removes and drops the remaining values. If you leak the
    /// iterator, as with `mem::forget`, those values stay in the list.
    ///
    /// # Panics
    ///
    /// Panics if the range starts after it ends, or ends past the end of the list. The list is then
    /// unchanged.
    ///
    /// # Examples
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
    /// If you drop the iterator early, it removes and drops the remaining values. If you leak the
    /// iterator, as with `mem::forget`, those values stay in the list.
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

    /// Moves a range of elements so that the first of them is at position `index`. If the range
    /// would not fit there, it moves to the back. Each element keeps its handle.
    ///
    /// This takes *O*(min(*k*, *d*) log *n*), where the range moves a distance of *d* positions.
    ///
    /// # Panics
    ///
    /// Panics if the range starts after it ends, or ends past the end of the list. The list is then
    /// unchanged.
    ///
    /// # Examples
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
            let at = self.index.locate(from);
            let key = self.index.key(at);
            self.editor().move_from(at, key, to);
        }
    }
}
