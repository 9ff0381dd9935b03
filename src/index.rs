//! The order of a list's keys, in a counted B-tree. It knows nothing of values.
//!
//! The [`Tree`] is only a shape. What it sums lies beside it, in [`Totals`]: the index has those of
//! the keys' count, and a weighted list those of its [`Weights`] too. Each edit is given the
//! [`Sums`] that it must keep in step, which for a ranked list are `()`.
//!
//! # Invariants
//!
//! 1. The leaves hold each key once, in list order, and all lie `height` levels below the root.
//! 2. Each node links to its parent, and `leaf_by_slot` says which leaf holds each key.
//! 3. A branch's totals sum the keys before each child. The rest of them repeat its own sum.
//! 4. No node is full, and none is underfull, except the root and a leaf that is its only child.

mod balance;
#[cfg(test)]
mod check;
mod nodes;
mod sums;
mod tables;
mod totals;
mod tree;
mod weights;

pub(crate) use sums::Sums;
pub(crate) use tables::{AllOrNothing, OneByOne};
pub(crate) use weights::{Covering, Weights};

use alloc::collections::TryReserveError;
use core::cmp::Ordering;

use crate::arena::{Key, Side};
use nodes::Id;
use tables::{Finish, Strategy, both};
use totals::Totals;
use tree::{Room, Tree};

#[derive(Clone)]
pub(crate) struct Index {
    tree: Tree,
    counts: Totals<u32>,
}

/// The place of a key in a leaf, or the place after the leaf's last key. Any edit outdates it.
#[derive(Clone, Copy)]
pub(crate) struct LeafPlace {
    leaf: Id,
    place: usize,
}

impl LeafPlace {
    /// The place just after this key, for an insertion.
    #[inline]
    pub(crate) fn after(self) -> Self {
        Self { place: self.place + 1, ..self }
    }
}

impl Index {
    pub(crate) fn of(keys: &[Key], sums: &mut impl Sums) -> Self {
        let mut index = Self { tree: Tree::default(), counts: Totals::default() };
        index.rebuild(keys.iter().copied(), sums);
        index
    }

    /// Takes the memory for `len` keys in all, whose slots are below `slots`.
    pub(crate) fn reserve<S: Strategy>(
        &mut self,
        len: usize,
        slots: usize,
        sums: &mut impl Sums,
    ) -> Result<impl Finish, TryReserveError> {
        let room = Room::new(len, slots);
        let own = both(self.tree.reserve::<S>(room)?, self.counts.reserve::<S>(room)?);
        Ok(both(own, sums.reserve::<S>(room)?))
    }

    /// Whether there is as much room for `len` keys as [`Self::reserve`] makes.
    pub(crate) fn is_reserved_for(&self, len: usize) -> bool {
        self.tree.leaves.is_reserved_for(len)
    }

    /// The place of the key at `position`, which is below the length.
    #[inline]
    pub(crate) fn locate(&self, position: usize) -> LeafPlace {
        let (leaf, place) = self.counts.descend(&self.tree, position as u32);
        LeafPlace { leaf, place: place as usize }
    }

    /// The place before the first key, or after the last.
    #[inline]
    pub(crate) fn end(&self, end: Side) -> LeafPlace {
        let Tree { root, height, .. } = self.tree;
        match end {
            Side::Front => LeafPlace { leaf: self.tree.first_leaf(height, root), place: 0 },
            Side::Back => {
                let leaf = self.tree.last_leaf();
                LeafPlace { leaf, place: self.tree.leaves[leaf].len() }
            }
        }
    }

    /// The place of a key that is in the index.
    #[inline]
    pub(crate) fn find(&self, key: Key) -> LeafPlace {
        let leaf = self.tree.leaf_of(key);
        let place = self.tree.keys(leaf).iter().position(|entry| *entry == key);
        LeafPlace { leaf, place: place.expect("a key is in the leaf that its slot names") }
    }

