//! Work on whole lists, in an arena that has many.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;
use core::ops::Bound::{Excluded, Included, Unbounded};
use core::{iter, mem};

use super::directory::Tag;
use super::{Directory, ListSlot};
use crate::arena::edit::exhaust;
use crate::arena::handles::Handle;
use crate::arena::key::{Key, Link, SENTINELS};
use crate::arena::place::{Gap, Neighbours, Side};
use crate::arena::storage::{Arena, Chain, Layout, OneList};

/// The slots that so many elements and lists take, or more than any arena has.
fn slots(elements: usize, lists: usize) -> usize {
    lists.saturating_mul(SENTINELS).saturating_add(elements)
}

impl<T> Arena<T, Directory> {
    #[track_caller]
    pub(crate) fn with_room(elements: usize, lists: usize) -> Self {
        Self::with_slots(slots(elements, lists), lists)
    }

    #[track_caller]
    pub(crate) fn reserve_room(&mut self, elements: usize, lists: usize) {
        self.reserve(slots(elements, lists));
        // SAFETY: reserving changes no record.
        unsafe { self.parts_mut() }.layout.reserve(lists);
    }

    pub(crate) fn try_reserve_room(
        &mut self,
        elements: usize,
        lists: usize,
    ) -> Result<(), TryReserveError> {
        self.try_reserve(slots(elements, lists))?;
        // SAFETY: reserving changes no record.
        unsafe { self.parts_mut() }.layout.try_reserve(lists)
    }

    /// The number of elements in all lists.
    #[inline]
    pub(crate) fn total_len(&self) -> usize {
        self.nodes.len() - SENTINELS * (self.layout.count() + 1)
    }

    /// How many elements fit beside the lists that there are.
    pub(crate) fn total_capacity(&self) -> usize {
        self.capacity() - SENTINELS * self.layout.count()
    }

    #[inline]
    pub(crate) fn directory(&self) -> &Directory {
        &self.layout
    }

    #[inline]
    pub(crate) fn list_of(&self, key: Key) -> ListSlot {
        // SAFETY: an element's tag is its trailer, which leads on to its header.
        unsafe {
            let trailer = self.node(self.element(key)).owner.trailer();
            ListSlot(self.node(self.node(trailer).next).owner.number())
        }
    }

    #[inline]
    pub(crate) fn new_list(&mut self) -> ListSlot {
        // All that can fail comes first, so that no list is ever half made.
        self.reserve_room(0, 1);
        // SAFETY: the room is reserved, so nothing here unwinds.
        unsafe {
            let list = self.parts_mut().layout.add();
            self.add_sentinels(list);
            list
        }
    }

    /// # Safety
    ///
    /// `list` has a record and no chain yet, and room for its sentinels is reserved.
    #[inline]
    pub(in crate::arena) unsafe fn add_sentinels(&mut self, list: ListSlot) -> Chain {
        let unset = Neighbours { prev: Link::HEADER, next: Link::TRAILER };
        // SAFETY: the joins make a chain of the two new nodes, and their tags are those of an empty
        // list's sentinels.
        unsafe {
            let header = self.allocate(unset, Tag::of_sentinel(list.0));
            let trailer = self.allocate(unset, Tag::of_sentinel(0));
            self.join(header, trailer);
            self.join(trailer, header);
            self.parts_mut().layout.set_chain(list, Chain { header, trailer });
            Chain { header, trailer }
        }
    }

    /// Drops a list's values, and frees its slots.
    #[inline]
    pub(crate) fn remove_list(&mut self, list: ListSlot) {
        /// Removes the list once it is cleared, even if a destructor panicked.
        struct RemoveOnDrop<'a, T>(&'a mut Arena<T, Directory>, ListSlot);

