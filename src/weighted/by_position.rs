//! Editing at a position.

use core::ops::{Index, IndexMut};

use super::WeightedList;
use crate::{Handle, Position};

/// # By position
///
/// A position counts elements, whatever they weigh. To find the element at an offset, such as a
/// pixel, use [`at_offset`](Self::at_offset).
impl<T> WeightedList<T> {
    /// Returns a mutable reference to the element at `position`, or `None` if there is none. A
    /// negative position counts from the back. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20)]);
    /// assert_eq!(list.get_at_mut(1), Some(&mut 'b'));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_at_mut(&mut self, position: impl Position) -> Option<&mut T> {
        self.ranked.get_at_mut(position)
    }

    /// Inserts `value` before the element at `position`, and returns the new element's handle. A
    /// position past the end appends the value, where `Vec::insert` would panic. A negative
    /// position counts from the back. *O*(log *n*).
    ///
    /// # Panics
    ///
    /// Panics if a negative position counts back past the first element, or if the total weight
    /// would be more than `u64::MAX`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('c', 30)]);
    /// let b = list.insert_at(1, 'b', 20);
    /// assert_eq!(list.offset_of(b), Some(10));
    /// ```
    #[doc(alias = "insert")]
    #[track_caller]
    pub fn insert_at(&mut self, position: impl Position, value: T, weight: u64) -> Handle {
        self.editor_adding(weight).insert_at(position, value, weight)
    }

    /// Removes the element at `position` and returns it with its weight, or returns `None` if there
    /// is none. A negative position counts from the back. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20)]);
    /// assert_eq!([list.remove_at(1), list.remove_at(1)], [Some(('b', 20)), None]);
    /// ```
    #[doc(alias = "remove_index")]
    pub fn remove_at(&mut self, position: impl Position) -> Option<(T, u64)> {
        self.editor().remove_at(position)
    }
}

/// Indexes by position. A negative position counts from the back, so `list[i - 1]` is the last
/// element if `i` is an `i32` or `isize` that holds 0. *O*(log *n*).
///
/// Panics if there is no element at the position.
impl<T, P: Position> Index<P> for WeightedList<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, position: P) -> &T {
        &self.ranked[position]
    }
}

/// Indexes by position. A negative position counts from the back, so `list[i - 1]` is the last
/// element if `i` is an `i32` or `isize` that holds 0. *O*(log *n*).
///
/// Panics if there is no element at the position.
impl<T, P: Position> IndexMut<P> for WeightedList<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, position: P) -> &mut T {
        &mut self.ranked[position]
    }
}
