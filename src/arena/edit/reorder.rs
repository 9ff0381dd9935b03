//! Reversing and sorting, by relinking.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::mem;

use crate::arena::key::Key;
use crate::arena::place::Side;
use crate::arena::storage::{Arena, Chain, Layout};

/// In a list that outgrows the cache, values up to this size are sorted beside their keys, which
/// saves a miss for each comparison. Larger ones stay put, to bound the copying and the memory.
const MAX_TAKEN_BYTES: usize = 32;

/// Values taken out of their nodes. They go back when this is dropped, even in a panic.
struct TakenValues<'a, T, L: Layout> {
    arena: &'a mut Arena<T, L>,
    entries: Vec<(Key, T)>,
}

impl<'a, T, L: Layout> TakenValues<'a, T, L> {
    /// # Safety
    ///
    /// The result is dropped, not leaked, and until then no value is read from the arena.
    unsafe fn new(arena: &'a mut Arena<T, L>, list: L::List) -> Self {
        // SAFETY: each key names a different element. Its value is read once, and only after the
        // last allocation, so no panic can drop a copy.
        let take = |key: Key| (key, unsafe { arena.node(key.link()).value.assume_init_read() });
        let (order, mut entries) = (arena.keys_in_order(list), Vec::with_capacity(arena.len(list)));
        entries.extend(order.into_iter().map(take));
        Self { arena, entries }
    }
}

impl<T, L: Layout> Drop for TakenValues<'_, T, L> {
    fn drop(&mut self) {
        for (key, value) in self.entries.drain(..) {
            // SAFETY: the key names the element that this value came from.
            unsafe { self.arena.node_mut(key.link()) }.value.write(value);
        }
    }
}

impl<T, L: Layout> Arena<T, L> {
    pub(crate) fn reverse(&mut self, list: L::List) {
        let (Some(first), Some(last)) = (self.end(list, Side::Front), self.end(list, Side::Back))
        else {
            return;
        };
        let chain = self.layout.chain(list);
        let is_dense = self.is_dense(list);
        // SAFETY: each link is read from the chain, and no slot is freed. Once swapped, the elements
        // lead from `last` to `first`, and the joins set every link of the sentinels, which a scan may
        // have swapped too.
        unsafe {
            if is_dense {
                let nodes = self.parts_mut().nodes.values_mut();
                for node in nodes.filter(|node| node.owner == L::owner(chain)) {
                    mem::swap(&mut node.prev, &mut node.next);
                }
            } else {
                let mut link = first.link();
                while link != chain.trailer {
                    let node = self.node_mut(link);
                    mem::swap(&mut node.prev, &mut node.next);
                    link = node.prev;
                }
            }
            self.join(chain.header, last.link());
            self.join(first.link(), chain.trailer);
            self.join(chain.trailer, chain.header);
        }
    }

    /// A stable sort. The links change only after the last comparison, so a panic leaves the order.
    pub(crate) fn sort_by(&mut self, list: L::List, mut compare: impl FnMut(&T, &T) -> Ordering) {
        let chain = self.layout.chain(list);
        // A slice sort keeps every item once, whatever the comparisons answer and even if they panic.
        if size_of::<T>() <= MAX_TAKEN_BYTES && !Self::fits_cache(self.len(list)) {
            // SAFETY: `compare` cannot reach the borrowed arena, and linking reads no value. The
            // entries name every element once.
            unsafe {
                let TakenValues { arena, entries } = &mut TakenValues::new(self, list);
                entries.sort_by(|(_, a), (_, b)| compare(a, b));
                arena.link_in_order(chain, entries.iter().map(|(key, _)| *key));
            }
        } else {
            let mut order = self.keys_in_order(list);
            // SAFETY: `order` names every element once.
            unsafe {
                let value = |key: &Key| self.node(key.link()).value.assume_init_ref();
                order.sort_by(|a, b| compare(value(a), value(b)));
                self.link_in_order(chain, order.into_iter());
            }
        }
    }

    /// Chains the elements in the given order.
    ///
    /// # Safety
    ///
    /// `order` names every element of `chain` once, and does not panic.
    unsafe fn link_in_order(&mut self, chain: Chain, order: impl Iterator<Item = Key>) {
        let mut prev = chain.header;
        for link in order.map(Key::link).chain([chain.trailer]) {
            // SAFETY: both are live, and the joins together lead from the header to the trailer.
            unsafe { self.join(prev, link) };
            prev = link;
        }
    }
}
