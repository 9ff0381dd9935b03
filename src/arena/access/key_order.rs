//! Listing the keys in list order, for work that allocates anyway.

use alloc::vec;
use alloc::vec::Vec;
use core::iter;

use crate::arena::key::{Key, Link};
use crate::arena::storage::{Arena, Layout, Node};

/// Nodes within this many bytes are likely to be in the cache, where a jump is cheap. Unit tests
/// lower both limits, so that small lists take every path. It is a `u32` so that a 16-bit target
/// reports only the error in `atomic.rs`.
const CACHED_BYTES: u32 = if cfg!(test) { 100 } else { 1 << 20 };

/// A cache miss costs about as much as copying this many links.
const LINKS_PER_MISS: usize = if cfg!(test) { 4 } else { 64 };

impl<T, L: Layout> Arena<T, L> {
    pub(in crate::arena) fn fits_cache(nodes: usize) -> bool {
        nodes <= CACHED_BYTES as usize / size_of::<Node<T, L>>()
    }

    /// The key of each of the list's elements once, front to back. Unsafe code relies on that.
    ///
    /// It follows the links until their jumps have cost about as much as a table would.
    pub(crate) fn keys_in_order(&self, list: L::List) -> Vec<Key> {
        let len = self.len(list);
        if Self::fits_cache(len) || !self.is_dense(list) {
            return self.iter(list).map(|(key, _)| key).collect();
        }
        let mut order = Vec::with_capacity(len);
        let (mut previous, mut jumps) = (Link::TRAILER, 0);
        for (key, _) in self.iter(list) {
            jumps += usize::from(key.link().slot().abs_diff(previous.slot()) > 1);
            if jumps > len / LINKS_PER_MISS {
                let rest = self.links_by_table(key.link()).take(len - order.len());
                order.extend(rest.filter_map(Link::key));
                break;
            }
            order.push(key);
            previous = key.link();
        }
        order
    }

    /// `start` and the links after it, without end. The successors are first copied to a table,
    /// which is much smaller than the nodes and so misses the cache less often.
    fn links_by_table(&self, start: Link) -> impl Iterator<Item = Link> {
        let mut successors = vec![Link::TRAILER; self.slots()];
        for (slot, node) in &self.nodes {
            successors[Link::from(slot).slot() as usize] = node.next;
        }
        iter::successors(Some(start), move |link| Some(successors[link.slot() as usize]))
    }
}
