//! Moving many elements at once.

use core::ops::Bound::Included;
use core::ops::RangeInclusive;

use super::{ListId, Pool};
use crate::arena::Side;
use crate::{Handle, HandleError};

/// # Many elements at once
///
/// These methods change only the links between the elements, so every handle and id stays valid. No
/// value moves in memory, unless `split_off` has to grow the pool to make room for its new list.
///
/// `a < b`, `(a..b).contains(&c)` and `(a..b).is_empty()` compile, but they compare the handles'
/// slots, and not their places in the list. Only a `RankedList` or a `WeightedList` can
/// [`compare_positions`](crate::RankedList::compare_positions).
impl<T> Pool<T> {
    /// Moves all the elements of `from` to the back of `to`, in their order, and leaves `from`
    /// empty. If the two ids are equal, nothing changes. *O*(*k*), where *k* is the length of the
    /// shorter list.
    ///
    /// # Errors
    ///
    /// Returns [`StaleList`](HandleError::StaleList) if either list was removed, and
    /// [`Foreign`](HandleError::Foreign) if either id comes from another pool.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// pool[a].extend([1, 2]);
    /// pool[b].extend([3, 4]);
    /// pool.append(a, b)?;
    /// assert_eq!(pool[a], [1, 2, 3, 4]);
    /// assert!(pool[b].is_empty());
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn append(&mut self, to: ListId, from: ListId) -> Result<(), HandleError> {
        self.arena.splice(self.slot(to)?, self.slot(from)?, Side::Back);
        Ok(())
    }

    /// Moves all the elements of `from` to the front of `to`, in their order, and leaves `from`
    /// empty. If the two ids are equal, nothing changes. *O*(*k*), where *k* is the length of the
    /// shorter list.
    ///
    /// # Errors
    ///
    /// Returns [`StaleList`](HandleError::StaleList) if either list was removed, and
    /// [`Foreign`](HandleError::Foreign) if either id comes from another pool.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// pool[a].extend([1, 2]);
    /// pool[b].extend([3, 4]);
    /// pool.prepend(a, b)?;
    /// assert_eq!(pool[a], [3, 4, 1, 2]);
    /// assert!(pool[b].is_empty());
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn prepend(&mut self, to: ListId, from: ListId) -> Result<(), HandleError> {
        self.arena.splice(self.slot(to)?, self.slot(from)?, Side::Front);
        Ok(())
    }

    /// Moves `handle`'s element and all the elements after it to a new list, and returns the new
    /// list's id. *O*(*k*), where *k* is the length of the shorter of the two parts.
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let [_, two, _] = [1, 2, 3].map(|value| pool[id].push_back(value));
    /// let rest = pool.split_off(two)?;
    /// assert_eq!(pool[id], [1]);
    /// assert_eq!(pool[rest], [2, 3]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn split_off(&mut self, handle: Handle) -> Result<ListId, HandleError> {
        let list = self.arena.split_off(self.arena.key(handle)?);
        Ok(self.id(list))
    }

    /// Moves a range of elements to just before `target`, which may be in another list. *O*(*k*)
    /// for *k* elements.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, if the range's ends are
    /// [in different lists](HandleError::DifferentLists), if the range is
    /// [reversed](HandleError::ReversedRange), or if `target` is
    /// [inside the range](HandleError::TargetInRange).
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// let [one, two, _] = [1, 2, 3].map(|value| pool[a].push_back(value));
    /// let nine = pool[b].push_back(9);
    /// pool.move_range_before(one..=two, nine)?;
    /// assert_eq!(pool[b], [1, 2, 9]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn move_range_before(
        &mut self,
        range: RangeInclusive<Handle>,
        target: Handle,
    ) -> Result<(), HandleError> {
        self.move_range(range, target, Side::Front)
    }

    /// Moves a range of elements to just after `target`, which may be in another list. *O*(*k*) for
    /// *k* elements.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, if the range's ends are
    /// [in different lists](HandleError::DifferentLists), if the range is
    /// [reversed](HandleError::ReversedRange), or if `target` is
    /// [inside the range](HandleError::TargetInRange).
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// let [one, two, _] = [1, 2, 3].map(|value| pool[a].push_back(value));
    /// let nine = pool[b].push_back(9);
    /// pool.move_range_after(one..=two, nine)?;
    /// assert_eq!(pool[b], [9, 1, 2]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn move_range_after(
        &mut self,
        range: RangeInclusive<Handle>,
        target: Handle,
    ) -> Result<(), HandleError> {
        self.move_range(range, target, Side::Back)
    }

    /// Moves a range of elements to the front of `list`, which may be empty or may be the list that
    /// holds the range. A range that is already there stays where it is. *O*(*k*) for *k* elements.
    ///
    /// # Errors
    ///
    /// Fails if a handle or the id is stale or foreign, if the range's ends are
    /// [in different lists](HandleError::DifferentLists), or if the range is
    /// [reversed](HandleError::ReversedRange).
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// let [one, two, three] = [1, 2, 3].map(|value| pool[a].push_back(value));
    /// pool.move_range_to_front(one..=two, b)?; // into an empty list
    /// pool.move_range_to_front(three..=three, b)?;
    /// assert_eq!(pool[b], [3, 1, 2]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn move_range_to_front(
        &mut self,
        range: RangeInclusive<Handle>,
        list: ListId,
    ) -> Result<(), HandleError> {
        self.move_range_to_end(range, list, Side::Front)
    }

    /// Moves a range of elements to the back of `list`, which may be empty or may be the list that
    /// holds the range. A range that is already there stays where it is. *O*(*k*) for *k* elements.
    ///
    /// # Errors
    ///
    /// Fails if a handle or the id is stale or foreign, if the range's ends are
    /// [in different lists](HandleError::DifferentLists), or if the range is
    /// [reversed](HandleError::ReversedRange).
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// let [one, two, three] = [1, 2, 3].map(|value| pool[a].push_back(value));
    /// pool.move_range_to_back(one..=two, b)?; // into an empty list
    /// pool.move_range_to_back(three..=three, b)?;
    /// assert_eq!(pool[b], [1, 2, 3]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn move_range_to_back(
        &mut self,
        range: RangeInclusive<Handle>,
        list: ListId,
    ) -> Result<(), HandleError> {
        self.move_range_to_end(range, list, Side::Back)
    }

    fn move_range(
        &mut self,
        range: RangeInclusive<Handle>,
        target: Handle,
        side: Side,
    ) -> Result<(), HandleError> {
        let (first, last) = (self.arena.key(*range.start())?, self.arena.key(*range.end())?);
        let (list, target) = (self.arena.list_of(first), self.arena.key(target)?);
        self.arena.move_range(list, (Included(first), Included(last)), target, side)
    }

    fn move_range_to_end(
        &mut self,
        range: RangeInclusive<Handle>,
        list: ListId,
        end: Side,
    ) -> Result<(), HandleError> {
        let from = self.arena.list_of(self.arena.key(*range.start())?);
        let (bounds, to) = (self.arena.bounds(range)?, self.slot(list)?);
        self.arena.move_range_to_end(from, bounds, to, end)
    }
}
