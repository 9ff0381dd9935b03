//! What the models of a ranked list and a weighted one share: the arguments that they draw.

use std::borrow::Borrow;
use std::ops::{Bound, Range};
use std::vec::Vec;

use super::choice::{below, extra};
use super::item::{Entry, Item, hazard};
use super::lineage::Lineage;
use crate::arena::Identity;
use crate::{Handle, HandleError, LinkedList};

/// A list of type `L`, and what its model knows of each element.
pub struct Mirror<L, E> {
    pub list: L,
    pub entries: Vec<E>,
    pub lineage: Lineage,
    /// Handles of this list's past, and of other lists. The first is stale, and the second foreign.
    pub known: Vec<Handle>,
}

impl<L, E: Borrow<Entry>> Mirror<L, E> {
    pub fn of_empty(identity: Identity, list: L, stale: Handle) -> Self {
        let known = std::vec![stale, LinkedList::new().push_back(())];
        Self { list, entries: Vec::new(), lineage: Lineage::new(identity), known }
    }

    pub fn find(&self, handle: Handle) -> Result<usize, HandleError> {
        let at = self.entries.iter().position(|entry| entry.borrow().handle == Some(handle));
        at.ok_or(self.lineage.refusal(handle))
    }

    /// Any handle, good or bad, and what the list must make of it.
    pub fn handle(&self) -> (Handle, Result<usize, HandleError>) {
        let handle = match below(self.entries.len() + 2) {
            0 => self.known[extra(self.known.len())],
            1 => self.known[1],
            n => self.entries[n - 2].borrow().handle.expect("the last check learnt every handle"),
        };
        (handle, self.find(handle))
    }

    /// Any position up to two past either end, and its distance from the front.
    pub fn position(&self) -> (isize, Option<usize>) {
        let len = self.entries.len() as isize;
        let position = below(2 * self.entries.len() + 4) as isize - len - 2;
        (position, usize::try_from(if position < 0 { position + len } else { position }).ok())
    }

    /// Any range of positions, and some way to write it.
    pub fn range(&self) -> ((Bound<usize>, Bound<usize>), Range<usize>) {
        let start = below(self.entries.len() + 1);
        let end = start + below(self.entries.len() + 1 - start);
        let from = match (extra(2), start.checked_sub(1)) {
            (0, _) => Bound::Included(start),
            (_, before) => before.map_or(Bound::Unbounded, Bound::Excluded),
        };
        let to = match (extra(3), end.checked_sub(1)) {
            (1, Some(last)) => Bound::Included(last),
            (2, _) if end == self.entries.len() => Bound::Unbounded,
            _ => Bound::Excluded(end),
        };
        ((from, to), start..end)
    }
}

/// A test for `retain`, which may panic. It rejects one item in every few, and takes that item out
/// of the entries that it is given.
pub fn keep_most<E: Borrow<Entry>>() -> impl FnMut(&mut Vec<E>, &Item) -> bool {
    let (step, mut calls) = (2 + below(2) + extra(20), 0);
    move |entries, item| {
        hazard();
        calls += 1;
        entries.retain(|entry| calls % step != 0 || entry.borrow().data != item.data());
        calls % step != 0
    }
}

/// A key for `sort_by_key`, which may panic.
pub fn risky_rank(item: &Item) -> usize {
    hazard();
    item.data().rank
}
