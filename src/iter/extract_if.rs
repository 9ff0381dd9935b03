//! The iterator that removes what a predicate picks.

use core::fmt;
use core::iter::FusedIterator;

use crate::CursorMut;

/// Removes and yields the elements that a predicate picks. Made by
/// [`LinkedList::extract_if`](crate::LinkedList::extract_if).
#[must_use = "iterators are lazy and do nothing unless consumed; `retain` removes at once"]
pub struct ExtractIf<'a, T, F> {
    /// On the next element to test. It stops at the ghost.
    pub(super) cursor: CursorMut<'a, T>,
    pub(super) pick: F,
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        while !(self.pick)(self.cursor.current()?) {
            self.cursor.move_next();
        }
        self.cursor.remove_current()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let untested = self.cursor.index().map_or(0, |index| self.cursor.as_list().len() - index);
        (0, Some(untested))
    }
}

impl<T, F: FnMut(&mut T) -> bool> FusedIterator for ExtractIf<'_, T, F> {}

impl<T: fmt::Debug, F> fmt::Debug for ExtractIf<'_, T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let peek = self.cursor.as_cursor().current();
        f.debug_struct("ExtractIf").field("peek", &peek).finish_non_exhaustive()
    }
}
