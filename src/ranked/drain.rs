//! The iterator that removes a range of positions, from a ranked list or a weighted one.

use core::iter::FusedIterator;
use core::ops::{Range, RangeBounds};

use super::{Editor, Keyed};
use crate::arena::exhaust;
use crate::index::Sums;
use crate::iterators::forward_drain;
use crate::position::positions;

/// Yields each value with its weight.
pub(crate) struct DrainingByIndex<'a, T, S: Sums> {
    editor: Editor<'a, T, S>,
    /// Where the elements still to go are now. They stay in the list until they are yielded, so
    /// leaking the iterator harms nothing.
    positions: Range<usize>,
}

impl<'a, T, S: Sums> DrainingByIndex<'a, T, S> {
    #[track_caller]
    pub(crate) fn new(editor: Editor<'a, T, S>, range: impl RangeBounds<usize>) -> Self {
        Self { positions: positions(range, editor.ranked.len()), editor }
    }

    /// The values that are still to go, with their weights.
    pub(crate) fn rest(&self) -> impl Iterator<Item = (&T, S::Weight)> + Clone {
        let Editor { ranked, sums } = &self.editor;
        let keyed = Keyed::new(ranked).skip(self.positions.start).take(self.positions.len());
        keyed.map(|(key, value)| (value, sums.weight(key)))
    }
}

impl<T, S: Sums> Iterator for DrainingByIndex<'_, T, S> {
    type Item = (T, S::Weight);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        // The rest move up to fill the gap, so it is the range's end that changes.
        self.positions.next_back()?;
        self.editor.remove_at(self.positions.start)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.positions.size_hint()
    }
}

impl<T, S: Sums> DoubleEndedIterator for DrainingByIndex<'_, T, S> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.editor.remove_at(self.positions.next_back()?)
    }
}

impl<T, S: Sums> FusedIterator for DrainingByIndex<'_, T, S> {}

impl<T, S: Sums> Drop for DrainingByIndex<'_, T, S> {
    fn drop(&mut self) {
        exhaust(self);
    }
}

/// An iterator that removes a range from a list, and yields the values. Made by
/// [`drain`](super::RankedList::drain), [`drain_by_index`](super::RankedList::drain_by_index) and
/// [`drain_all`](super::RankedList::drain_all).
pub struct Drain<'a, T>(pub(super) DrainingByIndex<'a, T, ()>);

forward_drain!(T, |(value, ())| value);

impl<T> ExactSizeIterator for Drain<'_, T> {}
