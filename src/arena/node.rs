//! What a slot holds.

use core::mem::MaybeUninit;

use slotmap::{DefaultKey, SlotMap};

use super::{Link, Seam, Side};

pub(super) type Nodes<T> = SlotMap<DefaultKey, Node<T>>;

/// An element or a sentinel.
///
/// Sentinels leave `value` uninitialised: an `Option` would grow the slot of a `u64` from 32 bytes
/// to 40. A node therefore never drops or clones its value. The arena does both, in list order.
pub(super) struct Node<T> {
    pub(super) prev: Link,
    pub(super) next: Link,
    pub(super) value: MaybeUninit<T>,
}

impl<T> Node<T> {
    /// A node with no value yet, which points at the two sides of `seam`.
    #[inline]
    pub(super) fn blank(Seam { prev, next }: Seam) -> Self {
        Self { prev, next, value: MaybeUninit::uninit() }
    }

    #[inline]
    pub(super) fn toward(&self, side: Side) -> Link {
        match side {
            Side::Front => self.prev,
            Side::Back => self.next,
        }
    }
}

/// Copies the links alone.
impl<T> Clone for Node<T> {
    fn clone(&self) -> Self {
        Self::blank(Seam { prev: self.prev, next: self.next })
    }
}
