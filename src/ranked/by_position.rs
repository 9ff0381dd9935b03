//! Reading and editing at a position.

use core::ops::{Index, IndexMut};

use super::RankedList;
use crate::arena::Key;
use crate::index::LeafPlace;
use crate::position::{Len, out_of_range};
use crate::{Handle, Position};

/// # By position
///
/// These methods look the position up in the index.
impl<T> RankedList<T> {
    /// Returns the element at `position`, or `None` if there is none. A negative position counts
    /// from the back, so -1 is the last element. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let list = RankedList::from(['a', 'b', 'c']);
    /// assert_eq!([list.get_at(-1), list.get_at(3)], [Some(&'c'), None]);
    /// ```
    #[doc(alias("get_index", "nth"))]
    #[inline]
    #[must_use]
    pub fn get_at(&self, position: impl Position) -> Option<&T> {
        self.list.arena.get(self.key_at(position))
    }

    /// Returns a mutable reference to the element at `position`, or `None` if there is none. A
    /// negative position counts from the back. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b', 'c']);
    /// assert_eq!(list.get_at_mut(1), Some(&mut 'b'));
    /// ```
    #[doc(alias = "get_index_mut")]
    #[inline]
    #[must_use]
    pub fn get_at_mut(&mut self, position: impl Position) -> Option<&mut T> {
        self.list.arena.get_mut(self.key_at(position))
    }

    /// Returns the handle of the element at `position`, or `None` if there is none. A negative
    /// position counts from the back. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let list = RankedList::from(['a', 'b', 'c']);
    /// assert_eq!(list.handle_at(2), list.back_handle());
    /// ```
    #[inline]
    #[must_use]
    pub fn handle_at(&self, position: impl Position) -> Option<Handle> {
        self.list.arena.handle(self.key_at(position))
    }

    /// Inserts `value` before the element at `position`, and returns the new element's handle. A
    /// position past the end appends the value, where `Vec::insert` would panic. A negative
    /// position counts from the back. *O*(log *n*).
    ///
    /// # Panics
    ///
    /// Panics if a negative position counts back past the first element.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from([1, 2, 3]);
    /// list.insert_at(-1, 8);
    /// list.insert_at(99, 9);
    /// assert_eq!(list, [1, 2, 8, 3, 9]);
    /// ```
    #[doc(alias("insert", "shift_insert"))]
    #[track_caller]
    pub fn insert_at(&mut self, position: impl Position, value: T) -> Handle {
        self.editor().insert_at(position, value, ())
    }

    /// Removes and returns the element at `position`, or returns `None` if there is none. A
    /// negative position counts from the back. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b', 'c']);
    /// assert_eq!([list.remove_at(2), list.remove_at(2)], [Some('c'), None]);
    /// ```
    #[doc(alias("remove_index", "shift_remove_index"))]
    pub fn remove_at(&mut self, position: impl Position) -> Option<T> {
        self.editor().remove_at(position).map(|(value, ())| value)
    }

    #[inline]
    pub(super) fn leaf_place_at(&self, position: impl Position) -> Option<LeafPlace> {
        let offset = position.offset_in(Len(self.len()))?;
        (offset < self.len()).then(|| self.index.locate(offset))
    }

    #[inline]
    pub(super) fn key_at(&self, position: impl Position) -> Option<Key> {
        Some(self.index.key(self.leaf_place_at(position)?))
    }

    #[inline]
    #[track_caller]
    fn expect_key_at(&self, position: impl Position) -> Key {
        let Some(key) = self.key_at(position) else { out_of_range(position, self.len()) };
        key
    }
}

/// Indexes by position. A negative position counts from the back, so `list[i - 1]` is the last
/// element if `i` is an `i32` or `isize` that holds 0. *O*(log *n*).
///
/// Panics if there is no element at the position.
impl<T, P: Position> Index<P> for RankedList<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, position: P) -> &T {
        self.list.arena.value(self.expect_key_at(position))
    }
}

/// Indexes by position. A negative position counts from the back, so `list[i - 1]` is the last
/// element if `i` is an `i32` or `isize` that holds 0. *O*(log *n*).
///
/// Panics if there is no element at the position.
impl<T, P: Position> IndexMut<P> for RankedList<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, position: P) -> &mut T {
        self.list.arena.value_mut(self.expect_key_at(position))
    }
}
