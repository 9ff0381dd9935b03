//! Giving the tree its shape: building it, splitting full nodes and rebalancing underfull ones.
//!
//! Each of these only moves entries between nodes, and then has the back links and the sums worked
//! out again.

use alloc::vec;

use super::nodes::{Id, Node, ParentLink};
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
            row.iter().for_each(|&id| self.refresh(level, id, sums));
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
            self.refresh(level, id, sums);
            self.refresh(level, second, sums);
            if level == self.tree.height {
                self.tree.root = self.tree.branches.add(Node::of(&[id, second]));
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
