//! The iterator that goes once round a list.

use core::fmt;
use core::iter::FusedIterator;

use crate::arena::{Arena, Key, OneList, ReadCursor, Side};
use crate::iterators::Items;

/// An iterator that goes once round a list, starting at any element. Made by
/// [`LinkedList::ring`](crate::LinkedList::ring).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Ring<'a, T> {
    /// On the first and the last of the `left` elements. `None` in the default iterator.
    ends: Option<[ReadCursor<'a, T>; 2]>,
    left: usize,
}

impl<'a, T> Ring<'a, T> {
    pub(super) fn new(arena: &'a Arena<T>, start: Key) -> Self {
        let [first, mut last] =
            [Side::Front, Side::Back].map(|end| arena.read_cursor(OneList, Some(start), end));
        step_round(&mut last, Side::Front);
        Self { ends: Some([first, last]), left: arena.len(OneList) }
    }

    /// Passes over `count` elements at one end, from whichever end is nearer, and yields the next.
    #[inline]
    fn jump(&mut self, end: Side, count: usize) -> Option<&'a T> {
        self.left = self.left.saturating_sub(count);
        self.left = self.left.checked_sub(1)?;
        let [first, last] = self.ends.as_mut()?;
        let (near, far) = match end {
            Side::Front => (first, last),
            Side::Back => (last, first),
        };
        if self.left < count {
            *near = *far;
            (0..self.left).for_each(|_| step_round(near, end));
        } else {
            (0..count).for_each(|_| step_round(near, end.opposite()));
        }
        let value = near.value();
        step_round(near, end.opposite());
        value
    }
}

/// Steps to the next element on the given side, across the ghost position if need be.
#[inline]
fn step_round<T>(reader: &mut ReadCursor<'_, T>, side: Side) {
    reader.step(side);
    if reader.key().is_none() {
        reader.step(side);
    }
}

impl<'a, T> Iterator for Ring<'a, T> {
    type Item = &'a T;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.jump(Side::Front, 0)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.jump(Side::Front, n)
    }

    fn count(self) -> usize {
        self.left
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for Ring<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.jump(Side::Back, 0)
    }

    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.jump(Side::Back, n)
    }
}

impl<T> ExactSizeIterator for Ring<'_, T> {}

impl<T> FusedIterator for Ring<'_, T> {}

impl<T> Clone for Ring<'_, T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T> Default for Ring<'_, T> {
    fn default() -> Self {
        Self { ends: None, left: 0 }
    }
}

impl<T: fmt::Debug> fmt::Debug for Ring<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Ring").field(&Items(self.clone())).finish()
    }
}
