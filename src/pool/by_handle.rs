//! Reading and editing at a handle, whichever list it is in.

use core::ops::{Index, IndexMut};

use super::{ListId, Pool};
use crate::arena::{Gap, Side};
use crate::{Handle, HandleError, InsertError, ShortHandle};

/// # By handle
///
/// These methods work on an element in any of the pool's lists. A move or a swap can take an
/// element from one list to another.
impl<T> Pool<T> {
    /// Checks that `handle` refers to an element of this pool. *O*(1).
    ///
    /// # Errors
    ///
    /// Returns [`HandleError::Stale`] if the handle's element has been removed. Returns
    /// [`HandleError::Foreign`] if the handle comes from another pool or from a `LinkedList`, or
    /// from before this pool was compacted. A clone or a loaded pool [may say `Stale` for
    /// either](Handle#copies).
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let handle = pool[id].push_back(1);
    /// assert!(pool.check(handle).is_ok());
    /// pool[id].clear();
    /// assert!(pool.check(handle).is_err());
    /// ```
    #[doc(alias("contains_key", "contains_handle", "is_valid"))]
    #[inline]
    pub fn check(&self, handle: Handle) -> Result<(), HandleError> {
        self.arena.key(handle).map(drop)
    }

    /// Turns a short handle back into a full handle, or returns `None` if the short handle is stale
    /// or foreign. There is a [very small chance](ShortHandle) that a foreign short handle is
    /// accepted by mistake. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let handle = pool[id].push_back(1);
    /// assert_eq!(pool.resolve(handle.short()), Some(handle));
    /// ```
    #[inline]
    #[must_use]
    pub fn resolve(&self, short: ShortHandle) -> Option<Handle> {
        self.arena.resolve(short)
    }

    /// Returns the handle's element, or `None` if the handle is stale or foreign. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let handle = pool[id].push_back(1);
    /// assert_eq!(pool.get(handle), Some(&1));
    /// ```
    #[inline]
    #[must_use]
    pub fn get(&self, handle: Handle) -> Option<&T> {
        self.arena.get(self.arena.key(handle).ok())
    }

    /// Returns a mutable reference to the handle's element, or `None` if the handle is stale or
    /// foreign. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let handle = pool[id].push_back(1);
    /// *pool.get_mut(handle).unwrap() += 1;
    /// assert_eq!(pool[id], [2]);
    /// ```
    #[inline]
    #[must_use]
    pub fn get_mut(&mut self, handle: Handle) -> Option<&mut T> {
        self.arena.get_mut(self.arena.key(handle).ok())
    }

