//! Reading the slots in their own order, instead of following the links.
//!
//! Each step along a scattered list waits for a cache miss, whereas a scan streams through memory.

use core::iter;

use slotmap::DefaultKey;

use super::WithHandles;
use crate::arena::key::Key;
use crate::arena::storage::{Arena, Layout, Node};

/// A scan visits vacant slots too, and those of other lists. It is used while there are at most this
/// many slots for each element, so that its cost still follows the length.
const MAX_SLOTS_PER_ELEMENT: usize = 8;

impl<T, L: Layout> Arena<T, L> {
    /// Whether the list fills enough of the slots to scan them.
    pub(in crate::arena) fn is_dense(&self, list: L::List) -> bool {
        self.nodes.capacity() / MAX_SLOTS_PER_ELEMENT < self.len(list)
    }

    #[inline]
    pub(in crate::arena) fn scan(&self) -> Scan<'_, T, L> {
        Scan(self.nodes.iter())
    }

    #[inline]
    pub(crate) fn entries_unordered(&self) -> WithHandles<'_, Scan<'_, T, L>> {
        WithHandles { keyed: self.scan(), issuer: self.issuer.by_ref() }
    }

    /// Whether any value passes `test`, which sees them in no particular order.
    pub(crate) fn any(&self, list: L::List, mut test: impl FnMut(&T) -> bool) -> bool {
        if !self.is_dense(list) {
            return self.iter(list).any(|(_, value)| test(value));
        }
        let (mut scan, ours) = (self.scan(), L::owner(self.layout.chain(list)));
        iter::from_fn(|| scan.next_with_owner())
            .any(|(_, owner, value)| owner == ours && test(value))
    }
}

/// Yields the keys and values of all lists, in slot order.
pub(crate) struct Scan<'a, T, L: Layout>(slotmap::basic::Iter<'a, DefaultKey, Node<T, L>>);

impl<'a, T, L: Layout> Scan<'a, T, L> {
    #[inline]
    fn next_with_owner(&mut self) -> Option<(Key, L::Owner, &'a T)> {
        self.0.find_map(|(slot, node)| {
            // SAFETY: a node that has a key is an element, and holds a value.
            Some((node.key(slot.into())?, node.owner, unsafe { node.value.assume_init_ref() }))
        })
    }
}

impl<'a, T, L: Layout> Iterator for Scan<'a, T, L> {
    type Item = (Key, &'a T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_with_owner().map(|(key, _, value)| (key, value))
    }
}

impl<T, L: Layout> Clone for Scan<'_, T, L> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
