//! Reading and editing at a handle.

use core::ops::{Index, IndexMut};

use crate::arena::{Gap, OneList, Side};
use crate::{Handle, HandleError, InsertError, LinkedList, ShortHandle};

/// # By handle
impl<T> LinkedList<T> {
    /// Tells whether `handle` names an element of this list. *O*(1).
    ///
    /// # Errors
    ///
    /// [`HandleError::Stale`] if its element has left, and [`HandleError::Foreign`] if another
    /// list issued it.
    #[doc(alias("contains_key", "contains_handle", "is_valid"))]
    #[inline]
    pub fn check(&self, handle: Handle) -> Result<(), HandleError> {
        self.arena.key(handle).map(drop)
    }

    /// The handle that `short` stands for, or `None` if it names no element of this list.
    /// [`ShortHandle`] has the odds for one from another list. *O*(1).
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

    /// The element, or `None` if the handle is stale or foreign. *O*(1).
    #[inline]
    #[must_use]
    pub fn get(&self, handle: Handle) -> Option<&T> {
        self.arena.get(self.arena.key(handle).ok())
    }

    /// The element, mutably, or `None` if the handle is stale or foreign. *O*(1).
    #[inline]
    #[must_use]
    pub fn get_mut(&mut self, handle: Handle) -> Option<&mut T> {
        self.arena.get_mut(self.arena.key(handle).ok())
    }

    /// The element that `short` stands for: [`resolve`](Self::resolve) and then [`get`](Self::get),
    /// with one check in place of two. *O*(1).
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

    /// Like [`get_short`](Self::get_short), but mutably. *O*(1).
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

    /// Several elements at once, or `None` if a handle is stale, foreign or given twice. *O*(*N*).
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
    #[doc(alias = "get_many_mut")]
    #[must_use]
    pub fn get_disjoint_mut<const N: usize>(
        &mut self,
        handles: [Handle; N],
    ) -> Option<[&mut T; N]> {
        self.arena.get_disjoint_mut(handles)
    }

    /// The handle of the next element. `None` at the back, or for a stale or foreign handle. *O*(1).
    #[doc(alias = "next")]
    #[inline]
    #[must_use]
    pub fn next_handle(&self, handle: Handle) -> Option<Handle> {
        self.arena.handle_beside(handle, Side::Back)
    }

    /// The handle of the previous element. `None` at the front, or for a stale or foreign handle.
    /// *O*(1).
    #[doc(alias("prev", "previous"))]
    #[inline]
    #[must_use]
    pub fn prev_handle(&self, handle: Handle) -> Option<Handle> {
        self.arena.handle_beside(handle, Side::Front)
    }

    /// Inserts `value` just before `handle`'s element, and returns its handle. *O*(1).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign. The error holds the value.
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

    /// Inserts `value` just after `handle`'s element, and returns its handle. *O*(1).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign. The error holds the value.
    #[inline]
    pub fn insert_after(&mut self, handle: Handle, value: T) -> Result<Handle, InsertError<T>> {
        self.arena.insert_beside(handle, Side::Back, value)
    }

    /// Inserts the value that `make` builds from its own handle just before `handle`'s element, as
    /// [`push_back_with`](Self::push_back_with) does at the back. *O*(1).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign. `make` is not called.
    #[inline]
    pub fn insert_before_with(
        &mut self,
        handle: Handle,
        make: impl FnOnce(Handle) -> T,
    ) -> Result<Handle, HandleError> {
        Ok(self.arena.insert_with(Gap::Beside(self.arena.key(handle)?, Side::Front), make))
    }

    /// Inserts the value that `make` builds from its own handle just after `handle`'s element, as
    /// [`push_back_with`](Self::push_back_with) does at the back. *O*(1).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign. `make` is not called.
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

    /// Removes the element, or returns `None` if the handle is stale or foreign. *O*(1).
    #[inline]
    pub fn remove(&mut self, handle: Handle) -> Option<T> {
        let key = self.arena.key(handle).ok()?;
        Some(self.arena.remove(key))
    }

    /// Moves the element to the front. *O*(1).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign.
    #[inline]
    pub fn move_to_front(&mut self, handle: Handle) -> Result<(), HandleError> {
        self.arena.move_element(self.arena.key(handle)?, Gap::End(OneList, Side::Front));
        Ok(())
    }

    /// Moves the element to the back. *O*(1).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign.
    #[inline]
    pub fn move_to_back(&mut self, handle: Handle) -> Result<(), HandleError> {
        self.arena.move_element(self.arena.key(handle)?, Gap::End(OneList, Side::Back));
        Ok(())
    }

    /// Moves the element to just before `target`. If they are the same, nothing changes. *O*(1).
    ///
    /// # Errors
    ///
    /// If either handle is stale or foreign.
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

    /// Moves the element to just after `target`. If they are the same, nothing changes. *O*(1).
    ///
    /// # Errors
    ///
    /// If either handle is stale or foreign.
    #[inline]
    pub fn move_after(&mut self, handle: Handle, target: Handle) -> Result<(), HandleError> {
        self.arena.move_beside(handle, target, Side::Back)
    }

    /// Makes two elements trade places. Each keeps its handle. *O*(1).
    ///
    /// # Errors
    ///
    /// If either handle is stale or foreign.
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
    pub fn swap(&mut self, a: Handle, b: Handle) -> Result<(), HandleError> {
        self.arena.swap(self.arena.key(a)?, self.arena.key(b)?);
        Ok(())
    }

    /// Rotates the list until the element is the front. *O*(1).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign.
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

/// *O*(1). Panics if the handle is stale or foreign.
impl<T> Index<Handle> for LinkedList<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, handle: Handle) -> &T {
        self.arena.value(self.arena.expect_key(handle))
    }
}

/// *O*(1). Panics if the handle is stale or foreign.
impl<T> IndexMut<Handle> for LinkedList<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, handle: Handle) -> &mut T {
        self.arena.value_mut(self.arena.expect_key(handle))
    }
}

/// *O*(1). Panics if the short handle is stale or foreign.
impl<T> Index<ShortHandle> for LinkedList<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, short: ShortHandle) -> &T {
        self.arena.value(self.arena.expect_short(short))
    }
}

/// *O*(1). Panics if the short handle is stale or foreign.
impl<T> IndexMut<ShortHandle> for LinkedList<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, short: ShortHandle) -> &mut T {
        self.arena.value_mut(self.arena.expect_short(short))
    }
}
