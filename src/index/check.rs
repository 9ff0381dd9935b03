//! The invariant checks that the model tests run after each step.

use alloc::vec::Vec;
use core::fmt::Debug;

use super::nodes::{Id, Node, ParentLink};
use super::totals::{Amount, Totals};
use super::tree::Tree;
use crate::arena::{Key, OneList};
use crate::{RankedList, WeightedList};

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
        let (tree, mut census) = (&self.index.tree, Census::default());
        self.list.arena.assert_invariants();
        tree.visit(tree.height, tree.root, None, &mut census);
        assert!(self.list.arena.iter(OneList).map(|(key, _)| key).eq(census.keys), "out of step");
        let in_use = (tree.leaves.in_use(), tree.branches.in_use());
        assert_eq!(in_use, (census.leaves, census.branches), "a node was neither used nor freed");
        assert!(tree.height == 1 || tree.children(tree.root).len() > 1, "a needless root");
        let count = |leaf| tree.keys(leaf).len() as u32;
        self.index.counts.checked_sum(tree, tree.height, tree.root, &count);
        tree.height
    }
}

impl<T> WeightedList<T> {
    /// Returns the tree's height.
    #[track_caller]
    pub(crate) fn assert_invariants(&self) -> usize {
        let (tree, weights) = (&self.index.tree, &self.weights);
        weights.totals.checked_sum(tree, tree.height, tree.root, &|leaf| {
            let sum = tree.keys(leaf).iter().map(|&key| weights.of(key)).sum();
            assert_eq!(weights.of_leaf[leaf as usize], sum, "a wrong sum for a leaf");
            sum
        });
        RankedList::assert_invariants(self)
    }
}

impl Tree {
    /// `parent_link` is `None` for the root.
    fn visit(&self, level: usize, id: Id, parent_link: Option<ParentLink>, census: &mut Census) {
        if level == 0 {
            self.assert_fits(&self.leaves[id], parent_link);
            assert!(self.keys(id).iter().all(|&key| self.leaf_of(key) == id), "a wrong leaf");
            census.keys.extend(self.keys(id));
            census.leaves += 1;
            return;
        }
        self.assert_fits(&self.branches[id], parent_link);
        census.branches += 1;
        for (place, &child) in (0..).zip(self.children(id)) {
            self.visit(level - 1, child, Some(ParentLink { parent: id, place }), census);
        }
    }

    fn assert_fits<E: Copy, const N: usize>(
        &self,
        node: &Node<E, N>,
        parent_link: Option<ParentLink>,
    ) {
        assert!(node.len() < N, "a node is full");
        if let Some(parent_link) = parent_link {
            assert_eq!(node.parent_link, parent_link);
            let is_alone =
                self.branches[parent_link.parent].len() == 1 && parent_link.parent == self.root;
            assert!(8 * node.len() >= 3 * N || is_alone, "a node is underfull");
        }
    }
}

impl<N: Amount + Debug> Totals<N> {
    /// The amount below a node, once every total on the way has been checked.
    fn checked_sum(&self, tree: &Tree, level: usize, id: Id, of_leaf: &impl Fn(Id) -> N) -> N {
        if level == 0 {
            return of_leaf(id);
        }
        let (mut sum, mut children) = (N::default(), tree.children(id).iter());
        for &start in &self.starts[id as usize] {
            assert_eq!(start, sum, "a wrong total");
            if let Some(&child) = children.next() {
                sum = sum + self.checked_sum(tree, level - 1, child, of_leaf);
            }
        }
        sum
    }
}

/// With `REAL_NODES`, these lengths split and merge branches as well as leaves.
#[test]
#[cfg_attr(miri, ignore = "too large")]
fn the_invariants_hold_as_a_long_list_is_built_grows_and_shrinks() {
    let mut rng = fastrand::Rng::with_seed(1);
    for len in (0..200).chain(1500..1700).chain([2000]) {
        WeightedList::from_iter((0..len).zip(1..)).assert_invariants();
    }
    let mut list = WeightedList::new();
    for (goal, least_height) in [(5000, 2), (0, 1), (3000, 2)] {
        while list.len() != goal {
            match list.len() < goal {
                true => _ = list.insert_at(rng.usize(..=list.len()), 0, rng.u64(..100)),
                false => _ = list.remove_at(rng.usize(..list.len())),
            }
            if list.len() % 50 == 0 {
                list.assert_invariants();
            }
        }
        assert!(list.assert_invariants() >= least_height);
    }
}
