//! The cursor that edits.

use core::fmt;

use super::{Cursor, Tally};
use crate::arena::{Gap, Key, OneList, Side};
use crate::removing::Draining;
use crate::{Handle, HandleError, LinkedList};

/// A cursor that can move both ways through a list, and edit the list as it goes.
///
/// A cursor is either on an element or on the *ghost position*. The ghost position holds no
/// element, and lies after the last element and before the first. This type has the methods of
/// std's nightly `CursorMut`, and also works with handles.
///
/// ```
/// # use sentinel_list::LinkedList;
/// // Remove each odd number. Before each even number, insert half of that number.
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
    /// Returns the current element's position, or `None` on the ghost position.
    ///
    /// This is *O*(1) for a cursor that started at an end of the list. A cursor that started at a
    /// handle, or jumped to a handle, does not know its position until it next passes the ghost
    /// position. Until then, each call walks to the nearer end of the list.
    #[inline]
    #[must_use]
    pub fn index(&self) -> Option<usize> {
        self.tally.index(self.list, self.key)
    }

    /// Returns the current element's handle, or `None` on the ghost position. *O*(1).
    #[inline]
    #[must_use]
    pub fn handle(&self) -> Option<Handle> {
        self.list.arena.handle(self.key)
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
        (self.key, self.tally) = (Some(self.list.arena.key(handle)?), Tally::UNKNOWN);
        Ok(())
    }

    /// Returns the current element, or `None` on the ghost position. *O*(1).
    #[inline]
    #[must_use]
    pub fn current(&mut self) -> Option<&mut T> {
        self.list.arena.get_mut(self.key)
    }

    /// Returns the element that [`move_next`](Self::move_next) would move to, or `None` if it would
    /// move to the ghost position. *O*(1).
    #[inline]
    pub fn peek_next(&mut self) -> Option<&mut T> {
        self.list.arena.get_mut(self.key_beside(Side::Back))
    }

    /// Returns the element that [`move_prev`](Self::move_prev) would move to, or `None` if it would
    /// move to the ghost position. *O*(1).
    #[inline]
    pub fn peek_prev(&mut self) -> Option<&mut T> {
        self.list.arena.get_mut(self.key_beside(Side::Front))
    }

    /// Returns a read-only cursor at the same place. *O*(1).
    #[inline]
    #[must_use]
    pub fn as_cursor(&self) -> Cursor<'_, T> {
        Cursor::new(self.list, self.key, self.tally)
    }

    /// Returns the list that the cursor is in. *O*(1).
    #[must_use]
    pub fn as_list(&self) -> &LinkedList<T> {
        self.list
    }
}

/// # Editing at the cursor
impl<T> CursorMut<'_, T> {
    /// Inserts `value` before the current element, and returns the new element's handle. On the
    /// ghost position, the value goes to the back of the list. The cursor does not move. *O*(1).
    #[inline]
    pub fn insert_before(&mut self, value: T) -> Handle {
        let handle = self.list.arena.insert(self.gap(Side::Front), value);
        self.tally.shift(1);
        handle
    }

    /// Inserts `value` after the current element, and returns the new element's handle. On the
    /// ghost position, the value goes to the front of the list. The cursor does not move. *O*(1).
    #[inline]
    pub fn insert_after(&mut self, value: T) -> Handle {
        self.list.arena.insert(self.gap(Side::Back), value)
    }

    /// Removes and returns the current element, and moves the cursor to the next element. On the
    /// ghost position, nothing changes and the result is `None`. *O*(1).
    ///
    /// If you are going backwards, the next element is the one that you have just come from. So call
    /// [`move_prev`](Self::move_prev) after every element, whether you removed it or not:
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 2, 3, 4]);
    /// let mut cursor = list.cursor_back_mut();
    /// while let Some(value) = cursor.current() {
    ///     if *value % 2 == 0 {
    ///         cursor.remove_current();
    ///     }
    ///     cursor.move_prev();
    /// }
    /// assert_eq!(list, [1, 3]);
    /// ```
    #[inline]
    pub fn remove_current(&mut self) -> Option<T> {
        self.list.arena.extract(&mut self.key, |_| true)
    }

    /// Like [`remove_current`](Self::remove_current), but returns the value in a new list. *O*(1).
    pub fn remove_current_as_list(&mut self) -> Option<LinkedList<T>> {
        self.remove_current().map(|value| LinkedList::from([value]))
    }

    /// Inserts all the elements of `other` before the current element. On the ghost position, they
    /// go to the back of the list. The moved elements get new handles. *O*(*m*) for *m* elements
    /// moved.
    #[doc(alias = "replace")]
    pub fn splice_before(&mut self, mut other: LinkedList<T>) {
        let moved = other.len();
        self.list.insert_list(self.gap(Side::Front), &mut other);
        self.tally.shift(moved as isize);
    }

    /// Inserts all the elements of `other` after the current element. On the ghost position, they
    /// go to the front of the list. The moved elements get new handles. *O*(*m*) for *m* elements
    /// moved.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 4]);
    /// list.cursor_front_mut().splice_after(LinkedList::from([2, 3]));
    /// assert_eq!(list, [1, 2, 3, 4]);
    /// ```
    pub fn splice_after(&mut self, mut other: LinkedList<T>) {
        self.list.insert_list(self.gap(Side::Back), &mut other);
    }

    /// Moves all the elements before the current element into a new list, and returns that list. On
    /// the ghost position, every element moves. The moved elements get new handles. *O*(*m*) for
    /// *m* elements moved.
    pub fn split_before(&mut self) -> LinkedList<T> {
        let before = self.split(Side::Front);
        self.tally = Tally(Some(0));
        before
    }

    /// Moves all the elements after the current element into a new list, and returns that list. On
    /// the ghost position, every element moves. The moved elements get new handles. *O*(*m*) for
    /// *m* elements moved.
    ///
    /// To cut and paste within one list, use [`move_range_before`](LinkedList::move_range_before),
    /// which keeps the handles.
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
    /// Returns the list's first element. *O*(1).
    #[must_use]
    pub fn front(&self) -> Option<&T> {
        self.list.front()
    }

    /// Returns the list's last element. *O*(1).
    #[must_use]
    pub fn back(&self) -> Option<&T> {
        self.list.back()
    }

    /// Returns a mutable reference to the list's first element. *O*(1).
    #[must_use]
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.list.front_mut()
    }

    /// Returns a mutable reference to the list's last element. *O*(1).
    #[must_use]
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.list.back_mut()
    }

    /// Adds `value` at the front and returns its handle. The cursor does not move. *O*(1).
    pub fn push_front(&mut self, value: T) -> Handle {
        let handle = self.list.push_front(value);
        self.tally.shift(1);
        handle
    }

    /// Adds `value` at the back and returns its handle. The cursor does not move. *O*(1).
    pub fn push_back(&mut self, value: T) -> Handle {
        self.list.push_back(value)
    }

    /// Removes and returns the list's first element. If the cursor was on that element, the cursor
    /// moves to the next element. *O*(1).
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

    /// Removes and returns the list's last element. If the cursor was on that element, the cursor
    /// moves to the ghost position. *O*(1).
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
