//! Building a weighted list from other collections, and taking it apart.

use alloc::vec::Vec;

use super::overflow::{self, Overflow};
use super::{IntoIter, WeightedList};
use crate::arena::{Key, OneList};
use crate::index::{Index, Weights};
use crate::ranked::Iter;
use crate::{IterMut, LinkedList, RankedList};

/// # To and from a plain list
impl<T> WeightedList<T> {
    /// Makes a weighted list from a plain list. `weigh` is called on each element, front to back,
    /// and returns the element's weight. Each element keeps its handle.
    ///
    /// This takes *O*(*n* + *s*) time and memory, where *s* is the highest [slot](crate::Handle::slot) in
    /// use. So if the list was once much longer, [compact](LinkedList::compact) it first.
    ///
    /// # Panics
    ///
    /// Panics if the total weight would be more than `u64::MAX`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::{LinkedList, WeightedList};
    /// let mut words = LinkedList::from(["one ", "two "]);
    /// let three = words.push_back("three");
    /// let words = WeightedList::from_list(words, |word| word.len() as u64);
    /// assert_eq!(words.offset_of(three), Some(8));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn from_list(list: LinkedList<T>, mut weigh: impl FnMut(&T) -> u64) -> Self {
        let keys = list.arena.keys_in_order(OneList);
        let weights = Vec::from_iter(keys.iter().map(|&key| weigh(list.arena.value(key))));
        match Self::build(list, &keys, &weights) {
            Ok(list) => list,
            Err(overflow) => overflow.panic(),
        }
    }

    /// Drops the weights and the index, and returns the plain list. Each element keeps its handle.
    /// *O*(1).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let handle = list.push_back('a', 10);
    /// assert_eq!(list.into_list()[handle], 'a');
    /// ```
    #[must_use]
    pub fn into_list(self) -> LinkedList<T> {
        self.ranked.into_list()
    }

    /// `weights` has one for each element of `list`, front to back.
    pub(crate) fn with_weights(list: LinkedList<T>, weights: &[u64]) -> Result<Self, Overflow> {
        let keys = list.arena.keys_in_order(OneList);
        Self::build(list, &keys, weights)
    }

    fn build(list: LinkedList<T>, keys: &[Key], weights: &[u64]) -> Result<Self, Overflow> {
        assert_eq!(keys.len(), weights.len(), "each element needs one weight");
        weights.iter().copied().try_fold(0, overflow::add)?;
        let mut weights = Weights::unsummed(keys, weights);
        let index = Index::of(keys, &mut &mut weights);
        Ok(Self { ranked: RankedList { list, index }, weights })
    }
}

/// Builds the list from `(value, weight)` pairs, in *O*(*n*). Panics if the total weight would be
/// more than `u64::MAX`.
impl<T, const N: usize> From<[(T, u64); N]> for WeightedList<T> {
    #[track_caller]
    fn from(pairs: [(T, u64); N]) -> Self {
        Self::from_iter(pairs)
    }
}

/// Builds the list from `(value, weight)` pairs, in *O*(*n*). Panics if the total weight would be
/// more than `u64::MAX`.
impl<T> FromIterator<(T, u64)> for WeightedList<T> {
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = (T, u64)>>(pairs: I) -> Self {
        let mut weights = Vec::new();
        let values = pairs.into_iter().map(|(value, weight)| {
            weights.push(weight);
            value
        });
        match Self::with_weights(values.collect(), &weights) {
            Ok(list) => list,
            Err(overflow) => overflow.panic(),
        }
    }
}

/// Appends `(value, weight)` pairs, in *O*(log *n*) for each pair.
///
/// Panics if a pair would take the total weight above `u64::MAX`. After that panic, or a panic in
/// the iterator, the pairs already appended stay in the list.
impl<T> Extend<(T, u64)> for WeightedList<T> {
    #[track_caller]
    fn extend<I: IntoIterator<Item = (T, u64)>>(&mut self, pairs: I) {
        for (value, weight) in pairs {
            self.push_back(value, weight);
        }
    }
}

impl<'a, T: Copy + 'a> Extend<&'a (T, u64)> for WeightedList<T> {
    #[track_caller]
    fn extend<I: IntoIterator<Item = &'a (T, u64)>>(&mut self, pairs: I) {
        self.extend(pairs.into_iter().copied());
    }
}

impl<T> IntoIterator for WeightedList<T> {
    type Item = (T, u64);
    type IntoIter = IntoIter<T>;

    /// Consumes the list, and iterates over its `(value, weight)` pairs. *O*(*n*) in all.
    fn into_iter(self) -> IntoIter<T> {
        let weights = self.iter_weighted().map(|(_, weight)| weight).collect();
        IntoIter::new(self.into_list(), weights)
    }
}

impl<'a, T> IntoIterator for &'a WeightedList<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    #[inline]
    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut WeightedList<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    #[inline]
    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }
}
