//! The shape of the index: which node holds what, and the ways up and down.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;

use super::nodes::{Id, NodeStore, ParentLink};
use super::tables::{Finish, Strategy, both, lengthen};
use crate::arena::Key;

/// Unit tests have small nodes, so that short lists have many levels. `.ci/run` also builds them with
/// `REAL_NODES` set, to check the invariants at the real size.
const HAS_SMALL_NODES: bool = cfg!(test) && option_env!("REAL_NODES").is_none();

/// The room in a leaf and in a branch.
const LEAF: usize = if HAS_SMALL_NODES { 4 } else { 64 };
pub(super) const BRANCH: usize = if HAS_SMALL_NODES { 4 } else { 32 };

#[derive(Clone, Default)]
pub(crate) struct Tree {
    pub(super) leaves: NodeStore<Key, LEAF>,
    pub(super) branches: NodeStore<Id, BRANCH>,
    /// By slot. The entry for a slot that holds no element means nothing.
    pub(super) leaf_by_slot: Vec<Id>,
    /// Always a branch.
    pub(super) root: Id,
    /// The root's level. Leaves are at level 0.
    pub(super) height: usize,
}

/// How many entries a tree's tables, and those beside it, need room for.
#[derive(Clone, Copy)]
pub(crate) struct Room {
    pub(super) slots: usize,
    pub(super) leaves: usize,
    pub(super) branches: usize,
}

impl Room {
    /// The most that `len` keys can need, if their slots are below `slots`.
    pub(super) fn new(len: usize, slots: usize) -> Self {
        // Every node but the root is an entry of a branch, and there are few branches to a leaf.
        let leaves = NodeStore::<Key, LEAF>::most_for(len);
        let branches = NodeStore::<Id, BRANCH>::most_for(leaves + leaves / 8 + BRANCH);
        Self { slots, leaves, branches }
    }
}

impl Tree {
    /// The length that a table by slot needs, to have an entry for each of `keys`.
    pub(super) fn slots_of(keys: &[Key]) -> usize {
        keys.iter().fold(0, |last, key| last.max(key.slot() as u32)) as usize + 1
    }

    pub(super) fn reserve<S: Strategy>(
        &mut self,
        room: Room,
    ) -> Result<impl Finish, TryReserveError> {
        let slots = S::reserve(&mut self.leaf_by_slot, room.slots)?;
        let leaves = self.leaves.reserve::<S>(room.leaves)?;
        Ok(both(both(slots, leaves), self.branches.reserve::<S>(room.branches)?))
    }

    /// Gives `leaf_by_slot` an entry for each slot below `slots`.
    #[inline]
    pub(super) fn cover_slots(&mut self, slots: usize) {
        lengthen(&mut self.leaf_by_slot, slots, || 0);
    }

    /// The leaf that holds `key`.
    #[inline]
    pub(super) fn leaf_of(&self, key: Key) -> Id {
        self.leaf_by_slot[key.slot()]
    }

    #[inline]
    pub(super) fn keys(&self, leaf: Id) -> &[Key] {
        self.leaves[leaf].entries()
    }

    #[inline]
    pub(super) fn children(&self, branch: Id) -> &[Id] {
        self.branches[branch].entries()
    }

    /// The first leaf below a node.
    #[inline]
    pub(super) fn first_leaf(&self, level: usize, id: Id) -> Id {
        (0..level).fold(id, |branch, _| self.branches[branch].get(0))
    }

    /// The first key below a node that is not empty.
    #[inline]
    pub(super) fn first_key(&self, level: usize, id: Id) -> Key {
        self.leaves[self.first_leaf(level, id)].get(0)
    }

    #[inline]
    pub(super) fn last_leaf(&self) -> Id {
        (0..self.height).fold(self.root, |id, _| self.branches[id].get(self.branches[id].len() - 1))
    }

    pub(super) fn parent_link(&mut self, level: usize, id: Id) -> &mut ParentLink {
        if level == 0 {
            &mut self.leaves[id].parent_link
        } else {
            &mut self.branches[id].parent_link
        }
    }

    /// Points a node's children back at it, or the slots of its keys.
    pub(super) fn update_back_links(&mut self, level: usize, id: Id) {
        let Some(below) = level.checked_sub(1) else {
            let leaf_by_slot = self.leaf_by_slot.as_mut_slice();
            return self.leaves[id].entries().iter().for_each(|key| leaf_by_slot[key.slot()] = id);
        };
        for place in 0..self.children(id).len() {
            *self.parent_link(below, self.children(id)[place]) =
                ParentLink { parent: id, place: place as u32 };
        }
    }
}
