//! The order of a list's keys, in a counted B-tree. It knows nothing of values.
//!
//! # Invariants
//!
//! 1. The leaves hold each key once, in list order, and all lie `height` levels below the root.
//! 2. Each node's seat says where it hangs, and `homes` says which leaf holds each key.
//! 3. A branch's `starts` count the keys before each child. The rest of them repeat its total.
//! 4. No node is full, and none is short, except the root and a leaf that is its only child.

mod balance;
#[cfg(test)]
mod check;
mod shelf;

use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::arena::Key;
use shelf::{Id, Node, Seat, Shelf, grow_to};

/// The room in a leaf and in a branch. Unit tests lower both, so that short lists have many levels.
const LEAF: usize = if cfg!(test) { 4 } else { 64 };
const BRANCH: usize = if cfg!(test) { 4 } else { 32 };

/// Zeros, and then all ones. A window on it masks the children from any one place onward, in fewer
/// instructions than comparing their places takes.
static STEP: [i32; 2 * BRANCH] = {
    let mut step = [0; 2 * BRANCH];
    let mut at = BRANCH;
    while at < step.len() {
        step[at] = -1;
        at += 1;
    }
    step
};

#[derive(Clone)]
pub(super) struct Index {
    leaves: Shelf<Key, LEAF>,
    branches: Shelf<Id, BRANCH>,
    /// By branch. Running totals of a fixed length can be searched and updated with no branch to
    /// mispredict.
    starts: Vec<[u32; BRANCH + 1]>,
    /// By slot. The entry for a slot that holds no element means nothing.
    homes: Vec<Id>,
    /// Always a branch.
    root: Id,
    /// The root's level. Leaves are at level 0.
    height: usize,
}

/// The place of a key in a leaf, or the place after the leaf's last key. Any edit outdates it.
#[derive(Clone, Copy)]
pub(super) struct Spot {
    leaf: Id,
    offset: usize,
}

impl Spot {
    /// The place just after this key, for an insertion.
    #[inline]
    pub(super) fn after(self) -> Self {
        Self { offset: self.offset + 1, ..self }
    }
}

impl Index {
    pub(super) fn of(keys: &[Key]) -> Self {
        let (leaves, branches) = (Shelf::new(), Shelf::new());
        let mut index =
            Self { leaves, branches, starts: Vec::new(), homes: Vec::new(), root: 0, height: 0 };
        index.rebuild(keys);
        index
    }

    /// Makes room for `len` keys in all, whose slots are below `slots`.
    pub(super) fn reserve(&mut self, len: usize, slots: usize) {
        grow_to(&mut self.homes, slots);
        // Every node but the root is an entry of a branch, and there are few branches to a leaf.
        let leaves = self.leaves.reserve_for(len);
        let branches = self.branches.reserve_for(leaves + leaves / 8 + BRANCH);
        grow_to(&mut self.starts, branches);
    }

    /// The place of the key at `position`, which may be the length.
    #[inline]
    pub(super) fn locate(&self, position: usize) -> Spot {
        let (mut id, mut rest) = (self.root, position as u32);
        for _ in 0..self.height {
            let (children, starts) = (self.branches[id].entries(), &self.starts[id as usize]);
            let place = starts[1..].partition_point(|&start| start <= rest).min(children.len() - 1);
            (id, rest) = (children[place], rest - starts[place]);
        }
        Spot { leaf: id, offset: rest as usize }
    }

    /// The place of a key that is in the index.
    #[inline]
    pub(super) fn find(&self, key: Key) -> Spot {
        let leaf = self.homes[key.slot()];
        let offset = self.leaves[leaf].entries().iter().position(|entry| *entry == key);
        Spot { leaf, offset: offset.expect("a key is in the leaf that is its home") }
    }

    /// How many keys come before `spot`.
    #[inline]
    pub(super) fn position(&self, Spot { leaf, offset }: Spot) -> usize {
        let (mut before, mut seat) = (0, self.leaves[leaf].seat);
        for _ in 0..self.height {
            before += self.starts[seat.parent as usize][seat.place as usize];
            seat = self.branches[seat.parent].seat;
        }
        before as usize + offset
    }

