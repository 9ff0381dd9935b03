//! Ranges of handles.

use core::ops::RangeBounds;

use crate::arena::{OneList, Side};
use crate::removing::Draining;
use crate::{Drain, Handle, HandleError, LinkedList, Range, RangeEntries, RangeMut};

/// # Ranges of handles
///
/// These methods take any kind of range: `a..b`, `a..=b`, `a..`, `..b`, `..`, or a pair of
/// [`Bound`](core::ops::Bound)s. Checking a range with an open end takes *O*(1). Checking a range
/// with two handles takes *O*(*k*) for the *k* elements between them, because the list must walk
/// the range to see that its ends are in order.
///
/// The range `a..a` is empty. A range is [reversed](HandleError::ReversedRange) if its start comes
/// after its end in the list. As with `BTreeMap`, the pair of bounds `(Excluded(a), Excluded(a))`
/// also counts as reversed.
///
/// `a < b`, `(a..b).contains(&c)` and `(a..b).is_empty()` compile, but they compare the handles'
/// slots, and not their places in the list. To compare places, use a `RankedList` and its
/// [`compare_positions`](crate::RankedList::compare_positions).
impl<T> LinkedList<T> {
    /// Iterates over the values in a range. Making the iterator takes *O*(1) if the range has an
    /// open end, and otherwise *O*(*k*) for *k* elements.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, or if the range is reversed.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::{HandleError, LinkedList};
    /// let mut list = LinkedList::new();
    /// let [_, b, _, d] = [1, 2, 3, 4].map(|value| list.push_back(value));
    /// assert!(list.range(b..d)?.eq(&[2, 3]));
    /// assert!(list.range(..=b)?.rev().eq(&[2, 1]));
    /// assert_eq!(list.range(d..b).err(), Some(HandleError::ReversedRange));
    /// # Ok::<(), HandleError>(())
    /// ```
    #[doc(alias("get_range", "slice"))]
    #[inline]
    pub fn range(&self, range: impl RangeBounds<Handle>) -> Result<Range<'_, T>, HandleError> {
        self.arena.range(self.arena.bounds(range)?).map(Range)
    }

    /// Iterates over the `(Handle, &T)` pairs in a range, for example to search from the middle of the
    /// list. Making the iterator takes *O*(1) if the range has an open end, and otherwise *O*(*k*) for
    /// *k* elements.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, or if the range is reversed.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let [a, b, c, d] = [2, 3, 5, 8].map(|value| list.push_back(value));
    /// assert_eq!(list.range_entries(b..)?.find(|(_, value)| *value % 2 == 0), Some((d, &8)));
    /// assert_eq!(list.range_entries(..c)?.rfind(|(_, value)| *value % 2 == 0), Some((a, &2)));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias("find_from", "find_next", "entries_from"))]
    #[inline]
    pub fn range_entries(
        &self,
        range: impl RangeBounds<Handle>,
    ) -> Result<RangeEntries<'_, T>, HandleError> {
        self.arena.range_entries(self.arena.bounds(range)?).map(RangeEntries)
    }

    /// Iterates over mutable references to the values in a range. Making the iterator takes *O*(1)
    /// if the range has an open end, and otherwise *O*(*k*) for *k* elements.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, or if the range is reversed.
    #[inline]
    pub fn range_mut(
        &mut self,
        range: impl RangeBounds<Handle>,
    ) -> Result<RangeMut<'_, T>, HandleError> {
        self.arena.range_mut(self.arena.bounds(range)?).map(RangeMut)
    }

    /// Removes a range of elements, and returns an iterator over their values. Unlike `Vec::drain`,
    /// this method returns a `Result`, so write `for value in list.drain(a..b)?`. Without the `?`,
    /// the loop runs once, over the `Result`, and the values are dropped. To drain the whole list,
    /// use [`drain_all`](Self::drain_all), which cannot fail. *O*(*k*) for the *k* elements between the
    /// ends of the range, even if the range is reversed.
    ///
    /// To replace the range, [insert the new values before it first](crate::manual::guide#replace-every-run).
    ///
    /// If you drop the iterator early, it removes and drops the remaining values. If you leak the
    /// iterator, as with `mem::forget`, those values stay in the list.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, or if the range is reversed.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let [_, b, c, _] = ['a', 'b', 'c', 'd'].map(|value| list.push_back(value));
    /// assert_eq!(list.drain(b..=c)?.collect::<String>(), "bc");
    /// assert_eq!(list, ['a', 'd']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    ///
    /// To keep at most the first two elements, as `Vec::truncate` does:
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 2, 3, 4]);
    /// if let Some(third) = list.handle_at(2) {
    ///     list.drain(third..)?;
    /// }
    /// assert_eq!(list, [1, 2]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias("splice", "replace", "replace_range", "remove_range", "truncate"))]
    #[inline]
    pub fn drain(&mut self, range: impl RangeBounds<Handle>) -> Result<Drain<'_, T>, HandleError> {
        let ends = self.arena.range_ends(OneList, self.arena.bounds(range)?)?;
        Ok(Drain(Draining::new(&mut self.arena, OneList, ends)))
    }

    /// Removes every element and yields the values, front to back. The list keeps its memory.
    /// *O*(*n*).
    ///
    /// If you drop the iterator early, it removes and drops the remaining values. If you leak the
    /// iterator, as with `mem::forget`, those values stay in the list.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from(['a', 'b']);
    /// assert_eq!(list.drain_all().collect::<String>(), "ab");
    /// assert!(list.is_empty());
    /// ```
    pub fn drain_all(&mut self) -> Drain<'_, T> {
        Drain(Draining::all(&mut self.arena, OneList))
    }

    /// Moves a range to just before `target`. Each element keeps its handle. This takes *O*(*k*)
    /// for *k* elements, because the list checks that `target` is outside the range.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, if the range is reversed, or if `target` is inside
    /// the range.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::{HandleError, LinkedList};
    /// let mut list = LinkedList::new();
    /// let [a, _, c, d] = ['a', 'b', 'c', 'd'].map(|value| list.push_back(value));
    /// assert_eq!(list.move_range_before(c.., d), Err(HandleError::TargetInRange));
    /// list.move_range_before(c.., a)?;
    /// assert_eq!(list, ['c', 'd', 'a', 'b']);
    /// # Ok::<(), HandleError>(())
    /// ```
    #[doc(alias = "move_range_to_front")]
    pub fn move_range_before(
        &mut self,
        range: impl RangeBounds<Handle>,
        target: Handle,
    ) -> Result<(), HandleError> {
        self.move_range(range, target, Side::Front)
    }

    /// Moves a range to just after `target`. Each element keeps its handle. This takes *O*(*k*) for
    /// *k* elements, because the list checks that `target` is outside the range.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, if the range is reversed, or if `target` is inside
    /// the range.
    #[doc(alias = "move_range_to_back")]
    pub fn move_range_after(
        &mut self,
        range: impl RangeBounds<Handle>,
        target: Handle,
    ) -> Result<(), HandleError> {
        self.move_range(range, target, Side::Back)
    }

    fn move_range(
        &mut self,
        range: impl RangeBounds<Handle>,
        target: Handle,
        side: Side,
    ) -> Result<(), HandleError> {
        let (bounds, target) = (self.arena.bounds(range)?, self.arena.key(target)?);
        self.arena.move_range(OneList, bounds, target, side)
    }
}
