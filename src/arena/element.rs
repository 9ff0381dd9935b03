//! Reading and editing one element at a time.

use core::cmp::Ordering;
use core::mem;

use super::{Anchor, Arena, Gap, Handle, Key, Layout, Link, Run, Side};

impl<T, L: Layout> Arena<T, L> {
    /// Whether `key` names an element. One from another arena may name a sentinel here.
    #[inline]
    pub(crate) fn contains(&self, key: Key) -> bool {
        self.nodes.get(key.link().into()).is_some_and(|node| L::is_element(node.owner))
    }

    /// A list's first or last element.
    #[inline]
    pub(crate) fn end(&self, list: L::List, end: Side) -> Option<Key> {
        // SAFETY: a list's sentinels are in its chain.
        unsafe { self.key_beside(self.layout.chain(list).sentinel(end), end.opposite()) }
    }

    /// The element on the given side of `key`.
    #[inline]
    pub(crate) fn neighbour(&self, key: Key, side: Side) -> Option<Key> {
        // SAFETY: `element` returns an element of a chain.
        unsafe { self.key_beside(self.element(key), side) }
    }

    /// Where a cursor on `key` stands after a step. `None` is its ghost position.
    #[inline]
    pub(crate) fn step(&self, list: L::List, key: Option<Key>, side: Side) -> Option<Key> {
        match key {
            Some(key) => self.neighbour(key, side),
            None => self.end(list, side.opposite()),
        }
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
            let handle = self.issuer.issue(Key::new(link));
            let blank = Blank(self, link);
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

    /// Adds `values` at the back.
    #[inline]
    pub(crate) fn extend(&mut self, list: L::List, values: impl Iterator<Item = T>) {
        // The hint may be wrong, so failing to meet it is no error.
        let _ = self.try_reserve(values.size_hint().0);
        self.insert_all(Gap::End(list, Side::Back), values);
    }

    /// Inserts `value` after the last element that is not greater.
    pub(crate) fn insert_sorted_by(
        &mut self,
        list: L::List,
        value: T,
        mut compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Handle {
        let before = self.iter(list).rfind(|(_, element)| compare(element, &value).is_le());
        self.insert(Gap::beside(list, before.map(|(key, _)| key), Side::Back), value)
    }

    #[inline]
    pub(crate) fn remove(&mut self, key: Key) -> T {
        // SAFETY: `element` returns an element of a chain.
        unsafe { self.remove_node(self.element(key)) }
    }

    /// Removes a list's first or last element.
    #[inline]
    pub(crate) fn pop(&mut self, list: L::List, end: Side) -> Option<T> {
        let key = self.end(list, end)?;
        // SAFETY: `end` has just read this element from its chain.
        Some(unsafe { self.remove_node(key.link()) })
    }

    /// Moves `next` toward the back until it has passed an element that `pick` picks, and removes
    /// that one.
    #[inline]
    pub(crate) fn extract(
        &mut self,
        next: &mut Option<Key>,
        mut pick: impl FnMut(&mut T) -> bool,
    ) -> Option<T> {
        loop {
            // As in std, it moves on first, so an element whose test panics stays in the list.
            let key = (*next)?;
            *next = self.neighbour(key, Side::Back);
            if pick(self.value_mut(key)) {
                return Some(self.remove(key));
            }
        }
    }

    pub(crate) fn retain(&mut self, list: L::List, mut keep: impl FnMut(&mut T) -> bool) {
        let mut next = self.end(list, Side::Front);
        while self.extract(&mut next, |value| !keep(value)).is_some() {}
    }

    /// Moves an element into `gap`. A gap beside the element itself leaves it in place.
    #[inline]
    pub(crate) fn move_element(&mut self, key: Key, gap: Gap<L::List>) {
        let (link, anchor) = (self.element(key), self.anchor(gap));
        if !matches!(gap, Gap::Beside(beside, _) if beside == key) {
            // SAFETY: the run is one element, and the anchor is a sentinel or another element.
            unsafe { self.relink(Run::single(link), anchor) }
        }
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
