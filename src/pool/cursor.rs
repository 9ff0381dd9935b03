//! Cursors over one list of a pool.

use core::fmt;

use super::List;
use crate::arena::{Directory, Gap, Key, Reader, Side};
use crate::{Handle, HandleError};

/// # Cursors
impl<T> List<T> {
    /// A cursor on the first element, or on the ghost position if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert_eq!(list.cursor_front().current(), Some(&1));
    /// ```
    #[inline]
    #[must_use]
    pub fn cursor_front(&self) -> Cursor<'_, T> {
        Cursor { list: self, reader: self.arena.reader_at_end(self.slot(), Side::Front) }
    }

    /// A cursor on the last element, or on the ghost position if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert_eq!(list.cursor_back().current(), Some(&2));
    /// ```
    #[inline]
    #[must_use]
    pub fn cursor_back(&self) -> Cursor<'_, T> {
        Cursor { list: self, reader: self.arena.reader_at_end(self.slot(), Side::Back) }
    }

    /// An editing cursor on the first element, or on the ghost position if the list is empty.
    /// *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert_eq!(list.cursor_front_mut().remove_current(), Some(1));
    /// ```
    #[inline]
    #[must_use]
    pub fn cursor_front_mut(&mut self) -> CursorMut<'_, T> {
        CursorMut { key: self.arena.end(self.slot(), Side::Front), list: self }
    }

    /// An editing cursor on the last element, or on the ghost position if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert_eq!(list.cursor_back_mut().remove_current(), Some(2));
    /// ```
    #[inline]
    #[must_use]
    pub fn cursor_back_mut(&mut self) -> CursorMut<'_, T> {
        CursorMut { key: self.arena.end(self.slot(), Side::Back), list: self }
    }

    /// Checks that a handle names an element of this very list.
    #[inline]
    fn key(&self, handle: Handle) -> Result<Key, HandleError> {
        self.arena.check_in(self.slot(), self.arena.key(handle)?)
    }
}

/// A place in a borrowed [`List`], which can move both ways.
///
/// A cursor stands on an element, or on the *ghost* position, which lies after the last element
/// and before the first.
pub struct Cursor<'a, T> {
    list: &'a List<T>,
    reader: Reader<'a, T, Directory>,
}

impl<'a, T> Cursor<'a, T> {
    /// The current element's handle, or `None` on the ghost. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let cursor = list.cursor_front();
    /// let handle = cursor.handle().unwrap();
    /// assert_eq!(pool[handle], 1);
    /// ```
    #[inline]
    #[must_use]
    pub fn handle(&self) -> Option<Handle> {
        self.list.arena.handle(self.reader.key())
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
    /// let mut cursor = list.cursor_front();
    /// cursor.move_next();
    /// assert_eq!(cursor.current(), Some(&2));
    /// ```
    #[inline]
    pub fn move_next(&mut self) {
        self.reader.step(Side::Back);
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
    /// let mut cursor = list.cursor_front();
    /// cursor.move_prev();
    /// assert_eq!(cursor.current(), None);
    /// ```
    #[inline]
    pub fn move_prev(&mut self) {
        self.reader.step(Side::Front);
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
    /// let mut cursor = list.cursor_front();
    /// cursor.move_to(two)?;
    /// assert_eq!(cursor.current(), Some(&2));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_to(&mut self, handle: Handle) -> Result<(), HandleError> {
        self.reader =
            self.list.arena.reader(self.list.slot(), Some(self.list.key(handle)?), Side::Front);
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
    /// let cursor = list.cursor_front();
    /// assert_eq!(cursor.current(), Some(&1));
    /// ```
    #[inline]
    #[must_use]
    pub fn current(&self) -> Option<&'a T> {
        self.reader.value()
    }

    /// The element that [`move_next`](Self::move_next) would reach. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let cursor = list.cursor_front();
    /// assert_eq!(cursor.peek_next(), Some(&2));
    /// ```
    #[inline]
    #[must_use]
    pub fn peek_next(&self) -> Option<&'a T> {
        self.reader.peek(Side::Back)
    }

    /// The element that [`move_prev`](Self::move_prev) would reach. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// let cursor = list.cursor_back();
    /// assert_eq!(cursor.peek_prev(), Some(&1));
    /// ```
    #[inline]
    #[must_use]
    pub fn peek_prev(&self) -> Option<&'a T> {
        self.reader.peek(Side::Front)
    }
}

impl<T> Clone for Cursor<'_, T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

/// Prints the list and the current element.
impl<T: fmt::Debug> fmt::Debug for Cursor<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Cursor").field(&self.list).field(&self.current()).finish()
    }
}

/// A [`Cursor`] in a mutably borrowed [`List`], which can edit as it goes.
pub struct CursorMut<'a, T> {
    list: &'a mut List<T>,
    /// `None` is the ghost position.
    key: Option<Key>,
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
