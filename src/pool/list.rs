//! The size and the ends of one list of a pool. The type itself is the arena's, since a reference to
//! it takes `unsafe` to make.

use core::fmt;

use super::{List, ListId};
use crate::Handle;
use crate::arena::{Gap, Side};

/// # Size and ends
impl<T> List<T> {
    /// Returns the list's id. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::<u8>::new();
    /// let id = pool.new_list();
    /// assert_eq!(pool[id].id(), id);
    /// ```
    #[inline]
    #[must_use]
    pub fn id(&self) -> ListId {
        ListId(self.arena.directory().id(self.slot()))
    }

    /// Returns the number of elements. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert_eq!(list.len(), 2);
    /// ```
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.arena.len(self.slot())
    }

    /// Returns `true` if the list has no elements. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1]);
    /// assert!(!list.is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Drops every element, front to back. The list stays in the pool. *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// list.clear();
    /// assert!(list.is_empty());
    /// ```
    pub fn clear(&mut self) {
        self.arena.clear(self.slot());
    }

    /// Returns the first element, or `None` if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert_eq!(list.front(), Some(&1));
    /// ```
    #[doc(alias("first", "head"))]
    #[inline]
    #[must_use]
    pub fn front(&self) -> Option<&T> {
        self.arena.get(self.arena.end(self.slot(), Side::Front))
    }

    /// Returns the last element, or `None` if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert_eq!(list.back(), Some(&2));
    /// ```
    #[doc(alias("last", "tail"))]
    #[inline]
    #[must_use]
    pub fn back(&self) -> Option<&T> {
        self.arena.get(self.arena.end(self.slot(), Side::Back))
    }

    /// Returns a mutable reference to the first element, or `None` if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert_eq!(list.front_mut(), Some(&mut 1));
    /// ```
    #[inline]
    #[must_use]
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.arena.get_mut(self.arena.end(self.slot(), Side::Front))
    }

    /// Returns a mutable reference to the last element, or `None` if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert_eq!(list.back_mut(), Some(&mut 2));
    /// ```
    #[inline]
    #[must_use]
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.arena.get_mut(self.arena.end(self.slot(), Side::Back))
    }

    /// Returns the first element's handle, or `None` if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let handle = list.front_handle().unwrap();
    /// assert_eq!(pool[handle], 1);
    /// ```
    #[inline]
    #[must_use]
    pub fn front_handle(&self) -> Option<Handle> {
        self.arena.handle(self.arena.end(self.slot(), Side::Front))
    }

    /// Returns the last element's handle, or `None` if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let handle = list.back_handle().unwrap();
    /// assert_eq!(pool[handle], 2);
    /// ```
    #[inline]
    #[must_use]
    pub fn back_handle(&self) -> Option<Handle> {
        self.arena.handle(self.arena.end(self.slot(), Side::Back))
    }

    /// Adds `value` at the front and returns its handle. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([2]);
    /// list.push_front(1);
    /// assert_eq!(*list, [1, 2]);
    /// ```
    #[inline]
    pub fn push_front(&mut self, value: T) -> Handle {
        self.arena.insert(Gap::End(self.slot(), Side::Front), value)
    }

    /// Adds `value` at the back and returns its handle. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1]);
    /// list.push_back(2);
    /// assert_eq!(*list, [1, 2]);
    /// ```
    #[doc(alias = "push")]
    #[inline]
    pub fn push_back(&mut self, value: T) -> Handle {
        self.arena.insert(Gap::End(self.slot(), Side::Back), value)
    }

    /// Adds an element at the front and returns its handle. `make` receives that handle and builds
    /// the value, so the value can store its own handle. *O*(1).
    ///
    /// If `make` panics, the list is unchanged, and the handle that `make` received never becomes
    /// valid.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// let handle = list.push_front_with(|own| own);
    /// assert_eq!(pool[handle], handle);
    /// ```
    #[inline]
    pub fn push_front_with(&mut self, make: impl FnOnce(Handle) -> T) -> Handle {
        self.arena.insert_with(Gap::End(self.slot(), Side::Front), make)
    }

    /// Adds an element at the back and returns its handle. `make` receives that handle and builds
    /// the value, so the value can store its own handle. *O*(1).
    ///
    /// If `make` panics, the list is unchanged, and the handle that `make` received never becomes
    /// valid.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// let handle = list.push_back_with(|own| own);
    /// assert_eq!(pool[handle], handle);
    /// ```
    #[inline]
    pub fn push_back_with(&mut self, make: impl FnOnce(Handle) -> T) -> Handle {
        self.arena.insert_with(Gap::End(self.slot(), Side::Back), make)
    }

    /// Removes and returns the first element, or returns `None` if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert_eq!(list.pop_front(), Some(1));
    /// ```
    #[inline]
    pub fn pop_front(&mut self) -> Option<T> {
        self.arena.pop(self.slot(), Side::Front)
    }

    /// Removes and returns the last element, or returns `None` if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert_eq!(list.pop_back(), Some(2));
    /// ```
    #[doc(alias = "pop")]
    #[inline]
    pub fn pop_back(&mut self) -> Option<T> {
        self.arena.pop(self.slot(), Side::Back)
    }
}

/// Appends the values. If the iterator panics, the values that it has already yielded stay in the
/// list.
impl<T> Extend<T> for List<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, values: I) {
        self.arena.extend(self.slot(), values.into_iter());
    }
}

impl<'a, T: Copy + 'a> Extend<&'a T> for List<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, values: I) {
        self.extend(values.into_iter().copied());
    }
}

impl<T: fmt::Debug> fmt::Debug for List<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<T> Unpin for List<T> {}
