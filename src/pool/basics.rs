//! Making a pool, and adding, finding and removing its lists.

use alloc::collections::TryReserveError;

use super::{List, ListId, Pool};
use crate::arena::Arena;
use crate::{Handle, HandleError};

/// # Making a pool
impl<T> Pool<T> {
    /// Creates a pool with no lists. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let pool = Pool::<u8>::new();
    /// assert_eq!(pool.lists().len(), 0);
    /// ```
    #[must_use]
    pub fn new() -> Self {
        Self::with_capacity(0, 0)
    }

    /// Creates a pool with no lists, and with room for the given numbers of elements and lists.
    /// *O*(1).
    ///
    /// # Panics
    ///
    /// Panics if `elements + 2 * lists` is more than a pool can hold, which is about 4.3 billion.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::with_capacity(1000, 1);
    /// let id = pool.new_list();
    /// pool[id].extend(0..1000); // does not allocate
    /// ```
    #[must_use]
    #[track_caller]
    pub fn with_capacity(elements: usize, lists: usize) -> Self {
        Self { arena: Arena::with_room(elements, lists) }
    }

    /// Makes room for at least `elements` more elements and `lists` more lists. Handles and ids
    /// stay valid. *O*([`capacity`](Self::capacity)) if the pool has to allocate.
    ///
    /// Give both numbers in one call. Elements and lists take the same slots, so two calls would count
    /// the same free slots twice.
    ///
    /// # Panics
    ///
    /// Panics if the total would be more than a pool [can hold](Self::with_capacity).
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// pool.reserve(1000, 8);
    /// let lists = [(); 8].map(|()| pool.new_list()); // does not allocate
    /// pool[lists[0]].extend(0..1000); // nor does this
    /// ```
    #[track_caller]
    pub fn reserve(&mut self, elements: usize, lists: usize) {
        self.arena.reserve_room(elements, lists);
    }

    /// Like [`reserve`](Self::reserve), but returns an error if the room cannot be made. The cost
    /// is the same.
    ///
    /// # Errors
    ///
    /// Fails if the total would be more than a pool [can hold](Self::with_capacity), or if an
    /// allocation fails. The pool then has at least the room that it had before. It can keep the
    /// memory that it took before the refusal, however much that is, until you
    /// [compact](Self::compact) it.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::<u8>::new();
    /// assert!(pool.try_reserve(100, 4).is_ok());
    /// assert!(pool.try_reserve(0, usize::MAX).is_err());
    /// ```
    pub fn try_reserve(&mut self, elements: usize, lists: usize) -> Result<(), TryReserveError> {
        self.arena.try_reserve_room(elements, lists)
    }

    /// Returns the number of elements in all the lists. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// pool[a].extend([1, 2]);
    /// pool[b].push_back(3);
    /// assert_eq!(pool.len(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.arena.total_len()
    }

    /// Returns `true` if the pool has no elements. The pool may still have empty lists. *O*(1).
    ///
    /// With serde's `skip_serializing_if = "Pool::is_empty"`, those lists and their ids would be lost.
    /// Skip a pool only if `lists().len()` is 0.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::<u8>::new();
    /// pool.new_list();
    /// assert!(pool.is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Returns how many elements the pool can hold without allocating, if no list is added. Each
    /// list takes the room of two elements, and also needs room of its own, which
    /// [`reserve`](Self::reserve) makes. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::<u8>::with_capacity(100, 1);
    /// pool.new_list();
    /// assert_eq!(pool.capacity(), 100);
    /// ```
    #[must_use]
    pub fn capacity(&self) -> usize {
        self.arena.total_capacity()
    }

    /// Removes every list, in order, and drops the elements. The pool keeps its memory, and all its
    /// handles and ids become stale. *O*(*n*) in the number of elements and lists.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// pool[id].push_back(1);
    /// pool.clear();
    /// assert!(pool.is_empty() && pool.list(id).is_none());
    /// ```
    pub fn clear(&mut self) {
        self.arena.each_list(Arena::remove_list);
    }

    /// Drops every element, but keeps the lists and their ids. The pool keeps its memory, and all
    /// its handles become stale. *O*(*n*) in the number of elements and lists.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// pool[id].push_back(1);
    /// pool.clear_elements();
    /// assert!(pool[id].is_empty());
    /// ```
    pub fn clear_elements(&mut self) {
        self.arena.each_list(Arena::clear);
    }
}

/// # Lists
impl<T> Pool<T> {
    /// Adds an empty list after the others, and returns its id. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// pool[id].push_back(1);
    /// assert_eq!(pool[id], [1]);
    /// ```
    #[doc(alias = "add_list")]
    #[inline]
    pub fn new_list(&mut self) -> ListId {
        let list = self.arena.new_list();
        self.id(list)
    }

    /// Removes a list, and drops its elements front to back. *O*(*n*) in the length of that list.
    ///
    /// # Errors
    ///
    /// Returns [`StaleList`](HandleError::StaleList) if the list was already removed, and
    /// [`Foreign`](HandleError::Foreign) if the id comes from another pool.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let handle = pool[id].push_back(1);
    /// pool.remove_list(id)?;
    /// assert_eq!(pool.get(handle), None);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn remove_list(&mut self, list: ListId) -> Result<(), HandleError> {
        self.arena.remove_list(self.slot(list)?);
        Ok(())
    }

    /// Returns the list with this id, or `None` if the list was removed or the id comes from
    /// another pool. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// pool[id].push_back(1);
    /// assert_eq!(pool.list(id).map(|list| list.len()), Some(1));
    /// ```
    #[inline]
    #[must_use]
    pub fn list(&self, list: ListId) -> Option<&List<T>> {
        Some(self.arena.list_ref(self.slot(list).ok()?))
    }

    /// Returns a mutable reference to the list with this id, or `None` if the list was removed or
    /// the id comes from another pool. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// if let Some(list) = pool.list_mut(id) {
    ///     list.push_back(1);
    /// }
    /// assert_eq!(pool[id], [1]);
    /// ```
    #[inline]
    #[must_use]
    pub fn list_mut(&mut self, list: ListId) -> Option<&mut List<T>> {
        Some(self.arena.list_mut(self.slot(list).ok()?))
    }

    /// Returns the id of the list that the handle's element is in, or `None` if the handle is stale
    /// or foreign. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let handle = pool[id].push_back(1);
    /// assert_eq!(pool.list_of(handle), Some(id));
    /// ```
    #[inline]
    #[must_use]
    pub fn list_of(&self, handle: Handle) -> Option<ListId> {
        Some(self.id(self.arena.list_of(self.arena.key(handle).ok()?)))
    }
}
