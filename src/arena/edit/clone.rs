//! Cloning an arena, when cloning a value may panic.

use core::mem;

use super::exhaust;
use crate::arena::key::{Key, SENTINELS};
use crate::arena::storage::{Arena, Layout, Nodes, Parts};
/// Handles carry over to the copy. `clone_from` is left to its default, because slotmap's own aborts
/// the process on a panic.
impl<T: Clone, L: Layout> Clone for Arena<T, L> {
    fn clone(&self) -> Self {
        let (mut nodes, layout) = (self.nodes.clone(), self.layout.clone());
        let elements = self.scan().map(|(key, _, value)| (key, value));
        let inherited = elements.clone().map(|(key, _)| key);
        let issuer = self.issuer.for_copy(nodes.capacity() - SENTINELS, inherited);
        // SAFETY: either way each element comes once, in the same order each time. The copy is then whole.
        unsafe {
            // In list order, what the values allocate comes to lie in that order too. Past the cache,
            // that is not worth a miss for each link.
            if mem::needs_drop::<T>() && Self::fits_cache(self.nodes.len()) {
                clone_values(&mut nodes, self.layout.lists().flat_map(|list| self.iter(list)));
            } else {
                clone_values(&mut nodes, elements);
            }
            Self::from_parts(Parts { nodes, retired: self.retired, issuer, layout })
        }
    }
}

/// Writes a clone of each value into the blank node of its key. If one panics, it drops those
/// written so far.
///
/// # Safety
///
/// The keys are live in `nodes` and distinct, and a clone of the iterator yields the same.
unsafe fn clone_values<'a, T: Clone + 'a, L: Layout>(
    nodes: &mut Nodes<T, L>,
    values: impl Iterator<Item = (Key, &'a T)> + Clone,
) {
    /// A copy in which only the first `filled` of `keys` hold values.
    struct Partial<'a, T, L: Layout, I: Iterator<Item = Key>> {
        nodes: &'a mut Nodes<T, L>,
        keys: I,
        filled: usize,
    }

    impl<T, L: Layout, I: Iterator<Item = Key>> Drop for Partial<'_, T, L, I> {
        fn drop(&mut self) {
            // SAFETY: each of these keys names a value, once. Unless there are none, a clone has
            // panicked, and the copy is thrown away.
            exhaust(self.keys.by_ref().take(self.filled).fuse().map(|key| unsafe {
                self.nodes.get_unchecked_mut(key.link().into()).value.assume_init_drop()
            }));
        }
    }

    let mut partial = Partial { nodes, keys: values.clone().map(|(key, _)| key), filled: 0 };
    for (key, value) in values {
        // SAFETY: the caller says that the key is live.
        unsafe { partial.nodes.get_unchecked_mut(key.link().into()) }.value.write(value.clone());
        partial.filled += 1;
    }
    partial.filled = 0;
}
