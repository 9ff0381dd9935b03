//! The nodes of one kind, leaves or branches: storing them, splitting them and merging them.
//!
//! A leaf takes half a kilobyte, and an interrupt handler has little stack. So splitting and merging
//! work in place, and never hold a node by value.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;
use core::ops::{Index, IndexMut, Range};
use core::slice;

use super::tables::{Finish, Strategy, grow_to};

/// A node's number among the leaves, or among the branches.
pub(super) type Id = u32;

/// A node's parent, and its place among that parent's children. The root's means nothing.
#[derive(Clone, Copy, Default, PartialEq, Debug)]
pub(super) struct ParentLink {
    pub(super) parent: Id,
    pub(super) place: u32,
}

/// A run of entries. Between edits it has fewer than `N`, so there is always room for one more.
#[derive(Clone, Copy)]
#[repr(C)] // The fields that every visit reads come first, on the cache line of the first entries.
pub(super) struct Node<E, const N: usize> {
    pub(super) parent_link: ParentLink,
    len: u32,
    entries: [E; N],
}

impl<E: Copy, const N: usize> Node<E, N> {
    /// The fewest entries in any node but the root and its only child. It is below half, so that a
    /// node that has just split is far from merging.
    pub(super) const MIN: usize = if N < 8 { 2 } else { N * 3 / 8 };

    /// The most entries in a node that is made in bulk. With one more, they are enough for two nodes.
    const BULK_LEN: usize = N * 7 / 8;

    fn empty(filler: E) -> Self {
        Self { parent_link: ParentLink::default(), len: 0, entries: [filler; N] }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.len as usize
    }

    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.len() == N
    }

    #[inline]
    pub(super) fn is_underfull(&self) -> bool {
        self.len() < Self::MIN
    }

    #[inline]
    pub(super) fn entries(&self) -> &[E] {
        &self.entries[..self.len()]
    }

    /// `at` is below the length. Not checking that saves reading another cache line.
    #[inline]
    pub(super) fn get(&self, at: usize) -> E {
        debug_assert!(at < self.len());
        self.entries[at]
    }

    #[inline]
    pub(super) fn set(&mut self, at: usize, entry: E) {
        self.entries[at] = entry;
    }

    #[inline]
    pub(super) fn insert(&mut self, at: usize, entry: E) {
        self.entries.copy_within(at..self.len as usize, at + 1);
        self.entries[at] = entry;
        self.len += 1;
    }

    #[inline]
    pub(super) fn remove(&mut self, at: usize) {
        self.entries.copy_within(at + 1..self.len as usize, at);
        self.len -= 1;
    }

    pub(super) fn reverse(&mut self) {
        self.entries[..self.len as usize].reverse();
    }

    pub(super) fn assign(&mut self, entries: &[E]) {
        self.entries[..entries.len()].copy_from_slice(entries);
        self.len = entries.len() as u32;
    }

    fn remove_first(&mut self, count: usize) {
        self.entries.copy_within(count..self.len as usize, 0);
        self.len -= count as u32;
    }

    /// Moves entries to or from the `next` node, in order, until this one has `len`.
    fn trade_with(&mut self, next: &mut Self, len: usize) {
        let (ours, theirs) = (self.len(), next.len());
        if len >= ours {
            self.entries[ours..len].copy_from_slice(&next.entries[..len - ours]);
            next.remove_first(len - ours);
        } else {
            next.entries.copy_within(..theirs, ours - len);
            next.entries[..ours - len].copy_from_slice(&self.entries[len..ours]);
            next.len += (ours - len) as u32;
        }
        self.len = len as u32;
    }
}

#[derive(Clone)]
pub(super) struct NodeStore<E, const N: usize> {
    nodes: Vec<Node<E, N>>,
    /// The node that was freed last. A free node's parent is the one that was freed before it, or
    /// itself if there is none. So freeing a node takes no memory.
    last_freed: Option<Id>,
}

impl<E, const N: usize> Default for NodeStore<E, N> {
    fn default() -> Self {
        Self { nodes: Vec::new(), last_freed: None }
    }
}

impl<E: Copy, const N: usize> NodeStore<E, N> {
    /// The length that a table needs, to have an entry for each node.
    pub(super) fn ids(&self) -> usize {
        self.nodes.len()
    }

    pub(super) fn clear(&mut self) {
        self.nodes.clear();
        self.last_freed = None;
    }

