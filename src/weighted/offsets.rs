//! Weights, and the offsets that they add up to.

use core::ops::RangeBounds;

use super::{Overlapping, WeightedList, assert_room};
use crate::index::Covering;
use crate::{Handle, HandleError};

/// # Weights and offsets
impl<T> WeightedList<T> {
    /// Returns the sum of all the weights. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// assert_eq!(WeightedList::from([('a', 10), ('b', 20)]).total_weight(), 30);
    /// ```
    #[inline]
    #[must_use]
    pub fn total_weight(&self) -> u64 {
        self.weights.total(&self.index)
    }

    /// Returns the weight of the handle's element, or `None` if the handle is stale or foreign.
    /// *O*(1).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let a = list.push_back('a', 10);
    /// assert_eq!(list.weight(a), Some(10));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "weight_of")]
    pub fn weight(&self, handle: Handle) -> Option<u64> {
        Some(self.weights.of(self.key(handle).ok()?))
    }

    /// Gives the handle's element a new weight, and returns the old weight. *O*(log *n*).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    ///
    /// # Panics
    ///
    /// Panics if the total weight would be more than `u64::MAX`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [a, b] = ['a', 'b'].map(|value| list.push_back(value, 10));
    /// assert_eq!(list.set_weight(a, 25), Ok(10));
    /// assert_eq!(list.offset_of(b), Some(25));
    /// ```
    #[inline]
    #[track_caller]
    pub fn set_weight(&mut self, handle: Handle, weight: u64) -> Result<u64, HandleError> {
        let key = self.key(handle)?;
        let old = self.weights.of(key);
        assert_room(self.total_weight() - old, weight);
        self.weights.set(&self.ranked.index, key, weight);
        Ok(old)
    }

    /// Returns the offset at which the handle's element starts, which is the sum of the weights
    /// before it. The result is `None` if the handle is stale or foreign. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let handles = [10, 0, 20].map(|weight| list.push_back((), weight));
    /// assert_eq!(handles.map(|handle| list.offset_of(handle)), [0, 10, 10].map(Some));
    /// ```
    #[doc(alias("prefix_sum", "range_weight", "sum_range"))]
    #[inline]
    #[must_use]
    pub fn offset_of(&self, handle: Handle) -> Option<u64> {
        Some(self.weights.before(&self.index, self.key(handle).ok()?))
    }

    /// Returns the handle of the element that covers `offset`, and the distance from that element's
    /// start to `offset`. The result is `None` if `offset` is not less than the
    /// [total weight](Self::total_weight). An element of weight 0 covers no offsets, so it is never
    /// returned. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [a, _, c] = [10, 0, 20].map(|weight| list.push_back((), weight));
    /// assert_eq!(list.at_offset(9), Some((a, 9)));
    /// assert_eq!(list.at_offset(10), Some((c, 0)));
    /// assert_eq!(list.at_offset(30), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn at_offset(&self, offset: u64) -> Option<(Handle, u64)> {
        if offset >= self.total_weight() {
            return None;
        }
        let Covering { key, within, .. } = self.weights.locate(&self.index, offset);
        Some((self.list.arena.handle(Some(key))?, within))
    }

    /// Iterates over the elements that cover any offset in `range`. Each item holds the element's
    /// handle, the whole range of offsets that the element covers, and its value. `range` may
    /// extend past the total weight. An empty or reversed range yields nothing.
    ///
    /// The iterator runs from both ends at the same cost. The first step from either end takes
    /// *O*(log *n*), and so does passing a run of elements of weight 0, however long the run is.
    /// Other steps are *O*(1).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let rows = WeightedList::from([('a', 10), ('b', 0), ('c', 20), ('d', 10)]);
    /// let visible = rows.overlapping(5..30).map(|(_, pixels, row)| (pixels, *row));
    /// assert!(visible.eq([(0..10, 'a'), (10..30, 'c')]));
    /// ```
    #[inline]
    pub fn overlapping(&self, range: impl RangeBounds<u64>) -> Overlapping<'_, T> {
        Overlapping::new(self, range)
    }
}
