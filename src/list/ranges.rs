//! Ranges of handles.

use core::ops::RangeBounds;

use crate::arena::{OneList, Side};
use crate::removing::Draining;
use crate::{Drain, Handle, HandleError, LinkedList, Range, RangeMut};

/// # Ranges of handles
///
/// Any kind of bound works: `a..b`, `a..=b`, `a..`, `..b`, `..`, or a pair of [`Bound`](core::ops::Bound)s. A range
/// with an open end is checked in *O*(1). A closed one is checked by walking it: *O*(*k*), for *k*
/// elements between its ends.
///
/// `a..a` is empty. As with `BTreeMap`, a range is [reversed](HandleError::ReversedRange) if its
/// start handle comes after its end handle, or if it excludes the same handle at both ends.
impl<T> LinkedList<T> {
    /// Iterates over a range. *O*(1) if it has an open end, otherwise *O*(*k*).
    ///
    /// # Errors
    ///
    /// If a handle is stale or foreign, or the range is reversed.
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
    pub fn range(&self, range: impl RangeBounds<Handle>) -> Result<Range<'_, T>, HandleError> {
        self.arena.range(self.arena.bounds(range)?).map(Range)
    }

    /// Iterates mutably over a range. *O*(1) if it has an open end, otherwise *O*(*k*).
    ///
    /// # Errors
    ///
    /// If a handle is stale or foreign, or the range is reversed.
    pub fn range_mut(
        &mut self,
        range: impl RangeBounds<Handle>,
    ) -> Result<RangeMut<'_, T>, HandleError> {
        self.arena.range_mut(self.arena.bounds(range)?).map(RangeMut)
    }

    /// Removes a range of elements, and returns an iterator over their values. Unlike `Vec::drain`,
    /// this method returns a `Result`, so write `for value in list.drain(a..b)?`. Without the `?`,
    /// the loop runs once, over the `Result`, and the values are dropped. To drain the whole list,
    /// use [`drain_all`](Self::drain_all), which cannot fail. *O*(*k*) for *k* elements.
    ///
    /// Dropping the iterator removes the values that it has not yielded. If it is leaked instead,
    /// they stay in the list.
    ///
    /// # Errors
    ///
    /// If a handle is stale or foreign, or the range is reversed.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let [_, b, c, _] = ['a', 'b', 'c', 'd'].map(|value| list.push_back(value));
    /// assert_eq!(list.drain(b..=c)?.collect::<String>(), "bc");
    /// assert_eq!(list, ['a', 'd']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn drain(&mut self, range: impl RangeBounds<Handle>) -> Result<Drain<'_, T>, HandleError> {
        let ends = self.arena.range_ends(OneList, self.arena.bounds(range)?)?;
        Ok(Drain(Draining::new(&mut self.arena, OneList, ends)))
    }

    /// Removes every element and yields the values, front to back. The list keeps its memory.
    /// *O*(*n*).
    ///
    /// Dropping the iterator removes the values that it has not yielded. If it is leaked instead,
    /// they stay in the list.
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

    /// Moves a range to just before `target`. Handles stay with their elements. *O*(*k*), to check
    /// that the target is outside the range.
    ///
    /// # Errors
    ///
    /// If a handle is stale or foreign, the range is reversed, or it holds the target.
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
    pub fn move_range_before(
        &mut self,
        range: impl RangeBounds<Handle>,
        target: Handle,
    ) -> Result<(), HandleError> {
        self.move_range(range, target, Side::Front)
    }

    /// Moves a range to just after `target`. Handles stay with their elements. *O*(*k*), to check
    /// that the target is outside the range.
    ///
    /// # Errors
    ///
    /// If a handle is stale or foreign, the range is reversed, or it holds the target.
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
