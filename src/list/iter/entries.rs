//! Iterators that yield handles.

use core::fmt;
use core::iter::FusedIterator;

use super::debug::{Items, Unlent};
use crate::arena::Namer;
use crate::{Handle, arena};

/// Yields each [`Handle`], front to back. Made by [`LinkedList::handles`](crate::LinkedList::handles).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Handles<'a, T>(pub(super) Entries<'a, T>);

impl<T> Iterator for Handles<'_, T> {
    type Item = Handle;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|(handle, _)| handle)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for Handles<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.0.next_back().map(|(handle, _)| handle)
    }
}

impl<T> ExactSizeIterator for Handles<'_, T> {}

impl<T> FusedIterator for Handles<'_, T> {}

impl<T> Clone for Handles<'_, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Default for Handles<'_, T> {
    fn default() -> Self {
        Self(Entries::default())
    }
}

impl<T> fmt::Debug for Handles<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Handles").field(&Items(self.clone())).finish()
    }
}

/// Yields `(Handle, &T)`, front to back. Made by [`LinkedList::entries`](crate::LinkedList::entries).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Entries<'a, T> {
    pub(super) inner: arena::Iter<'a, T>,
    pub(super) namer: Namer<'a>,
}

impl<'a, T> Iterator for Entries<'a, T> {
    type Item = (Handle, &'a T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.inner.next().map(|(key, value)| (self.namer.handle(key), value))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.size_hint()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for Entries<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.inner.next_back().map(|(key, value)| (self.namer.handle(key), value))
    }
}

impl<T> ExactSizeIterator for Entries<'_, T> {}

impl<T> FusedIterator for Entries<'_, T> {}

impl<T> Clone for Entries<'_, T> {
    fn clone(&self) -> Self {
        Self { inner: self.inner.clone(), namer: self.namer }
    }
}

impl<T> Default for Entries<'_, T> {
    fn default() -> Self {
        Self { inner: arena::Iter::default(), namer: Namer::default() }
    }
}

impl<T: fmt::Debug> fmt::Debug for Entries<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Entries").field(&Items(self.clone())).finish()
    }
}

/// Yields `(Handle, &mut T)`, front to back. Made by
/// [`LinkedList::entries_mut`](crate::LinkedList::entries_mut).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct EntriesMut<'a, T> {
    pub(super) inner: arena::IterMut<'a, T>,
    pub(super) namer: Namer<'a>,
}

impl<'a, T> Iterator for EntriesMut<'a, T> {
    type Item = (Handle, &'a mut T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.inner.next().map(|(key, value)| (self.namer.handle(key), value))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.size_hint()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for EntriesMut<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.inner.next_back().map(|(key, value)| (self.namer.handle(key), value))
    }
}

impl<T> ExactSizeIterator for EntriesMut<'_, T> {}

impl<T> FusedIterator for EntriesMut<'_, T> {}

impl<T> Default for EntriesMut<'_, T> {
    fn default() -> Self {
        Self { inner: arena::IterMut::default(), namer: Namer::default() }
    }
}

impl<T: fmt::Debug> fmt::Debug for EntriesMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("EntriesMut").field(&Unlent::entries(&self.inner, self.namer)).finish()
    }
}
