//! Making an arena, and making room in it.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;

use super::{Arena, Layout, Node, Nodes, OneList, Parts};
use crate::arena::handles::Issuer;
use crate::arena::key::{Link, RESERVED_SLOTS, SENTINELS, check_key_layout};
use crate::arena::place::Neighbours;

/// The elements that a list makes room for at its first push: what doubling would give it.
const FIRST_ROOM: usize = 3;

/// The most bytes of nodes that are taken on the word of a size hint, with no way to recover from a refusal.
const SMALL_BYTES: usize = 1024;

impl<T> Arena<T, OneList> {
    #[inline]
    #[track_caller]
    pub(crate) fn with_capacity(capacity: usize) -> Self {
        Self::with_slots(capacity, 0)
    }

    /// An arena for an iterator that promises `hint` values, with room for them if they are few. Its
    /// one allocation then does, and a hint that lies costs little.
    #[inline]
    pub(crate) fn for_size_hint(hint: usize) -> Self {
        Self::with_capacity(hint.min(SMALL_BYTES / size_of::<Node<T, OneList>>()))
    }

    /// A list that has never had room for an element takes new slots, and drops the old. Letting them
    /// grow would call `realloc`, which glibc serves several times slower than a small `malloc`.
    #[inline(always)]
    pub(crate) fn make_first_room(&mut self) {
        #[cold]
        fn replace<T>(nodes: &mut Nodes<T, OneList>) {
            *nodes = Arena::first_chain(FIRST_ROOM);
        }

        if self.nodes.capacity() == SENTINELS {
            replace(&mut self.0.nodes);
        }
    }
}

impl<T, L: Layout> Arena<T, L> {
    /// Slots are numbered by `u32`, and an allocation holds at most `isize::MAX` bytes.
    pub(crate) const MAX_LEN: usize = {
        let numbered = u32::MAX as usize;
        let addressable = isize::MAX as usize / size_of::<(Node<T, L>, u32)>();
        let slots = if numbered < addressable { numbered } else { addressable };
        slots.saturating_sub(RESERVED_SLOTS)
    };

    /// An arena with room for `capacity` more nodes, and in its layout for so many `lists`.
    ///
    /// Always inlined: out of line, making and dropping a list of three measured a fifth slower.
    #[inline(always)]
    #[track_caller]
    pub(in crate::arena) fn with_slots(capacity: usize, lists: usize) -> Self {
        if capacity > Self::MAX_LEN {
            too_long(Self::MAX_LEN);
        }
        Self(Parts {
            nodes: Self::first_chain(capacity),
            retired: 0,
            issuer: Issuer::new(),
            layout: L::with_capacity(lists),
        })
    }

    /// Slots that hold an empty first chain, and have room for `capacity` more nodes.
    #[inline]
    fn first_chain(capacity: usize) -> Nodes<T, L> {
        let mut nodes = Nodes::with_capacity(capacity + SENTINELS);
        let add =
            |other| nodes.insert(Node::blank(Neighbours { prev: other, next: other }, L::NOBODY));
        check_key_layout([Link::TRAILER, Link::HEADER].into_iter().map(add));
        nodes
    }

    #[inline]
    pub(crate) fn len(&self, list: L::List) -> usize {
        // SAFETY: the layout gives a chain of this arena.
        unsafe { L::len(&self.nodes, self.layout.chain(list)) }
    }

    /// How many nodes fit beside the first chain's sentinels.
    #[inline]
    pub(crate) fn capacity(&self) -> usize {
        (self.nodes.capacity() - SENTINELS).min(Self::MAX_LEN) - self.retired
    }

    /// The length that a table needs, to have an entry for each slot that there is room for.
    #[inline]
    pub(crate) fn slots(&self) -> usize {
        self.nodes.capacity() + 1
    }

    #[track_caller]
    pub(crate) fn reserve(&mut self, additional: usize) {
        let Some(slots) = self.slots_for(additional) else { too_long(Self::MAX_LEN) };
        self.0.nodes.reserve(slots);
    }

    pub(crate) fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        let slots = self.slots_for(additional).ok_or_else(capacity_overflow)?;
        self.0.nodes.try_reserve(slots)
    }

    /// How many slots [`Self::try_reserve`] would add, so that a table beside them can grow first.
    /// It expects a `Vec` to double, which std does not promise. Only too low an answer does harm.
    pub(crate) fn growth_for(&self, additional: usize) -> Result<usize, TryReserveError> {
        let needed = self.nodes.len() + self.slots_for(additional).ok_or_else(capacity_overflow)?;
        Ok(match needed.saturating_sub(self.nodes.capacity()) {
            0 => 0,
            missing => missing.max(self.slots()),
        })
    }

    /// What to ask slotmap for, which counts retired slots as free. `None` is past the limit.
    fn slots_for(&self, additional: usize) -> Option<usize> {
        let slots = additional.checked_add(self.retired)?;
        (slots <= Self::MAX_LEN - (self.nodes.len() - SENTINELS)).then_some(slots)
    }
}

/// The error has no constructor. This makes it without allocating.
fn capacity_overflow() -> TryReserveError {
    Vec::<u8>::new().try_reserve(usize::MAX).expect_err("no allocation is so large")
}

#[cold]
#[track_caller]
fn too_long(max_len: usize) -> ! {
    panic!("capacity overflow: the list cannot hold more than MAX_LEN ({max_len}) elements")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arena::place::{Gap, Side};

    #[test]
    fn room_is_refused_one_element_past_the_limit() {
        let mut arena = Arena::with_capacity(0);
        arena.extend(OneList, 0..5_u64);
        let room = Arena::<u64>::MAX_LEN - 5;
        assert_eq!([room, room + 1].map(|more| arena.slots_for(more)), [Some(room), None]);
    }

    #[test]
    fn reserving_adds_as_many_slots_as_was_foreseen() {
        for (capacity, additional) in (0..8).flat_map(|room| (0..24).map(move |more| (room, more)))
        {
            let mut arena = Arena::with_capacity(capacity);
            arena.extend(OneList, 0..capacity / 2);
            // This retires a slot.
            for _ in 0..5 {
                let key = arena.insert(Gap::End(OneList, Side::Back), 0).key;
                arena.remove(key);
            }
            let foreseen = arena.slots() + arena.growth_for(additional).unwrap();
            arena.try_reserve(additional).unwrap();
            assert_eq!(arena.slots(), foreseen);
        }
    }
}
