//! Reading and editing at a handle.

use core::ops::{Index, IndexMut};

use crate::arena::{Gap, OneList, Side};
use crate::{Handle, HandleError, InsertError, LinkedList, ShortHandle};

/// # By handle
impl<T> LinkedList<T> {
    /// Checks that `handle` refers to an element of this list. *O*(1).
    ///
    /// # Errors
    ///
    /// Returns [`HandleError::Stale`] if the handle's element has been removed. Returns
    /// [`HandleError::Foreign`] if the handle comes from another list, or from before this list was
    /// compacted. A clone or a loaded list [may say `Stale` for either](Handle#copies).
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
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let handle = list.push_back('a');
    /// assert_eq!(list.resolve(handle.short()), Some(handle));
    /// ```
    #[inline]
    #[must_use]
    pub fn resolve(&self, short: ShortHandle) -> Option<Handle> {
        self.arena.resolve(short)
    }

    /// Returns the handle's element, or `None` if the handle is stale or foreign. *O*(1).
    #[inline]
    #[must_use]
    pub fn get(&self, handle: Handle) -> Option<&T> {
        self.arena.get(self.arena.key(handle).ok())
    }

    /// Returns a mutable reference to the handle's element, or `None` if the handle is stale or
    /// foreign. *O*(1).
    #[doc(alias("replace", "set"))]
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
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let short = list.push_back(1).short();
    /// assert_eq!(list.get_short(short), Some(&1));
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
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let short = list.push_back(1).short();
    /// assert_eq!(list.get_short_mut(short), Some(&mut 1));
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
    /// # use sentinel_list::LinkedList;
    /// let mut accounts = LinkedList::new();
    /// let (from, to) = (accounts.push_back(100), accounts.push_back(0));
    /// if let Some([from, to]) = accounts.get_disjoint_mut([from, to]) {
    ///     *from -= 30;
    ///     *to += 30;
    /// }
    /// assert_eq!(accounts, [70, 30]);
    /// assert_eq!(accounts.get_disjoint_mut([to, to]), None);
    /// ```
    #[doc(alias("get_many_mut", "windows_mut"))]
    #[must_use]
    pub fn get_disjoint_mut<const N: usize>(
        &mut self,
        handles: [Handle; N],
    ) -> Option<[&mut T; N]> {
        self.arena.get_disjoint_mut(handles)
    }

    /// Returns the handle of the next element. The result is `None` if `handle`'s element is the
    /// last, or if `handle` is stale or foreign. *O*(1).
    #[doc(alias("next", "neighbor", "neighbour", "successor", "windows"))]
    #[inline]
    #[must_use]
    pub fn next_handle(&self, handle: Handle) -> Option<Handle> {
        self.arena.handle_beside(handle, Side::Back)
    }

    /// Returns the handle of the previous element. The result is `None` if `handle`'s element is
    /// the first, or if `handle` is stale or foreign. *O*(1).
    #[doc(alias("prev", "previous", "neighbor", "neighbour", "predecessor"))]
    #[inline]
    #[must_use]
    pub fn prev_handle(&self, handle: Handle) -> Option<Handle> {
        self.arena.handle_beside(handle, Side::Front)
    }

