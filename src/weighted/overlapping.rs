//! The iterator over a range of offsets.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::{Bound, Range, RangeBounds};
use core::slice;

use super::WeightedList;
use crate::Handle;
use crate::arena::Key;
use crate::index::Covering;
use crate::iterators::Items;

/// Yields `(Handle, Range<u64>, &T)` for each element that covers part of a range of offsets. Made by
/// [`WeightedList::overlapping`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Overlapping<'a, T> {
    /// `None` in the default iterator.
    list: Option<&'a WeightedList<T>>,
    /// What no element has yet been yielded for. It ends within the total weight.
    offsets: Range<u64>,
    /// The keys after the last one yielded, as far as its leaf goes. When none of them has any weight,
    /// the next step searches from the root.
    later: slice::Iter<'a, Key>,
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
        Self { list: Some(list), offsets: start..end.min(list.total_weight()), later: [].iter() }
    }
}

impl<'a, T> Iterator for Overlapping<'a, T> {
    type Item = (Handle, Range<u64>, &'a T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let WeightedList { ranked, weights } = self.list.filter(|_| !self.offsets.is_empty())?;
        let (key, start) = match self.later.find(|&&key| weights.of(key) > 0) {
            Some(&key) => (key, self.offsets.start),
            None => {
                let Covering { key, within, later } =
                    weights.locate(&ranked.index, self.offsets.start);
                self.later = later.iter();
                (key, self.offsets.start - within)
            }
        };
        self.offsets.start = start + weights.of(key);
        let arena = &ranked.list.arena;
        Some((arena.handle(Some(key))?, start..self.offsets.start, arena.value(key)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        match self.list {
            Some(list) if !self.offsets.is_empty() => (1, Some(list.len())),
            _ => (0, Some(0)),
        }
    }

    /// *O*(log *n*).
    fn last(mut self) -> Option<Self::Item> {
        let last = self.offsets.next_back()?;
        self.list?.overlapping(last..).next()
    }
}

impl<T> FusedIterator for Overlapping<'_, T> {}

impl<T> Clone for Overlapping<'_, T> {
    fn clone(&self) -> Self {
        Self { list: self.list, offsets: self.offsets.clone(), later: self.later.clone() }
    }
}

impl<T> Default for Overlapping<'_, T> {
    fn default() -> Self {
        Self { list: None, offsets: 0..0, later: [].iter() }
    }
}

impl<T: fmt::Debug> fmt::Debug for Overlapping<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Overlapping").field(&Items(self.clone())).finish()
    }
}
