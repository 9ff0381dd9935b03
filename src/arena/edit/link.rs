//! The primitives for linking. A move is an `unlink` and a `link`, an insertion uses `fill`, and a removal
//! uses `join`.

use crate::arena::key::Link;
use crate::arena::place::{Gap, Neighbours, Run, Side};
use crate::arena::storage::{Arena, Layout};

/// A checked [`Gap`]: a live node, a side of it within its list's sentinels, and that list's owner.
#[derive(Clone, Copy)]
pub(super) struct Anchor<Owner> {
    pub(super) link: Link,
    pub(super) side: Side,
    pub(super) owner: Owner,
}

impl<T, L: Layout> Arena<T, L> {
    /// Makes `next` follow `prev`.
    ///
    /// # Safety
    ///
    /// Both are live, and the caller restores the chain invariant.
    #[inline]
    pub(in crate::arena) unsafe fn join(&mut self, prev: Link, next: Link) {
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
    /// `run` is in a chain, and the caller goes on to link it.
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
    pub(super) unsafe fn relink(&mut self, run: Run, anchor: Anchor<L::Owner>) {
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
            L::recount(&mut self.parts_mut().nodes, former, -count);
            L::recount(&mut self.parts_mut().nodes, owner, count);
        }
    }

    /// Gives a blank node its value, and links it between the neighbours that it points at.
    ///
    /// # Safety
    ///
    /// `link` has just been allocated for `between` and `owner`, which are those of one chain.
    #[inline]
    pub(super) unsafe fn fill(
        &mut self,
        link: Link,
        between: Neighbours,
        owner: L::Owner,
        value: T,
    ) {
        // SAFETY: all three nodes are live, and the two writes close the chain around the new one.
        unsafe {
            self.node_mut(link).value.write(value);
            // This is `link` without its two writes to the new node, which measured slower.
            self.node_mut(between.prev).next = link;
            self.node_mut(between.next).prev = link;
            L::recount(&mut self.parts_mut().nodes, owner, 1);
        }
    }

    /// Makes a node for `value` and links it between two neighbours.
    ///
    /// # Safety
    ///
    /// `between` is in the chain of `owner`.
    #[inline]
    pub(super) unsafe fn insert_node(
        &mut self,
        between: Neighbours,
        owner: L::Owner,
        value: T,
    ) -> Link {
        // SAFETY: the new node is filled at once, and the caller vouches for its neighbours.
        unsafe {
            // The value goes in second, so that it is dropped and not leaked if allocation panics.
            let link = self.allocate(between, owner);
            self.fill(link, between, owner, value);
            link
        }
    }

    /// Unlinks an element, frees its slot and returns its value. The caller names the neighbours and
    /// the owner, because a pop knows two of the three without reading them from the node.
    ///
    /// # Safety
    ///
    /// `link` is an element of the chain of `owner`, and `between` names the nodes on either side of it.
    #[inline]
    pub(super) unsafe fn remove_node(
        &mut self,
        link: Link,
        between: Neighbours,
        owner: L::Owner,
    ) -> T {
        // SAFETY: the join closes the chain without the element. Its value is read once, because its
        // slot is freed next.
        unsafe {
            L::recount(&mut self.parts_mut().nodes, owner, -1);
            // With the join first, a queue measured a fifth slower.
            let value = self.node(link).value.assume_init_read();
            self.join(between.prev, between.next);
            self.release(link);
            value
        }
    }

    /// # Safety
    ///
    /// The anchor's node is still in its chain.
    #[inline]
    pub(super) unsafe fn neighbours(
        &self,
        Anchor { link, side, .. }: Anchor<L::Owner>,
    ) -> Neighbours {
        // SAFETY: a node in a chain is live.
        let node = unsafe { self.node(link) };
        match side {
            Side::Front => Neighbours { prev: node.prev, next: link },
            Side::Back => Neighbours { prev: link, next: node.next },
        }
    }

    /// Checks a caller's gap.
    #[inline]
    pub(super) fn anchor(&self, gap: Gap<L::List>) -> Anchor<L::Owner> {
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
