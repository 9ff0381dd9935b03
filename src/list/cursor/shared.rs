//! The cursor that reads.

use core::fmt;

use super::Tally;
use crate::arena::{Key, OneList, ReadCursor, Side};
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
    list: &'a LinkedList<T>,
    reader: ReadCursor<'a, T>,
    tally: Tally,
}

impl<'a, T> Cursor<'a, T> {
    #[inline]
    pub(super) fn new(list: &'a LinkedList<T>, key: Option<Key>, tally: Tally) -> Self {
        Self { list, reader: list.arena.read_cursor(OneList, key, Side::Front), tally }
    }

    #[inline]
    pub(super) fn at_end(list: &'a LinkedList<T>, end: Side) -> Self {
        Self {
            list,
            reader: list.arena.read_cursor_at_end(OneList, end),
            tally: Tally::at_end(list, end),
        }
    }

    #[inline]
    fn step(&mut self, side: Side) {
        self.tally.step(self.list, self.reader.key(), side);
        self.reader.step(side);
    }
}

impl<'a, T> Cursor<'a, T> {
    /// The current element's position, or `None` on the ghost.
    ///
    /// *O*(1) while the cursor knows its position. From a jump to a handle until it next passes the
    /// ghost, each call walks to the nearer end.
    #[inline]
    #[must_use]
    pub fn index(&self) -> Option<usize> {
        self.tally.index(self.list, self.reader.key())
    }

    /// The current element's handle, or `None` on the ghost. *O*(1).
    #[inline]
    #[must_use]
    pub fn handle(&self) -> Option<Handle> {
        self.list.arena.handle(self.reader.key())
    }

    /// Steps toward the back: from the last element to the ghost, and from there to the first. *O*(1).
    #[doc(alias = "next")]
    #[inline]
    pub fn move_next(&mut self) {
        self.step(Side::Back);
    }

    /// Steps toward the front: from the first element to the ghost, and from there to the last. *O*(1).
    #[doc(alias = "prev")]
    #[inline]
    pub fn move_prev(&mut self) {
        self.step(Side::Front);
    }

    /// Jumps to `handle`'s element. *O*(1).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign. The cursor does not move.
    #[inline]
    pub fn move_to(&mut self, handle: Handle) -> Result<(), HandleError> {
        *self = self.list.cursor(handle)?;
        Ok(())
    }

    /// The current element, or `None` on the ghost. *O*(1).
    #[inline]
    #[must_use]
    pub fn current(&self) -> Option<&'a T> {
        self.reader.value()
    }

    /// The element that [`move_next`](Self::move_next) would reach. *O*(1).
    #[inline]
    #[must_use]
    pub fn peek_next(&self) -> Option<&'a T> {
        self.reader.peek(Side::Back)
    }

    /// The element that [`move_prev`](Self::move_prev) would reach. *O*(1).
    #[inline]
    #[must_use]
    pub fn peek_prev(&self) -> Option<&'a T> {
        self.reader.peek(Side::Front)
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
