//! The iterator that reads the order from the index.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;
use core::slice;

use super::RankedList;
use crate::arena::Key;
use crate::iterators::Items;

/// Yields `&T`, front to back, and skips any distance in *O*(log *n*). Made by [`RankedList::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T> {
    /// `None` in the default iterator.
    list: Option<&'a RankedList<T>>,
    positions: Range<usize>,
    /// The keys at each end of `positions`, as far as their leaf goes. When they run out, the next
    /// step looks up more.
    front: slice::Iter<'a, Key>,
    back: slice::Iter<'a, Key>,
}

impl<'a, T> Iter<'a, T> {
    #[inline]
    pub(super) fn new(list: &'a RankedList<T>) -> Self {
        Self { list: Some(list), positions: 0..list.len(), ..Self::default() }
    }
}

impl<'a, T> Iterator for Iter<'a, T> {
    type Item = &'a T;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (RankedList { list, index }, position) = (self.list?, self.positions.next()?);
        if self.front.as_slice().is_empty() {
            self.front = index.leaf_from(position).iter();
        }
        list.arena.get(self.front.next().copied())
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        if let Some(last_skipped) = n.checked_sub(1) {
            self.positions.nth(last_skipped);
            self.front.nth(last_skipped);
        }
        self.next()
    }

    fn count(self) -> usize {
        self.len()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for Iter<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let (RankedList { list, index }, position) = (self.list?, self.positions.next_back()?);
        if self.back.as_slice().is_empty() {
            self.back = index.leaf_through(position).iter();
        }
        list.arena.get(self.back.next_back().copied())
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        if let Some(last_skipped) = n.checked_sub(1) {
            self.positions.nth_back(last_skipped);
            self.back.nth_back(last_skipped);
        }
        self.next_back()
    }
}

impl<T> ExactSizeIterator for Iter<'_, T> {}

impl<T> FusedIterator for Iter<'_, T> {}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        let Self { list, positions, front, back } = self;
        Self { list: *list, positions: positions.clone(), front: front.clone(), back: back.clone() }
    }
}

impl<T> Default for Iter<'_, T> {
    #[inline]
    fn default() -> Self {
        Self { list: None, positions: 0..0, front: [].iter(), back: [].iter() }
    }
}

impl<T: fmt::Debug> fmt::Debug for Iter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Iter").field(&Items(self.clone())).finish()
    }
}
