//! The iterator that removes a range of positions, from a ranked list or a weighted one.

use core::ops::{Range, RangeBounds};

use super::{Editor, Keyed};
use crate::index::Sums;
use crate::position::positions;

/// Yields each value with its weight.
pub(crate) struct DrainingByIndex<'a, T, S> {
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

/// Implements the traits of a `Drain` that is a newtype around [`DrainingByIndex`], whose items pass
/// through `$pick`.
macro_rules! forward_drain_by_index {
    ($item:ty, $pick:expr) => {
        impl<T> Iterator for Drain<'_, T> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<Self::Item> {
                self.0.next().map($pick)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl<T> DoubleEndedIterator for Drain<'_, T> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                self.0.next_back().map($pick)
            }
        }

        impl<T> ExactSizeIterator for Drain<'_, T> {}

        impl<T> core::iter::FusedIterator for Drain<'_, T> {}

        impl<T> Drop for Drain<'_, T> {
            fn drop(&mut self) {
                $crate::arena::exhaust(self);
            }
        }

        impl<T: core::fmt::Debug> core::fmt::Debug for Drain<'_, T> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let rest = $crate::iterators::Items(self.0.rest().map($pick));
                f.debug_tuple("Drain").field(&rest).finish()
            }
        }
    };
}
pub(crate) use forward_drain_by_index;

/// An iterator that removes a range of positions from a list, and yields the values. Made by
/// [`drain_by_index`](super::RankedList::drain_by_index) and
/// [`drain_all`](super::RankedList::drain_all).
pub struct Drain<'a, T>(pub(super) DrainingByIndex<'a, T, ()>);

forward_drain_by_index!(T, |(value, ())| value);
