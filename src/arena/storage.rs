//! The arena and its slots: what they hold, how they are taken and retired, and how a key or handle
//! is checked against them.
//!
//! # Invariants
//!
//! These hold whenever code outside `arena` can reach an arena:
//!
//! 1. **Sentinels.** Each list has a header and a trailer, which are *live*: they name occupied
//!    slots. Slots 1 and 2 are sentinels in every arena.
//! 2. **Chains.** `next` leads from a header through its list's elements, once each, to its trailer,
//!    and on to the header. `prev` is its mirror. Every occupied slot is in one chain, so every
//!    stored link is live.
//! 3. **Values.** A node holds an initialised value unless it is a sentinel.
//! 4. **Owners.** An element's `owner` is that of its chain, and [`Layout::len`] is the number of a
//!    chain's elements. With many lists, every sentinel has an owner that no element has.
//! 5. **Directory.** With many lists, the chain in slots 1 and 2 is empty. Each other chain has one
//!    record, which its header names.
//!
//! Callers name elements by [`Key`](super::key::Key), which may be dead or come from another arena.
//! Each function checks a key before it reads that node, then follows links unchecked. A dead key is a
//! bug in the caller and panics, so callers check first to return an error; the optimiser merges the
//! checks.

mod allocate_and_retire;
mod capacity;
mod check_handle;
mod layout;
mod node;

pub(super) use layout::{Chain, Prefetch};
pub(crate) use layout::{Layout, OneList};
pub(super) use node::{Node, Nodes};

use core::mem::ManuallyDrop;
use core::ops::Deref;
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::ptr;

use crate::arena::handles::Issuer;
use crate::arena::key::Link;

/// Values in slots, each chained between the header and the trailer of its list.
///
/// Any folder can read its [`Parts`]. Only this one can write them without `unsafe`.
pub(crate) struct Arena<T, L: Layout = OneList>(Parts<T, L>);

/// An arena's fields. By themselves they keep no invariant, and drop no value.
pub(crate) struct Parts<T, L: Layout> {
    pub(super) nodes: Nodes<T, L>,
    /// How many slots have used up their generations and will stay vacant.
    pub(super) retired: usize,
    pub(super) issuer: Issuer,
    pub(super) layout: L,
}

// The compiler would derive these four by walking down to `T`, and so reach its recursion limit on
// lists that are nested eight deep.
// SAFETY: the parts are `Send` on the same terms, as `_parts_agree` checks.
unsafe impl<T: Send, L: Layout> Send for Arena<T, L> {}
// SAFETY: likewise.
unsafe impl<T: Sync, L: Layout> Sync for Arena<T, L> {}
impl<T: UnwindSafe, L: Layout> UnwindSafe for Arena<T, L> {}
impl<T: RefUnwindSafe, L: Layout> RefUnwindSafe for Arena<T, L> {}

fn _parts_agree<A: Send, B: Sync, L: Layout>(
    a: Parts<A, L>,
    b: Parts<B, L>,
) -> (impl Send, impl Sync) {
    (a, b)
}

impl<T, L: Layout> Deref for Arena<T, L> {
    type Target = Parts<T, L>;

    #[inline]
    fn deref(&self) -> &Parts<T, L> {
        &self.0
    }
}

impl<T, L: Layout> Arena<T, L> {
    /// # Safety
    ///
    /// The invariants hold before the arena is read or dropped.
    #[inline]
    pub(super) unsafe fn from_parts(parts: Parts<T, L>) -> Self {
        Self(parts)
    }

    /// Gives a new arena an identity that none of `old`'s ancestors had, before it takes `old`'s place.
    pub(super) fn descend_from(&mut self, old: &Parts<T, L>) {
        self.0.issuer = old.issuer.for_replacement();
    }

    /// Any value that the caller does not take from the nodes is leaked.
    pub(super) fn into_parts(self) -> Parts<T, L> {
        // SAFETY: the arena is not used or dropped again, so its parts have one owner.
        unsafe { ptr::read(&ManuallyDrop::new(self).0) }
    }

    /// # Safety
    ///
    /// The caller restores the invariants before anything else reaches the arena, even in a panic.
    #[inline]
    pub(super) unsafe fn parts_mut(&mut self) -> &mut Parts<T, L> {
        &mut self.0
    }

    /// # Safety
    ///
    /// `link` is live.
    #[inline]
    pub(super) unsafe fn node(&self, link: Link) -> &Node<T, L> {
        #[cfg(test)]
        crate::model::Work::Step.note();
        // SAFETY: a live link is a valid key of the slot map.
        unsafe { self.nodes.get_unchecked(link.into()) }
    }

    /// # Safety
    ///
    /// `link` is live, and the caller restores the invariants.
    #[inline]
    pub(super) unsafe fn node_mut(&mut self, link: Link) -> &mut Node<T, L> {
        #[cfg(test)]
        crate::model::Work::Step.note();
        // SAFETY: a live link is a valid key of the slot map.
        unsafe { self.0.nodes.get_unchecked_mut(link.into()) }
    }
}
