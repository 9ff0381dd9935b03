//! Iterators over part of a list, or round it.

use core::fmt;
use core::iter::{Chain, FusedIterator};

use super::debug::{Items, Unlent};
use crate::arena;

/// Yields `&T` for a range of handles. Made by [`LinkedList::range`](crate::LinkedList::range).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Range<'a, T>(pub(crate) arena::Iter<'a, T, false>);

impl<'a, T> Iterator for Range<'a, T> {
    type Item = &'a T;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|(_, value)| value)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for Range<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.0.next_back().map(|(_, value)| value)
    }
}

impl<T> FusedIterator for Range<'_, T> {}

impl<T> Clone for Range<'_, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Default for Range<'_, T> {
    fn default() -> Self {
        Self(arena::Iter::default())
    }
}

impl<T: fmt::Debug> fmt::Debug for Range<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Range").field(&Items(self.clone())).finish()
    }
}

/// Yields `&mut T` for a range of handles. Made by
/// [`LinkedList::range_mut`](crate::LinkedList::range_mut).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RangeMut<'a, T>(pub(crate) arena::IterMut<'a, T, false>);

impl<'a, T> Iterator for RangeMut<'a, T> {
    type Item = &'a mut T;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|(_, value)| value)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for RangeMut<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.0.next_back().map(|(_, value)| value)
    }
}

impl<T> FusedIterator for RangeMut<'_, T> {}

impl<T> Default for RangeMut<'_, T> {
    fn default() -> Self {
        Self(arena::IterMut::default())
    }
}

impl<T: fmt::Debug> fmt::Debug for RangeMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("RangeMut").field(&Unlent::values(&self.0)).finish()
    }
}

/// Yields `&T` for one lap of the list. Made by [`LinkedList::ring`](crate::LinkedList::ring).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Ring<'a, T> {
    pub(super) lap: Chain<Range<'a, T>, Range<'a, T>>,
    pub(super) left: usize,
}

impl<'a, T> Iterator for Ring<'a, T> {
    type Item = &'a T;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.left = self.left.checked_sub(1)?;
        self.lap.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for Ring<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.left = self.left.checked_sub(1)?;
        self.lap.next_back()
    }
}

impl<T> ExactSizeIterator for Ring<'_, T> {}

impl<T> FusedIterator for Ring<'_, T> {}

impl<T> Clone for Ring<'_, T> {
    fn clone(&self) -> Self {
        Self { lap: self.lap.clone(), left: self.left }
    }
}

impl<T> Default for Ring<'_, T> {
    fn default() -> Self {
        Self { lap: Chain::default(), left: 0 }
    }
}

impl<T: fmt::Debug> fmt::Debug for Ring<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Ring").field(&Items(self.clone())).finish()
    }
}