    /// Returns a short handle's element, or `None` if the short handle is stale or foreign. This
    /// does the work of [`resolve`](Self::resolve) and [`get`](Self::get), but checks the handle
    /// only once. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let short = pool[id].push_back(1).short();
    /// assert_eq!(pool.get_short(short), Some(&1));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_short(&self, short: ShortHandle) -> Option<&T> {
        self.arena.get(self.resolve(short).map(|handle| handle.key))
    }

    /// Returns a mutable reference to a short handle's element, or `None` if the short handle is
    /// stale or foreign. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let short = pool[id].push_back(1).short();
    /// assert_eq!(pool.get_short_mut(short), Some(&mut 1));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_short_mut(&mut self, short: ShortHandle) -> Option<&mut T> {
        self.arena.get_mut(self.resolve(short).map(|handle| handle.key))
    }

    /// Returns mutable references to several elements at once, or `None` if any handle is stale,
    /// foreign or given twice. *O*(*N*).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// let (x, y) = (pool[a].push_back('x'), pool[b].push_back('y'));
    /// assert_eq!(pool.get_disjoint_mut([x, y]), Some([&mut 'x', &mut 'y']));
    /// assert_eq!(pool.get_disjoint_mut([x, x]), None);
    /// ```
    #[doc(alias("get_many_mut", "windows_mut"))]
    #[must_use]
    pub fn get_disjoint_mut<const N: usize>(
        &mut self,
        handles: [Handle; N],
    ) -> Option<[&mut T; N]> {
        self.arena.get_disjoint_mut(handles)
    }

    /// Returns the handle of the next element in the same list. The result is `None` if `handle`'s
    /// element is the last, or if `handle` is stale or foreign. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let [first, last] = [1, 2].map(|value| pool[id].push_back(value));
    /// assert_eq!([first, last].map(|handle| pool.next_handle(handle)), [Some(last), None]);
    /// ```
    #[doc(alias("next", "neighbor", "neighbour", "successor", "windows"))]
    #[inline]
    #[must_use]
    pub fn next_handle(&self, handle: Handle) -> Option<Handle> {
        self.arena.handle_beside(handle, Side::Back)
    }

    /// Returns the handle of the previous element in the same list. The result is `None` if
    /// `handle`'s element is the first, or if `handle` is stale or foreign. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let [first, last] = [1, 2].map(|value| pool[id].push_back(value));
    /// assert_eq!([first, last].map(|handle| pool.prev_handle(handle)), [None, Some(first)]);
    /// ```
    #[doc(alias("prev", "previous", "neighbor", "neighbour", "predecessor"))]
    #[inline]
    #[must_use]
    pub fn prev_handle(&self, handle: Handle) -> Option<Handle> {
        self.arena.handle_beside(handle, Side::Front)
    }

    /// Inserts `value` just before `handle`'s element, in the same list, and returns the new
    /// element's handle. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign. The error gives `value` back.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let handle = pool[id].push_back(1);
    /// pool.insert_before(handle, 2)?;
    /// assert_eq!(pool[id], [2, 1]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn insert_before(&mut self, handle: Handle, value: T) -> Result<Handle, InsertError<T>> {
        self.arena.insert_beside(handle, Side::Front, value)
    }

    /// Inserts `value` just after `handle`'s element, in the same list, and returns the new
    /// element's handle. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign. The error gives `value` back.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let handle = pool[id].push_back(1);
    /// pool.insert_after(handle, 2)?;
    /// assert_eq!(pool[id], [1, 2]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn insert_after(&mut self, handle: Handle, value: T) -> Result<Handle, InsertError<T>> {
        self.arena.insert_beside(handle, Side::Back, value)
    }

    /// Inserts an element just before `handle`'s element, and returns the new handle. `make`
    /// receives the new handle and builds the value, as in
    /// [`push_back_with`](super::List::push_back_with). *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign, without calling `make`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let old = pool[id].push_back_with(|own| own);
    /// let new = pool.insert_before_with(old, |own| own)?;
    /// assert_eq!(pool[id], [new, old]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn insert_before_with(
        &mut self,
        handle: Handle,
        make: impl FnOnce(Handle) -> T,
    ) -> Result<Handle, HandleError> {
        Ok(self.arena.insert_with(Gap::Beside(self.arena.key(handle)?, Side::Front), make))
    }

    /// Inserts an element just after `handle`'s element, and returns the new handle. `make`
    /// receives the new handle and builds the value, as in
    /// [`push_back_with`](super::List::push_back_with). *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign, without calling `make`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let old = pool[id].push_back_with(|own| own);
    /// let new = pool.insert_after_with(old, |own| own)?;
    /// assert_eq!(pool[id], [old, new]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn insert_after_with(
        &mut self,
        handle: Handle,
        make: impl FnOnce(Handle) -> T,
    ) -> Result<Handle, HandleError> {
        Ok(self.arena.insert_with(Gap::Beside(self.arena.key(handle)?, Side::Back), make))
    }

    /// Removes and returns the handle's element, or returns `None` if the handle is stale or
    /// foreign. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let handle = pool[id].push_back(1);
    /// assert_eq!([pool.remove(handle), pool.remove(handle)], [Some(1), None]);
    /// ```
    #[doc(alias("delete", "unlink", "shift_remove", "swap_remove"))]
    #[inline]
    pub fn remove(&mut self, handle: Handle) -> Option<T> {
        Some(self.arena.remove(self.arena.key(handle).ok()?))
    }

    /// Moves the handle's element to the front of `list`. The element may come from that list or
    /// from another. *O*(1).
    ///
    /// # Errors
    ///
    /// Returns [`Stale`](HandleError::Stale) if the element was removed,
    /// [`StaleList`](HandleError::StaleList) if the list was removed, and
    /// [`Foreign`](HandleError::Foreign) if the handle or the id comes from another pool.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// let (x, y) = (pool[a].push_back('x'), pool[b].push_back('y'));
    /// pool.move_to_front(x, b)?;
    /// assert_eq!(pool[b], ['x', 'y']);
    /// assert_eq!(pool.list_of(x), pool.list_of(y));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias("touch", "promote"))]
    #[inline]
    pub fn move_to_front(&mut self, handle: Handle, list: ListId) -> Result<(), HandleError> {
        self.arena.move_element(self.arena.key(handle)?, Gap::End(self.slot(list)?, Side::Front));
        Ok(())
    }

    /// Moves the handle's element to the back of `list`. The element may come from that list or
    /// from another. *O*(1).
    ///
    /// # Errors
    ///
    /// Returns [`Stale`](HandleError::Stale) if the element was removed,
    /// [`StaleList`](HandleError::StaleList) if the list was removed, and
    /// [`Foreign`](HandleError::Foreign) if the handle or the id comes from another pool.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// let (x, y) = (pool[a].push_back('x'), pool[b].push_back('y'));
    /// pool.move_to_back(x, b)?;
    /// assert_eq!(pool[b], ['y', 'x']);
    /// assert_eq!(pool.list_of(x), pool.list_of(y));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_to_back(&mut self, handle: Handle, list: ListId) -> Result<(), HandleError> {
        self.arena.move_element(self.arena.key(handle)?, Gap::End(self.slot(list)?, Side::Back));
        Ok(())
    }

    /// Moves `handle`'s element to just before `target`'s element, which may be in another list. If
    /// the two handles are equal, nothing changes. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if either handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// let (x, y) = (pool[a].push_back('x'), pool[b].push_back('y'));
    /// pool.move_before(x, y)?;
    /// assert_eq!(pool[b], ['x', 'y']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_before(&mut self, handle: Handle, target: Handle) -> Result<(), HandleError> {
        self.arena.move_beside(handle, target, Side::Front)
    }

    /// Moves `handle`'s element to just after `target`'s element, which may be in another list. If
    /// the two handles are equal, nothing changes. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if either handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// let (x, y) = (pool[a].push_back('x'), pool[b].push_back('y'));
    /// pool.move_after(x, y)?;
    /// assert_eq!(pool[b], ['y', 'x']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_after(&mut self, handle: Handle, target: Handle) -> Result<(), HandleError> {
        self.arena.move_beside(handle, target, Side::Back)
    }

    /// Swaps the positions of two elements, which may be in different lists. Each element keeps its
    /// handle. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if either handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// let (x, y) = (pool[a].push_back('x'), pool[b].push_back('y'));
    /// pool.swap(x, y)?;
    /// assert_eq!((pool.list_of(x), pool.list_of(y)), (Some(b), Some(a)));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias = "swap_indices")]
    pub fn swap(&mut self, a: Handle, b: Handle) -> Result<(), HandleError> {
        self.arena.swap(self.arena.key(a)?, self.arena.key(b)?);
        Ok(())
    }

    /// Rotates the list that the handle's element is in, so that the element is first. The elements
    /// before it move to the back, in their order. *O*(1).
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
    /// pool.rotate_to(two)?;
    /// assert_eq!(pool[id], [2, 3, 1]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn rotate_to(&mut self, handle: Handle) -> Result<(), HandleError> {
        let key = self.arena.key(handle)?;
        self.arena.rotate_to(self.arena.list_of(key), key);
        Ok(())
    }
}

/// Indexes by handle, in *O*(1). Panics if the handle is stale or foreign.
impl<T> Index<Handle> for Pool<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, handle: Handle) -> &T {
        self.arena.value(self.arena.expect_key(handle))
    }
}

/// Indexes by handle, in *O*(1). Panics if the handle is stale or foreign.
impl<T> IndexMut<Handle> for Pool<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, handle: Handle) -> &mut T {
        self.arena.value_mut(self.arena.expect_key(handle))
    }
}

/// Indexes by short handle, in *O*(1). Panics if the short handle is stale or foreign.
impl<T> Index<ShortHandle> for Pool<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, short: ShortHandle) -> &T {
        self.arena.value(self.arena.expect_short(short))
    }
}

/// Indexes by short handle, in *O*(1). Panics if the short handle is stale or foreign.
impl<T> IndexMut<ShortHandle> for Pool<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, short: ShortHandle) -> &mut T {
        self.arena.value_mut(self.arena.expect_short(short))
    }
}
