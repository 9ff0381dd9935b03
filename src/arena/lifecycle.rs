//! Cloning and dropping the values, front to back, when any of those calls may panic.

use core::iter::FusedIterator;
use core::{mem, ptr};

use super::{Arena, IterMut, Link, Nodes};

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

/// Drops the first `count` values of the chain in place.
///
/// # Safety
///
/// The chain is whole, its first `count` elements hold values, and nothing uses them again.
unsafe fn drop_values<T>(nodes: &mut Nodes<T>, count: usize) {
    if mem::needs_drop::<T>() {
        // SAFETY: the iterator yields each of those values once, and moves on before it is dropped.
        unsafe {
            exhaust(IterMut::prefix(nodes, count).map(|(_, value)| ptr::drop_in_place(value)))
        }
    }
}

impl<T> Drop for Arena<T> {
    fn drop(&mut self) {
        let len = self.len();
        // SAFETY: every element holds a value, and the slot map will not touch them.
        unsafe { drop_values(&mut self.nodes, len) }
    }
}

impl<T> Arena<T> {
    /// Drops every value and frees its slot.
    pub(crate) fn clear(&mut self) {
        /// Frees the slots after the values are dropped, even if a destructor panicked.
        struct Emptied<'a, T>(&'a mut Arena<T>);

        impl<T> Drop for Emptied<'_, T> {
            fn drop(&mut self) {
                self.0.forget_all();
            }
        }

        let len = self.len();
        let emptied = Emptied(self);
        // SAFETY: every element holds a value, and the guard removes them all without reading it.
        unsafe { drop_values(&mut emptied.0.nodes, len) }
    }

    /// Removes every element without touching its value.
    fn forget_all(&mut self) {
        // SAFETY: either way `link` starts a path of `next` links through all the elements that
        // are left, to the trailer. Each is read before it is freed, and the join ends the chain.
        unsafe {
            let mut link =
                if self.is_dense() { self.sweep() } else { self.node(Link::HEADER).next };
            while link != Link::TRAILER {
                let next = self.node(link).next;
                self.release(link);
                link = next;
            }
            self.join(Link::HEADER, Link::TRAILER);
        }
    }

    /// Frees the elements' slots in slot order, so that a refill passes through them in one
    /// direction however scattered the list was. Slots due for retirement stay, on a path of `next`
    /// links to the trailer, whose start is returned.
    ///
    /// # Safety
    ///
    /// The caller releases that path and joins the sentinels.
    unsafe fn sweep(&mut self) -> Link {
        let mut path = Link::TRAILER;
        self.nodes.retain(|slot, node| {
            let link = Link::from(slot);
            if link.is_last_occupant() {
                node.next = mem::replace(&mut path, link);
                return true;
            }
            link.key().is_none()
        });
        path
    }
}

/// Handles carry over to the copy. `clone_from` is left to its default, because slotmap's own aborts
/// the process on a panic.
impl<T: Clone> Clone for Arena<T> {
    fn clone(&self) -> Self {
        /// A copy of the chain in which only the first `filled` elements hold values.
        struct Partial<'a, T> {
            nodes: &'a mut Nodes<T>,
            filled: usize,
        }

        impl<T> Drop for Partial<'_, T> {
            fn drop(&mut self) {
                // SAFETY: exactly the first `filled` elements hold values. This runs only if a
                // clone panics, and then the copy is thrown away.
                unsafe { drop_values(self.nodes, self.filled) }
            }
        }

        let mut nodes = self.nodes.clone();
        let keys = nodes.keys().filter_map(|slot| Link::from(slot).key());
        let issuer = self.issuer.for_copy(nodes.capacity() + 1, keys);
        let mut partial = Partial { nodes: &mut nodes, filled: 0 };
        for (key, value) in self.iter() {
            partial.nodes[key.link().into()].value.write(value.clone());
            partial.filled += 1;
        }
        mem::forget(partial);
        Self { nodes, retired: self.retired, issuer }
    }
}
