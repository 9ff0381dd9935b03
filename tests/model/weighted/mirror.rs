//! A weighted list beside its model, and the checks that follow every step.

use std::borrow::Borrow;
use std::ops::Range;
use std::panic::{self, AssertUnwindSafe};
use std::string::String;

use crate::WeightedList;
use crate::model::choice::{below, extra, one_in};
use crate::model::indexed::Mirror;
use crate::model::item::{self, Data, Entry, Item};

pub type World = Mirror<WeightedList<Item>, (Entry, u64)>;

impl Borrow<Entry> for (Entry, u64) {
    fn borrow(&self) -> &Entry {
        &self.0
    }
}

impl World {
    pub fn new() -> Self {
        let mut list = WeightedList::with_capacity(extra(10));
        let stale = list.push_back(Item::new(Data::any()), 7);
        list.clear();
        Self::of_empty(list.arena.identity(), list, stale)
    }

    /// Takes the list's word for what it holds.
    pub fn adopt(&mut self) {
        let entries = self.list.entries().map(|(handle, item)| Entry::of(handle, item));
        self.entries = entries.zip(self.list.iter_weighted().map(|(_, weight)| weight)).collect();
    }

    /// How much the total can grow.
    pub fn room(&self) -> u64 {
        u64::MAX - self.entries.iter().map(|(_, weight)| weight).sum::<u64>()
    }

    /// Each entry with the offsets that it covers.
    pub fn spans(&self) -> impl Iterator<Item = (Entry, Range<u64>)> {
        self.entries.iter().scan(0, |end, &(entry, weight)| {
            *end += weight;
            Some((entry, *end - weight..*end))
        })
    }

    /// Runs one operation, in which user code may panic if `faults` is set, and checks the result.
    /// An operation keeps the model up to date as it goes, so even a panic has one right outcome.
    pub fn step(&mut self, run: fn(&mut Self), faults: bool) {
        item::set_faults(faults);
        let _ = item::catch(|| run(self));
        item::set_faults(false);

        self.list.assert_invariants();
        assert_eq!(self.list.len(), self.entries.len());
        for ((handle, item), (entry, _)) in self.list.entries().zip(&mut self.entries) {
            assert_eq!((item.data(), *entry.handle.get_or_insert(handle)), (entry.data, handle));
        }
        self.check_offsets();
        self.known.extend(self.list.handle_at(extra(self.list.len() + 1)));
        item::assert_alive(self.entries.iter().map(|(entry, _)| entry.data));
    }

    fn check_offsets(&self) {
        let (list, total) = (&self.list, u64::MAX - self.room());
        assert_eq!(list.total_weight(), total);
        assert_eq!([list.at_offset(total), list.at_offset(u64::MAX)], [None; 2]);
        for (handle, (_, Range { start, end })) in list.handles().zip(self.spans()) {
            assert_eq!(
                (list.offset_of(handle), list.weight(handle)),
                (Some(start), Some(end - start))
            );
            if start < end {
                assert_eq!(list.at_offset(start), Some((handle, 0)));
                assert_eq!(list.at_offset(end - 1), Some((handle, end - 1 - start)));
            }
        }
    }
}

/// 0, 1, a few, all of the `room` that the total has left, or just too much.
pub fn weight(room: u64) -> u64 {
    match one_in(16) {
        true => room.saturating_add(below(2) as u64),
        false => (below(2) * (1 + extra(2) * extra(9))) as u64,
    }
}

/// Runs `work`, which adds `weight` to the total, and checks that it panics if and only if there is
/// no `room` for that. It is `None` after that panic.
pub fn within_room<R>(weight: u64, room: u64, work: impl FnOnce() -> R) -> Option<R> {
    if weight <= room {
        return Some(work());
    }
    // Otherwise user code might panic first.
    item::set_faults(false);
    let payload = panic::catch_unwind(AssertUnwindSafe(work)).err().expect("it did not panic");
    assert!(payload.downcast::<String>().unwrap().starts_with("weight overflow"));
    None
}
