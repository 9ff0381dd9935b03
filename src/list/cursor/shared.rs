//! The cursor that reads.

use core::fmt;

use super::Tally;
use crate::arena::{Key, OneList, ReadCursor, Side};
use crate::{Handle, HandleError, LinkedList};

/// A cursor that can move both ways through a list, and read its elements.
///
/// A cursor is either on an element or on the *ghost position*. The ghost position holds no
/// element, and lies after the last element and before the first. This type has the methods of
/// std's nightly `Cursor`, and also works with handles.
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
    /// Returns the current element's position, or `None` on the ghost position.
    ///
    /// This is *O*(1) for a cursor that started at an end of the list. A cursor that started at a
    /// handle, or jumped to a handle, does not know its position until it next passes the ghost
    /// position. Until then, each call walks to the nearer end of the list. The exception is a
    /// cursor from [`RankedList::cursor`](crate::RankedList::cursor), which knows where it starts.
    #[inline]
    #[must_use]
    pub fn index(&self) -> Option<usize> {
        self.tally.index(self.list, self.reader.key())
    }

    /// Returns the current element's handle, or `None` on the ghost position. *O*(1).
    #[inline]
    #[must_use]
    pub fn handle(&self) -> Option<Handle> {
        self.list.arena.handle(self.reader.key())
    }

    /// Moves to the next element. From the last element the cursor moves to the ghost position, and
    /// from there to the first element. *O*(1).
    #[doc(alias = "next")]
    #[inline]
    pub fn move_next(&mut self) {
        self.step(Side::Back);
    }

    /// Moves to the previous element. From the first element the cursor moves to the ghost
    /// position, and from there to the last element. *O*(1).
    #[doc(alias = "prev")]
    #[inline]
    pub fn move_prev(&mut self) {
        self.step(Side::Front);
    }

    /// Jumps to `handle`'s element. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign. The cursor then stays where it is.
    #[inline]
    pub fn move_to(&mut self, handle: Handle) -> Result<(), HandleError> {
        *self = self.list.cursor(handle)?;
        Ok(())
    }

    /// Returns the current element, or `None` on the ghost position. *O*(1).
    #[inline]
    #[must_use]
    pub fn current(&self) -> Option<&'a T> {
        self.reader.value()
    }

    /// Returns the element that [`move_next`](Self::move_next) would move to, or `None` if it would
    /// move to the ghost position. *O*(1).
    #[doc(alias = "windows")]
    #[inline]
    #[must_use]
    pub fn peek_next(&self) -> Option<&'a T> {
        self.reader.peek(Side::Back)
    }

    /// Returns the element that [`move_prev`](Self::move_prev) would move to, or `None` if it would
    /// move to the ghost position. *O*(1).
    #[inline]
    #[must_use]
    pub fn peek_prev(&self) -> Option<&'a T> {
        self.reader.peek(Side::Front)
    }

    /// Returns the list's first element. *O*(1).
    #[must_use]
    pub fn front(&self) -> Option<&'a T> {
        self.list.front()
    }

    /// Returns the list's last element. *O*(1).
    #[must_use]
    pub fn back(&self) -> Option<&'a T> {
        self.list.back()
    }

    /// Returns the list that the cursor is in. *O*(1).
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
