//! The iterator over a pool's lists.

use core::fmt;
use core::iter::FusedIterator;

use super::List;
use crate::arena::{self, Arena, Directory, Key, ListSlot, OneList};
use crate::iterators::Items;

/// Yields each [`List`] of a pool, oldest first. Made by [`Pool::lists`](super::Pool::lists).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Lists<'a, T> {
    arena: &'a Arena<T, Directory>,
    ids: arena::Iter<'a, ()>,
}

impl<'a, T> Lists<'a, T> {
    #[inline]
    pub(super) fn new(arena: &'a Arena<T, Directory>) -> Self {
        Self { arena, ids: arena.directory().ids().iter(OneList) }
    }

    #[inline]
    fn view(&self) -> impl FnOnce((Key, &())) -> &'a List<T> + use<'a, T> {
        let arena = self.arena;
        |(id, ())| arena.list_ref(ListSlot::of(id))
    }
}

impl<'a, T> Iterator for Lists<'a, T> {
    type Item = &'a List<T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.ids.next().map(self.view())
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.ids.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.ids.nth(n).map(self.view())
    }

    fn count(self) -> usize {
        self.len()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for Lists<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.ids.next_back().map(self.view())
    }

    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.ids.nth_back(n).map(self.view())
    }
}

impl<T> ExactSizeIterator for Lists<'_, T> {}

impl<T> FusedIterator for Lists<'_, T> {}

impl<T> Clone for Lists<'_, T> {
    fn clone(&self) -> Self {
        Self { arena: self.arena, ids: self.ids.clone() }
    }
}

impl<T: fmt::Debug> fmt::Debug for Lists<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Lists").field(&Items(self.clone())).finish()
    }
}
