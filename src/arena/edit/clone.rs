//! Cloning an arena, when cloning a value may panic.

use core::mem;

use crate::arena::key::{Key, SENTINELS};
use crate::arena::place::Side;
use crate::arena::storage::{Arena, Layout, Parts};

/// Handles carry over to the copy. `clone_from` is left to its default, because slotmap's own aborts
/// the process on a panic.
impl<T: Clone, L: Layout> Clone for Arena<T, L> {
    fn clone(&self) -> Self {
        let mut copy = self.blank_copy();
        let mut partial = Partial { source: self, copy: &mut copy, filled: 0 };
        let issuer = self.issuer.by_ref();
        // SAFETY: the copy has the source's keys, and is whole once each element has its value.
        unsafe {
            self.in_clone_order(|key, value| {
                partial.copy.nodes.get_unchecked_mut(key.link().into()).value.write(value.clone());
                partial.filled += 1;
                partial.copy.issuer.inherit(key, issuer.inherited(key));
            });
            mem::forget(partial);
            Self::from_parts(copy)
        }
    }
}

impl<T, L: Layout> Arena<T, L> {
    /// The same links, with no values. It is kept out of `clone`, whose frame a tree of lists has on
    /// the stack once for each level.
    #[inline(never)]
    fn blank_copy(&self) -> Parts<T, L> {
        let nodes = self.nodes.clone();
        let issuer = self.issuer.for_copy(nodes.capacity() - SENTINELS);
        Parts { nodes, retired: self.retired, issuer, layout: self.layout.clone() }
    }

    /// Visits each element once, in the same order each time.
    #[inline(always)]
    fn in_clone_order(&self, mut visit: impl FnMut(Key, &T)) {
        // In list order, what the values allocate comes to lie in that order too. Past the cache,
        // that is not worth a miss for each link.
        if mem::needs_drop::<T>() && Self::fits_cache(self.nodes.len()) {
            for first in self.layout.lists().filter_map(|list| self.end(list, Side::Front)) {
                self.keys_from(first, Side::Back).for_each(|key| visit(key, self.value(key)));
            }
        } else {
            for (key, value) in self.scan() {
                visit(key, value);
            }
        }
    }
}

/// Drops the values that were cloned before a panic.
struct Partial<'a, T, L: Layout> {
    source: &'a Arena<T, L>,
    copy: &'a mut Parts<T, L>,
    filled: usize,
}

impl<T, L: Layout> Drop for Partial<'_, T, L> {
    #[inline]
    fn drop(&mut self) {
        if mem::needs_drop::<T>() {
            self.drop_values();
        }
    }
}

impl<T, L: Layout> Partial<'_, T, L> {
    #[cold]
    #[inline(never)]
    fn drop_values(&mut self) {
        self.source.in_clone_order(|key, _| {
            if let Some(left) = self.filled.checked_sub(1) {
                self.filled = left;
                // SAFETY: these are the keys that were written, and the copy is thrown away.
                unsafe { self.copy.nodes[key.link().into()].value.assume_init_drop() }
            }
        });
    }
}
