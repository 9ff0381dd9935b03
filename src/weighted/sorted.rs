//! Inserting and moving in a sorted list.

use core::cmp::Ordering;

use super::WeightedList;
use crate::{Handle, HandleError};

/// # On a sorted list
///
/// These methods compare the values, and ignore the weights. If the list is not sorted, the element
/// goes to an unspecified position.
impl<T> WeightedList<T> {
    /// Inserts `value` into a sorted list, after any equal elements, and returns the new element's
    /// handle. *O*(log *n*) comparisons.
    ///
    /// # Panics
    ///
    /// Panics if the total weight would be more than `u64::MAX`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('c', 30)]);
    /// let b = list.insert_sorted('b', 20);
    /// assert_eq!(list.offset_of(b), Some(10));
    /// ```
    #[track_caller]
    pub fn insert_sorted(&mut self, value: T, weight: u64) -> Handle
    where
        T: Ord,
    {
        self.insert_sorted_by(value, weight, T::cmp)
    }

    /// Like [`insert_sorted`](Self::insert_sorted), but for a list that is sorted by `compare`.
    /// *O*(log *n*) comparisons.
    ///
    /// # Panics
    ///
    /// Panics if the total weight would be more than `u64::MAX`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('c', 30), ('a', 10)]);
    /// let b = list.insert_sorted_by('b', 20, |a, b| b.cmp(a));
    /// assert_eq!(list.offset_of(b), Some(30));
    /// ```
    #[track_caller]
    pub fn insert_sorted_by(
        &mut self,
        value: T,
        weight: u64,
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Handle {
        self.editor_adding(weight).insert_sorted_by(value, weight, compare)
    }

    /// Moves an element back into sorted order after you have changed its value. The element keeps
    /// its handle and its weight, and goes where [`insert_sorted`](Self::insert_sorted) would put
    /// it. *O*(log *n*) comparisons.
    ///
    /// All the other elements must be in order, so move each element before you change the next. If
    /// a comparison panics, the list is unchanged.
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [first, _] = ['a', 'b'].map(|value| list.push_back(value, 10));
    /// list[first] = 'z';
    /// list.move_to_sorted(first)?;
    /// assert_eq!(list.offset_of(first), Some(10));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn move_to_sorted(&mut self, handle: Handle) -> Result<(), HandleError>
    where
        T: Ord,
    {
        self.move_to_sorted_by(handle, T::cmp)
    }

    /// Like [`move_to_sorted`](Self::move_to_sorted), but for a list that is sorted by `compare`.
    /// *O*(log *n*) comparisons.
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut bids = WeightedList::new();
    /// let [_, ours] = [101, 99].map(|price| bids.push_back(price, 10));
    /// bids[ours] = 102;
    /// bids.move_to_sorted_by(ours, |a, b| b.cmp(a))?;
    /// assert_eq!(bids.offset_of(ours), Some(0));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn move_to_sorted_by(
        &mut self,
        handle: Handle,
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Result<(), HandleError> {
        self.editor().move_to_sorted_by(handle, compare)
    }
}
