//! Listing the keys in list order, for work that allocates anyway.

use alloc::vec;
use alloc::vec::Vec;
use core::iter;

use super::{Arena, Key, Link, Node};

/// Nodes within this many bytes are likely to be in the cache, where a jump is cheap. Unit tests
/// lower both limits, so that small lists take every path.
const CACHED_BYTES: usize = if cfg!(test) { 100 } else { 1 << 20 };

/// A cache miss costs about as much as copying this many links.
const LINKS_PER_MISS: usize = if cfg!(test) { 4 } else { 64 };

impl<T> Arena<T> {
    pub(super) fn fits_cache(&self) -> bool {
        self.len() <= CACHED_BYTES / size_of::<Node<T>>()
    }

    /// Every element's key once, front to back. Unsafe code relies on that.
    ///
    /// It follows the links until their jumps have cost about as much as a table would.
    pub(super) fn order(&self) -> Vec<Key> {
        if self.fits_cache() || !self.is_dense() {
            return self.iter().map(|(key, _)| key).collect();
        }
        let mut order = Vec::with_capacity(self.len());
        let (mut previous, mut jumps) = (Link::TRAILER, 0);
        for (key, _) in self.iter() {
            jumps += usize::from(key.link().slot().abs_diff(previous.slot()) > 1);
            if jumps > self.len() / LINKS_PER_MISS {
                self.finish_by_table(key, &mut order);
                break;
            }
            order.push(key);
            previous = key.link();
        }
        order
    }

    /// Adds `start` and the keys after it. The successors are first copied to a table, which is
    /// much smaller than the nodes and so misses the cache less often.
    fn finish_by_table(&self, start: Key, order: &mut Vec<Key>) {
        let mut successors = vec![Link::TRAILER; self.nodes.capacity() + 1];
        for (slot, node) in &self.nodes {
            successors[Link::from(slot).slot() as usize] = node.next;
        }
        let next = |key: &Key| successors[key.link().slot() as usize].key();
        order.extend(iter::successors(Some(start), next));
    }
}
