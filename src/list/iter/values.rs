//! Iterators over all the values.

use core::fmt;
use core::iter::FusedIterator;

use crate::iterators::{Items, Unlent, forward_iterator};
use crate::{LinkedList, arena};

/// An iterator over the values of a list, front to back. Made by [`LinkedList::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T>(pub(super) arena::Iter<'a, T>);

forward_iterator!(Iter, &'a T, |(_, value)| value);

impl<T> ExactSizeIterator for Iter<'_, T> {}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: fmt::Debug> fmt::Debug for Iter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Iter").field(&Items(self.clone())).field(&self.len()).finish()
    }
}

/// An iterator over mutable references to the values of a list, front to back. Made by
/// [`LinkedList::iter_mut`].
///
/// You can hold all the references at the same time. `Debug` prints only the elements that have not
/// been yielded yet. If two calls format the same mutable iterator at once, such as from two
/// threads, the second call prints `[..]`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterMut<'a, T>(pub(super) arena::IterMut<'a, T>);

forward_iterator!(IterMut, &'a mut T, |(_, value)| value);

impl<T> ExactSizeIterator for IterMut<'_, T> {}

impl<T: fmt::Debug> fmt::Debug for IterMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IterMut").field(&Unlent(&self.0)).field(&self.len()).finish()
    }
}

/// An iterator that moves the values out of a list, front to back. Made by
/// [`LinkedList::into_iter`].
///
/// Cloning the iterator costs as much as [cloning the list](LinkedList#cloning), however few values
/// are left.
#[derive(Clone)]
pub struct IntoIter<T>(pub(super) LinkedList<T>);

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.pop_front()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.0.len(), Some(self.0.len()))
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.0.pop_back()
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}

impl<T> FusedIterator for IntoIter<T> {}

impl<T> Default for IntoIter<T> {
    fn default() -> Self {
        Self(LinkedList::new())
    }
}

impl<T: fmt::Debug> fmt::Debug for IntoIter<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoIter").field(&self.0).finish()
    }
}
