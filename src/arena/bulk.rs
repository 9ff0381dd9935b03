//! Work on every element, which can often scan the slots instead of following the links.
//!
//! Each step along a scattered list waits for a cache miss, whereas a scan streams through memory.

use alloc::vec::Vec;
use core::mem::{self, ManuallyDrop};
use core::ptr;

use super::{Arena, Gap, Handle, Issuer, Key, Link, Nodes, Side};

/// A scan visits vacant slots too. It is used while there are at most this many slots for each
/// element, so that its cost still follows the length.
const MAX_SLOTS_PER_ELEMENT: usize = 8;

impl<T> Arena<T> {
    /// Whether the slots are full enough to scan.
    pub(super) fn is_dense(&self) -> bool {
        self.nodes.capacity() / MAX_SLOTS_PER_ELEMENT < self.len()
    }

    /// Whether any value passes `test`, which sees them in no particular order.
    pub(crate) fn any(&self, mut test: impl FnMut(&T) -> bool) -> bool {
        if !self.is_dense() {
            return self.iter().any(|(_, value)| test(value));
        }
        self.nodes.iter().any(|(slot, node)| {
            // SAFETY: an occupied slot that is not a sentinel holds a value.
            Link::from(slot).key().is_some() && test(unsafe { node.value.assume_init_ref() })
        })
    }

    pub(crate) fn reverse(&mut self) {
        let (Some(first), Some(last)) = (self.end(Side::Front), self.end(Side::Back)) else {
            return;
        };
        if self.is_dense() {
            for node in self.nodes.values_mut() {
                mem::swap(&mut node.prev, &mut node.next);
            }
        } else {
            let mut link = first.link();
            while link != Link::TRAILER {
                // SAFETY: the link was read from the chain, and no slot is freed here.
                let node = unsafe { self.node_mut(link) };
                mem::swap(&mut node.prev, &mut node.next);
                link = node.prev;
            }
        }
        // SAFETY: all four are live. The elements now lead from `last` to `first`, and the joins set
        // every link of the sentinels, which a scan has swapped too.
        unsafe {
            self.join(Link::HEADER, last.link());
            self.join(first.link(), Link::TRAILER);
            self.join(Link::TRAILER, Link::HEADER);
        }
    }

    /// Moves the values into a new arena of just their size, in list order. Then it shows `report`
    /// each one, with its old handle and its new one.
    pub(crate) fn compact(&mut self, mut report: impl FnMut(&mut T, Handle, Handle)) {
        let order = self.order();
        let old = mem::replace(self, Self::with_capacity(order.len())).into_remains();
        // SAFETY: `order` lists the old arena's elements.
        self.insert_all(Gap::End(Side::Back), unsafe { old.take(&order) });
        let (namer, values) = self.entries_mut();
        for (old_key, (key, value)) in order.into_iter().zip(values) {
            report(value, old.issuer.namer().handle(old_key), namer.handle(key));
        }
    }

    pub(crate) fn into_vec(self) -> Vec<T> {
        let order = self.order();
        let mut values = Vec::with_capacity(order.len());
        let remains = self.into_remains();
        // SAFETY: `order` lists this arena's elements.
        values.extend(unsafe { remains.take(&order) });
        values
    }

    fn into_remains(self) -> Remains<T> {
        let Self { nodes, issuer, retired: _ } = &*ManuallyDrop::new(self);
        // SAFETY: the arena is not used or dropped again, so each field has one owner.
        unsafe { Remains { nodes: ptr::read(nodes), issuer: ptr::read(issuer) } }
    }
}

/// An arena that no longer drops its values. Any that are not taken are leaked.
struct Remains<T> {
    nodes: Nodes<T>,
    issuer: Issuer,
}

impl<T> Remains<T> {
    /// Moves out the values that `order` names.
    ///
    /// # Safety
    ///
    /// `order` names elements of this arena, and none of them is taken twice.
    unsafe fn take(&self, order: &[Key]) -> impl Iterator<Item = T> {
        // SAFETY: each key names a value, which is read once. The slot map drops no values.
        order.iter().map(|key| unsafe {
            self.nodes.get_unchecked(key.link().into()).value.assume_init_read()
        })
    }
}
