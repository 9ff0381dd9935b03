//! Iterators over all the values with their weights.

use alloc::vec::{self, Vec};
use core::fmt;
use core::iter::FusedIterator;

use super::WeightedList;
use crate::arena::Key;
use crate::index::Weights;
use crate::iterators::Items;
use crate::ranked::Keyed;
use crate::{IterMut, LinkedList};

/// # Iterators
impl<T> WeightedList<T> {
    /// Iterates over `(&T, weight)` pairs, front to back. *O*(1) for each step, and *O*(log *n*)
    /// for `nth` and `nth_back`.
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let list = WeightedList::from([('a', 10), ('b', 0)]);
    /// assert!(list.iter_weighted().eq([(&'a', 10), (&'b', 0)]));
    /// ```
    #[inline]
    pub fn iter_weighted(&self) -> IterWeighted<'_, T> {
        IterWeighted::new(self)
    }

    /// Iterates over mutable references to the values, front to back. Each element costs *O*(1),
    /// even if it is skipped.
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20)]);
    /// list.iter_mut().for_each(char::make_ascii_uppercase);
    /// assert!(list.iter().eq(&['A', 'B']));
    /// ```
    #[inline]
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        self.ranked.iter_mut()
    }
}

/// An iterator over the `(&T, weight)` pairs of a list, front to back. It skips any number of
/// elements in *O*(log *n*). Made by [`WeightedList::iter_weighted`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterWeighted<'a, T> {
    keyed: Keyed<'a, T>,
    /// `None` in the default iterator.
    weights: Option<&'a Weights>,
}

impl<'a, T> IterWeighted<'a, T> {
    #[inline]
    pub(super) fn new(list: &'a WeightedList<T>) -> Self {
        Self { keyed: Keyed::new(list), weights: Some(&list.weights) }
    }

    #[inline]
    fn weigh(&self, (key, value): (Key, &'a T)) -> Option<(&'a T, u64)> {
        Some((value, self.weights?.of(key)))
    }
}

impl<'a, T> Iterator for IterWeighted<'a, T> {
    type Item = (&'a T, u64);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.keyed.next().and_then(|item| self.weigh(item))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.keyed.size_hint()
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.keyed.nth(n).and_then(|item| self.weigh(item))
    }

    fn count(self) -> usize {
        self.len()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for IterWeighted<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.keyed.next_back().and_then(|item| self.weigh(item))
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.keyed.nth_back(n).and_then(|item| self.weigh(item))
    }
}

impl<T> ExactSizeIterator for IterWeighted<'_, T> {}

impl<T> FusedIterator for IterWeighted<'_, T> {}

impl<T> Clone for IterWeighted<'_, T> {
    fn clone(&self) -> Self {
        Self { keyed: self.keyed.clone(), weights: self.weights }
    }
}

impl<T> Default for IterWeighted<'_, T> {
    fn default() -> Self {
        Self { keyed: Keyed::default(), weights: None }
    }
}

impl<T: fmt::Debug> fmt::Debug for IterWeighted<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IterWeighted").field(&Items(self.clone())).finish()
    }
}

/// An iterator that moves the `(value, weight)` pairs out of a list, front to back. Made by
/// [`WeightedList::into_iter`].
#[derive(Clone)]
pub struct IntoIter<T> {
    values: LinkedList<T>,
    weights: vec::IntoIter<u64>,
}

impl<T> IntoIter<T> {
    pub(super) fn new(values: LinkedList<T>, weights: Vec<u64>) -> Self {
        Self { values, weights: weights.into_iter() }
    }
}

impl<T> Iterator for IntoIter<T> {
    type Item = (T, u64);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.values.pop_front().zip(self.weights.next())
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.weights.size_hint()
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.values.pop_back().zip(self.weights.next_back())
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}

impl<T> FusedIterator for IntoIter<T> {}

impl<T> Default for IntoIter<T> {
    fn default() -> Self {
        Self::new(LinkedList::new(), Vec::new())
    }
}

impl<T: fmt::Debug> fmt::Debug for IntoIter<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rest = self.values.iter().zip(self.weights.as_slice());
        f.debug_tuple("IntoIter").field(&Items(rest)).finish()
    }
}