    /// How many keys come before `at`.
    #[inline]
    pub(crate) fn position(&self, LeafPlace { leaf, place }: LeafPlace) -> usize {
        self.counts.before(&self.tree, leaf) as usize + place
    }

    /// Which of two keys comes first.
    #[inline]
    pub(crate) fn compare(&self, a: Key, b: Key) -> Ordering {
        let leaves = [a, b].map(|key| self.tree.leaf_of(key));
        let [a, b] = match leaves[0] == leaves[1] {
            true => [a, b].map(|key| self.find(key).place),
            false => leaves.map(|leaf| self.position(LeafPlace { leaf, place: 0 })),
        };
        a.cmp(&b)
    }

    /// `at` is the place of a key.
    #[inline]
    pub(crate) fn key(&self, at: LeafPlace) -> Key {
        self.tree.leaves[at.leaf].get(at.place)
    }

    /// A key beside `at`, and the side of it that `at` is on. `None` if the index is empty.
    #[inline]
    pub(crate) fn key_beside(&self, LeafPlace { leaf, place }: LeafPlace) -> Option<(Key, Side)> {
        let keys = self.tree.keys(leaf);
        match place.checked_sub(1) {
            Some(before) => Some((keys[before], Side::Back)),
            None => Some((*keys.first()?, Side::Front)),
        }
    }

    /// The key at `position`, and those after it in its leaf.
    pub(crate) fn leaf_from(&self, position: usize) -> &[Key] {
        let LeafPlace { leaf, place } = self.locate(position);
        &self.tree.keys(leaf)[place..]
    }

    /// The key at `position`, and those before it in its leaf.
    pub(crate) fn leaf_through(&self, position: usize) -> &[Key] {
        let LeafPlace { leaf, place } = self.locate(position);
        &self.tree.keys(leaf)[..=place]
    }

    /// The place after the last key that passes `test`, if those that pass all come first.
    pub(crate) fn partition_point(&self, mut test: impl FnMut(Key) -> bool) -> LeafPlace {
        let (tree, mut id) = (&self.tree, self.tree.root);
        for level in (0..tree.height).rev() {
            let children = tree.children(id);
            let place = children[1..].partition_point(|&child| test(tree.first_key(level, child)));
            id = children[place];
        }
        LeafPlace { leaf: id, place: tree.keys(id).partition_point(|&key| test(key)) }
    }

    #[inline]
    pub(crate) fn insert(
        &mut self,
        LeafPlace { leaf, place }: LeafPlace,
        key: Key,
        sums: &mut impl Sums,
    ) {
        self.tree.cover_slots(key.slot() + 1);
        self.tree.leaf_by_slot[key.slot()] = leaf;
        self.tree.leaves[leaf].insert(place, key);
        self.counts.add(&self.tree, leaf, 1);
        sums.add(&self.tree, leaf, key);
        if self.tree.leaves[leaf].is_full() {
            self.split(leaf, sums);
        }
    }

    /// `at` is the place of `key`.
    #[inline]
    pub(crate) fn remove(
        &mut self,
        LeafPlace { leaf, place }: LeafPlace,
        key: Key,
        sums: &mut impl Sums,
    ) {
        self.tree.leaves[leaf].remove(place);
        self.counts.add(&self.tree, leaf, 1_u32.wrapping_neg());
        sums.subtract(&self.tree, leaf, key);
        if self.tree.leaves[leaf].is_underfull() {
            self.rebalance(leaf, sums);
        }
    }

    pub(crate) fn swap(&mut self, a: Key, b: Key, sums: &mut impl Sums) {
        for (old, new, LeafPlace { leaf, place }) in [(a, b, self.find(a)), (b, a, self.find(b))] {
            self.tree.leaves[leaf].set(place, new);
            self.tree.leaf_by_slot[new.slot()] = leaf;
            sums.subtract(&self.tree, leaf, old);
            sums.add(&self.tree, leaf, new);
        }
    }
}
