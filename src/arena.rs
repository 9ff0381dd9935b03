//! The engine of every list: nodes, sentinels and the links between them. All of the crate's
//! `unsafe` is here.
//!
//! An [`Arena`] holds one chain or many, as its [`Layout`] says. This file has the primitives that
//! every edit goes through.
//!
//! # Invariants
//!
//! These hold whenever code outside this module can reach an arena:
//!
//! 1. **Sentinels.** Each list has a header and a trailer, which are *live*: they name occupied
//!    slots. Slots 1 and 2 are sentinels in every arena.
//! 2. **Chains.** `next` leads from a header through its list's elements, once each, to its trailer,
//!    and on to the header. `prev` is its mirror. Every occupied slot is in one chain, so every
//!    stored link is live.
//! 3. **Values.** A node holds an initialised value unless it is a sentinel.
//! 4. **Owners.** An element's `owner` is that of its chain, and [`Layout::len`] is the number of a
//!    chain's elements. A sentinel after slot 2 has an owner that no element has.
//! 5. **Directory.** With many lists, the chain in slots 1 and 2 is empty. Each other chain has one
//!    record, which its header names.
//!
//! Callers name elements by [`Key`], which may be dead or come from another arena. Each function
//! checks a key before it reads that node, then follows links unchecked. A dead key is a bug in the
//! caller and panics, so callers check first to return an error; the optimiser merges the checks.

// Names.
mod handle;
mod identity;
mod issuer;
mod key;

// Storage.
mod layout;
mod lifecycle;
mod node;
mod storage;

// Reading.
mod itinerary;
mod named;
mod reader;
mod scout;
mod stride;
mod walk;
mod walk_mut;

// Editing.
mod bulk;
mod by_handle;
mod element;
mod evacuate;
mod sort;
mod span;

// Only for an arena of many lists.
mod directory;
mod lists;
mod view;

#[cfg(test)]
mod check;

use issuer::Issuer;
use key::Link;
use layout::Chain;
use node::{Node, Nodes};

pub(crate) use directory::{Directory, ListSlot};
pub use handle::{Handle, ShortHandle};
#[cfg(test)]
pub(crate) use identity::Identity;
pub(crate) use key::{Gap, Key, Side};
pub(crate) use layout::{Layout, OneList};
pub(crate) use lifecycle::exhaust;
pub(crate) use named::WithHandles;
pub(crate) use reader::ReadCursor;
pub(crate) use span::Bounds;
pub use view::List;
pub(crate) use walk::Iter;
pub(crate) use walk_mut::IterMut;

/// Values in slots, each chained between the header and the trailer of its list.
pub(crate) struct Arena<T, L: Layout = OneList> {
    nodes: Nodes<T, L>,
    /// How many slots have used up their generations and will stay vacant.
    retired: usize,
    issuer: Issuer,
    layout: L,
}

/// The elements from `first` to `last` along a chain, both included.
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

/// Two nodes that follow each other, so that a run can go between them. `prev` is never a trailer.
#[derive(Clone, Copy)]
struct Neighbours {
    prev: Link,
    next: Link,
}

/// A checked [`Gap`]: a live node, a side of it within its list's sentinels, and that list's owner.
#[derive(Clone, Copy)]
struct Anchor<Owner> {
    link: Link,
    side: Side,
    owner: Owner,
}

impl<T, L: Layout> Arena<T, L> {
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

    /// Puts `run` into a chain between two neighbours.
    ///
    /// # Safety
    ///
    /// `run` is live and out of any chain, and `between` is in one.
    #[inline]
    unsafe fn link(&mut self, run: Run, between: Neighbours) {
        // SAFETY: all four are live, and the two joins close the chain around the run.
        unsafe {
            self.join(between.prev, run.first);
            self.join(run.last, between.next);
        }
    }

    /// Takes `run` out of its chain.
    ///
    /// # Safety
    ///
    /// `run` is in a chain, and the caller goes on to link or release it.
    #[inline]
    unsafe fn unlink(&mut self, run: Run) {
        // SAFETY: the run's ends are live, and so are the links that they store.
        unsafe { self.join(self.node(run.first).prev, self.node(run.last).next) }
    }

    /// Moves `run` to `anchor`, which may be in another list.
    ///
    /// # Safety
    ///
    /// `run` is in a chain, and `anchor` lies outside it.
    #[inline]
    unsafe fn relink(&mut self, run: Run, anchor: Anchor<L::Owner>) {
        // SAFETY: the anchor stays in its chain. The neighbours are read once the run is out, so they are
        // right even if the run was next to the anchor.
        unsafe {
            self.change_owner(run, anchor.owner);
            self.unlink(run);
            self.link(run, self.neighbours(anchor));
        }
    }

