//! The cursor that reads.

use core::fmt;

use super::Place;
use crate::arena::Side;
use crate::{Handle, HandleError, LinkedList};

/// A place in a borrowed list, which can move both ways.
///
/// A cursor stands on an element, or on the *ghost* position, which lies after the last element
/// and before the first. It has the methods of std's nightly `Cursor`, and works with handles too.
///
/// ```
/// # use sentinel_list::LinkedList;
/// let list = LinkedList::from([1, 2]);
/// let mut cursor = list.cursor_back();
/// assert_eq!((cursor.current(), cursor.index()), (Some(&2), Some(1)));
///
/// cursor.move_next();
/// assert_eq!(cursor.current(), None);
/// assert_eq!((cursor.peek_prev(), cursor.peek_next()), (Some(&2), Some(&1)));
/// ```
pub struct Cursor<'a, T> {
    pub(super) list: &'a LinkedList<T>,
    pub(super) place: Place,
}

impl<'a, T> Cursor<'a, T> {
    /// The current element's position, or `None` on the ghost.
    ///
    /// *O*(1) while the cursor knows its position. From a jump to a handle until it next passes the
    /// ghost, each call walks to the nearer end.
    #[inline]
    #[must_use]
    pub fn index(&self) -> Option<usize> {
        self.place.index(self.list)
    }

    /// The current element's handle, or `None` on the ghost. *O*(1).
    #[inline]
    #[must_use]
    pub fn handle(&self) -> Option<Handle> {
        self.list.arena.handle(self.place.key)
    }

    /// Steps toward the back: from the last element to the ghost, and from there to the first. *O*(1).
    #[inline]
    pub fn move_next(&mut self) {
        self.place = self.place.step(self.list, Side::Back);
    }

    /// Steps toward the front: from the first element to the ghost, and from there to the last. *O*(1).
    #[inline]
    pub fn move_prev(&mut self) {
        self.place = self.place.step(self.list, Side::Front);
    }

    /// Jumps to `handle`'s element. *O*(1).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign. The cursor does not move.
    #[inline]
    pub fn move_to(&mut self, handle: Handle) -> Result<(), HandleError> {
        self.place = Place::of(self.list, handle)?;
        Ok(())
    }

    /// The current element, or `None` on the ghost. *O*(1).
    #[inline]
    #[must_use]
    pub fn current(&self) -> Option<&'a T> {
        self.list.arena.get(self.place.key)
    }

    /// The element that [`move_next`](Self::move_next) would reach. *O*(1).
    #[inline]
    #[must_use]
    pub fn peek_next(&self) -> Option<&'a T> {
        self.list.arena.get(self.place.step(self.list, Side::Back).key)
    }

    /// The element that [`move_prev`](Self::move_prev) would reach. *O*(1).
    #[inline]
    #[must_use]
    pub fn peek_prev(&self) -> Option<&'a T> {
        self.list.arena.get(self.place.step(self.list, Side::Front).key)
    }

    /// The list's first element. *O*(1).
    #[must_use]
    pub fn front(&self) -> Option<&'a T> {
        self.list.front()
    }

    /// The list's last element. *O*(1).
    #[must_use]
    pub fn back(&self) -> Option<&'a T> {
        self.list.back()
    }

    /// The whole list. *O*(1).
    #[must_use]
    pub fn as_list(&self) -> &'a LinkedList<T> {
        self.list
    }
}

impl<T> Clone for Cursor<'_, T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T: fmt::Debug> fmt::Debug for Cursor<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Cursor").field(self.list).field(&self.index()).finish()
    }
}
