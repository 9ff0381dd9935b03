//! The cursor that edits.

use core::fmt;

use super::{Cursor, Tally};
use crate::arena::{Gap, Key, OneList, Side};
use crate::removing::Draining;
use crate::{Handle, HandleError, LinkedList};

/// A place in a mutably borrowed list, which can move both ways and edit as it goes.
///
/// A cursor stands on an element, or on the *ghost* position, which lies after the last element
/// and before the first. It has the methods of std's nightly `CursorMut`, and works with handles too.
///
/// ```
/// # use sentinel_list::LinkedList;
/// // Drop the odd numbers, and put its half before each even one.
/// let mut list = LinkedList::from([1, 4, 7, 10]);
/// let mut cursor = list.cursor_front_mut();
/// while let Some(&mut value) = cursor.current() {
///     if value % 2 == 1 {
///         cursor.remove_current();
///     } else {
///         cursor.insert_before(value / 2);
///         cursor.move_next();
///     }
/// }
/// assert_eq!(list, [2, 4, 5, 10]);
/// ```
pub struct CursorMut<'a, T> {
    pub(super) list: &'a mut LinkedList<T>,
    /// `None` is the ghost position.
    pub(super) key: Option<Key>,
    pub(super) tally: Tally,
}

impl<'a, T> CursorMut<'a, T> {
    #[inline]
    pub(super) fn at_end(list: &'a mut LinkedList<T>, end: Side) -> Self {
        Self { key: list.arena.end(OneList, end), tally: Tally::at_end(list, end), list }
    }

    #[inline]
    fn step(&mut self, side: Side) {
        self.tally.step(self.list, self.key, side);
        self.key = self.key_beside(side);
    }

    #[inline]
    fn key_beside(&self, side: Side) -> Option<Key> {
        self.list.arena.step(OneList, self.key, side)
    }
}

/// # Moving and reading
impl<T> CursorMut<'_, T> {
    /// The current element's position, or `None` on the ghost.
    ///
    /// *O*(1) while the cursor knows its position. From a jump to a handle until it next passes the
    /// ghost, each call walks to the nearer end.
    #[inline]
    #[must_use]
    pub fn index(&self) -> Option<usize> {
        self.tally.index(self.list, self.key)
    }

    /// The current element's handle, or `None` on the ghost. *O*(1).
    #[inline]
    #[must_use]
    pub fn handle(&self) -> Option<Handle> {
        self.list.arena.handle(self.key)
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
        (self.key, self.tally) = (Some(self.list.arena.key(handle)?), Tally::UNKNOWN);
        Ok(())
    }

    /// The current element, or `None` on the ghost. *O*(1).
    #[inline]
    #[must_use]
    pub fn current(&mut self) -> Option<&mut T> {
        self.list.arena.get_mut(self.key)
    }

    /// The element that [`move_next`](Self::move_next) would reach. *O*(1).
    #[inline]
    pub fn peek_next(&mut self) -> Option<&mut T> {
        self.list.arena.get_mut(self.key_beside(Side::Back))
    }

    /// The element that [`move_prev`](Self::move_prev) would reach. *O*(1).
    #[inline]
    pub fn peek_prev(&mut self) -> Option<&mut T> {
        self.list.arena.get_mut(self.key_beside(Side::Front))
    }

    /// A read-only cursor at the same place. *O*(1).
    #[inline]
    #[must_use]
    pub fn as_cursor(&self) -> Cursor<'_, T> {
        Cursor::new(self.list, self.key, self.tally)
    }

    /// The whole list. *O*(1).
    #[must_use]
    pub fn as_list(&self) -> &LinkedList<T> {
        self.list
    }
}

