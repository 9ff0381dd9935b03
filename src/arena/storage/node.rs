//! What a slot holds.

use core::mem::{self, MaybeUninit};

use slotmap::{DefaultKey, SlotMap};

use super::{Chain, Layout};
use crate::arena::key::{Key, Link};
use crate::arena::place::{Neighbours, Side};

pub(in crate::arena) type Nodes<T, L> = SlotMap<DefaultKey, Node<T, L>>;

/// An element or a sentinel.
///
/// Sentinels leave `value` uninitialised: an `Option` would grow the slot of a `u64` from 32 bytes
/// to 40. A node therefore never drops its value. The arena does, in list order.
pub(crate) struct Node<T, L: Layout> {
    pub(in crate::arena) prev: Link,
    pub(in crate::arena) next: Link,
    pub(in crate::arena) owner: L::Owner,
    pub(in crate::arena) value: MaybeUninit<T>,
}

impl<T, L: Layout> Node<T, L> {
    /// A node with no value yet, which points at the two sides of `between`.
    #[inline]
    pub(in crate::arena) fn blank(Neighbours { prev, next }: Neighbours, owner: L::Owner) -> Self {
        Self { prev, next, owner, value: MaybeUninit::uninit() }
    }

    #[inline]
    pub(in crate::arena) fn toward(&self, side: Side) -> Link {
        match side {
            Side::Front => self.prev,
            Side::Back => self.next,
        }
    }

    /// `link`, which names this node, as a key, unless the node is a sentinel.
    #[inline]
    pub(in crate::arena) fn key(&self, link: Link) -> Option<Key> {
        link.key().filter(|_| L::is_element(self.owner))
    }

    /// Whether this node, which `link` names, is an element of `chain`.
    #[inline]
    pub(in crate::arena) fn is_element_of(&self, link: Link, chain: Chain) -> bool {
        link.key().is_some() && self.owner == L::owner(chain)
    }
}

/// A value that needs no drop is cloned here, in the same pass as the links, since a panic leaves
/// nothing to clean up. Any other is left to the arena.
impl<T: Clone, L: Layout> Clone for Node<T, L> {
    #[inline]
    fn clone(&self) -> Self {
        let Self { prev, next, owner, .. } = *self;
        let mut copy = Self::blank(Neighbours { prev, next }, owner);
        // Only the first header comes after the first trailer, and only that trailer before it.
        let is_element = prev != Link::TRAILER && next != Link::HEADER && L::is_element(owner);
        if !mem::needs_drop::<T>() && is_element {
            // SAFETY: only the nodes of a whole arena are cloned, where an element holds a value.
            copy.value.write(unsafe { self.value.assume_init_ref() }.clone());
        }
        copy
    }
}
