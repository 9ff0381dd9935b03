//! The invariant check that the model tests run after each step. It trusts no link.

use super::storage::SENTINELS;
use super::{Arena, Identity, Link};

impl<T> Arena<T> {
    /// The identity in the handles that it issues from now on.
    pub(crate) fn identity(&self) -> Identity {
        self.issuer.identity
    }

    #[track_caller]
    pub(crate) fn assert_invariants(&self) {
        let node = |link: Link| self.nodes.get(link.into()).expect("a stored link is dead");
        let mut link = Link::HEADER;
        // `prev` mirrors `next`, so the first node to come round again would be the header.
        for visited in 1..=self.nodes.len() {
            assert_eq!(link == Link::HEADER, visited == 1, "the chain misses a node");
            assert_eq!(link == Link::TRAILER, visited == self.nodes.len(), "misplaced trailer");
            let next = node(link).next;
            assert_eq!({ node(next).prev }, link, "`prev` does not mirror `next`");
            link = next;
        }
        assert_eq!(link, Link::HEADER, "the trailer does not lead to the header");
        assert_eq!(self.nodes.iter().count(), self.len() + SENTINELS, "the counts disagree");
        assert!(self.len() <= self.capacity());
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
        arena.nodes[Link::TRAILER.into()].prev = Link::HEADER;
        arena.assert_invariants();
    }
}
