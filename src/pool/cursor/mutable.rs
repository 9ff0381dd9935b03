//! The cursor that edits.

use core::fmt;

use crate::arena::{Gap, Key, Side};
use crate::pool::List;
use crate::{Handle, HandleError};

/// A [`Cursor`](super::Cursor) in a mutably borrowed [`List`], which can edit as it goes.
pub struct CursorMut<'a, T> {
    pub(super) list: &'a mut List<T>,
    /// `None` is the ghost position.
    pub(super) key: Option<Key>,
}

impl<T> CursorMut<'_, T> {
    /// The current element's handle, or `None` on the ghost. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let cursor = list.cursor_front_mut();
    /// let handle = cursor.handle().unwrap();
    /// assert_eq!(pool[handle], 1);
    /// ```
    #[inline]
    #[must_use]
    pub fn handle(&self) -> Option<Handle> {
        self.list.arena.handle(self.key)
    }

    /// Steps toward the back: from the last element to the ghost, and from there to the first.
    /// *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let mut cursor = list.cursor_front_mut();
    /// cursor.move_next();
    /// assert_eq!(cursor.current(), Some(&mut 2));
    /// ```
    #[doc(alias = "next")]
    #[inline]
    pub fn move_next(&mut self) {
        self.key = self.key_beside(Side::Back);
    }

    /// Steps toward the front: from the first element to the ghost, and from there to the last.
    /// *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let mut cursor = list.cursor_front_mut();
    /// cursor.move_prev();
    /// assert_eq!(cursor.current(), None);
    /// ```
    #[doc(alias = "prev")]
    #[inline]
    pub fn move_prev(&mut self) {
        self.key = self.key_beside(Side::Front);
    }

    /// Jumps to `handle`'s element. *O*(1).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign, or its element is [in another
    /// list](HandleError::DifferentLists). The cursor does not move.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// let [_, two] = [1, 2].map(|value| list.push_back(value));
    /// let mut cursor = list.cursor_front_mut();
    /// cursor.move_to(two)?;
    /// assert_eq!(cursor.current(), Some(&mut 2));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_to(&mut self, handle: Handle) -> Result<(), HandleError> {
        self.key = Some(self.list.key(handle)?);
        Ok(())
    }

    /// The current element, or `None` on the ghost. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let mut cursor = list.cursor_front_mut();
    /// assert_eq!(cursor.current(), Some(&mut 1));
    /// ```
    #[inline]
    #[must_use]
    pub fn current(&mut self) -> Option<&mut T> {
        self.list.arena.get_mut(self.key)
    }

    /// The element that [`move_next`](Self::move_next) would reach. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let mut cursor = list.cursor_front_mut();
    /// assert_eq!(cursor.peek_next(), Some(&mut 2));
    /// ```
    #[inline]
    #[must_use]
    pub fn peek_next(&mut self) -> Option<&mut T> {
        self.list.arena.get_mut(self.key_beside(Side::Back))
    }

    /// The element that [`move_prev`](Self::move_prev) would reach. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let mut cursor = list.cursor_back_mut();
    /// assert_eq!(cursor.peek_prev(), Some(&mut 1));
    /// ```
    #[inline]
    #[must_use]
    pub fn peek_prev(&mut self) -> Option<&mut T> {
        self.list.arena.get_mut(self.key_beside(Side::Front))
    }

    /// Inserts `value` before the current element, or at the back from the ghost, and returns its
    /// handle. The cursor stays on its element. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let mut cursor = list.cursor_front_mut();
    /// cursor.insert_before(9);
    /// assert_eq!(*list, [9, 1, 2]);
    /// ```
    #[inline]
    pub fn insert_before(&mut self, value: T) -> Handle {
        self.list.arena.insert(Gap::beside(self.list.slot(), self.key, Side::Front), value)
    }

    /// Inserts `value` after the current element, or at the front from the ghost, and returns its
    /// handle. The cursor stays on its element. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let mut cursor = list.cursor_front_mut();
    /// cursor.insert_after(9);
    /// assert_eq!(*list, [1, 9, 2]);
    /// ```
    #[inline]
    pub fn insert_after(&mut self, value: T) -> Handle {
        self.list.arena.insert(Gap::beside(self.list.slot(), self.key, Side::Back), value)
    }

    /// Removes the current element and moves to the next. On the ghost it returns `None`. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let mut cursor = list.cursor_front_mut();
    /// assert_eq!(cursor.remove_current(), Some(1));
    /// assert_eq!(cursor.current(), Some(&mut 2));
    /// ```
    #[inline]
    pub fn remove_current(&mut self) -> Option<T> {
        self.list.arena.extract(&mut self.key, |_| true)
    }

    #[inline]
    fn key_beside(&self, side: Side) -> Option<Key> {
        self.list.arena.step(self.list.slot(), self.key, side)
    }
}

/// Prints the list and the current element.
impl<T: fmt::Debug> fmt::Debug for CursorMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("CursorMut").field(&self.list).field(&self.list.arena.get(self.key)).finish()
    }
}
