//! The nodes, the two sentinels and the links between them. All of the crate's `unsafe` is here.
//!
//! # Invariants
//!
//! These hold whenever code outside this module can reach an [`Arena`]:
//!
//! 1. **Sentinels.** [`Link::HEADER`] and [`Link::TRAILER`] are *live*: they name occupied slots.
//! 2. **Chain.** `next` leads from the header through every other occupied slot, once each, to the
//!    trailer, and on to the header. `prev` is its mirror. So every stored link is live.
//! 3. **Values.** A node holds an initialised value unless it is a sentinel.
//!
//! Callers name elements by [`Key`], which may be dead or come from another arena. Each function
//! checks a key before it reads that node, then follows links unchecked. A dead key is a bug in the
//! caller and panics, so the list checks first to return an error; the optimiser merges the checks.

mod bulk;
mod by_handle;
#[cfg(test)]
mod check;
mod handle;
mod identity;
mod issuer;
mod itinerary;
mod key;
mod lifecycle;
mod node;
mod sort;
mod span;
mod storage;
mod stride;
mod walk;

use core::mem;

use issuer::Issuer;
use key::Link;
use node::{Node, Nodes};

pub use handle::{Handle, ShortHandle};
#[cfg(test)]
pub(crate) use identity::Identity;
pub(crate) use issuer::Namer;
pub(crate) use key::{Gap, Key, Side};
pub(crate) use lifecycle::exhaust;
pub(crate) use span::Bounds;
pub(crate) use walk::{Iter, IterMut};

/// A sequence of values, chained between a header and a trailer.
pub(crate) struct Arena<T> {
    nodes: Nodes<T>,
    /// How many slots have used up their generations and will stay vacant.
    retired: usize,
    issuer: Issuer,
}

/// The elements from `first` to `last` along the chain, both included.
#[derive(Clone, Copy)]
struct Run {
    first: Link,
    last: Link,
}

impl Run {
    #[inline]
    fn single(link: Link) -> Self {
        Self { first: link, last: link }
    }
}

/// Two nodes that follow each other, so that a run can go between them. `prev` is never the trailer.
#[derive(Clone, Copy)]
struct Seam {
    prev: Link,
    next: Link,
}

// The primitives that every edit goes through.
impl<T> Arena<T> {
    /// Makes `next` follow `prev`.
    ///
    /// # Safety
    ///
    /// Both are live, and the caller restores the chain invariant.
    #[inline]
    unsafe fn join(&mut self, prev: Link, next: Link) {
        // SAFETY: the caller says that both are live.
        unsafe {
            self.node_mut(prev).next = next;
            self.node_mut(next).prev = prev;
        }
    }

    /// Puts `run` into the chain at `seam`.
    ///
    /// # Safety
    ///
    /// `run` is live and out of the chain, and `seam` is in the chain.
    #[inline]
    unsafe fn link(&mut self, run: Run, seam: Seam) {
        // SAFETY: all four are live, and the two joins close the chain around the run.
        unsafe {
            self.join(seam.prev, run.first);
            self.join(run.last, seam.next);
        }
    }

    /// Takes `run` out of the chain.
    ///
    /// # Safety
    ///
    /// `run` is in the chain, and the caller goes on to link or release it.
    #[inline]
    unsafe fn unlink(&mut self, run: Run) {
        // SAFETY: the run's ends are live, and so are the links that they store.
        unsafe { self.join(self.node(run.first).prev, self.node(run.last).next) }
    }

    /// Moves `run` to the given side of `anchor`.
    ///
    /// # Safety
    ///
    /// `run` is in the chain, and `anchor` and `side` come from [`Self::anchor`] and lie outside it.
    #[inline]
    unsafe fn relink(&mut self, run: Run, (anchor, side): (Link, Side)) {
        // SAFETY: the anchor stays in the chain. The seam is read once the run is out, so it is
        // right even if the run was next to the anchor.
        unsafe {
            self.unlink(run);
            self.link(run, self.seam(anchor, side));
        }
    }

