//! Two lists beside their models, and the checks that follow every step.

use std::vec::Vec;

use crate::model::choice::{below, extra};
use crate::model::item::{self, Data, Entry, Item};
use crate::model::lineage::Lineage;
use crate::{Handle, HandleError, LinkedList};

pub struct Mirror {
    pub list: LinkedList<Item>,
    pub model: Model,
}

#[derive(Clone)]
pub struct Model {
    pub entries: Vec<Entry>,
    pub lineage: Lineage,
    /// Every handle that the list has had. The first is always dead.
    pub issued: Vec<Handle>,
}

impl Model {
    pub fn data(&self) -> Vec<Data> {
        self.entries.iter().map(|entry| entry.data).collect()
    }

    pub fn insert(&mut self, at: usize, data: Data, handle: Handle) {
        self.entries.insert(at, Entry { data, handle: Some(handle) });
    }

    pub fn insert_all(&mut self, at: usize, values: &[Data]) {
        self.entries.splice(at..at, values.iter().copied().map(Entry::arrived));
    }

    pub fn remove_all(&mut self, range: impl std::ops::RangeBounds<usize>) -> Vec<Data> {
        self.entries.drain(range).map(|entry| entry.data).collect()
    }

    pub fn data_at(&self, at: Option<usize>) -> Option<Data> {
        Some(self.entries.get(at?)?.data)
    }

    pub fn handle_at(&self, at: Option<usize>) -> Option<Handle> {
        self.entries.get(at?)?.handle
    }

    /// Where the handle's element is, or why the list must refuse it.
    pub fn find(&self, handle: Handle) -> Result<usize, HandleError> {
        let refusal = self.lineage.refusal(handle);
        self.entries.iter().position(|entry| entry.handle == Some(handle)).ok_or(refusal)
    }
}

impl Mirror {
    fn new() -> Self {
        let mut list = LinkedList::new();
        let dead = list.push_back(Item::new(Data::any()));
        list.clear();
        Self {
            model: Model {
                entries: Vec::new(),
                lineage: Lineage::new(list.arena.identity()),
                issued: std::vec![dead],
            },
            list,
        }
    }

    /// Takes the list's word for what it holds.
    pub fn adopt(&mut self) {
        self.model.entries =
            self.list.entries().map(|(handle, item)| Entry::of(handle, item)).collect();
    }

    /// `before` is the model as it was before the step.
    fn check(&mut self, before: &[Entry]) {
        let Self { list, model } = self;
        list.arena.assert_invariants();
        assert!(list.arena.identity() == model.lineage.own, "the list's identity changed");
        assert_eq!((list.len(), list.is_empty()), (model.entries.len(), model.entries.is_empty()));
        assert!(list.iter().rev().map(Item::data).eq(model.entries.iter().rev().map(|e| e.data)));

        for ((handle, item), entry) in list.entries().zip(&mut model.entries) {
            assert_eq!((item.data(), list[handle].data()), (entry.data, entry.data));
            assert_eq!(*entry.handle.get_or_insert(handle), handle, "an element changed handles");
            if !before.contains(entry) {
                assert!(!model.issued.contains(&handle), "{handle:?} was issued twice");
                model.issued.push(handle);
            }
        }
        let accepted = model.issued.iter().filter(|handle| list.check(**handle).is_ok());
        assert_eq!(accepted.count(), list.len(), "a dead handle is accepted");
    }

    /// After a panic an operation is part done, but the elements that stayed are still in order.
    fn recover(&mut self, before: &[Entry]) {
        self.list.arena.assert_invariants();
        self.adopt();
        let now = &self.model.entries;
        let stayed = before.iter().filter(|entry| now.contains(entry));
        assert!(now.iter().filter(|entry| before.contains(entry)).eq(stayed), "order was lost");
    }
}

/// Whether elements may be gone after a panic in an operation.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Keeps,
    Removes,
}

/// Operations work on `this`, and take elements and foreign handles from `other`.
pub struct World {
    pub this: Mirror,
    pub other: Mirror,
    /// The two models before the current step.
    pub before: [Vec<Entry>; 2],
}

impl World {
    pub fn new() -> Self {
        Self { this: Mirror::new(), other: Mirror::new(), before: Default::default() }
    }

    /// Runs one operation, in which user code may panic if `faults` is set, and checks the result.
    pub fn step(&mut self, run: fn(&mut Self), kind: Kind, faults: bool) {
        self.before = [&self.this, &self.other].map(|mirror| mirror.model.entries.clone());
        item::set_faults(faults);
        let outcome = item::catch(|| run(self));
        item::set_faults(false);

        for (mirror, before) in [&mut self.this, &mut self.other].into_iter().zip(&self.before) {
            if outcome.is_err() {
                mirror.recover(before);
            }
            mirror.check(before);
        }
        let held = [self.this.model.data(), self.other.model.data()].concat();
        if outcome.is_err() && kind != Kind::Removes {
            let lost = self.before.iter().flatten().find(|entry| !held.contains(&entry.data));
            assert_eq!(lost, None, "a panic lost an element");
        }
        item::assert_alive(held.into_iter());
    }

    /// A live handle, one that `this` once had, or one from `other`; and what `this` must make of it.
    pub fn handle(&self) -> (Handle, Result<usize, HandleError>) {
        let handle = pick_handle(&self.this.model, &self.other.model);
        (handle, self.this.model.find(handle))
    }
}

pub fn pick_handle(this: &Model, other: &Model) -> Handle {
    let past = |model: &Model| model.issued[extra(model.issued.len())];
    match below(this.entries.len() + 2) {
        0 => past(other),
        1 => past(this),
        n => this.entries[n - 2].handle.unwrap_or_else(|| past(this)),
    }
}
