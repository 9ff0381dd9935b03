//! Fetching a list's far half into the cache while a walk is busy with the near half.
//!
//! The lists of a pool lie among each other, so most steps of a walk wait for memory. A prefetch comes
//! toward the walk from the other end. Neither waits for the other's loads, and once they have met,
//! the walk finds its nodes in the cache. It moves only when the walk fails to guess its stride.
//!
//! That takes up to half off the time of a list that is not in the cache. It adds up to a quarter to one
//! that is, or that lies so densely that the processor fetches it anyway, as a `LinkedList` mostly does.

use crate::arena::access::opaque;
use crate::arena::key::Link;
use crate::arena::storage::Prefetch;

/// The steps that a walk takes alone, so that a look at a list's first few elements touches no others.
const HEAD_START: usize = if cfg!(test) { 1 } else { 8 };

#[derive(Clone, Copy)]
pub(crate) struct FromFarEnd {
    place: Link,
    /// The steps from the far end to `place`, until it meets the walk. During the head start it
    /// counts up to 0, and so is more than any length.
    lead: usize,
}

// SAFETY: `place` is `lead` steps from the far end, so it is one of the `left` elements there whenever
// it is used. Once `lead` has caught up with `left`, which only falls, it stays ahead.
unsafe impl Prefetch for FromFarEnd {
    #[inline]
    fn waiting_at(far: Link) -> Self {
        Self { place: far, lead: HEAD_START.wrapping_neg() }
    }

    #[inline]
    fn advance(&mut self, left: usize, nearer: impl FnOnce(Link) -> Link) {
        if self.lead < left {
            self.place = nearer(self.place);
            // Nothing else needs the result, so the optimiser would drop the load.
            opaque(self.place.slot());
        }
        self.lead = self.lead.wrapping_add(1);
    }
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;
    use core::ops::Range;

    use super::*;
    use crate::arena::access::walk::Walk;
    use crate::arena::place::{Gap, Side};
    use crate::arena::pool::Directory;
    use crate::arena::storage::{Arena, Layout};

    /// One list, whose values are their positions, with `gap` other slots between its elements.
    fn spread(len: usize, gap: usize) -> (Arena<usize, Directory>, Walk<FromFarEnd, true>) {
        let mut arena = Arena::with_room(0, 0);
        let (list, filler) = (arena.new_list(), arena.new_list());
        for position in 0..len {
            arena.insert(Gap::End(list, Side::Back), position);
            arena.extend(filler, (0..gap).map(|_| usize::MAX));
        }
        // SAFETY: the layout gives a chain of this arena.
        let walk = unsafe { Walk::whole(&arena.nodes, arena.layout.chain(list)) };
        (arena, walk)
    }

    /// Skips `count` elements and visits the next. It returns the position of each node reached.
    fn reached_by_nth(
        arena: &Arena<usize, Directory>,
        walk: &mut Walk<FromFarEnd, true>,
        (end, count): (Side, usize),
    ) -> [Vec<usize>; 2] {
        let mut reached = [Vec::new(), Vec::new()];
        let mut note = |phase: usize, link: Link| {
            reached[phase].push(*arena.value(link.key().unwrap()));
            &arena.nodes[link.into()]
        };
        // SAFETY: the tests pass the arena and the walk that `spread` made together.
        unsafe {
            walk.skip(end, count, |link| note(0, link));
            walk.step(end, |link| note(1, link));
        }
        reached
    }

    fn try_every_way_on(
        arena: &Arena<usize, Directory>,
        walk: Walk<FromFarEnd, true>,
        rest: Range<usize>,
    ) {
        for count in 0..rest.len() {
            let from_front = (Side::Front, rest.start + count, rest.start + count + 1..rest.end);
            let from_back = (Side::Back, rest.end - count - 1, rest.start..rest.end - count - 1);
            for (end, visited, after) in [from_front, from_back] {
                let mut walk = walk;
                let [skipped, stepped] = reached_by_nth(arena, &mut walk, (end, count));
                assert!(skipped.iter().all(|position| rest.contains(position)));
                assert_eq!(stepped[0], visited);
                assert!(stepped[1..].iter().all(|position| after.contains(position)));
                try_every_way_on(arena, walk, after);
            }
        }
    }

    #[test]
    fn no_mix_of_steps_and_skips_prefetches_an_element_that_was_visited() {
        for len in 0..=if cfg!(miri) { 4 } else { 9 } {
            let (arena, walk) = spread(len, 1);
            try_every_way_on(&arena, walk, 0..len);
        }
    }

    #[test]
    fn a_prefetch_comes_from_the_far_end_after_the_head_start_unless_the_stride_is_right() {
        let prefetched = |gap, end| {
            let (arena, mut walk) = spread(7, gap);
            [(); 7].map(|()| reached_by_nth(&arena, &mut walk, (end, 0))[1].get(1).copied())
        };
        assert_eq!(prefetched(1, Side::Front), [None, Some(6), Some(5), None, None, None, None]);
        assert_eq!(prefetched(1, Side::Back), [None, Some(0), Some(1), None, None, None, None]);
        assert_eq!(prefetched(0, Side::Front), [None; 7]);
    }
}