    /// Inserts `value` just before `handle`'s element, and returns the new element's handle.
    /// *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign. The error gives `value` back.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let b = list.push_back('b');
    /// list.insert_before(b, 'a')?;
    /// list.insert_after(b, 'c')?;
    /// assert_eq!(list, ['a', 'b', 'c']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn insert_before(&mut self, handle: Handle, value: T) -> Result<Handle, InsertError<T>> {
        self.arena.insert_beside(handle, Side::Front, value)
    }

    /// Inserts `value` just after `handle`'s element, and returns the new element's handle. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign. The error gives `value` back.
    #[inline]
    pub fn insert_after(&mut self, handle: Handle, value: T) -> Result<Handle, InsertError<T>> {
        self.arena.insert_beside(handle, Side::Back, value)
    }

    /// Inserts an element just before `handle`'s element, and returns the new handle. `make`
    /// receives the new handle and builds the value, as in
    /// [`push_back_with`](Self::push_back_with). *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign, without calling `make`.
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
    /// [`push_back_with`](Self::push_back_with). *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign, without calling `make`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut ids = LinkedList::new();
    /// let first = ids.push_back_with(|id| id);
    /// let second = ids.insert_after_with(first, |id| id)?;
    /// assert_eq!(ids, [first, second]);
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
    #[doc(alias("delete", "unlink", "shift_remove", "swap_remove"))]
    #[inline]
    pub fn remove(&mut self, handle: Handle) -> Option<T> {
        let key = self.arena.key(handle).ok()?;
        Some(self.arena.remove(key))
    }

    /// Moves the handle's element to the front. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    #[doc(alias("touch", "promote"))]
    #[inline]
    pub fn move_to_front(&mut self, handle: Handle) -> Result<(), HandleError> {
        self.arena.move_element(self.arena.key(handle)?, Gap::End(OneList, Side::Front));
        Ok(())
    }

    /// Moves the handle's element to the back. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    #[inline]
    pub fn move_to_back(&mut self, handle: Handle) -> Result<(), HandleError> {
        self.arena.move_element(self.arena.key(handle)?, Gap::End(OneList, Side::Back));
        Ok(())
    }

    /// Moves `handle`'s element to just before `target`'s element. If the two handles are equal,
    /// nothing changes. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if either handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let [_, b, c] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// list.move_before(c, b)?;
    /// assert_eq!(list, ['a', 'c', 'b']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_before(&mut self, handle: Handle, target: Handle) -> Result<(), HandleError> {
        self.arena.move_beside(handle, target, Side::Front)
    }

    /// Moves `handle`'s element to just after `target`'s element. If the two handles are equal,
    /// nothing changes. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if either handle is stale or foreign.
    #[inline]
    pub fn move_after(&mut self, handle: Handle, target: Handle) -> Result<(), HandleError> {
        self.arena.move_beside(handle, target, Side::Back)
    }

    /// Swaps the positions of two elements. Each element keeps its handle. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if either handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let [a, _, c] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// list.swap(a, c)?;
    /// assert_eq!(list, ['c', 'b', 'a']);
    /// assert_eq!(list[a], 'a');
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias = "swap_indices")]
    pub fn swap(&mut self, a: Handle, b: Handle) -> Result<(), HandleError> {
        self.arena.swap(self.arena.key(a)?, self.arena.key(b)?);
        Ok(())
    }

    /// Rotates the list so that the handle's element is first. The elements before it move to the
    /// back, in their order. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let [_, _, c, _] = ['a', 'b', 'c', 'd'].map(|value| list.push_back(value));
    /// list.rotate_to(c)?;
    /// assert_eq!(list, ['c', 'd', 'a', 'b']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn rotate_to(&mut self, handle: Handle) -> Result<(), HandleError> {
        self.arena.rotate_to(OneList, self.arena.key(handle)?);
        Ok(())
    }
}

/// Indexes by handle, in *O*(1). Panics if the handle is stale or foreign.
impl<T> Index<Handle> for LinkedList<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, handle: Handle) -> &T {
        self.arena.value(self.arena.expect_key(handle))
    }
}

/// Indexes by handle, in *O*(1). Panics if the handle is stale or foreign.
impl<T> IndexMut<Handle> for LinkedList<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, handle: Handle) -> &mut T {
        self.arena.value_mut(self.arena.expect_key(handle))
    }
}

/// Indexes by short handle, in *O*(1). Panics if the short handle is stale or foreign.
impl<T> Index<ShortHandle> for LinkedList<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, short: ShortHandle) -> &T {
        self.arena.value(self.arena.expect_short(short))
    }
}

/// Indexes by short handle, in *O*(1). Panics if the short handle is stale or foreign.
impl<T> IndexMut<ShortHandle> for LinkedList<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, short: ShortHandle) -> &mut T {
        self.arena.value_mut(self.arena.expect_short(short))
    }
}
