//! Building an arena whose elements are in the slots that a table gives them.

use alloc::vec::Vec;
use core::mem::ManuallyDrop;

use super::slot_map;
use super::table::{LoadError, SlotTable};
use crate::arena::key::{Link, RESERVED_SLOTS, SENTINELS, check_key_layout};
use crate::arena::pool::{Directory, ListSlot};
use crate::arena::storage::{Arena, Chain, Layout, OneList, Parts};

/// The values of one list, front to back, each with its slot.
pub(crate) type Elements<T> = Vec<(u32, T)>;

impl<T> Arena<T, OneList> {
    pub(crate) fn load_list(table: &SlotTable, elements: Elements<T>) -> Result<Self, LoadError> {
        table.check(elements.iter().map(|(slot, _)| *slot))?;
        let parts = Parts::blank(table, OneList)?;
        // SAFETY: the check has found one value for each blank node. Until all are linked, nothing
        // else reaches the arena, and a panic would not drop it.
        unsafe {
            let mut arena = ManuallyDrop::new(Self::from_parts(parts));
            arena.fill_chain(Chain::FIRST, table, elements);
            Ok(ManuallyDrop::into_inner(arena))
        }
    }
}

impl<T> Arena<T, Directory> {
    /// Each list comes with the slot of its id. The sentinels take whichever slots are vacant.
    pub(crate) fn load_pool(
        table: SlotTable,
        ids: &SlotTable,
        lists: Vec<(u32, Elements<T>)>,
    ) -> Result<Self, LoadError> {
        // The table ends at the last element. Sentinels that did not fit would double the arena.
        let nodes = lists.iter().map(|(_, elements)| elements.len() + SENTINELS).sum();
        let table = &table.with_room(nodes);
        table.check(lists.iter().flat_map(|(_, elements)| elements).map(|(slot, _)| *slot))?;
        let ids = Arena::load_list(ids, lists.iter().map(|(slot, _)| (*slot, ())).collect())?;
        let slots: Vec<_> = ids.iter(OneList).map(|(id, ())| ListSlot::of(id)).collect();
        // SAFETY: as for a list. Each of the directory's lists gets its sentinels in reserved room.
        unsafe {
            let mut parts = Parts::blank(table, Directory::with_ids(ids))?;
            parts.nodes.try_reserve(lists.len() * SENTINELS).map_err(|_| LoadError::TooLarge)?;
            let mut arena = ManuallyDrop::new(Self::from_parts(parts));
            arena.fill_chain(Chain::FIRST, table, Vec::new());
            for (list, (_, elements)) in slots.into_iter().zip(lists) {
                let chain = arena.add_sentinels(list);
                arena.fill_chain(chain, table, elements);
            }
            Ok(ManuallyDrop::into_inner(arena))
        }
    }
}

impl<T, L: Layout> Parts<T, L> {
    /// A blank node for each of the first two sentinels, and for each element in the table.
    fn blank(table: &SlotTable, layout: L) -> Result<Self, LoadError> {
        if table.slots.len() > Arena::<T, L>::MAX_LEN {
            return Err(LoadError::TooLarge);
        }
        let reserved = [0, Link::HEADER.version(), Link::TRAILER.version()];
        let versions = reserved.into_iter().chain(table.slots.iter().map(|(version, _)| *version));
        let nodes = slot_map::with_versions(RESERVED_SLOTS + table.slots.len(), versions);
        let nodes = nodes.ok_or(LoadError::TooLarge)?;
        check_key_layout(nodes.keys());
        Ok(Self { nodes, retired: 0, issuer: table.issuer()?, layout })
    }
}

impl<T, L: Layout> Arena<T, L> {
    /// Gives blank nodes their values, and links them in order.
    ///
    /// # Safety
    ///
    /// `chain` has no elements yet. The table is the one that the nodes were made from, and each of
    /// the slots is used for the first time.
    unsafe fn fill_chain(&mut self, chain: Chain, table: &SlotTable, elements: Elements<T>) {
        let (mut prev, len) = (chain.header, elements.len());
        // SAFETY: the nodes have the table's keys, and the joins lead all the way round the chain.
        unsafe {
            for (slot, value) in elements {
                let Ok(key) = table.key(slot) else { unreachable!("the slots have been checked") };
                let node = self.node_mut(key.link());
                node.value.write(value);
                node.owner = L::owner(chain);
                self.join(prev, key.link());
                prev = key.link();
            }
            self.join(prev, chain.trailer);
            self.join(chain.trailer, chain.header);
            L::recount(&mut self.parts_mut().nodes, L::owner(chain), len as isize);
        }
    }
}
