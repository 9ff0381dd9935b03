//! What a slot holds.

use core::mem::MaybeUninit;

use slotmap::{DefaultKey, SlotMap};

use super::Layout;
use crate::arena::key::{Key, Link};
use crate::arena::place::{Neighbours, Side};

pub(in crate::arena) type Nodes<T, L> = SlotMap<DefaultKey, Node<T, L>>;

/// An element or a sentinel.
///
/// Sentinels leave `value` uninitialised: an `Option` would grow the slot of a `u64` from 32 bytes
/// to 40. A node therefore never drops its value. The arena does, in list order.
///
/// The value comes first. The links then lie beside slotmap's version however large it is, and clear of
/// the free list's index, which lets a clone copy a slot with no branch.
#[repr(C)]
pub(crate) struct Node<T, L: Layout> {
    pub(in crate::arena) value: MaybeUninit<T>,
    pub(in crate::arena) prev: Link,
    pub(in crate::arena) next: Link,
    pub(in crate::arena) owner: L::Owner,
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

    /// `link`, which names this node, as a key, unless the node is a sentinel. This is the one rule for
    /// telling the two apart: by its slot for the first chain, and by its owner for any other.
    #[inline]
    pub(in crate::arena) fn key(&self, link: Link) -> Option<Key> {
        link.key().filter(|_| L::is_element(self.owner))
    }
}

/// A blank node with the same links. The arena clones the values.
impl<T, L: Layout> Clone for Node<T, L> {
    #[inline]
    fn clone(&self) -> Self {
        Self { value: MaybeUninit::uninit(), ..*self }
    }
}
