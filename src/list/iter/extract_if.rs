//! The iterator that removes what a predicate picks.

use core::fmt;
use core::iter::FusedIterator;

use crate::arena::{Arena, Key, OneList, Side};

/// Removes and yields the elements that a predicate picks. Made by
/// [`LinkedList::extract_if`](crate::LinkedList::extract_if).
#[must_use = "iterators are lazy and do nothing unless consumed; `retain` removes at once"]
pub struct ExtractIf<'a, T, F> {
    arena: &'a mut Arena<T>,
    /// The first of the `untested` elements.
    next: Option<Key>,
    untested: usize,
    pick: F,
}

impl<'a, T, F> ExtractIf<'a, T, F> {
    pub(super) fn new(arena: &'a mut Arena<T>, pick: F) -> Self {
        Self { next: arena.end(OneList, Side::Front), untested: arena.len(OneList), arena, pick }
    }
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.arena.extract(&mut self.next, |value| {
            self.untested -= 1;
            (self.pick)(value)
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.untested))
    }
}

impl<T, F: FnMut(&mut T) -> bool> FusedIterator for ExtractIf<'_, T, F> {}

impl<T: fmt::Debug, F> fmt::Debug for ExtractIf<'_, T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let peek = self.next.map(|key| self.arena.value(key));
        f.debug_struct("ExtractIf").field("peek", &peek).finish_non_exhaustive()
    }
}
