//! Giving the tree its shape: building it, splitting full nodes and mending short ones.
//!
//! Each of these only moves entries between nodes, and then has the seats, homes and sums worked out
//! again.

use alloc::vec;

use super::shelf::{Id, Node, Seat};
use super::{Index, Sums, Tree};
use crate::arena::Key;

impl Index {
    /// Replaces the keys, and keeps the memory.
    pub(crate) fn rebuild(&mut self, keys: &[Key], sums: &mut impl Sums) {
        self.tree.cover_slots(Tree::slots_of(keys));
        self.tree.leaves.clear();
        self.tree.branches.clear();

        let mut row = match keys {
            [] => vec![self.tree.leaves.add(Node::empty(Key::NONE))],
            _ => self.tree.leaves.add_all(keys),
        };
        for level in 0.. {
            row.iter().for_each(|&id| self.settle(level, id, sums));
            if let (1.., &[root]) = (level, &row[..]) {
                (self.tree.root, self.tree.height) = (root, level);
                return;
            }
            row = self.tree.branches.add_all(&row);
        }
    }

    /// Splits a full leaf, and each branch above it that this fills.
    #[cold]
    pub(super) fn split(&mut self, leaf: Id, sums: &mut impl Sums) {
        let (mut id, mut level) = (leaf, 0);
        loop {
            let Tree { leaves, branches, .. } = &mut self.tree;
            let second = if level == 0 { leaves.split(id) } else { branches.split(id) };
            self.settle(level, id, sums);
            self.settle(level, second, sums);
            if level == self.tree.height {
                self.tree.root = self.tree.branches.add(Node::of(&[id, second]));
                self.tree.height += 1;
                return self.settle(self.tree.height, self.tree.root, sums);
            }
            let Seat { parent, place } = *self.tree.seat(level, id);
            self.tree.branches[parent].insert(place as usize + 1, second);
            (id, level) = (parent, level + 1);
            if !self.tree.branches[id].is_full() {
                return self.settle(level, id, sums);
            }
        }
    }

    /// Evens out a short leaf with a neighbour, and so each branch above it that this leaves short.
    #[cold]
    pub(super) fn mend(&mut self, leaf: Id, sums: &mut impl Sums) {
        let mut id = leaf;
        for level in 0..self.tree.height {
            let Seat { parent, place } = *self.tree.seat(level, id);
            let place = place.saturating_sub(1) as usize;
            let [left, right, ..] = self.tree.children(parent)[place..] else { return };
            let kept_both = match level {
                0 => self.tree.leaves.even_out(left, right),
                _ => self.tree.branches.even_out(left, right),
            };
            self.settle(level, left, sums);
            if kept_both {
                self.settle(level, right, sums);
            } else {
                self.tree.branches[parent].remove(place + 1);
            }
            self.settle(level + 1, parent, sums);
            if !self.tree.branches[parent].is_short() {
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

    /// Tells a node's entries where they now are, and sums them.
    fn settle(&mut self, level: usize, id: Id, sums: &mut impl Sums) {
        self.tree.adopt(level, id);
        let Self { tree, counts } = self;
        if level > 0 {
            counts.resum(tree, level, id, |leaf| tree.leaves[leaf].len() as u32);
        }
        sums.resum(tree, level, id);
    }
}
