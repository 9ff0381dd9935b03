//! Iterators over part of a list.

use core::fmt;

use crate::arena::{self, OneList};
use crate::iterators::{Items, Unlent, forward_iterator};

/// An iterator over the values in a range of handles. Made by
/// [`LinkedList::range`](crate::LinkedList::range).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Range<'a, T>(pub(crate) arena::Iter<'a, T, OneList, false>);

forward_iterator!(Range, &'a T, |(_, value)| value);

impl<T> Clone for Range<'_, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: fmt::Debug> fmt::Debug for Range<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Range").field(&Items(self.clone())).finish()
    }
}

/// An iterator over mutable references to the values in a range of handles. Made by
/// [`LinkedList::range_mut`](crate::LinkedList::range_mut).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RangeMut<'a, T>(pub(crate) arena::IterMut<'a, T, OneList, false>);

forward_iterator!(RangeMut, &'a mut T, |(_, value)| value);

impl<T: fmt::Debug> fmt::Debug for RangeMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("RangeMut").field(&Unlent(&self.0)).finish()
    }
}
