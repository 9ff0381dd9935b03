//! Iterating, and the iterator that reads the order from the index.

use core::ops::Range;
use core::slice;

use super::RankedList;
use crate::IterMut;
use crate::arena::Key;
use crate::iterators::{forward_clone_and_debug, forward_iterator};

/// # Iterators
impl<T> RankedList<T> {
    /// Iterates over the values, front to back. *O*(1) for each step, and *O*(log *n*) for `nth`
    /// and `nth_back`.
    ///
    /// This iterator reads the order from the index, so the processor can load several elements at
    /// once. That makes it several times faster than the plain list's iterator on a long list whose
    /// elements are out of order in memory, as they are after many moves.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let list: RankedList<_> = (0..10_000).collect();
    /// assert!(list.iter().skip(5000).take(2).eq(&[5000, 5001]));
    /// ```
    #[inline]
    pub fn iter(&self) -> Iter<'_, T> {
        Iter(Keyed::new(self))
    }

    /// Iterates over mutable references to the values, front to back. Each element costs *O*(1),
    /// even if it is skipped. To start in the middle of the list, use
    /// [`entries_by_index_mut`](Self::entries_by_index_mut).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from([1, 2]);
    /// list.iter_mut().for_each(|value| *value *= 10);
    /// assert_eq!(list, [10, 20]);
    /// ```
    #[inline]
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        self.list.iter_mut()
    }
}

/// An iterator over the values of a ranked list, front to back. It skips any number of elements in
/// *O*(log *n*). Made by [`RankedList::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T>(pub(super) Keyed<'a, T>);

forward_iterator!(Iter, &'a T, |(_, value)| value);

impl<T> ExactSizeIterator for Iter<'_, T> {}

forward_clone_and_debug!(Iter<T: Debug>);

/// Yields each value with its key.
pub(crate) struct Keyed<'a, T> {
    /// `None` in the default iterator.
    list: Option<&'a RankedList<T>>,
    positions: Range<usize>,
    /// The keys at each end of `positions`, as far as their leaf goes. When they run out, the next
    /// step looks up more.
    front: slice::Iter<'a, Key>,
    back: slice::Iter<'a, Key>,
}

impl<'a, T> Keyed<'a, T> {
    #[inline]
    pub(crate) fn new(list: &'a RankedList<T>) -> Self {
        Self { list: Some(list), positions: 0..list.len(), ..Self::default() }
    }
}

impl<'a, T> Iterator for Keyed<'a, T> {
    type Item = (Key, &'a T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (RankedList { list, index }, position) = (self.list?, self.positions.next()?);
        if self.front.as_slice().is_empty() {
            self.front = index.leaf_from(position).iter();
        }
        self.front.next().map(|&key| (key, list.arena.value(key)))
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
        self.positions.len()
    }
}

impl<T> DoubleEndedIterator for Keyed<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let (RankedList { list, index }, position) = (self.list?, self.positions.next_back()?);
        if self.back.as_slice().is_empty() {
            self.back = index.leaf_through(position).iter();
        }
        self.back.next_back().map(|&key| (key, list.arena.value(key)))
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

impl<T> Clone for Keyed<'_, T> {
    fn clone(&self) -> Self {
        let Self { list, positions, front, back } = self;
        Self { list: *list, positions: positions.clone(), front: front.clone(), back: back.clone() }
    }
}

impl<T> Default for Keyed<'_, T> {
    #[inline]
    fn default() -> Self {
        Self { list: None, positions: 0..0, front: [].iter(), back: [].iter() }
    }
}
