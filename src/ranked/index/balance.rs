//! Giving the tree its shape: building it, splitting full nodes and mending short ones.
//!
//! Each of these only moves entries between nodes, and then has [`Index::adopt`] work out the seats,
//! homes and counts again.

use alloc::vec;

use super::{BRANCH, Id, Index, Node, Seat, grow_to};
use crate::arena::Key;

impl Index {
    /// Replaces the keys, and keeps the memory.
    pub(in crate::ranked) fn rebuild(&mut self, keys: &[Key]) {
        let slots = keys.iter().fold(0, |last, key| last.max(key.slot() as u32)) as usize + 1;
        self.add_homes(slots.max(self.homes.len()));
        self.leaves.clear();
        self.branches.clear();

        let mut row = match keys {
            [] => vec![self.leaves.add(Node::empty(Key::NONE))],
            _ => self.leaves.add_all(keys),
        };
        for level in 0.. {
            row.iter().for_each(|&id| self.adopt(level, id));
            if let (1.., &[root]) = (level, &row[..]) {
                (self.root, self.height) = (root, level);
                return;
            }
            row = self.branches.add_all(&row);
        }
    }

    /// Splits a full leaf, and each branch above it that this fills.
    pub(super) fn split(&mut self, leaf: Id) {
        let (mut id, mut level) = (leaf, 0);
        loop {
            let second = if level == 0 { self.leaves.split(id) } else { self.branches.split(id) };
            self.adopt(level, id);
            self.adopt(level, second);
            if level == self.height {
                self.root = self.branches.add(Node::of(&[id, second]));
                self.height += 1;
                return self.adopt(self.height, self.root);
            }
            let Seat { parent, place } = *self.seat(level, id);
            self.branches[parent].insert(place as usize + 1, second);
            (id, level) = (parent, level + 1);
            if !self.branches[id].is_full() {
                return self.adopt(level, id);
            }
        }
    }

    /// Evens out a short leaf with a neighbour, and so each branch above it that this leaves short.
    pub(super) fn mend(&mut self, leaf: Id) {
        let mut id = leaf;
        for level in 0..self.height {
            let Seat { parent, place } = *self.seat(level, id);
            let place = place.saturating_sub(1) as usize;
            let [left, right, ..] = self.branches[parent].entries()[place..] else { return };
            let kept_both = match level {
                0 => self.leaves.even_out(left, right),
                _ => self.branches.even_out(left, right),
            };
            self.adopt(level, left);
            if kept_both {
                self.adopt(level, right);
            } else {
                self.branches[parent].remove(place + 1);
            }
            self.adopt(level + 1, parent);
            if !self.branches[parent].is_short() {
                return;
            }
            id = parent;
        }
        if let (2.., &[only]) = (self.height, self.branches[self.root].entries()) {
            self.branches.free(self.root);
            (self.root, self.height) = (only, self.height - 1);
        }
    }

    /// Tells a node's entries where they now are, and counts the keys below a branch.
    fn adopt(&mut self, level: usize, id: Id) {
        let Some(below) = level.checked_sub(1) else {
            let homes = self.homes.as_mut_slice();
            return self.leaves[id].entries().iter().for_each(|key| homes[key.slot()] = id);
        };
        let (mut starts, mut total) = ([0; BRANCH + 1], 0);
        for (place, start) in starts.iter_mut().enumerate() {
            *start = total;
            if let Some(&child) = self.branches[id].entries().get(place) {
                *self.seat(below, child) = Seat { parent: id, place: place as u32 };
                total += self.size(below, child);
            }
        }
        match self.starts.get_mut(id as usize) {
            Some(old) => *old = starts,
            None => {
                grow_to(&mut self.starts, id as usize + 1);
                self.starts.push(starts);
            }
        }
    }

    fn seat(&mut self, level: usize, id: Id) -> &mut Seat {
        if level == 0 { &mut self.leaves[id].seat } else { &mut self.branches[id].seat }
    }

    /// The number of keys below a node.
    fn size(&self, level: usize, id: Id) -> u32 {
        if level == 0 { self.leaves[id].len() as u32 } else { self.starts[id as usize][BRANCH] }
    }
}
