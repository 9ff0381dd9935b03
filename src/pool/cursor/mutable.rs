//! The cursor that edits.

use core::fmt;

use crate::arena::{Gap, Key, Side};
use crate::pool::{Cursor, List};
use crate::{Handle, HandleError};

/// A cursor that can move both ways through a [`List`], and edit the list as it goes.
///
/// A cursor is either on an element or on the *ghost position*. The ghost position holds no
/// element, and lies after the last element and before the first.
pub struct CursorMut<'a, T> {
    pub(super) list: &'a mut List<T>,
    /// `None` is the ghost position.
    pub(super) key: Option<Key>,
}

impl<T> CursorMut<'_, T> {
    /// Returns the current element's handle, or `None` on the ghost position. *O*(1).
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

    /// Moves to the next element. From the last element the cursor moves to the ghost position, and
    /// from there to the first element. *O*(1).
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

    /// Moves to the previous element. From the first element the cursor moves to the ghost
    /// position, and from there to the last element. *O*(1).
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
    /// Fails if the handle is stale or foreign, or if its element is
    /// [in another list](HandleError::DifferentLists). The cursor then stays where it is.
    ///
    /// # Examples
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

    /// Returns the current element, or `None` on the ghost position. *O*(1).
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

    /// Returns the element that [`move_next`](Self::move_next) would move to, or `None` if it would
    /// move to the ghost position. *O*(1).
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

    /// Returns the element that [`move_prev`](Self::move_prev) would move to, or `None` if it would
    /// move to the ghost position. *O*(1).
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

    /// Returns a read-only cursor at the same place. Moving that cursor does not move this one, so it
    /// can look any distance ahead. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2, 3]);
    /// let cursor = list.cursor_front_mut();
    /// let mut ahead = cursor.as_cursor();
    /// ahead.move_next();
    /// assert_eq!(ahead.peek_next(), Some(&3));
    /// ```
    #[inline]
    #[must_use]
    pub fn as_cursor(&self) -> Cursor<'_, T> {
        let reader = self.list.arena.read_cursor(self.list.slot(), self.key, Side::Front);
        Cursor { list: self.list, reader }
    }

    /// Returns the list that the cursor is in. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let mut cursor = pool[id].cursor_front_mut();
    /// cursor.insert_after(1);
    /// assert_eq!(cursor.as_list().len(), 1);
    /// ```
    #[inline]
    #[must_use]
    pub fn as_list(&self) -> &List<T> {
        self.list
    }

    /// Inserts `value` before the current element, and returns the new element's handle. On the
    /// ghost position, the value goes to the back of the list. The cursor does not move. *O*(1).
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

    /// Inserts `value` after the current element, and returns the new element's handle. On the
    /// ghost position, the value goes to the front of the list. The cursor does not move. *O*(1).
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

    /// Removes and returns the current element, and moves the cursor to the next element. On the
    /// ghost position, nothing changes and the result is `None`. *O*(1).
    ///
    /// To go backwards, call [`move_prev`](Self::move_prev) after every element, whether you removed it
    /// or not, [as on a `LinkedList`](crate::CursorMut::remove_current).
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
