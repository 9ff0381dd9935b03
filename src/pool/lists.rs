//! The order of a pool's lists, and the iterator over them.

use core::fmt;
use core::iter::FusedIterator;

use super::{List, ListId, Pool};
use crate::HandleError;
use crate::arena::{self, Arena, Directory, Key, ListSlot, OneList, Side};
use crate::iterators::Items;

/// # The order of the lists
///
/// A pool keeps its lists in order, and puts a new list last. Serialising, `Debug`, comparing and
/// hashing all follow this order.
impl<T> Pool<T> {
    /// Iterates over the lists in order. *O*(1) for each step.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// pool[b].push_back(1);
    /// assert!(pool.lists().map(|list| (list.id(), list.len())).eq([(a, 0), (b, 1)]));
    /// ```
    #[inline]
    pub fn lists(&self) -> Lists<'_, T> {
        Lists { arena: &self.arena, ids: self.arena.directory().ids().iter(OneList) }
    }

    /// Returns the id of the next list. The result is `None` if `list` is the last list, or if the
    /// id names no list of this pool. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::<u8>::new();
    /// let [a, b, c] = [(); 3].map(|()| pool.new_list());
    /// assert_eq!([a, b, c].map(|id| pool.next_list(id)), [Some(b), Some(c), None]);
    /// ```
    #[inline]
    #[must_use]
    pub fn next_list(&self, list: ListId) -> Option<ListId> {
        self.arena.directory().ids().handle_beside(list.0, Side::Back).map(ListId)
    }

    /// Returns the id of the previous list. The result is `None` if `list` is the first list, or if
    /// the id names no list of this pool. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::<u8>::new();
    /// let [a, b, c] = [(); 3].map(|()| pool.new_list());
    /// assert_eq!([a, b, c].map(|id| pool.prev_list(id)), [None, Some(a), Some(b)]);
    /// ```
    #[inline]
    #[must_use]
    pub fn prev_list(&self, list: ListId) -> Option<ListId> {
        self.arena.directory().ids().handle_beside(list.0, Side::Front).map(ListId)
    }

    /// Moves `list` to just before `target` in the order of the lists. If the two ids are equal,
    /// nothing changes. *O*(1).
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
    /// let mut pool = Pool::<u8>::new();
    /// let [a, b, c] = [(); 3].map(|()| pool.new_list());
    /// pool.move_list_before(a, c)?;
    /// assert!(pool.lists().map(|list| list.id()).eq([b, a, c]));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_list_before(&mut self, list: ListId, target: ListId) -> Result<(), HandleError> {
        self.arena.move_list(self.slot(list)?, self.slot(target)?, Side::Front);
        Ok(())
    }

    /// Moves `list` to just after `target` in the order of the lists. If the two ids are equal,
    /// nothing changes. *O*(1).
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
    /// let mut pool = Pool::<u8>::new();
    /// let [a, b, c] = [(); 3].map(|()| pool.new_list());
    /// pool.move_list_after(a, c)?;
    /// assert!(pool.lists().map(|list| list.id()).eq([b, c, a]));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_list_after(&mut self, list: ListId, target: ListId) -> Result<(), HandleError> {
        self.arena.move_list(self.slot(list)?, self.slot(target)?, Side::Back);
        Ok(())
    }
}

/// An iterator over the [`List`]s of a pool, in order. Made by [`Pool::lists`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Lists<'a, T> {
    arena: &'a Arena<T, Directory>,
    ids: arena::Iter<'a, ()>,
}

impl<'a, T> Lists<'a, T> {
    #[inline]
    fn view(&self) -> impl FnOnce((Key, &())) -> &'a List<T> + use<'a, T> {
        let arena = self.arena;
        |(id, ())| arena.list_ref(ListSlot::of(id))
    }
}

impl<'a, T> Iterator for Lists<'a, T> {
    type Item = &'a List<T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.ids.next().map(self.view())
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.ids.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.ids.nth(n).map(self.view())
    }

    fn count(self) -> usize {
        self.len()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for Lists<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.ids.next_back().map(self.view())
    }

    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.ids.nth_back(n).map(self.view())
    }
}

impl<T> ExactSizeIterator for Lists<'_, T> {}

impl<T> FusedIterator for Lists<'_, T> {}

impl<T> Clone for Lists<'_, T> {
    fn clone(&self) -> Self {
        Self { arena: self.arena, ids: self.ids.clone() }
    }
}

impl<T: fmt::Debug> fmt::Debug for Lists<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Lists").field(&Items(self.clone())).finish()
    }
}
