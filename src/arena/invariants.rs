//! The invariant check that the model tests run after each step. It trusts no link.

use crate::arena::handles::Identity;
use crate::arena::key::Link;
use crate::arena::pool::Directory;
use crate::arena::storage::{Arena, Chain, Layout, OneList};

impl<T, L: Layout> Arena<T, L> {
    /// The identity in the handles that it issues from now on.
    pub(crate) fn identity(&self) -> Identity {
        self.issuer.identity()
    }

    /// Checks that the chains are whole, and that together they fill the occupied slots.
    #[track_caller]
    fn assert_chains(&self, chains: impl Iterator<Item = Chain>) {
        let chained: usize = chains.map(|chain| self.assert_chain(chain)).sum();
        assert_eq!([self.nodes.iter().count(), self.nodes.len()], [chained; 2], "a node is astray");
    }

    /// Returns the number of nodes in the chain.
    #[track_caller]
    fn assert_chain(&self, chain: Chain) -> usize {
        let node = |link: Link| self.nodes.get(link.into()).expect("a stored link is dead");
        let (mut link, mut elements) = (chain.header, 0);
        // `prev` mirrors `next`, so the first node to come round again would be the header.
        loop {
            let next = node(link).next;
            assert_eq!({ node(next).prev }, link, "`prev` does not mirror `next`");
            let is_element = link != chain.header && link != chain.trailer;
            assert_eq!(node(link).key(link).is_some(), is_element, "a node is of the wrong kind");
            assert!(!is_element || node(link).owner == L::owner(chain), "a wrong owner");
            assert_eq!(next == chain.header, link == chain.trailer, "misplaced trailer");
            elements += usize::from(is_element);
            if link == chain.trailer {
                break;
            }
            link = next;
        }
        // SAFETY: the chain has just been found whole.
        assert_eq!(unsafe { L::len(&self.nodes, chain) }, elements, "the length is wrong");
        elements + 2
    }
}

impl<T> Arena<T, OneList> {
    #[track_caller]
    pub(crate) fn assert_invariants(&self) {
        self.assert_chains([Chain::FIRST].into_iter());
        assert!(self.len(OneList) <= self.capacity());
    }
}

impl<T> Arena<T, Directory> {
    /// The identity in the list ids that it issues from now on.
    pub(crate) fn lists_identity(&self) -> Identity {
        self.layout.ids().identity()
    }

    #[track_caller]
    pub(crate) fn assert_invariants(&self) {
        self.layout.assert_invariants();
        let chains = self.layout.lists().map(|list| self.layout.chain(list));
        self.assert_chains(chains.chain([Chain::FIRST]));
        assert_eq!(self.scan_values().count(), self.total_len(), "a sentinel has an element's tag");
        for list in self.layout.lists() {
            let header = &self.nodes[self.layout.chain(list).header.into()];
            assert_eq!(header.owner.number(), list.0, "a header names another list");
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::LinkedList;

    #[test]
    #[should_panic = "`prev` does not mirror `next`"]
    fn the_check_finds_a_broken_link() {
        let mut arena = LinkedList::from([1, 2]).arena;
        // SAFETY: the check trusts no link, and dropping integers follows none.
        unsafe { arena.node_mut(Link::TRAILER) }.prev = Link::HEADER;
        arena.assert_invariants();
    }
}
