//! The cursor that reads.

use core::fmt;

use crate::arena::{Directory, ReadCursor, Side};
use crate::pool::List;
use crate::{Handle, HandleError};

/// A cursor that can move both ways through a [`List`], and read its elements.
///
/// A cursor is either on an element or on the *ghost position*. The ghost position holds no
/// element, and lies after the last element and before the first.
pub struct Cursor<'a, T> {
    pub(super) list: &'a List<T>,
    pub(super) reader: ReadCursor<'a, T, Directory>,
}

impl<'a, T> Cursor<'a, T> {
    /// Returns the current element's handle, or `None` on the ghost position. *O*(1).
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

    /// Moves to the next element. From the last element the cursor moves to the ghost position, and
    /// from there to the first element. *O*(1).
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
    #[doc(alias = "next")]
    #[inline]
    pub fn move_next(&mut self) {
        self.reader.step(Side::Back);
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
    /// let mut cursor = list.cursor_front();
    /// cursor.move_prev();
    /// assert_eq!(cursor.current(), None);
    /// ```
    #[doc(alias = "prev")]
    #[inline]
    pub fn move_prev(&mut self) {
        self.reader.step(Side::Front);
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
    /// let mut cursor = list.cursor_front();
    /// cursor.move_to(two)?;
    /// assert_eq!(cursor.current(), Some(&2));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_to(&mut self, handle: Handle) -> Result<(), HandleError> {
        self.reader = self.list.arena.read_cursor(
            self.list.slot(),
            Some(self.list.key(handle)?),
            Side::Front,
        );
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
    /// let cursor = list.cursor_front();
    /// assert_eq!(cursor.current(), Some(&1));
    /// ```
    #[inline]
    #[must_use]
    pub fn current(&self) -> Option<&'a T> {
        self.reader.value()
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
    /// let cursor = list.cursor_front();
    /// assert_eq!(cursor.peek_next(), Some(&2));
    /// ```
    #[inline]
    #[must_use]
    pub fn peek_next(&self) -> Option<&'a T> {
        self.reader.peek(Side::Back)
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