    /// Gives the elements of `run` to `owner`. With one list, it compiles to nothing.
    ///
    /// # Safety
    ///
    /// `run` is in a chain, and the caller goes on to link it into that of `owner`.
    #[inline]
    unsafe fn change_owner(&mut self, run: Run, owner: L::Owner) {
        // SAFETY: the links from the run's first element to its last are live, and both owners are
        // those of chains.
        unsafe {
            let former = self.node(run.first).owner;
            // For one element, the stores cost less than a branch that is hard to predict.
            if former == owner && run.first != run.last {
                return;
            }
            let (mut link, mut count) = (run.first, 1);
            self.node_mut(link).owner = owner;
            while link != run.last {
                link = self.node(link).next;
                self.node_mut(link).owner = owner;
                count += 1;
            }
            L::recount(&mut self.nodes, former, -count);
            L::recount(&mut self.nodes, owner, count);
        }
    }

    /// Gives a blank node its value, and links it between the neighbours that it points at.
    ///
    /// # Safety
    ///
    /// `link` has just been allocated for `between` and `owner`, which are those of one chain.
    #[inline]
    unsafe fn fill(&mut self, link: Link, between: Neighbours, owner: L::Owner, value: T) {
        // SAFETY: all three nodes are live, and the two writes close the chain around the new one.
        unsafe {
            self.node_mut(link).value.write(value);
            // This is `link` without its two writes to the new node, which measured slower.
            self.node_mut(between.prev).next = link;
            self.node_mut(between.next).prev = link;
            L::recount(&mut self.nodes, owner, 1);
        }
    }

    /// Makes a node for `value` and links it between two neighbours.
    ///
    /// # Safety
    ///
    /// `between` is in the chain of `owner`.
    #[inline]
    unsafe fn insert_node(&mut self, between: Neighbours, owner: L::Owner, value: T) -> Link {
        // SAFETY: the new node is filled at once, and the caller vouches for its neighbours.
        unsafe {
            // The value goes in second, so that it is dropped and not leaked if allocation panics.
            let link = self.allocate(between, owner);
            self.fill(link, between, owner, value);
            link
        }
    }

    /// Unlinks an element, frees its slot and returns its value.
    ///
    /// # Safety
    ///
    /// `link` is an element of a chain.
    #[inline]
    unsafe fn remove_node(&mut self, link: Link) -> T {
        // SAFETY: an element holds a value, which is read once because its slot is freed next.
        unsafe {
            let owner = self.node(link).owner;
            self.unlink(Run::single(link));
            L::recount(&mut self.nodes, owner, -1);
            let value = self.node(link).value.assume_init_read();
            self.release(link);
            value
        }
    }

    /// # Safety
    ///
    /// The anchor's node is still in its chain.
    #[inline]
    unsafe fn neighbours(&self, Anchor { link, side, .. }: Anchor<L::Owner>) -> Neighbours {
        // SAFETY: a node in a chain is live.
        let node = unsafe { self.node(link) };
        match side {
            Side::Front => Neighbours { prev: node.prev, next: link },
            Side::Back => Neighbours { prev: link, next: node.next },
        }
    }

    /// # Safety
    ///
    /// `link` is live.
    #[inline]
    unsafe fn node(&self, link: Link) -> &Node<T, L> {
        // SAFETY: a live link is a valid key of the slot map.
        unsafe { self.nodes.get_unchecked(link.into()) }
    }

    /// # Safety
    ///
    /// `link` is live.
    #[inline]
    unsafe fn node_mut(&mut self, link: Link) -> &mut Node<T, L> {
        // SAFETY: a live link is a valid key of the slot map.
        unsafe { self.nodes.get_unchecked_mut(link.into()) }
    }

    /// The key of the node on one side of `link`, unless that is a sentinel.
    ///
    /// # Safety
    ///
    /// `link` is in a chain.
    #[inline]
    unsafe fn key_beside(&self, link: Link, side: Side) -> Option<Key> {
        // SAFETY: the node is live, and so is the link that it stores.
        unsafe {
            let link = self.node(link).toward(side);
            self.node(link).key(link)
        }
    }

    /// Checks a caller's key. The result is an element of a chain.
    #[inline]
    fn element(&self, key: Key) -> Link {
        assert!(self.contains(key), "the arena was given a dead key");
        key.link()
    }

    /// Checks a caller's gap.
    #[inline]
    fn anchor(&self, gap: Gap<L::List>) -> Anchor<L::Owner> {
        match gap {
            Gap::End(list, end) => {
                let chain = self.layout.chain(list);
                Anchor { link: chain.sentinel(end), side: end.opposite(), owner: L::owner(chain) }
            }
            Gap::Beside(key, side) => {
                let link = self.element(key);
                // SAFETY: `element` returns a live link.
                Anchor { link, side, owner: unsafe { self.node(link) }.owner }
            }
        }
    }
}
