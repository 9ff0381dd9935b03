//! Taking a slot, giving it back, and retiring it when its versions run out.

use core::hint;

use super::{Arena, Layout, Node};
use crate::arena::key::Link;
use crate::arena::place::Neighbours;

/// The version after which slotmap would wrap around and bring old keys back to life. Unit tests
/// lower it, so that they retire slots all the time; `tests/generations.rs` reaches the real one.
const LAST_VERSION: u32 = if cfg!(test) { 7 } else { u32::MAX };

impl Link {
    /// Whether the slot must be retired when this occupant leaves.
    #[inline]
    pub(in crate::arena) fn is_last_occupant(self) -> bool {
        self.version() == LAST_VERSION
    }
}

impl<T, L: Layout> Arena<T, L> {
    /// Takes a slot for a blank node. slotmap panics if it cannot grow, by `MAX_LEN` at the latest,
    /// so a check here would only slow every insertion.
    ///
    /// # Safety
    ///
    /// The caller fills and links the node, makes it a sentinel, or releases it.
    #[inline]
    pub(in crate::arena) unsafe fn allocate(
        &mut self,
        between: Neighbours,
        owner: L::Owner,
    ) -> Link {
        self.0.nodes.insert(Node::blank(between, owner)).into()
    }

    /// Frees a slot without dropping its value.
    ///
    /// # Safety
    ///
    /// `link` is live, is not in the first two slots, and no chain will lead to it again.
    #[inline]
    pub(in crate::arena) unsafe fn release(&mut self, link: Link) {
        if link.is_last_occupant() {
            // SAFETY: the caller's promise is the same.
            return unsafe { self.retire(link) };
        }
        // SAFETY: the caller says that the link is live. Saying so drops the check in `remove`.
        unsafe { hint::assert_unchecked(self.nodes.contains_key(link.into())) };
        self.0.nodes.remove(link.into());
    }

    /// Empties a slot and keeps it off the free list, so that its keys stay dead for good.
    ///
    /// # Safety
    ///
    /// As for [`Self::release`].
    #[cold]
    unsafe fn retire(&mut self, link: Link) {
        self.0.nodes.detach(link.into());
        self.0.retired += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::LinkedList;

    #[test]
    fn a_slot_retires_with_its_last_occupant_and_no_longer_counts_as_room() {
        let mut list = LinkedList::with_capacity(5);
        for _ in 0..LAST_VERSION.div_ceil(2) {
            assert_eq!(list.capacity(), 5);
            list.push_back(());
            list.pop_back();
        }
        assert_eq!(list.capacity(), 4);
        list.reserve(5);
        assert!(list.capacity() >= 5);
    }
}
