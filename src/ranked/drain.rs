//! The iterator that removes a range of positions.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::RankedList;
use crate::arena::exhaust;
use crate::iterators::Items;

/// Removes a range of positions and yields their values. Made by [`RankedList::drain_by_index`].
pub struct Drain<'a, T> {
    pub(super) list: &'a mut RankedList<T>,
    /// Where the elements still to go are now. They stay in the list until they are yielded, so
    /// leaking the iterator harms nothing.
    pub(super) positions: Range<usize>,
}

impl<T> Iterator for Drain<'_, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        // The rest move up to fill the gap, so it is the range's end that changes.
        self.positions.next_back()?;
        self.list.remove_at(self.positions.start)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }
}

impl<T> DoubleEndedIterator for Drain<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        self.list.remove_at(self.positions.next_back()?)
    }
}

impl<T> ExactSizeIterator for Drain<'_, T> {}

impl<T> FusedIterator for Drain<'_, T> {}

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        exhaust(self);
    }
}

impl<T: fmt::Debug> fmt::Debug for Drain<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rest = self.list.iter().skip(self.positions.start).take(self.len());
        f.debug_tuple("Drain").field(&Items(rest)).finish()
    }
}