    /// The most nodes that `entries` can need.
    pub(super) fn most_for(entries: usize) -> usize {
        entries.div_ceil(Node::<E, N>::MIN)
    }

    pub(super) fn reserve<S: Strategy>(
        &mut self,
        nodes: usize,
    ) -> Result<impl Finish, TryReserveError> {
        S::reserve(&mut self.nodes, nodes)
    }

    pub(super) fn is_reserved_for(&self, entries: usize) -> bool {
        self.nodes.capacity() >= Self::most_for(entries)
    }

    /// Makes a new node as a copy of another.
    pub(super) fn duplicate(&mut self, id: Id) -> Id {
        let original = id as usize..id as usize + 1;
        if let Some(copy) = self.last_freed {
            self.last_freed = self.freed_before(copy);
            self.nodes.copy_within(original, copy as usize);
            return copy;
        }
        let copy = self.nodes.len();
        grow_to(&mut self.nodes, copy + 1);
        self.nodes.extend_from_within(original);
        copy as Id
    }

    pub(super) fn free(&mut self, id: Id) {
        self[id].parent_link.parent = self.last_freed.replace(id).unwrap_or(id);
    }

    fn freed_before(&self, id: Id) -> Option<Id> {
        Some(self[id].parent_link.parent).filter(|earlier| *earlier != id)
    }

    /// Spreads `entries` over one or more new nodes. No node is free, so they are numbered in turn.
    pub(super) fn add_all(&mut self, mut entries: impl Iterator<Item = E>, filler: E) -> Range<Id> {
        let (bulk_len, first) = (Node::<E, N>::BULK_LEN, self.nodes.len());
        grow_to(&mut self.nodes, first + entries.size_hint().0.div_ceil(bulk_len));
        let mut node = Node::empty(filler);
        loop {
            let places = node.entries[..bulk_len].iter_mut();
            node.len = places.zip(&mut entries).fold(0, |len, (place, entry)| {
                *place = entry;
                len + 1
            });
            if node.len > 0 || self.nodes.len() == first {
                let ids = self.ids();
                grow_to(&mut self.nodes, ids + 1);
                // `push` would take the node by value, which puts a second copy on the stack.
                self.nodes.extend_from_slice(slice::from_ref(&node));
            }
            if node.len() < bulk_len {
                break;
            }
        }
        let (first, last) = (first as Id, self.nodes.len() as Id - 1);
        if last > first && self[last].is_underfull() {
            self.share_or_merge(last - 1, last);
        }
        first..last + 1
    }

    /// Moves the second half of a full node to a new one.
    pub(super) fn split(&mut self, id: Id) -> Id {
        let second = self.duplicate(id);
        self[id].len = (N / 2) as u32;
        self[second].remove_first(N / 2);
        second
    }

    /// Shares out the entries of two siblings, or merges them if there are too few for both.
    /// Returns whether `right` is still there.
    pub(super) fn share_or_merge(&mut self, left: Id, right: Id) -> bool {
        let both = self[left].len() + self[right].len();
        let keep_both = both >= 2 * Node::<E, N>::MIN;
        let [ours, theirs] = self.pair(left, right);
        ours.trade_with(theirs, if keep_both { both / 2 } else { both });
        if !keep_both {
            self.free(right);
        }
        keep_both
    }

    /// Two different nodes at once.
    fn pair(&mut self, a: Id, b: Id) -> [&mut Node<E, N>; 2] {
        let (lower, upper) = self.nodes.split_at_mut(a.max(b) as usize);
        let (lower, upper) = (&mut lower[a.min(b) as usize], &mut upper[0]);
        if a < b { [lower, upper] } else { [upper, lower] }
    }

    /// The nodes that are not free.
    #[cfg(test)]
    pub(super) fn in_use(&self) -> usize {
        self.nodes.len()
            - core::iter::successors(self.last_freed, |&id| self.freed_before(id)).count()
    }
}

impl<E, const N: usize> Index<Id> for NodeStore<E, N> {
    type Output = Node<E, N>;

    #[inline]
    fn index(&self, id: Id) -> &Node<E, N> {
        #[cfg(test)]
        crate::model::Work::Visit.note();
        &self.nodes[id as usize]
    }
}

impl<E, const N: usize> IndexMut<Id> for NodeStore<E, N> {
    #[inline]
    fn index_mut(&mut self, id: Id) -> &mut Node<E, N> {
        #[cfg(test)]
        crate::model::Work::Visit.note();
        &mut self.nodes[id as usize]
    }
}
