//! A pool beside its model, and the checks that follow every step.

use std::collections::{BTreeMap, BTreeSet};
use std::vec::Vec;

use crate::model::choice::{below, extra};
use crate::model::item::{self, Data, Entry, Item};
use crate::model::lineage::Lineage;
use crate::pool::List;
use crate::{Handle, HandleError, ListId, Pool};

/// A list's place among the lists, and an element's place in that list.
pub type Place = (usize, usize);

pub struct World {
    pub pool: Pool<Item>,
    pub model: Model,
}

#[derive(Clone)]
pub struct Model {
    pub lists: Vec<(ListId, Vec<Entry>)>,
    pub lineage: Lineage,
    pub lists_lineage: Lineage,
    /// Handles and ids of this pool's past, and of other pools. The first of each is stale, and the
    /// second foreign.
    pub known_handles: Vec<Handle>,
    pub known_ids: Vec<ListId>,
}

impl Model {
    pub fn entries(&self) -> impl Iterator<Item = Entry> {
        self.lists.iter().flat_map(|(_, entries)| entries).copied()
    }

    pub fn list(&mut self, at: usize) -> &mut Vec<Entry> {
        &mut self.lists[at].1
    }

    pub fn find(&self, handle: Handle) -> Result<Place, HandleError> {
        let place = self.lists.iter().enumerate().find_map(|(list, (_, entries))| {
            Some((list, entries.iter().position(|entry| entry.handle == Some(handle))?))
        });
        place.ok_or(self.lineage.refusal(handle))
    }

    pub fn find_list(&self, id: ListId) -> Result<usize, HandleError> {
        let refusal = match self.lists_lineage.refusal(id.0) {
            HandleError::Stale => HandleError::StaleList,
            reason => reason,
        };
        self.lists.iter().position(|(live, _)| *live == id).ok_or(refusal)
    }

    /// Any handle, good or bad, and what the pool must make of it.
    pub fn handle(&self) -> (Handle, Result<Place, HandleError>) {
        let handle = pick(self.entries().filter_map(|entry| entry.handle), &self.known_handles);
        (handle, self.find(handle))
    }

    /// Any id, good or bad, and what the pool must make of it.
    pub fn id(&self) -> (ListId, Result<usize, HandleError>) {
        let id = pick(self.lists.iter().map(|(id, _)| *id), &self.known_ids);
        (id, self.find_list(id))
    }
}

fn pick<N: Copy>(live: impl Iterator<Item = N>, known: &[N]) -> N {
    let live = Vec::from_iter(live);
    match below(live.len() + 2) {
        0 => known[extra(known.len())],
        1 => known[1],
        n => live[n - 2],
    }
}

/// A table by slot leads from each element to its list. The model's ids outlive every splice, clone and
/// load, so their slots do too.
fn check_slots(pool: &Pool<Item>, model: &Model) {
    let by_slot = BTreeMap::from_iter(model.lists.iter().map(|(id, _)| (id.slot(), *id)));
    assert_eq!(by_slot.len(), model.lists.len(), "two lists share a slot");
    for (id, _) in &model.lists {
        assert!(
            id.slot() >= 3 && std::format!("{id}").starts_with(&std::format!("{}v", id.slot()))
        );
        assert!(pool[*id].handles().all(|at| by_slot[&pool.list_of(at).unwrap().slot()] == *id));
    }
}

/// A pool with one list of one element.
fn seed() -> (Pool<Item>, ListId, Handle) {
    let mut pool = Pool::new();
    let id = pool.new_list();
    let handle = pool[id].push_back(Item::new(Data::any()));
    (pool, id, handle)
}

impl World {
    pub fn new() -> Self {
        let ((mut pool, stale_id, stale), (_, foreign_id, foreign)) = (seed(), seed());
        pool.clear();
        let model = Model {
            lists: Vec::new(),
            lineage: Lineage::new(pool.arena.identity()),
            lists_lineage: Lineage::new(pool.arena.lists_identity()),
            known_handles: std::vec![stale, foreign],
            known_ids: std::vec![stale_id, foreign_id],
        };
        Self { pool, model }
    }

    /// One of the lists, with its model, unless there are none.
    pub fn any_list(&mut self) -> Option<(&mut List<Item>, &mut Vec<Entry>)> {
        let at = below(self.model.lists.len().max(1));
        let (id, entries) = self.model.lists.get_mut(at)?;
        Some((&mut self.pool[*id], entries))
    }

    /// Takes the pool's word for what it holds.
    pub fn adopt(&mut self) {
        let entries =
            |list: &List<Item>| list.entries().map(|(h, item)| Entry::of(h, item)).collect();
        self.model.lists = self.pool.lists().map(|list| (list.id(), entries(list))).collect();
    }

    /// Runs one operation, in which user code may panic if `faults` is set, and checks the result.
    /// An operation keeps the model up to date as it goes, so even a panic has one right outcome.
    pub fn step(&mut self, run: fn(&mut Self), faults: bool) {
        let before = self.model.clone();
        item::set_faults(faults);
        let _ = item::catch(|| run(self));
        item::set_faults(false);
        self.check(&before);
    }

    fn check(&mut self, before: &Model) {
        let Self { pool, model } = self;
        pool.arena.assert_invariants();
        assert!(pool.arena.identity() == model.lineage.own, "the pool's identity changed");
        assert!(pool.lists().map(List::id).eq(model.lists.iter().map(|(id, _)| *id)));
        let len = model.entries().count();
        assert_eq!((pool.len(), pool.is_empty()), (len, len == 0));

        check_slots(pool, model);

        let old: BTreeSet<_> = before.entries().map(|entry| (entry.handle, entry.data)).collect();
        for (id, entries) in &mut model.lists {
            if before.find_list(*id).is_err() {
                assert!(!model.known_ids.contains(id), "{id:?} was issued twice");
                model.known_ids.push(*id);
            }
            assert_eq!(
                (pool[*id].len(), pool[*id].is_empty()),
                (entries.len(), entries.is_empty())
            );
            for ((handle, item), entry) in pool[*id].entries().zip(entries) {
                assert_eq!((item.data(), pool.list_of(handle)), (entry.data, Some(*id)));
                assert_eq!(
                    *entry.handle.get_or_insert(handle),
                    handle,
                    "an element changed handles"
                );
                if !old.contains(&(entry.handle, entry.data)) {
                    assert!(!model.known_handles.contains(&handle), "{handle:?} was issued twice");
                    model.known_handles.push(handle);
                }
            }
        }
        let live: BTreeSet<_> = model.entries().filter_map(|entry| entry.handle).collect();
        assert!(model.known_handles.iter().all(|h| pool.check(*h).is_ok() == live.contains(h)));
        assert!(
            model
                .known_ids
                .iter()
                .all(|id| pool.list(*id).is_some() == model.find_list(*id).is_ok())
        );
        item::assert_alive(model.entries().map(|entry| entry.data));
    }
}
