//! Sorting by relinking.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::{Arena, Key, Link};

impl<T> Arena<T> {
    /// A stable sort. The links change only after the last comparison, so a panic leaves the order.
    pub(crate) fn sort_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        let mut order: Vec<Key> = self.order();
        // SAFETY: every key in `order` names an element.
        let value = |key: &Key| unsafe { self.node(key.link()).value.assume_init_ref() };
        order.sort_by(|a, b| compare(value(a), value(b)));
        let mut prev = Link::HEADER;
        for link in order.into_iter().map(Key::link).chain([Link::TRAILER]) {
            // SAFETY: a slice sort keeps every item once, whatever the comparisons answer, so the
            // joins thread all the elements between the sentinels.
            unsafe { self.join(prev, link) };
            prev = link;
        }
    }
}
