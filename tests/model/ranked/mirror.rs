//! A ranked list beside its model, and the checks that follow every step.

use std::vec::Vec;

use crate::model::choice::{below, extra};
use crate::model::item::{self, Data, Entry, Item};
use crate::model::lineage::Lineage;
use crate::{Handle, HandleError, RankedList};

pub struct World {
    pub list: RankedList<Item>,
    pub entries: Vec<Entry>,
    pub lineage: Lineage,
    /// Handles of this list's past, and of other lists. The first is stale, and the second foreign.
    pub known: Vec<Handle>,
}

impl World {
    pub fn new() -> Self {
        let [(mut list, stale), (_, foreign)] = [(); 2].map(|()| {
            let mut list = RankedList::new();
            let handle = list.push_back(Item::new(Data::any()));
            (list, handle)
        });
        list.clear();
        let lineage = Lineage::new(list.arena.identity());
        Self { list, entries: Vec::new(), lineage, known: std::vec![stale, foreign] }
    }

    /// Takes the plain list's word for what it holds.
    pub fn adopt(&mut self) {
        self.entries = self.list.entries().map(|(handle, item)| Entry::of(handle, item)).collect();
    }

    pub fn find(&self, handle: Handle) -> Result<usize, HandleError> {
        let at = self.entries.iter().position(|entry| entry.handle == Some(handle));
        at.ok_or(self.lineage.refusal(handle))
    }

    /// Any handle, good or bad, and what the list must make of it.
    pub fn handle(&self) -> (Handle, Result<usize, HandleError>) {
        let handle = match below(self.entries.len() + 2) {
            0 => self.known[extra(self.known.len())],
            1 => self.known[1],
            n => self.entries[n - 2].handle.expect("the last check learnt every handle"),
        };
        (handle, self.find(handle))
    }

    /// Any position up to two past either end, and its distance from the front.
    pub fn position(&self) -> (isize, Option<usize>) {
        let len = self.entries.len() as isize;
        let position = below(2 * self.entries.len() + 4) as isize - len - 2;
        (position, usize::try_from(if position < 0 { position + len } else { position }).ok())
    }

    /// Runs one operation, in which user code may panic if `faults` is set, and checks the result.
    /// An operation keeps the model up to date as it goes, so even a panic has one right outcome.
    pub fn step(&mut self, run: fn(&mut Self), faults: bool) {
        item::set_faults(faults);
        let _ = item::catch(|| run(self));
        item::set_faults(false);

        let Self { list, entries, known, .. } = self;
        list.assert_invariants();
        assert_eq!(list.len(), entries.len());
        for (at, ((handle, item), entry)) in list.entries().zip(&mut *entries).enumerate() {
            assert_eq!((item.data(), *entry.handle.get_or_insert(handle)), (entry.data, handle));
            assert_eq!((list.index_of(handle), list.handle_at(at)), (Some(at), Some(handle)));
        }
        known.extend(list.handle_at(extra(list.len() + 1)));
        item::assert_alive(entries.iter().map(|entry| entry.data));
    }
}