/// # Editing at the cursor
impl<T> CursorMut<'_, T> {
    /// Inserts `value` before the current element, or at the back from the ghost, and returns its
    /// handle. The cursor stays on its element. *O*(1).
    #[inline]
    pub fn insert_before(&mut self, value: T) -> Handle {
        let handle = self.list.arena.insert(self.gap(Side::Front), value);
        self.tally.shift(1);
        handle
    }

    /// Inserts `value` after the current element, or at the front from the ghost, and returns its
    /// handle. The cursor stays on its element. *O*(1).
    #[inline]
    pub fn insert_after(&mut self, value: T) -> Handle {
        self.list.arena.insert(self.gap(Side::Back), value)
    }

    /// Removes the current element and moves to the next. On the ghost it returns `None`. *O*(1).
    #[inline]
    pub fn remove_current(&mut self) -> Option<T> {
        self.list.arena.extract(&mut self.key, |_| true)
    }

    /// Like [`remove_current`](Self::remove_current), but returns the value in a new list. *O*(1).
    pub fn remove_current_as_list(&mut self) -> Option<LinkedList<T>> {
        self.remove_current().map(|value| LinkedList::from([value]))
    }

    /// Moves all of `other` in before the current element, or to the back from the ghost.
    /// *O*(*m*) for *m* moved, which get new handles.
    pub fn splice_before(&mut self, mut other: LinkedList<T>) {
        let moved = other.len();
        self.list.splice(self.gap(Side::Front), &mut other);
        self.tally.shift(moved as isize);
    }

    /// Moves all of `other` in after the current element, or to the front from the ghost.
    /// *O*(*m*) for *m* moved, which get new handles.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 4]);
    /// list.cursor_front_mut().splice_after(LinkedList::from([2, 3]));
    /// assert_eq!(list, [1, 2, 3, 4]);
    /// ```
    pub fn splice_after(&mut self, mut other: LinkedList<T>) {
        self.list.splice(self.gap(Side::Back), &mut other);
    }

    /// Moves everything before the current element into a new list; from the ghost, the whole list.
    /// *O*(*m*) for *m* moved, which get new handles.
    pub fn split_before(&mut self) -> LinkedList<T> {
        let before = self.split(Side::Front);
        self.tally = Tally(Some(0));
        before
    }

    /// Moves everything after the current element into a new list; from the ghost, the whole list.
    /// *O*(*m*) for *m* moved, which get new handles.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 2, 3]);
    /// assert_eq!(list.cursor_front_mut().split_after(), [2, 3]);
    /// assert_eq!(list, [1]);
    /// ```
    pub fn split_after(&mut self) -> LinkedList<T> {
        self.split(Side::Back)
    }

    #[inline]
    fn gap(&self, side: Side) -> Gap<OneList> {
        Gap::beside(OneList, self.key, side)
    }

    fn split(&mut self, side: Side) -> LinkedList<T> {
        let near = self.key_beside(side);
        let ends = near.zip(self.list.arena.end(OneList, side)).map(|(near, far)| match side {
            Side::Front => [far, near],
            Side::Back => [near, far],
        });
        Draining::new(&mut self.list.arena, OneList, ends).collect()
    }
}

/// # The list's ends
impl<T> CursorMut<'_, T> {
    /// The list's first element. *O*(1).
    #[must_use]
    pub fn front(&self) -> Option<&T> {
        self.list.front()
    }

    /// The list's last element. *O*(1).
    #[must_use]
    pub fn back(&self) -> Option<&T> {
        self.list.back()
    }

    /// The list's first element, mutably. *O*(1).
    #[must_use]
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.list.front_mut()
    }

    /// The list's last element, mutably. *O*(1).
    #[must_use]
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.list.back_mut()
    }

    /// Adds `value` at the front and returns its handle. The cursor stays on its element. *O*(1).
    pub fn push_front(&mut self, value: T) -> Handle {
        let handle = self.list.push_front(value);
        self.tally.shift(1);
        handle
    }

    /// Adds `value` at the back and returns its handle. The cursor stays on its element. *O*(1).
    pub fn push_back(&mut self, value: T) -> Handle {
        self.list.push_back(value)
    }

    /// Removes the first element. If the cursor was on it, it moves to the next. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 2, 3]);
    /// let mut cursor = list.cursor_front_mut();
    /// assert_eq!(cursor.pop_front(), Some(1));
    /// assert_eq!((cursor.index(), cursor.current()), (Some(0), Some(&mut 2)));
    /// ```
    pub fn pop_front(&mut self) -> Option<T> {
        if self.key == self.list.arena.end(OneList, Side::Front) {
            return self.remove_current();
        }
        self.tally.shift(-1);
        self.list.pop_front()
    }

    /// Removes the last element. If the cursor was on it, it moves to the ghost. *O*(1).
    pub fn pop_back(&mut self) -> Option<T> {
        if self.key == self.list.arena.end(OneList, Side::Back) {
            return self.remove_current();
        }
        self.list.pop_back()
    }
}

impl<T: fmt::Debug> fmt::Debug for CursorMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("CursorMut").field(self.list).field(&self.index()).finish()
    }
}
