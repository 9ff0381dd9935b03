//! Cursors over one list of a pool.

mod mutable;
mod shared;

pub use mutable::CursorMut;
pub use shared::Cursor;

use super::{List, Pool};
use crate::arena::{Key, Side};
use crate::{Handle, HandleError};

/// # Cursors
impl<T> Pool<T> {
    /// Returns a cursor on `handle`'s element. The cursor moves within that element's list. *O*(1).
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
    /// let [_, two] = [1, 2].map(|value| pool[id].push_back(value));
    /// assert_eq!(pool.cursor(two)?.peek_prev(), Some(&1));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn cursor(&self, handle: Handle) -> Result<Cursor<'_, T>, HandleError> {
        let key = self.arena.key(handle)?;
        let list = self.arena.list_of(key);
        let reader = self.arena.read_cursor(list, Some(key), Side::Front);
        Ok(Cursor { list: self.arena.list_ref(list), reader })
    }

    /// Returns an editing cursor on `handle`'s element. The cursor moves within that element's
    /// list. *O*(1).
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
    /// let [one, _] = [1, 3].map(|value| pool[id].push_back(value));
    /// pool.cursor_mut(one)?.insert_after(2);
    /// assert_eq!(pool[id], [1, 2, 3]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn cursor_mut(&mut self, handle: Handle) -> Result<CursorMut<'_, T>, HandleError> {
        let key = self.arena.key(handle)?;
        Ok(CursorMut { list: self.arena.list_mut(self.arena.list_of(key)), key: Some(key) })
    }
}

/// # Cursors
impl<T> List<T> {
    /// Returns a cursor on the first element, or on the [ghost position](Cursor) if the list is
    /// empty. *O*(1).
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

    /// Returns a cursor on the last element, or on the [ghost position](Cursor) if the list is
    /// empty. *O*(1).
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

    /// Returns an editing cursor on the first element, or on the [ghost position](CursorMut) if the
    /// list is empty. *O*(1).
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

    /// Returns an editing cursor on the last element, or on the [ghost position](CursorMut) if the
    /// list is empty. *O*(1).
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
