//! Moving many elements at once.

use core::ops::Bound::Included;
use core::ops::RangeInclusive;

use super::{ListId, Pool};
use crate::arena::Side;
use crate::{Handle, HandleError};

/// # Many elements at once
///
/// No value moves in memory, unless `split_off` has to grow the arena for its new list. Every handle
/// and id keeps its meaning.
impl<T> Pool<T> {
    /// Moves all of `from` to the back of `to`, in its order, and leaves `from` empty. If they are
    /// the same list, nothing changes. *O*(the shorter list).
    ///
    /// # Errors
    ///
    /// [`StaleList`](HandleError::StaleList) if either list was removed, and
    /// [`Foreign`](HandleError::Foreign) if it is of another pool.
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

    /// Moves all of `from` to the front of `to`, in its order, and leaves `from` empty. If they are
    /// the same list, nothing changes. *O*(the shorter list).
    ///
    /// # Errors
    ///
    /// [`StaleList`](HandleError::StaleList) if either list was removed, and
    /// [`Foreign`](HandleError::Foreign) if it is of another pool.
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

    /// Moves `handle`'s element and all after it to a new list, and returns that list's id. *O*(the
    /// shorter part).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign.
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

    /// Moves a range of one list to just before `target`, in the target's list. *O*(the range).
    ///
    /// # Errors
    ///
    /// If a handle is stale or foreign, the range's ends are [in two
    /// lists](HandleError::DifferentLists) or [reversed](HandleError::ReversedRange), or it [holds
    /// the target](HandleError::TargetInRange).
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

    /// Moves a range of one list to just after `target`, in the target's list. *O*(the range).
    ///
    /// # Errors
    ///
    /// If a handle is stale or foreign, the range's ends are [in two
    /// lists](HandleError::DifferentLists) or [reversed](HandleError::ReversedRange), or it [holds
    /// the target](HandleError::TargetInRange).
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
}