    /// Gives a blank node its value, and links it at the seam that it points at.
    ///
    /// # Safety
    ///
    /// `link` has just been allocated for `seam`, which is in the chain.
    #[inline]
    unsafe fn fill(&mut self, link: Link, seam: Seam, value: T) {
        // SAFETY: all three are live, and the two writes close the chain around the node.
        unsafe {
            self.node_mut(link).value.write(value);
            // This is `link` without its two writes to the new node, which measured slower.
            self.node_mut(seam.prev).next = link;
            self.node_mut(seam.next).prev = link;
        }
    }

    /// Makes a node for `value` and links it at `seam`.
    ///
    /// # Safety
    ///
    /// `seam` is in the chain.
    #[inline]
    unsafe fn insert_node(&mut self, seam: Seam, value: T) -> Link {
        // SAFETY: the new node is filled at once. It already points at the seam, which the caller
        // vouches for.
        unsafe {
            // The value goes in second, so that it is dropped and not leaked if allocation panics.
            let link = self.allocate(seam);
            self.fill(link, seam, value);
            link
        }
    }

    /// Unlinks an element, frees its slot and returns its value.
    ///
    /// # Safety
    ///
    /// `link` is an element of the chain.
    #[inline]
    unsafe fn remove_node(&mut self, link: Link) -> T {
        // SAFETY: an element holds a value, which is read once because its slot is freed next.
        unsafe {
            self.unlink(Run::single(link));
            let value = self.node(link).value.assume_init_read();
            self.release(link);
            value
        }
    }

    /// The seam on the given side of `anchor`.
    ///
    /// # Safety
    ///
    /// `anchor` and `side` come from [`Self::anchor`].
    #[inline]
    unsafe fn seam(&self, anchor: Link, side: Side) -> Seam {
        // SAFETY: an anchor is live.
        let node = unsafe { self.node(anchor) };
        match side {
            Side::Front => Seam { prev: node.prev, next: anchor },
            Side::Back => Seam { prev: anchor, next: node.next },
        }
    }

    /// # Safety
    ///
    /// `link` is live.
    #[inline]
    unsafe fn node(&self, link: Link) -> &Node<T> {
        // SAFETY: a live link is a valid key of the slot map.
        unsafe { self.nodes.get_unchecked(link.into()) }
    }

    /// # Safety
    ///
    /// `link` is live.
    #[inline]
    unsafe fn node_mut(&mut self, link: Link) -> &mut Node<T> {
        // SAFETY: a live link is a valid key of the slot map.
        unsafe { self.nodes.get_unchecked_mut(link.into()) }
    }

    /// Checks a caller's key. The result is an element of the chain, as no key names a sentinel.
    #[inline]
    fn element(&self, key: Key) -> Link {
        assert!(self.contains(key), "the arena was given a dead key");
        key.link()
    }

    /// Checks a caller's gap. The result is a live node, and a side of it within the sentinels.
    #[inline]
    fn anchor(&self, gap: Gap) -> (Link, Side) {
        match gap {
            Gap::End(end) => (Link::sentinel(end), end.opposite()),
            Gap::Beside(key, side) => (self.element(key), side),
        }
    }
}

// Reading and editing single elements.
impl<T> Arena<T> {
    /// Whether `key` names an element.
    #[inline]
    pub(crate) fn contains(&self, key: Key) -> bool {
        self.nodes.contains_key(key.link().into())
    }

    /// The first or last element.
    #[inline]
    pub(crate) fn end(&self, end: Side) -> Option<Key> {
        // SAFETY: sentinels are always live.
        let sentinel = unsafe { self.node(Link::sentinel(end)) };
        sentinel.toward(end.opposite()).key()
    }

    /// The element on the given side of `key`.
    #[inline]
    pub(crate) fn neighbour(&self, key: Key, side: Side) -> Option<Key> {
        // SAFETY: `element` returns a live link.
        unsafe { self.node(self.element(key)) }.toward(side).key()
    }

    #[inline]
    pub(crate) fn value(&self, key: Key) -> &T {
        // SAFETY: an element is live and holds a value.
        unsafe { self.node(self.element(key)).value.assume_init_ref() }
    }

