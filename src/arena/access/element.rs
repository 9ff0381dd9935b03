//! Reading one element, and stepping to the next.

use crate::arena::key::{Key, Link};
use crate::arena::place::Side;
use crate::arena::storage::{Arena, Layout};
impl<T, L: Layout> Arena<T, L> {
    /// The key of the node on one side of `link`, unless that is a sentinel.
    ///
    /// # Safety
    ///
    /// `link` is in a chain.
    #[inline]
    pub(super) unsafe fn key_beside(&self, link: Link, side: Side) -> Option<Key> {
        // SAFETY: the node is live, and so is the link that it stores.
        unsafe {
            let link = self.node(link).toward(side);
            self.node(link).key(link)
        }
    }

    /// A list's first or last element.
    #[inline]
    pub(crate) fn end(&self, list: L::List, end: Side) -> Option<Key> {
        // SAFETY: a list's sentinels are in its chain.
        unsafe { self.key_beside(self.layout.chain(list).sentinel(end), end.opposite()) }
    }

    /// The element on the given side of `key`.
    #[inline]
    pub(crate) fn neighbour(&self, key: Key, side: Side) -> Option<Key> {
        // SAFETY: `element` returns an element of a chain.
        unsafe { self.key_beside(self.element(key), side) }
    }

    /// Where a cursor on `key` stands after a step. `None` is its ghost position.
    #[inline]
    pub(crate) fn step(&self, list: L::List, key: Option<Key>, side: Side) -> Option<Key> {
        match key {
            Some(key) => self.neighbour(key, side),
            None => self.end(list, side.opposite()),
        }
    }

    #[inline]
    pub(crate) fn value(&self, key: Key) -> &T {
        // SAFETY: an element is live and holds a value.
        unsafe { self.node(self.element(key)).value.assume_init_ref() }
    }

    #[inline]
    pub(crate) fn get(&self, key: Option<Key>) -> Option<&T> {
        key.map(|key| self.value(key))
    }
}
