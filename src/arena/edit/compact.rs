//! Moving every value out of an arena: into a compact one, or into a `Vec`.

use alloc::vec::Vec;
use core::mem;

use crate::arena::handles::Handle;
use crate::arena::key::Key;
use crate::arena::place::{Gap, Side};
use crate::arena::storage::{Arena, Layout, OneList, Parts};

impl<T, L: Layout> Parts<T, L> {
    /// Moves out the values that `order` names.
    ///
    /// # Safety
    ///
    /// `order` names elements of the arena that these parts were, and none of them is taken twice.
    pub(in crate::arena) unsafe fn take(&self, order: &[Key]) -> impl Iterator<Item = T> {
        // SAFETY: each key names a value, which is read once. The slot map drops no values.
        order.iter().map(|key| unsafe {
            self.nodes.get_unchecked(key.link().into()).value.assume_init_read()
        })
    }

    /// Shows `report` each value of the list that `order` has moved to, with its old handle and its
    /// new one.
    pub(in crate::arena) fn report(
        &self,
        order: &[Key],
        (arena, list): (&mut Arena<T, L>, L::List),
        mut report: impl FnMut(&mut T, Handle, Handle),
    ) {
        for (&old, (new, value)) in order.iter().zip(arena.entries_mut(list)) {
            report(value, self.issuer.by_ref().handle(old), new);
        }
    }
}

impl<T> Arena<T, OneList> {
    /// Moves the values into a new arena of just their size, in list order, and then reports them.
    pub(crate) fn compact(&mut self, report: impl FnMut(&mut T, Handle, Handle)) {
        let order = self.keys_in_order(OneList);
        let old = mem::replace(self, Self::with_capacity(order.len())).into_parts();
        self.descend_from(&old);
        // SAFETY: `order` lists the old arena's elements.
        self.insert_all(Gap::End(OneList, Side::Back), unsafe { old.take(&order) });
        old.report(&order, (self, OneList), report);
    }

    pub(crate) fn into_vec(self) -> Vec<T> {
        let order = self.keys_in_order(OneList);
        let mut values = Vec::with_capacity(order.len());
        let old = self.into_parts();
        // SAFETY: `order` lists the old arena's elements.
        values.extend(unsafe { old.take(&order) });
        values
    }
}