    /// Which of two keys comes first.
    #[inline]
    pub(super) fn compare(&self, a: Key, b: Key) -> Ordering {
        let homes = [a, b].map(|key| self.homes[key.slot()]);
        let [a, b] = match homes[0] == homes[1] {
            true => [a, b].map(|key| self.find(key).offset),
            false => homes.map(|leaf| self.position(Spot { leaf, offset: 0 })),
        };
        a.cmp(&b)
    }

    /// `None` after a leaf's last key. [`Self::locate`] gives such a place only for the length.
    #[inline]
    pub(super) fn key(&self, spot: Spot) -> Option<Key> {
        self.leaves[spot.leaf].entries().get(spot.offset).copied()
    }

    /// `None` at the start of a leaf.
    #[inline]
    pub(super) fn key_before(&self, spot: Spot) -> Option<Key> {
        self.key(Spot { offset: spot.offset.checked_sub(1)?, ..spot })
    }

    /// The key at `position`, and those after it in its leaf.
    pub(super) fn leaf_from(&self, position: usize) -> &[Key] {
        let Spot { leaf, offset } = self.locate(position);
        &self.leaves[leaf].entries()[offset..]
    }

    /// The key at `position`, and those before it in its leaf.
    pub(super) fn leaf_through(&self, position: usize) -> &[Key] {
        let Spot { leaf, offset } = self.locate(position);
        &self.leaves[leaf].entries()[..=offset]
    }

    /// The place after the last key that passes `test`, if those that pass all come first.
    pub(super) fn partition_point(&self, mut test: impl FnMut(Key) -> bool) -> Spot {
        let mut id = self.root;
        for level in (0..self.height).rev() {
            let children = self.branches[id].entries();
            id = children[children[1..].partition_point(|&child| test(self.first(level, child)))];
        }
        Spot { leaf: id, offset: self.leaves[id].entries().partition_point(|&key| test(key)) }
    }

    /// The first key below a node.
    #[inline]
    fn first(&self, level: usize, id: Id) -> Key {
        let leaf = (0..level).fold(id, |branch, _| self.branches[branch].entries()[0]);
        self.leaves[leaf].entries()[0]
    }

    #[inline]
    pub(super) fn insert(&mut self, Spot { leaf, offset }: Spot, key: Key) {
        if key.slot() >= self.homes.len() {
            self.add_homes(key.slot() + 1);
        }
        self.homes[key.slot()] = leaf;
        self.leaves[leaf].insert(offset, key);
        self.count(leaf, 1);
        if self.leaves[leaf].is_full() {
            self.split(leaf);
        }
    }

    #[inline]
    pub(super) fn remove(&mut self, Spot { leaf, offset }: Spot) {
        self.leaves[leaf].remove(offset);
        self.count(leaf, -1);
        if self.leaves[leaf].is_short() {
            self.mend(leaf);
        }
    }

    pub(super) fn swap(&mut self, a: Key, b: Key) {
        for (key, Spot { leaf, offset }) in [(a, self.find(b)), (b, self.find(a))] {
            self.leaves[leaf].set(offset, key);
            self.homes[key.slot()] = leaf;
        }
    }

    /// Records in every branch above `leaf` that it has gained or lost a key.
    #[inline]
    fn count(&mut self, leaf: Id, change: i32) {
        let mut seat = self.leaves[leaf].seat;
        for _ in 0..self.height {
            // A copy, as the optimiser does not vectorise a loop whose two arrays might overlap.
            let mut is_later = [0; BRANCH];
            is_later.copy_from_slice(&STEP[BRANCH - seat.place as usize..][..BRANCH]);
            for (start, mask) in self.starts[seat.parent as usize][1..].iter_mut().zip(is_later) {
                *start = start.wrapping_add_signed(change & mask);
            }
            seat = self.branches[seat.parent].seat;
        }
    }

    fn add_homes(&mut self, slots: usize) {
        grow_to(&mut self.homes, slots);
        self.homes.resize(slots, 0);
    }
}
