//! Reading and editing at a position.

use core::ops::{Index, IndexMut};

use crate::arena::{Gap, Key, OneList, Side};
use crate::position::{Len, insertion_offset, out_of_range};
use crate::{Handle, LinkedList, Position};

/// # By position
///
/// These methods walk from the nearer end of the list, so reaching position *i* costs
/// *O*(min(*i*, *n* − *i*)). A [`RankedList`](crate::RankedList) reaches any position in
/// *O*(log *n*).
impl<T> LinkedList<T> {
    /// Returns the element at `position`, or `None` if there is none. A negative position counts
    /// from the back, so -1 is the last element. *O*(min(*i*, *n* − *i*)).
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let list = LinkedList::from(['a', 'b', 'c']);
    /// assert_eq!(list.get_at(1), Some(&'b'));
    /// assert_eq!(list.get_at(-1), Some(&'c'));
    /// assert_eq!(list.get_at(3), None);
    /// ```
    #[doc(alias("get_index", "nth"))]
    #[must_use]
    pub fn get_at(&self, position: impl Position) -> Option<&T> {
        self.arena.get(self.key_at(position))
    }

    /// Returns a mutable reference to the element at `position`, or `None` if there is none. A
    /// negative position counts from the back. *O*(min(*i*, *n* − *i*)).
    #[doc(alias = "get_index_mut")]
    #[must_use]
    pub fn get_at_mut(&mut self, position: impl Position) -> Option<&mut T> {
        self.arena.get_mut(self.key_at(position))
    }

    /// Returns the handle of the element at `position`, or `None` if there is none. A negative
    /// position counts from the back. *O*(min(*i*, *n* − *i*)).
    #[must_use]
    pub fn handle_at(&self, position: impl Position) -> Option<Handle> {
        self.arena.handle(self.key_at(position))
    }

    /// Returns the position of the handle's element, counted from the front, or `None` if the
    /// handle is stale or foreign. *O*(min(*i*, *n* − *i*)).
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let b = list.push_back('b');
    /// list.push_front('a');
    /// assert_eq!(list.index_of(b), Some(1));
    /// ```
    #[doc(alias("position", "rank", "get_index_of"))]
    #[must_use]
    pub fn index_of(&self, handle: Handle) -> Option<usize> {
        Some(self.index_of_key(self.arena.key(handle).ok()?))
    }

    /// Inserts `value` before the element at `position`, and returns the new element's handle. A
    /// position past the end appends the value, where `Vec::insert` would panic. A negative
    /// position counts from the back. *O*(min(*i*, *n* − *i*)).
    ///
    /// # Panics
    ///
    /// Panics if a negative position counts back past the first element.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 2, 3]);
    /// list.insert_at(-1, 8);
    /// list.insert_at(99, 9);
    /// assert_eq!(list, [1, 2, 8, 3, 9]);
    /// ```
    #[doc(alias("insert", "shift_insert"))]
    #[track_caller]
    pub fn insert_at(&mut self, position: impl Position, value: T) -> Handle {
        let offset = insertion_offset(position, self.len());
        self.arena.insert(Gap::beside(OneList, self.key_at(offset), Side::Front), value)
    }

    /// Removes and returns the element at `position`, or returns `None` if there is none. A
    /// negative position counts from the back. *O*(min(*i*, *n* − *i*)).
    #[doc(alias("remove_index", "shift_remove_index"))]
    pub fn remove_at(&mut self, position: impl Position) -> Option<T> {
        let key = self.key_at(position)?;
        Some(self.arena.remove(key))
    }

    pub(super) fn key_at(&self, position: impl Position) -> Option<Key> {
        let (key, _) = self.arena.iter(OneList).nth(position.offset_in(Len(self.len()))?)?;
        Some(key)
    }

    pub(super) fn index_of_key(&self, key: Key) -> usize {
        match self.arena.nearer_end(key) {
            (Side::Front, before) => before,
            (Side::Back, after) => self.len() - 1 - after,
        }
    }

    #[track_caller]
    fn expect_key_at(&self, position: impl Position) -> Key {
        match self.key_at(position) {
            Some(key) => key,
            None => out_of_range(position, self.len()),
        }
    }
}

/// Indexes by position. A negative position counts from the back, so `list[i - 1]` is the last
/// element if `i` is an `i32` or `isize` that holds 0. *O*(min(*i*, *n* − *i*)).
///
/// Panics if there is no element at the position.
impl<T, P: Position> Index<P> for LinkedList<T> {
    type Output = T;

    #[track_caller]
    fn index(&self, position: P) -> &T {
        self.arena.value(self.expect_key_at(position))
    }
}

/// Indexes by position. A negative position counts from the back, so `list[i - 1]` is the last
/// element if `i` is an `i32` or `isize` that holds 0. *O*(min(*i*, *n* − *i*)).
///
/// Panics if there is no element at the position.
impl<T, P: Position> IndexMut<P> for LinkedList<T> {
    #[track_caller]
    fn index_mut(&mut self, position: P) -> &mut T {
        self.arena.value_mut(self.expect_key_at(position))
    }
}
