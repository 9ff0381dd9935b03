//! Giving the tree its shape: building or reversing it, splitting full nodes and rebalancing
//! underfull ones.
//!
//! Each of these only moves entries between nodes, and then has the back links and the sums worked
//! out again.

use super::nodes::{Id, ParentLink};
use super::{Index, Sums, Tree};
use crate::arena::Key;

impl Index {
    /// Replaces the keys, and keeps the memory. If `keys` panics, the index must be rebuilt again.
    pub(crate) fn rebuild(&mut self, keys: impl Iterator<Item = Key>, sums: &mut impl Sums) {
        self.tree.leaves.clear();
        self.tree.branches.clear();
        let mut row = self.tree.leaves.add_all(keys, Key::NONE);
        let slots =
            row.clone().map(|leaf| Tree::slots_of(self.tree.keys(leaf))).fold(0, usize::max);
        self.tree.cover_slots(slots);
        for level in 0.. {
            row.clone().for_each(|id| self.refresh(level, id, sums));
            if level > 0 && row.len() == 1 {
                (self.tree.root, self.tree.height) = (row.start, level);
                return;
            }
            row = self.tree.branches.add_all(row, 0);
        }
    }

    pub(crate) fn reverse(&mut self, sums: &mut impl Sums) {
        self.reverse_below(self.tree.height, self.tree.root, sums);
    }

    fn reverse_below(&mut self, level: usize, id: Id, sums: &mut impl Sums) {
        let Some(below) = level.checked_sub(1) else { return self.tree.leaves[id].reverse() };
        self.tree.branches[id].reverse();
        for place in 0..self.tree.children(id).len() {
            self.reverse_below(below, self.tree.children(id)[place], sums);
        }
        self.refresh(level, id, sums);
    }

    /// Splits a full leaf, and each branch above it that this fills.
    #[cold]
    pub(super) fn split(&mut self, leaf: Id, sums: &mut impl Sums) {
        let (mut id, mut level) = (leaf, 0);
        loop {
            let Tree { leaves, branches, .. } = &mut self.tree;
            let second = if level == 0 { leaves.split(id) } else { branches.split(id) };
            self.refresh(level, id, sums);
            self.refresh(level, second, sums);
            if level == self.tree.height {
                self.tree.root = self.tree.branches.duplicate(id);
                self.tree.branches[self.tree.root].assign(&[id, second]);
                self.tree.height += 1;
                return self.refresh(self.tree.height, self.tree.root, sums);
            }
            let ParentLink { parent, place } = *self.tree.parent_link(level, id);
            self.tree.branches[parent].insert(place as usize + 1, second);
            (id, level) = (parent, level + 1);
            if !self.tree.branches[id].is_full() {
                return self.refresh(level, id, sums);
            }
        }
    }

    /// Refills an underfull leaf from a sibling, and so each branch above it that this leaves underfull.
    #[cold]
    pub(super) fn rebalance(&mut self, leaf: Id, sums: &mut impl Sums) {
        let mut id = leaf;
        for level in 0..self.tree.height {
            let ParentLink { parent, place } = *self.tree.parent_link(level, id);
            let place = place.saturating_sub(1) as usize;
            let [left, right, ..] = self.tree.children(parent)[place..] else { return };
            let kept_both = match level {
                0 => self.tree.leaves.share_or_merge(left, right),
                _ => self.tree.branches.share_or_merge(left, right),
            };
            self.refresh(level, left, sums);
            if kept_both {
                self.refresh(level, right, sums);
            } else {
                self.tree.branches[parent].remove(place + 1);
            }
            self.refresh(level + 1, parent, sums);
            if !self.tree.branches[parent].is_underfull() {
                return;
            }
            id = parent;
        }
        let tree = &mut self.tree;
        if let (2.., &[only]) = (tree.height, tree.children(tree.root)) {
            tree.branches.free(tree.root);
            (tree.root, tree.height) = (only, tree.height - 1);
        }
    }

    /// Updates the back links and the sums of a node whose entries have changed.
    fn refresh(&mut self, level: usize, id: Id, sums: &mut impl Sums) {
        self.tree.update_back_links(level, id);
        let Self { tree, counts } = self;
        if level > 0 {
            counts.resum(tree, level, id, |leaf| tree.leaves[leaf].len() as u32);
        }
        sums.resum(tree, level, id);
    }
}
