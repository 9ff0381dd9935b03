//! Ranges of handles, ranges of positions, and the iterator that removes a range.

use core::convert::identity;
use core::ops::RangeBounds;

use super::WeightedList;
use crate::arena::Side;
use crate::index::Weights;
use crate::iterators::forward_drain;
use crate::ranked::DrainingByIndex;
use crate::{Handle, HandleError, RangeMut};

/// # Ranges of handles
///
/// These methods take [the same ranges as on a plain list](crate::LinkedList#ranges-of-handles), and
/// give the same errors. In the costs, *k* is the number of elements in the range.
///
/// `a < b`, `(a..b).contains(&c)` and `(a..b).is_empty()` compile, but they compare the handles'
/// slots, and not their places in the list. Use
/// [`compare_positions`](crate::RankedList::compare_positions) instead.
impl<T> WeightedList<T> {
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [_, b, _, d] = ['a', 'b', 'c', 'd'].map(|value| list.push_back(value, 10));
    /// list.range_mut(b..d)?.for_each(char::make_ascii_uppercase);
    /// assert_eq!(String::from_iter(&list), "aBCd");
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn range_mut(
        &mut self,
        range: impl RangeBounds<Handle>,
    ) -> Result<RangeMut<'_, T>, HandleError> {
        self.ranked.range_mut(range)
    }

    /// Removes a range of elements, and yields each value with its weight.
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [_, b, c, _] = ['a', 'b', 'c', 'd'].map(|value| list.push_back(value, 10));
    /// assert!(list.drain(b..=c)?.eq([('b', 10), ('c', 10)]));
    /// assert_eq!(list.total_weight(), 20);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    ///
    /// To keep at most the first two elements, as `Vec::truncate` does:
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20), ('c', 30)]);
    /// if let Some(third) = list.handle_at(2) {
    ///     list.drain(third..)?;
    /// }
    /// assert_eq!(list.total_weight(), 30);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias("splice", "replace", "replace_range", "remove_range", "truncate"))]
    pub fn drain(&mut self, range: impl RangeBounds<Handle>) -> Result<Drain<'_, T>, HandleError> {
        self.editor().drain(range).map(Drain)
    }

    /// Moves a range to just before `target`. Each element keeps its handle and its weight.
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [a, b, _, d] = ['a', 'b', 'c', 'd'].map(|value| list.push_back(value, 10));
    /// list.move_range_before(a..=b, d)?;
    /// assert_eq!(list.offset_of(a), Some(10));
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

    /// Moves a range to just after `target`. Each element keeps its handle and its weight.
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [a, b, _, d] = ['a', 'b', 'c', 'd'].map(|value| list.push_back(value, 10));
    /// list.move_range_after(a..=b, d)?;
    /// assert_eq!(list.offset_of(a), Some(20));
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
impl<T> WeightedList<T> {
    /// Removes the elements in a range of positions, and yields each value with its weight.
    /// *O*(log *n*) for each element.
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20), ('c', 30)]);
    /// assert!(list.drain_by_index(1..).eq([('b', 20), ('c', 30)]));
    /// assert_eq!(list.total_weight(), 10);
    /// ```
    #[track_caller]
    pub fn drain_by_index(&mut self, range: impl RangeBounds<usize>) -> Drain<'_, T> {
        Drain(DrainingByIndex::new(self.editor(), range))
    }

    /// Removes every element and yields each value with its weight, front to back. The list keeps
    /// its memory. *O*(log *n*) for each element.
    ///
    /// If you drop the iterator early, it removes and drops the remaining values. If you leak the
    /// iterator, as with `mem::forget`, those values stay in the list.
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20)]);
    /// assert!(list.drain_all().eq([('a', 10), ('b', 20)]));
    /// assert!(list.is_empty());
    /// ```
    pub fn drain_all(&mut self) -> Drain<'_, T> {
        self.drain_by_index(..)
    }
}

/// An iterator that removes a range from a list, and yields `(value, weight)` pairs. Made by
/// [`WeightedList::drain`], [`WeightedList::drain_by_index`] and [`WeightedList::drain_all`].
pub struct Drain<'a, T>(DrainingByIndex<'a, T, &'a mut Weights>);

forward_drain!((T, u64), identity);

impl<T> ExactSizeIterator for Drain<'_, T> {}
