//! The iterator over a range of offsets.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::{Bound, Range, RangeBounds};
use core::slice;

use super::WeightedList;
use crate::Handle;
use crate::arena::{Key, Side};
use crate::index::{Covering, Index, Weights};
use crate::iterators::Items;

/// An iterator over the elements that cover part of a range of offsets. It yields
/// `(Handle, Range<u64>, &T)`, where the range holds all the offsets that the element covers. Made
/// by [`WeightedList::overlapping`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Overlapping<'a, T> {
    /// `None` in the default iterator.
    list: Option<&'a WeightedList<T>>,
    /// What no element has yet been yielded for. It ends within the total weight.
    offsets: Range<u64>,
    /// The keys after the last one yielded from the front, as far as its leaf goes. When none of them
    /// has any weight, the next step searches from the root.
    later: slice::Iter<'a, Key>,
    /// The same for the keys before the last one yielded from the back.
    earlier: slice::Iter<'a, Key>,
}

impl<'a, T> Overlapping<'a, T> {
    #[inline]
    pub(super) fn new(list: &'a WeightedList<T>, range: impl RangeBounds<u64>) -> Self {
        // No element covers `u64::MAX`, so nothing is lost by saturating.
        let start = match range.start_bound() {
            Bound::Included(&first) => first,
            Bound::Excluded(&before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(&last) => last.saturating_add(1),
            Bound::Excluded(&after) => after,
            Bound::Unbounded => u64::MAX,
        };
        Self { list: Some(list), offsets: start..end.min(list.total_weight()), ..Self::default() }
    }

    /// Yields the element that covers the first or the last of the offsets that are left.
    #[inline(always)]
    fn step(&mut self, end: Side) -> Option<(Handle, Range<u64>, &'a T)> {
        let WeightedList { ranked, weights } = self.list.filter(|_| !self.offsets.is_empty())?;
        let has_weight = |key: &&Key| weights.of(**key) > 0;
        let (key, start) = match end {
            Side::Front => self.later.find(has_weight).map(|&key| (key, self.offsets.start)),
            Side::Back => {
                self.earlier.rfind(has_weight).map(|&key| (key, self.offsets.end - weights.of(key)))
            }
        }
        .unwrap_or_else(|| self.search(end, weights, &ranked.index));
        let span = start..start + weights.of(key);
        match end {
            Side::Front => self.offsets.start = span.end,
            Side::Back => self.offsets.end = span.start,
        }
        let arena = &ranked.list.arena;
        Some((arena.handle(Some(key))?, span, arena.value(key)))
    }

    /// Finds that element from the root, and returns its key and its first offset.
    #[inline(always)]
    fn search(&mut self, end: Side, weights: &Weights, index: &'a Index) -> (Key, u64) {
        let offset = match end {
            Side::Front => self.offsets.start,
            Side::Back => self.offsets.end - 1,
        };
        let Covering { key, within, earlier, later } = weights.locate(index, offset);
        match end {
            Side::Front => self.later = later.iter(),
            Side::Back => self.earlier = earlier.iter(),
        }
        (key, offset - within)
    }
}

impl<'a, T> Iterator for Overlapping<'a, T> {
    type Item = (Handle, Range<u64>, &'a T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.step(Side::Front)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        match self.list {
            Some(list) if !self.offsets.is_empty() => (1, Some(list.len())),
            _ => (0, Some(0)),
        }
    }

    /// *O*(log *n*).
    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for Overlapping<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.step(Side::Back)
    }
}

impl<T> FusedIterator for Overlapping<'_, T> {}

impl<T> Clone for Overlapping<'_, T> {
    fn clone(&self) -> Self {
        let Self { list, offsets, later, earlier } = self;
        Self {
            list: *list,
            offsets: offsets.clone(),
            later: later.clone(),
            earlier: earlier.clone(),
        }
    }
}

impl<T> Default for Overlapping<'_, T> {
    fn default() -> Self {
        Self { list: None, offsets: 0..0, later: [].iter(), earlier: [].iter() }
    }
}

impl<T: fmt::Debug> fmt::Debug for Overlapping<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Overlapping").field(&Items(self.clone())).finish()
    }
}
