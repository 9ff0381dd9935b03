//! Work on every element, which can often scan the slots instead of following the links.
//!
//! Each step along a scattered list waits for a cache miss, whereas a scan streams through memory.

use core::mem;

use super::{Arena, Layout, Side};

/// A scan visits vacant slots too, and those of other lists. It is used while there are at most this
/// many slots for each element, so that its cost still follows the length.
const MAX_SLOTS_PER_ELEMENT: usize = 8;

impl<T, L: Layout> Arena<T, L> {
    /// Whether the list fills enough of the slots to scan them.
    pub(super) fn is_dense(&self, list: L::List) -> bool {
        self.nodes.capacity() / MAX_SLOTS_PER_ELEMENT < self.len(list)
    }

    /// Whether any value passes `test`, which sees them in no particular order.
    pub(crate) fn any(&self, list: L::List, mut test: impl FnMut(&T) -> bool) -> bool {
        if !self.is_dense(list) {
            return self.iter(list).any(|(_, value)| test(value));
        }
        let chain = self.layout.chain(list);
        self.nodes.iter().any(|(slot, node)| {
            // SAFETY: an element holds a value.
            node.is_element_of(slot.into(), chain) && test(unsafe { node.value.assume_init_ref() })
        })
    }

    pub(crate) fn reverse(&mut self, list: L::List) {
        let (Some(first), Some(last)) = (self.end(list, Side::Front), self.end(list, Side::Back))
        else {
            return;
        };
        let chain = self.layout.chain(list);
        if self.is_dense(list) {
            for node in self.nodes.values_mut().filter(|node| node.owner == L::owner(chain)) {
                mem::swap(&mut node.prev, &mut node.next);
            }
        } else {
            let mut link = first.link();
            while link != chain.trailer {
                // SAFETY: the link was read from the chain, and no slot is freed here.
                let node = unsafe { self.node_mut(link) };
                mem::swap(&mut node.prev, &mut node.next);
                link = node.prev;
            }
        }
        // SAFETY: all four are live. The elements now lead from `last` to `first`, and the joins set
        // every link of the sentinels, which a scan may have swapped too.
        unsafe {
            self.join(chain.header, last.link());
            self.join(first.link(), chain.trailer);
            self.join(chain.trailer, chain.header);
        }
    }
}
