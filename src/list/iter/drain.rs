//! The iterator that removes a range.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Bound::Included;

use super::Range;
use crate::arena::{Arena, Key, OneList, Side, exhaust};
use crate::iterators::Items;

/// Removes a range of elements and yields their values. Made by
/// [`LinkedList::drain`](crate::LinkedList::drain).
pub struct Drain<'a, T> {
    arena: &'a mut Arena<T>,
    /// The first and last element still to go. They stay in the list until they are yielded, so
    /// leaking the iterator harms nothing.
    ends: Option<[Key; 2]>,
}

impl<'a, T> Drain<'a, T> {
    pub(crate) fn new(arena: &'a mut Arena<T>, ends: Option<[Key; 2]>) -> Self {
        Self { arena, ends }
    }

    #[inline]
    fn remove(&mut self, end: Side) -> Option<T> {
        let [first, last] = self.ends.take()?;
        let (key, rest) = match end {
            Side::Front => {
                (first, self.arena.neighbour(first, Side::Back).map(|next| [next, last]))
            }
            Side::Back => (last, self.arena.neighbour(last, Side::Front).map(|prev| [first, prev])),
        };
        self.ends = rest.filter(|_| first != last);
        Some(self.arena.remove(key))
    }
}

impl<T> Iterator for Drain<'_, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.remove(Side::Front)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        match self.ends {
            Some(_) => (1, Some(self.arena.len(OneList))),
            None => (0, Some(0)),
        }
    }
}

impl<T> DoubleEndedIterator for Drain<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.remove(Side::Back)
    }
}

impl<T> FusedIterator for Drain<'_, T> {}

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        exhaust(self);
    }
}

impl<T: fmt::Debug> fmt::Debug for Drain<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rest = self
            .ends
            .and_then(|[first, last]| self.arena.range((Included(first), Included(last))).ok());
        f.debug_tuple("Drain").field(&Items(Range(rest.unwrap_or_default()))).finish()
    }
}
