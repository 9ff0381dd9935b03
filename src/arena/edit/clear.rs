//! Clearing a list and dropping an arena, when a destructor may panic.

use core::iter::FusedIterator;
use core::{mem, ptr};

use crate::arena::access::IterMut;
use crate::arena::key::Link;
use crate::arena::storage::{Arena, Chain, Layout, Nodes, Parts};

/// Runs `iter` to its end and drops the items. If a step panics, the rest still run.
pub(crate) fn exhaust(iter: impl FusedIterator) {
    struct Rest<I: Iterator>(I);

    impl<I: Iterator> Drop for Rest<I> {
        fn drop(&mut self) {
            for _ in &mut self.0 {}
        }
    }

    let mut rest = Rest(iter);
    for _ in &mut rest.0 {}
}

/// Drops the chain's values in place, front to back.
///
/// # Safety
///
/// `chain` is one of `nodes`, and nothing uses its values again.
unsafe fn drop_values<T, L: Layout>(nodes: &mut Nodes<T, L>, chain: Chain) {
    if mem::needs_drop::<T>() {
        // SAFETY: the iterator yields each value once, and moves on before it is dropped.
        unsafe { exhaust(IterMut::over(nodes, chain).map(|(_, value)| ptr::drop_in_place(value))) }
    }
}

impl<T, L: Layout> Drop for Arena<T, L> {
    fn drop(&mut self) {
        if mem::needs_drop::<T>() {
            // SAFETY: nothing reaches the arena again. Each list comes once, and the slot map will not
            // touch the values.
            unsafe {
                let Parts { nodes, layout, .. } = self.parts_mut();
                exhaust(layout.lists().fuse().map(|list| drop_values(nodes, layout.chain(list))));
            }
        }
    }
}

impl<T, L: Layout> Arena<T, L> {
    /// Drops every value of a list and frees its slot.
    pub(crate) fn clear(&mut self, list: L::List) {
        /// Frees the slots after the values are dropped, even if a destructor panicked.
        struct ReleaseOnDrop<'a, T, L: Layout>(&'a mut Arena<T, L>, L::List);

        impl<T, L: Layout> Drop for ReleaseOnDrop<'_, T, L> {
            fn drop(&mut self) {
                self.0.forget_all(self.1);
            }
        }

        let chain = self.layout.chain(list);
        let guard = ReleaseOnDrop(self, list);
        // SAFETY: the guard removes all the chain's elements without reading their values.
        unsafe { drop_values(&mut guard.0.parts_mut().nodes, chain) }
    }

    /// Removes every element of a list without touching its value.
    fn forget_all(&mut self, list: L::List) {
        let (chain, len, is_dense) = (self.layout.chain(list), self.len(list), self.is_dense(list));
        // SAFETY: either way `link` starts a path of `next` links through all the elements that
        // are left, to the trailer. Each is read before it is freed, and the join ends the chain.
        unsafe {
            let mut link = if is_dense {
                self.release_in_slot_order(chain)
            } else {
                self.node(chain.header).next
            };
            while link != chain.trailer {
                let next = self.node(link).next;
                self.release(link);
                link = next;
            }
            self.join(chain.header, chain.trailer);
            L::recount(&mut self.parts_mut().nodes, L::owner(chain), -(len as isize));
        }
    }

    /// Frees the elements' slots in slot order, so that a refill passes through them in one
    /// direction however scattered the list was. Slots due for retirement stay, on a path of `next`
    /// links to the trailer, whose start is returned.
    ///
    /// # Safety
    ///
    /// The caller releases that path and joins the sentinels.
    unsafe fn release_in_slot_order(&mut self, chain: Chain) -> Link {
        let mut path = chain.trailer;
        // SAFETY: only the elements of `chain` change, and the caller ends that chain.
        unsafe { self.parts_mut() }.nodes.retain(|slot, node| {
            let link = Link::from(slot);
            if node.key(link).is_none() || node.owner != L::owner(chain) {
                return true;
            }
            if link.is_last_occupant() {
                node.next = mem::replace(&mut path, link);
            }
            link.is_last_occupant()
        });
        path
    }
}