    #[inline]
    pub(crate) fn value_mut(&mut self, key: Key) -> &mut T {
        // SAFETY: an element is live and holds a value.
        unsafe { self.node_mut(self.element(key)).value.assume_init_mut() }
    }

    /// Several values at once, or `None` if a key is dead or given twice.
    pub(crate) fn values_mut<const N: usize>(&mut self, keys: [Key; N]) -> Option<[&mut T; N]> {
        // slotmap's checked version borrows all the slots again between two of the references
        // that it makes, which Rust's aliasing models forbid.
        for (position, key) in keys.iter().enumerate() {
            if !self.contains(*key) || keys[..position].contains(key) {
                return None;
            }
        }
        let slots = keys.map(|key| key.link().into());
        // SAFETY: the keys are live and distinct, and each names an element, which holds a value.
        unsafe {
            let nodes = self.nodes.get_disjoint_unchecked_mut(slots);
            Some(nodes.map(|node| node.value.assume_init_mut()))
        }
    }

    /// Always inlined, so that the kind of gap is settled at compile time.
    #[inline(always)]
    pub(crate) fn insert(&mut self, gap: Gap, value: T) -> Handle {
        let (anchor, side) = self.anchor(gap);
        // SAFETY: the anchor was just checked, so the seam beside it is in the chain. The new node
        // is not a sentinel.
        let key = unsafe { Key::new(self.insert_node(self.seam(anchor, side), value)) };
        self.issuer.issue(key)
    }

    /// Inserts the value that `make` builds from its own handle.
    #[inline]
    pub(crate) fn insert_with(&mut self, gap: Gap, make: impl FnOnce(Handle) -> T) -> Handle {
        /// Frees the slot if `make` panics, which ends the handle that it saw for good.
        struct Blank<'a, T>(&'a mut Arena<T>, Link);

        impl<T> Drop for Blank<'_, T> {
            fn drop(&mut self) {
                // SAFETY: the node was allocated and never linked.
                unsafe { self.0.release(self.1) }
            }
        }

        let (anchor, side) = self.anchor(gap);
        // SAFETY: the anchor was just checked. `make` cannot reach the borrowed arena, so the seam
        // stays in the chain, and nothing sees the blank node before it is filled or released.
        unsafe {
            let seam = self.seam(anchor, side);
            let link = self.allocate(seam);
            let handle = self.issuer.issue(Key::new(link));
            let blank = Blank(self, link);
            let value = make(handle);
            mem::forget(blank);
            self.fill(link, seam, value);
            handle
        }
    }

    /// Fills `gap` with `values`, in their order.
    #[inline]
    pub(crate) fn insert_all(&mut self, gap: Gap, values: impl Iterator<Item = T>) {
        let (anchor, side) = self.anchor(gap);
        // SAFETY: the anchor was just checked.
        let mut seam = unsafe { self.seam(anchor, side) };
        for value in values {
            // SAFETY: each new node makes a seam with `seam.next`. The iterator cannot reach the
            // borrowed arena, and the chain is whole whenever it runs.
            seam.prev = unsafe { self.insert_node(seam, value) };
        }
    }

    #[inline]
    pub(crate) fn remove(&mut self, key: Key) -> T {
        // SAFETY: `element` returns an element of the chain.
        unsafe { self.remove_node(self.element(key)) }
    }

    /// Removes the first or last element.
    #[inline]
    pub(crate) fn pop(&mut self, end: Side) -> Option<T> {
        let key = self.end(end)?;
        // SAFETY: `end` has just read this element from the chain.
        Some(unsafe { self.remove_node(key.link()) })
    }

    /// Moves an element into `gap`. A gap beside the element itself leaves it in place.
    #[inline]
    pub(crate) fn relocate(&mut self, key: Key, gap: Gap) {
        let link = self.element(key);
        let (anchor, side) = self.anchor(gap);
        if link != anchor {
            // SAFETY: the run is one element, and the anchor is another node.
            unsafe { self.relink(Run::single(link), (anchor, side)) }
        }
    }
}
