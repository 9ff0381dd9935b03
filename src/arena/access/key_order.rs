//! Listing the keys in list order, for work that allocates anyway.
//!
//! There are three ways, and each costs more to start than the one before: following the nodes' links,
//! following a table of those links, and following many [`pieces`] of that table at once.

mod misses;
mod pieces;

use alloc::vec;
use alloc::vec::Vec;
use core::iter;

use crate::arena::key::{Key, Link};
use crate::arena::place::Side;
use crate::arena::storage::{Arena, Layout, Node};

/// Nodes within this many bytes are likely to be in the cache, where a jump is cheap. Unit tests
/// lower both limits, so that small lists take every path. It is a `u32` so that a 16-bit target
/// reports only the error in `atomic.rs`.
const CACHED_BYTES: u32 = if cfg!(test) { 100 } else { 1 << 20 };

/// A cache miss costs about as much as copying this many links.
const LINKS_PER_MISS: usize = if cfg!(test) { 4 } else { 64 };

/// Most bare-metal targets have no cache for the pieces to help, and little flash for their code.
const USES_PIECES: bool = !cfg!(target_os = "none");

impl<T, L: Layout> Arena<T, L> {
    pub(in crate::arena) fn fits_cache(nodes: usize) -> bool {
        nodes <= CACHED_BYTES as usize / size_of::<Node<T, L>>()
    }

    /// The key of each of the list's elements once, front to back. Unsafe code relies on that.
    ///
    /// It follows the links until their jumps have cost about as much as a table would.
    pub(crate) fn keys_in_order(&self, list: L::List) -> Vec<Key> {
        let len = self.len(list);
        if Self::fits_cache(len) || !self.is_dense(list) {
            return self.iter(list).map(|(key, _)| key).collect();
        }
        let mut order = Vec::with_capacity(len);
        let (mut previous, mut jumps) = (Link::TRAILER, 0);
        for (key, _) in self.iter(list) {
            jumps += usize::from(key.link().slot().abs_diff(previous.slot()) > 1);
            if jumps > len / LINKS_PER_MISS {
                // Each jump but the last is in `order`. This test's memory is freed before the table is made.
                let latest = || &order[order.len() - len / LINKS_PER_MISS..];
                let would_miss = USES_PIECES && misses::mostly_in_new_lines(latest(), self.slots());
                let successors = self.successors();
                if would_miss && misses::often_jump_far(&successors, self.is_element_of(list)) {
                    return self.keys_by_pieces(list, successors, order);
                }
                let next = |link: &Link| Some(successors[link.slot() as usize]);
                let rest = iter::successors(Some(key.link()), next).take(len - order.len());
                order.extend(rest.filter_map(Link::key));
                break;
            }
            order.push(key);
            previous = key.link();
        }
        order
    }

    /// The link that follows each slot's node, or [`pieces::END`] for a vacant slot. The table is much
    /// smaller than the nodes, and so misses the cache less often.
    fn successors(&self) -> Vec<Link> {
        let mut successors = vec![pieces::END; self.slots()];
        for (slot, node) in &self.nodes {
            successors[Link::from(slot).slot() as usize] = node.next;
        }
        successors
    }

    /// Tells the list's elements from the sentinels and the other lists' elements, which the table has too.
    fn is_element_of(&self, list: L::List) -> impl Fn(Link) -> bool {
        let ours = L::owner(self.layout.chain(list));
        move |link| link.key().is_some() && self.nodes[link.into()].owner == ours
    }

    /// `spare` lends its memory, whatever it holds.
    fn keys_by_pieces(
        &self,
        list: L::List,
        mut successors: Vec<Link>,
        mut spare: Vec<Key>,
    ) -> Vec<Key> {
        let (Some(first), Some(last)) = (self.end(list, Side::Front), self.end(list, Side::Back))
        else {
            return Vec::new();
        };
        successors[last.slot()] = pieces::END;
        spare.resize(self.len(list), Key::NONE);
        pieces::Pieces::cut(first.link(), &mut successors, self.is_element_of(list))
            .follow(successors, &mut spare)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arena::place::Gap;
    use crate::arena::storage::OneList;
    use crate::model::choice::{below, flip, in_every_way};

    /// Three blocks and more, and over two keys for each lane.
    const LONGEST: usize = if cfg!(miri) { 3 } else { 7 };

    /// Gives the list each possible length and order. `before_each` may fill other slots between its elements.
    fn fill<L: Layout>(
        arena: &mut Arena<u64, L>,
        list: L::List,
        longest: usize,
        mut before_each: impl FnMut(&mut Arena<u64, L>),
    ) {
        let mut keys = Vec::new();
        for _ in 0..below(longest + 1) {
            before_each(arena);
            let place = below(keys.len() + 1);
            let gap = Gap::beside(list, keys.get(place).copied(), Side::Front);
            keys.insert(place, arena.insert(gap, 0).key);
        }
    }

    fn assert_each_way_agrees<L: Layout>(arena: &Arena<u64, L>, list: L::List) {
        let walked = Vec::from_iter(arena.iter(list).map(|(key, _)| key));
        assert_eq!(arena.keys_in_order(list), walked);
        assert_eq!(arena.keys_by_pieces(list, arena.successors(), Vec::new()), walked);
    }

    #[test]
    fn every_order_of_a_small_list_is_found() {
        in_every_way(|| {
            let mut arena = Arena::with_capacity(0);
            fill(&mut arena, OneList, LONGEST, |_| ());
            assert_each_way_agrees(&arena, OneList);
        });
    }

    #[test]
    fn every_order_is_found_among_any_vacant_and_reused_slots() {
        in_every_way(|| {
            let (mut arena, mut holes) = (Arena::with_capacity(0), Vec::new());
            fill(&mut arena, OneList, LONGEST - 2, |arena| {
                let key = arena.insert(Gap::End(OneList, Side::Back), 0).key;
                if flip() { holes.push(key) } else { _ = arena.remove(key) }
            });
            holes.into_iter().for_each(|key| _ = arena.remove(key));
            assert_each_way_agrees(&arena, OneList);
        });
    }

    #[test]
    fn every_order_is_found_among_a_pools_other_lists_wherever_its_sentinels_lie() {
        in_every_way(|| {
            let mut arena = Arena::with_room(0, 0);
            let other = arena.new_list();
            arena.extend(other, 0..below(3) as u64);
            let list = arena.new_list();
            fill(&mut arena, list, LONGEST - 2, |arena| arena.extend(other, 0..below(2) as u64));
            assert_each_way_agrees(&arena, list);
            assert_each_way_agrees(&arena, other);
        });
    }
}
