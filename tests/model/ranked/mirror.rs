//! A ranked list beside its model, and the checks that follow every step.

use crate::RankedList;
use crate::model::choice::extra;
use crate::model::indexed::Mirror;
use crate::model::item::{self, Data, Entry, Item};

pub type World = Mirror<RankedList<Item>, Entry>;

impl World {
    pub fn new() -> Self {
        let mut list = RankedList::new();
        let stale = list.push_back(Item::new(Data::any()));
        list.clear();
        Self::of_empty(list.arena.identity(), list, stale)
    }

    /// Takes the plain list's word for what it holds.
    pub fn adopt(&mut self) {
        self.entries = self.list.entries().map(|(handle, item)| Entry::of(handle, item)).collect();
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
