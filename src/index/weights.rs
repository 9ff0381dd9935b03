//! The weights of an index's keys, and their sums.

use alloc::collections::TryReserveError;
use alloc::vec;
use alloc::vec::Vec;

use super::nodes::Id;
use super::tables::{Finish, Strategy, both, lengthen};
use super::totals::Totals;
use super::tree::{Room, Tree};
use super::{Index, Sums};
use crate::arena::Key;

/// The weights of the keys in the index add up to at most `u64::MAX`, which callers see to.
#[derive(Clone, Default)]
pub(crate) struct Weights {
    /// A weight lies by its key's slot and not in its leaf. So it is changed with no search, and
    /// stays with its element through any move or sort.
    of_slot: Vec<u64>,
    pub(super) of_leaf: Vec<u64>,
    pub(super) totals: Totals<u64>,
}

impl Weights {
    /// The weight of each of `keys`. Building the index sums them.
    pub(crate) fn unsummed(keys: &[Key], weights: &[u64]) -> Self {
        let mut of_slot = vec![0; Tree::slots_of(keys)];
        keys.iter().zip(weights).for_each(|(key, &weight)| of_slot[key.slot()] = weight);
        Self { of_slot, ..Self::default() }
    }

    #[inline]
    pub(crate) fn of(&self, key: Key) -> u64 {
        self.of_slot[key.slot()]
    }

    #[inline]
    pub(crate) fn total(&self, index: &Index) -> u64 {
        self.totals.below(index.tree.root)
    }

    #[inline]
    pub(crate) fn set(&mut self, Index { tree, .. }: &Index, key: Key, weight: u64) {
        let change = weight.wrapping_sub(self.of(key));
        self.of_slot[key.slot()] = weight;
        self.change(tree, tree.leaf_of(key), change);
    }

    /// The sum of the weights before `key`.
    #[inline]
    pub(crate) fn before(&self, Index { tree, .. }: &Index, key: Key) -> u64 {
        let leaf = tree.leaf_of(key);
        let earlier = tree.keys(leaf).iter().take_while(|entry| **entry != key);
        self.totals.before(tree, leaf) + earlier.map(|&key| self.of(key)).sum::<u64>()
    }

    /// The key that covers `offset`, which is below the total.
    #[inline]
    pub(crate) fn locate<'a>(&self, Index { tree, .. }: &'a Index, offset: u64) -> Covering<'a> {
        let (leaf, before) = self.totals.descend(tree, offset);
        let (keys, after) = (tree.keys(leaf), self.of_leaf[leaf as usize] - 1 - before);
        // The nearer end of the leaf is likely to have fewer keys to pass.
        let (place, within) = if before <= after {
            self.scan(keys.iter().enumerate(), before)
        } else {
            let (place, left) = self.scan(keys.iter().enumerate().rev(), after);
            (place, self.of(keys[place]) - 1 - left)
        };
        Covering { key: keys[place], within, earlier: &keys[..place], later: &keys[place + 1..] }
    }

    /// Goes `distance` offsets along `keys`. Returns the place of the key that it ends in, and how far
    /// into that it went.
    #[inline]
    fn scan<'a>(
        &self,
        keys: impl Iterator<Item = (usize, &'a Key)>,
        mut distance: u64,
    ) -> (usize, u64) {
        for (place, &key) in keys {
            let Some(rest) = distance.checked_sub(self.of(key)) else { return (place, distance) };
            distance = rest;
        }
        unreachable!("a leaf's keys cover all of its offsets")
    }

    /// A loss wraps around.
    #[inline]
    fn change(&mut self, tree: &Tree, leaf: Id, change: u64) {
        let sum = &mut self.of_leaf[leaf as usize];
        *sum = sum.wrapping_add(change);
        self.totals.add(tree, leaf, change);
    }
}

/// What [`Weights::locate`] finds at an offset.
pub(crate) struct Covering<'a> {
    pub(crate) key: Key,
    /// How far into the key's weight the offset is.
    pub(crate) within: u64,
    /// The keys before it in its leaf.
    pub(crate) earlier: &'a [Key],
    /// The keys after it in its leaf.
    pub(crate) later: &'a [Key],
}

impl Sums for &mut Weights {
    type Weight = u64;

    fn reserve<S: Strategy>(&mut self, room: Room) -> Result<impl Finish, TryReserveError> {
        let Weights { of_slot, of_leaf, totals } = self;
        let weights = both(S::reserve(of_slot, room.slots)?, S::reserve(of_leaf, room.leaves)?);
        Ok(both(weights, totals.reserve::<S>(room)?))
    }

    fn gather(&self, keys: impl Iterator<Item = Key>) -> Vec<u64> {
        keys.map(|key| self.of(key)).collect()
    }

    fn restart(&mut self, keys: &[Key], weights: &[u64]) {
        **self = Weights::unsummed(keys, weights);
    }

    #[inline]
    fn record(&mut self, key: Key, weight: u64) {
        lengthen(&mut self.of_slot, key.slot() + 1, || 0);
        self.of_slot[key.slot()] = weight;
    }

    #[inline]
    fn weight(&self, key: Key) -> u64 {
        self.of(key)
    }

    #[inline]
    fn add(&mut self, tree: &Tree, leaf: Id, key: Key) {
        self.change(tree, leaf, self.of(key));
    }

    #[inline]
    fn subtract(&mut self, tree: &Tree, leaf: Id, key: Key) {
        self.change(tree, leaf, self.of(key).wrapping_neg());
    }

    fn resum(&mut self, tree: &Tree, level: usize, id: Id) {
        if level == 0 {
            lengthen(&mut self.of_leaf, tree.leaves.ids(), || 0);
            self.of_leaf[id as usize] = tree.keys(id).iter().map(|&key| self.of(key)).sum();
        } else {
            self.totals.resum(tree, level, id, |leaf| self.of_leaf[leaf as usize]);
        }
    }
}