        impl<T> Drop for RemoveOnDrop<'_, T> {
            #[inline]
            fn drop(&mut self) {
                // SAFETY: `clear` has left only the sentinels, and no other chain leads to them.
                unsafe {
                    let Chain { header, trailer } = self.0.parts_mut().layout.remove(self.1);
                    self.0.release(trailer);
                    self.0.release(header);
                }
            }
        }

        // A list that is not there must panic before the guard exists, which would panic again.
        self.layout.chain(list);
        RemoveOnDrop(self, list).0.clear(list);
    }

    /// Does `work` on each list in order. If it panics on one, the rest still get theirs.
    pub(crate) fn each_list(&mut self, mut work: impl FnMut(&mut Self, ListSlot)) {
        let mut next = self.layout.ids().end(OneList, Side::Front);
        let step = || {
            let id = next?;
            next = self.layout.ids().neighbour(id, Side::Back);
            work(self, ListSlot::of(id));
            Some(())
        };
        exhaust(iter::from_fn(step).fuse());
    }

    /// Moves `list` to one side of `target` in the order of the lists.
    pub(crate) fn move_list(&mut self, list: ListSlot, target: ListSlot, side: Side) {
        // SAFETY: no invariant rests on the order of the lists.
        unsafe { self.parts_mut() }.layout.move_beside(list, target, side);
    }

    /// Moves all of `from` to one end of `to`. Only the shorter list's elements change owners.
    #[inline]
    pub(crate) fn splice(&mut self, to: ListSlot, from: ListSlot, end: Side) {
        let from_len = self.len(from);
        if from_len == 0 || to == from {
            return;
        }
        let takes_chain = from_len > self.len(to);
        let (shorter, longer, end) =
            if takes_chain { (to, from, end.opposite()) } else { (from, to, end) };
        self.move_open_range(shorter, (Unbounded, Unbounded), longer, end);
        if takes_chain {
            self.swap_chains(to, from);
        }
    }

    /// Moves `key` and all after it to a new list. Only the shorter part's elements change owners.
    pub(crate) fn split_off(&mut self, key: Key) -> ListSlot {
        let (old, new) = (self.list_of(key), self.new_list());
        match self.nearer_end(key) {
            (Side::Back, _) => {
                self.move_open_range(old, (Included(key), Unbounded), new, Side::Back);
            }
            (Side::Front, _) => {
                self.move_open_range(old, (Unbounded, Excluded(key)), new, Side::Back);
                self.swap_chains(old, new);
            }
        }
        new
    }

    /// Gives each of two lists the other's sentinels, and with them its elements.
    #[inline]
    fn swap_chains(&mut self, a: ListSlot, b: ListSlot) {
        for (list, chain) in [(a, self.layout.chain(b)), (b, self.layout.chain(a))] {
            // SAFETY: a chain's header is live, and each chain again has one list.
            unsafe {
                self.node_mut(chain.header).owner = Tag::of_sentinel(list.0);
                self.parts_mut().layout.set_chain(list, chain);
            }
        }
    }

    /// Moves the lists into a new arena of just their size, each in list order. Then it reports
    /// every list's old and new id, and then every element.
    pub(crate) fn compact(
        &mut self,
        mut report_list: impl FnMut(Handle, Handle),
        mut report_element: impl FnMut(&mut T, Handle, Handle),
    ) {
        let plan = |list| (self.layout.id(list), self.keys_in_order(list));
        let plans: Vec<_> = self.layout.lists().map(plan).collect();
        let mut lists = Vec::with_capacity(plans.len());
        let old = mem::replace(self, Self::with_room(self.total_len(), plans.len())).into_parts();
        self.descend_from(&old);
        // SAFETY: an identity changes no record.
        unsafe { self.parts_mut() }.layout.descend_from(&old.layout);
        for (_, order) in &plans {
            let list = self.new_list();
            // SAFETY: each element of the old arena is in the order of one list.
            self.insert_all(Gap::End(list, Side::Back), unsafe { old.take(order) });
            lists.push(list);
        }
        for (&list, (old_id, _)) in lists.iter().zip(&plans) {
            report_list(*old_id, self.layout.id(list));
        }
        for (&list, (_, order)) in lists.iter().zip(&plans) {
            old.report(order, (self, list), &mut report_element);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn list_of_len(arena: &mut Arena<(), Directory>, len: usize) -> (ListSlot, Vec<Key>) {
        let list = arena.new_list();
        arena.extend(list, iter::repeat_n((), len));
        (list, arena.keys_in_order(list))
    }

    fn owner(arena: &Arena<(), Directory>, key: Key) -> Tag {
        arena.nodes[key.link().into()].owner
    }

    #[test]
    fn splicing_leaves_the_owner_of_the_longer_list_alone() {
        for lens in [[2, 3], [3, 2]] {
            let mut arena = Arena::with_room(0, 0);
            let [(to, ours), (from, theirs)] = lens.map(|len| list_of_len(&mut arena, len));
            let longer = if ours.len() > theirs.len() { ours[0] } else { theirs[0] };
            let before = owner(&arena, longer);
            arena.splice(to, from, Side::Back);
            assert_eq!(owner(&arena, longer), before);
        }
    }

    #[test]
    fn splitting_leaves_the_owner_of_the_longer_part_alone() {
        for (at, in_longer) in [(2, 6), (5, 0)] {
            let mut arena = Arena::with_room(0, 0);
            let (_, keys) = list_of_len(&mut arena, 7);
            let before = owner(&arena, keys[in_longer]);
            arena.split_off(keys[at]);
            assert_eq!(owner(&arena, keys[in_longer]), before);
        }
    }
}
