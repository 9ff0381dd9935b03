//! Cursors over one list of a pool.

mod mutable;
mod shared;

pub use mutable::CursorMut;
pub use shared::Cursor;

use super::List;
use crate::arena::{Key, Side};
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
        Cursor { list: self, reader: self.arena.read_cursor_at_end(self.slot(), Side::Front) }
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
        Cursor { list: self, reader: self.arena.read_cursor_at_end(self.slot(), Side::Back) }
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
