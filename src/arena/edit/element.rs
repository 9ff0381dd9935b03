//! Inserting, removing and moving elements.

use core::mem;

use super::link::Anchor;
use crate::arena::access::Bounds;
use crate::arena::handles::Handle;
use crate::arena::key::{Key, Link};
use crate::arena::place::{Gap, Neighbours, Run, Side};
use crate::arena::storage::{Arena, Layout, Node};
use crate::error::HandleError;

impl<T, L: Layout> Arena<T, L> {
    /// Always inlined, so that the kind of gap is settled at compile time.
    #[inline(always)]
    pub(crate) fn insert(&mut self, gap: Gap<L::List>, value: T) -> Handle {
        let anchor = self.anchor(gap);
        // SAFETY: the anchor was just checked, so its neighbours are in its owner's chain. The
        // new node is an element.
        let key =
            unsafe { Key::new(self.insert_node(self.neighbours(anchor), anchor.owner, value)) };
        self.issuer.issue(key)
    }

    /// Inserts the value that `make` builds from its own handle.
    #[inline]
    pub(crate) fn insert_with(
        &mut self,
        gap: Gap<L::List>,
        make: impl FnOnce(Handle) -> T,
    ) -> Handle {
        /// Frees the slot if `make` panics, which ends the handle that it saw for good.
        struct Blank<'a, T, L: Layout>(&'a mut Arena<T, L>, Link);

        impl<T, L: Layout> Drop for Blank<'_, T, L> {
            fn drop(&mut self) {
                // SAFETY: the node was allocated and never linked.
                unsafe { self.0.release(self.1) }
            }
        }

        let anchor = self.anchor(gap);
        // SAFETY: the anchor was just checked. `make` cannot reach the borrowed arena, so the neighbours
        // stay in the chain, and nothing sees the blank node before it is filled or released.
        unsafe {
            let between = self.neighbours(anchor);
            let link = self.allocate(between, anchor.owner);
            let blank = Blank(self, link);
            let handle = blank.0.issuer.issue(Key::new(link));
            let value = make(handle);
            mem::forget(blank);
            self.fill(link, between, anchor.owner, value);
            handle
        }
    }

    /// Fills `gap` with `values`, in their order.
    #[inline]
    pub(crate) fn insert_all(&mut self, gap: Gap<L::List>, values: impl Iterator<Item = T>) {
        let anchor = self.anchor(gap);
        // SAFETY: the anchor was just checked.
        let mut between = unsafe { self.neighbours(anchor) };
        for value in values {
            // SAFETY: each new node is a neighbour of `between.next`. The iterator cannot reach the
            // borrowed arena, and the chain is whole whenever it runs.
            between.prev = unsafe { self.insert_node(between, anchor.owner, value) };
        }
    }

    #[inline]
    pub(crate) fn remove(&mut self, key: Key) -> T {
        let link = self.element(key);
        // SAFETY: `element` returns an element of a chain, whose node names its neighbours and owner.
        unsafe {
            let &Node { owner, prev, next, .. } = self.node(link);
            self.remove_node(link, Neighbours { prev, next }, owner)
        }
    }

    /// Removes a list's first or last element. Every caller's `end` is settled at compile time.
    #[inline]
    pub(crate) fn pop(&mut self, list: L::List, end: Side) -> Option<T> {
        let chain = self.layout.chain(list);
        let (near, far) = (chain.sentinel(end), chain.sentinel(end.opposite()));
        // SAFETY: the sentinels are live, and so are the links that lead from them. No two live links
        // share a slot, so the node beside `near` is either `far` or an element of this chain.
        unsafe {
            let link = self.node(near).toward(end.opposite());
            if link.slot() == far.slot() {
                return None;
            }
            let between = match end {
                Side::Front => Neighbours { prev: near, next: self.node(link).next },
                Side::Back => Neighbours { prev: self.node(link).prev, next: near },
            };
            Some(self.remove_node(link, between, L::owner(chain)))
        }
    }

    /// Moves an element into `gap`. A gap beside the element itself leaves it in place.
    #[inline(always)]
    pub(crate) fn move_element(&mut self, key: Key, gap: Gap<L::List>) {
        let (link, anchor) = (self.element(key), self.anchor(gap));
        if !matches!(gap, Gap::Beside(beside, _) if beside == key) {
            // SAFETY: the run is one element, and the anchor is a sentinel or another element.
            unsafe { self.relink(Run::single(link), anchor) }
        }
    }

    /// Moves the elements within `bounds` to one side of `target`, which must not be among them but
    /// may be in another list.
    #[inline(always)]
    pub(crate) fn move_range(
        &mut self,
        list: L::List,
        bounds: Bounds,
        target: Key,
        side: Side,
    ) -> Result<(), HandleError> {
        let Some([first, last]) = self.range_ends(list, bounds)? else { return Ok(()) };
        let walk = || self.keys_from(first, Side::Back).find(|&key| key == target || key == last);
        if self.check_in(list, target).is_ok() && walk() == Some(target) {
            return Err(HandleError::TargetInRange);
        }
        let run = Run { first: first.link(), last: last.link() };
        // SAFETY: `range_ends` returns its ends in order, and the target is in another list or not between.
        unsafe { self.relink(run, self.anchor(Gap::Beside(target, side))) };
        Ok(())
    }

    /// Moves the elements within `bounds` to one end of `to`, which may be `list` itself. It walks
    /// only to check a closed range, and to hand elements over to another list.
    #[inline(always)]
    pub(crate) fn move_range_to_end(
        &mut self,
        list: L::List,
        bounds: Bounds,
        to: L::List,
        end: Side,
    ) -> Result<(), HandleError> {
        if let Some(run) = self.run(list, bounds)? {
            // SAFETY: the run is in a chain, and holds no sentinel.
            unsafe { self.relink(run, self.anchor(Gap::End(to, end))) }
        }
        Ok(())
    }

    /// The same for a range of `list` that has an open end, and so cannot be reversed.
    #[inline(always)]
    pub(crate) fn move_open_range(
        &mut self,
        list: L::List,
        bounds: Bounds,
        to: L::List,
        end: Side,
    ) {
        self.move_range_to_end(list, bounds, to, end).expect("the arena was given a bad range");
    }

    /// Makes two elements trade places.
    pub(crate) fn swap(&mut self, a: Key, b: Key) {
        // SAFETY: `element` returns a live link.
        let node = unsafe { self.node(self.element(a)) };
        let place_of_a = Anchor { link: node.next, side: Side::Front, owner: node.owner };
        self.move_element(a, Gap::Beside(b, Side::Back));
        // If `b` followed `a`, that was the whole swap.
        if place_of_a.link != b.link() {
            // SAFETY: the node that followed `a` is still in that chain, and is not a header or `b`.
            unsafe { self.relink(Run::single(self.element(b)), place_of_a) }
        }
    }
}
