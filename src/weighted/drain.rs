//! Removing a range of positions.

use core::convert::identity;
use core::ops::RangeBounds;

use super::WeightedList;
use crate::index::Weights;
use crate::iterators::forward_drain;
use crate::ranked::DrainingByIndex;

/// # Removing many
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
    #[doc(alias = "drain")]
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

/// An iterator that removes a range of positions from a list, and yields `(value, weight)` pairs.
/// Made by [`WeightedList::drain_by_index`] and [`WeightedList::drain_all`].
pub struct Drain<'a, T>(DrainingByIndex<'a, T, &'a mut Weights>);

forward_drain!((T, u64), identity);

impl<T> ExactSizeIterator for Drain<'_, T> {}
