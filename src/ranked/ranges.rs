//! Ranges of handles, and ranges of positions.

use core::ops::RangeBounds;

use super::{Drain, DrainingByIndex, RankedList};
use crate::arena::Side;
use crate::position::positions;
use crate::{Entries, EntriesMut, Handle, HandleError, RangeMut};

/// # Ranges of handles
///
/// These methods take [the same ranges as on a plain list](crate::LinkedList#ranges-of-handles), and
/// give the same errors. In the costs, *k* is the number of elements in the range.
///
/// `a < b`, `(a..b).contains(&c)` and `(a..b).is_empty()` compile, but they compare the handles'
/// slots, and not their places in the list. Use
/// [`compare_positions`](crate::RankedList::compare_positions) instead.
impl<T> RankedList<T> {
    /// Iterates over mutable references to the values in a range. Making the iterator takes *O*(1)
    /// if the range has an open end, and otherwise *O*(*k*).
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, or if the range is reversed.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [_, b, _, d] = ['a', 'b', 'c', 'd'].map(|value| list.push_back(value));
    /// list.range_mut(b..d)?.for_each(char::make_ascii_uppercase);
    /// assert_eq!(String::from_iter(&list), "aBCd");
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn range_mut(
        &mut self,
        range: impl RangeBounds<Handle>,
    ) -> Result<RangeMut<'_, T>, HandleError> {
        self.list.range_mut(range)
    }

    /// Removes a range of elements, and yields their values.
    /// *O*(log *n*) to check the range, and as much for each element.
    ///
    /// To replace the range, [insert the new values before it first](crate::manual::guide#replace-every-run).
    ///
    /// Write `for item in list.drain(a..b)?`. Without the `?`, the loop runs once, over the
    /// `Result`. If you drop the iterator early, it removes and drops the remaining values. If you
    /// leak the iterator, as with `mem::forget`, those values stay in the list.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, or if the range is reversed.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [_, b, c, _] = ['a', 'b', 'c', 'd'].map(|value| list.push_back(value));
    /// assert_eq!(list.drain(b..=c)?.collect::<String>(), "bc");
    /// assert_eq!(list, ['a', 'd']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    ///
    /// To keep at most the first two elements, as `Vec::truncate` does:
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from([1, 2, 3, 4]);
    /// if let Some(third) = list.handle_at(2) {
    ///     list.drain(third..)?;
    /// }
    /// assert_eq!(list, [1, 2]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias("splice", "replace", "replace_range", "remove_range", "truncate"))]
    pub fn drain(&mut self, range: impl RangeBounds<Handle>) -> Result<Drain<'_, T>, HandleError> {
        self.editor().drain(range).map(Drain)
    }

    /// Moves a range to just before `target`. Each element keeps its handle.
    /// *O*((min(*k*, *d*) + 1) log *n*), where the range passes *d* elements.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, if the range is reversed, or if `target` is inside
    /// the range.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [a, b, _, d] = ['a', 'b', 'c', 'd'].map(|value| list.push_back(value));
    /// list.move_range_before(a..=b, d)?;
    /// assert_eq!(list, ['c', 'a', 'b', 'd']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias = "move_range_to_front")]
    pub fn move_range_before(
        &mut self,
        range: impl RangeBounds<Handle>,
        target: Handle,
    ) -> Result<(), HandleError> {
        self.editor().move_range(range, target, Side::Front)
    }

    /// Moves a range to just after `target`. Each element keeps its handle.
    /// *O*((min(*k*, *d*) + 1) log *n*), where the range passes *d* elements.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, if the range is reversed, or if `target` is inside
    /// the range.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [a, b, _, d] = ['a', 'b', 'c', 'd'].map(|value| list.push_back(value));
    /// list.move_range_after(a..=b, d)?;
    /// assert_eq!(list, ['c', 'd', 'a', 'b']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias = "move_range_to_back")]
    pub fn move_range_after(
        &mut self,
        range: impl RangeBounds<Handle>,
        target: Handle,
    ) -> Result<(), HandleError> {
        self.editor().move_range(range, target, Side::Back)
    }
}

/// # Ranges of positions
///
/// These methods take any kind of range of `usize` positions, so they cannot count from the back.
/// In the costs, *k* is the number of elements in the range.
impl<T> RankedList<T> {
    /// Iterates over the `(Handle, &T)` pairs in a range of positions. Making the iterator takes
    /// *O*(log *n* + *k*), even if you read only a few items. So write
    /// `entries_by_index(i..i + 10)` rather than `entries_by_index(i..).take(10)`. To start at a handle
    /// and stop when you find something, use [`range_entries`](crate::LinkedList::range_entries).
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
    /// would not fit there, it moves to the back. Each element keeps its handle. To move a range
    /// next to a given element, use [`move_range_before`](Self::move_range_before).
    ///
    /// This takes *O*(min(*k*, *d*) log *n*), where the range passes *d* elements.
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
        self.editor().move_range_to_index(range, index);
    }
}
