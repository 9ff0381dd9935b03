//! Reading the slots in their own order, instead of following the links.
//!
//! Each step along a scattered list waits for a cache miss, whereas a scan streams through memory.

use crate::arena::key::Key;
use crate::arena::storage::{Arena, Layout};

/// A scan visits vacant slots too, and those of other lists. It is used while there are at most this
/// many slots for each element, so that its cost still follows the length.
const MAX_SLOTS_PER_ELEMENT: usize = 8;

impl<T, L: Layout> Arena<T, L> {
    /// Whether the list fills enough of the slots to scan them.
    pub(in crate::arena) fn is_dense(&self, list: L::List) -> bool {
        self.nodes.capacity() / MAX_SLOTS_PER_ELEMENT < self.len(list)
    }

    /// The elements of all lists, in slot order, with their owners.
    #[inline]
    pub(in crate::arena) fn scan(&self) -> impl Iterator<Item = (Key, L::Owner, &T)> {
        self.nodes.iter().filter_map(|(slot, node)| {
            // SAFETY: a node that has a key is an element, and holds a value.
            Some((node.key(slot.into())?, node.owner, unsafe { node.value.assume_init_ref() }))
        })
    }

    /// Whether any value passes `test`, which sees them in no particular order.
    pub(crate) fn any(&self, list: L::List, mut test: impl FnMut(&T) -> bool) -> bool {
        if !self.is_dense(list) {
            return self.iter(list).any(|(_, value)| test(value));
        }
        let ours = L::owner(self.layout.chain(list));
        self.scan().any(|(_, owner, value)| owner == ours && test(value))
    }
}
