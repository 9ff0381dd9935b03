//! Searching, inserting and moving in a sorted list.

use core::cmp::Ordering;

use super::RankedList;
use crate::index::LeafPlace;
use crate::{Handle, HandleError};

/// # On a sorted list
///
/// These methods search the index, and do not walk the list. If the list is not sorted, they still
/// work safely, but the position that they find is unspecified.
impl<T> RankedList<T> {
    /// Returns the position of the first element for which `test` returns `false`, or the length if
    /// there is no such element. All the elements for which `test` returns `true` must come before
    /// the others. *O*(log *n*) calls of `test`.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let list = RankedList::from([1, 3, 3, 5]);
    /// assert_eq!(list.partition_point(|value| *value <= 3), 3);
    /// ```
    #[doc(alias("lower_bound", "upper_bound"))]
    #[must_use]
    pub fn partition_point(&self, test: impl FnMut(&T) -> bool) -> usize {
        self.index.position(self.leaf_place_after(test))
    }

    /// Searches a sorted list, and returns the handle of the first element equal to `value`.
    /// *O*(log *n*) comparisons.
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

    /// Like [`binary_search`](Self::binary_search), but with a comparison function. `compare`
    /// returns `Less` for an element that comes before the target, `Equal` for a match, and
    /// `Greater` for an element that comes after the target. *O*(log *n*) comparisons.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let list = RankedList::from([(1, 'a'), (3, 'b')]);
    /// assert_eq!(list.binary_search_by(|(number, _)| number.cmp(&3)), list.back_handle());
    /// ```
    #[doc(alias = "binary_search_by_key")]
    #[must_use]
    pub fn binary_search_by(&self, mut compare: impl FnMut(&T) -> Ordering) -> Option<Handle> {
        let first_not_less = self.handle_at(self.partition_point(|value| compare(value).is_lt()));
        first_not_less.filter(|&handle| compare(&self[handle]).is_eq())
    }

    /// Inserts `value` into a sorted list, after any equal elements, and returns the new element's
    /// handle. *O*(log *n*) comparisons.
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

    /// Like [`insert_sorted`](Self::insert_sorted), but for a list that is sorted by `compare`.
    /// *O*(log *n*) comparisons.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from([5, 1]);
    /// list.insert_sorted_by(3, |a, b| b.cmp(a));
    /// assert_eq!(list, [5, 3, 1]);
    /// ```
    #[doc(alias = "insert_sorted_by_key")]
    pub fn insert_sorted_by(
        &mut self,
        value: T,
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Handle {
        self.editor().insert_sorted_by(value, (), compare)
    }

    /// Moves an element back into sorted order after you have changed its value. The element keeps
    /// its handle, and goes where [`insert_sorted`](Self::insert_sorted) would put it. *O*(log *n*)
    /// comparisons.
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
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [first, _, _] = [1, 3, 5].map(|value| list.push_back(value));
    /// list[first] = 3;
    /// list.move_to_sorted(first)?;
    /// assert_eq!(list.index_of(first), Some(1));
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
    /// # use sentinel_list::RankedList;
    /// let mut scores = RankedList::new();
    /// let [_, _, last] = [90, 70, 50].map(|score| scores.push_back(score));
    /// scores[last] += 30;
    /// scores.move_to_sorted_by(last, |a, b| b.cmp(a))?;
    /// assert_eq!(scores, [90, 80, 70]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn move_to_sorted_by(
        &mut self,
        handle: Handle,
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Result<(), HandleError> {
        self.editor().move_to_sorted_by(handle, compare)
    }

    /// The place after the last element that passes `test`.
    pub(super) fn leaf_place_after(&self, mut test: impl FnMut(&T) -> bool) -> LeafPlace {
        self.index.partition_point(|key| test(self.list.arena.value(key)))
    }
}
