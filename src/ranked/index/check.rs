//! The invariant check that the model tests run after each step.

use alloc::vec::Vec;

use super::{Id, Index, Node, Seat};
use crate::RankedList;
use crate::arena::{Key, OneList};

/// What a walk over the tree has found.
#[derive(Default)]
struct Census {
    keys: Vec<Key>,
    leaves: usize,
    branches: usize,
}

impl<T> RankedList<T> {
    /// Returns the tree's height.
    #[track_caller]
    pub(crate) fn assert_invariants(&self) -> usize {
        let (index, mut census) = (&self.index, Census::default());
        self.list.arena.assert_invariants();
        index.visit(index.height, index.root, None, &mut census);
        assert!(self.list.arena.iter(OneList).map(|(key, _)| key).eq(census.keys), "out of step");
        let in_use = (index.leaves.in_use(), index.branches.in_use());
        assert_eq!(in_use, (census.leaves, census.branches), "a node was neither used nor freed");
        assert!(index.height == 1 || index.branches[index.root].len() > 1, "a needless root");
        index.height
    }
}

impl Index {
    /// `seat` is `None` for the root.
    fn visit(&self, level: usize, id: Id, seat: Option<Seat>, census: &mut Census) {
        if level == 0 {
            let leaf = &self.leaves[id];
            self.assert_fits(leaf, seat);
            assert!(leaf.entries().iter().all(|key| self.homes[key.slot()] == id), "a wrong home");
            census.keys.extend(leaf.entries());
            census.leaves += 1;
            return;
        }
        let (branch, before) = (&self.branches[id], census.keys.len());
        self.assert_fits(branch, seat);
        census.branches += 1;
        for (place, &start) in (0..).zip(&self.starts[id as usize]) {
            assert_eq!(start as usize, census.keys.len() - before, "a wrong count");
            if let Some(&child) = branch.entries().get(place as usize) {
                self.visit(level - 1, child, Some(Seat { parent: id, place }), census);
            }
        }
    }

    fn assert_fits<E: Copy, const N: usize>(&self, node: &Node<E, N>, seat: Option<Seat>) {
        assert!(node.len() < N, "a node is full");
        if let Some(seat) = seat {
            assert_eq!(node.seat, seat);
            let is_alone = self.branches[seat.parent].len() == 1 && seat.parent == self.root;
            assert!(node.len() >= N / 2 || is_alone, "a node is short");
        }
    }
}
