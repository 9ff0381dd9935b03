//! Saving and loading with handles, and what the loader makes of damaged input.
#![cfg(feature = "keep-handles")]

use std::vec::Vec;

use fastrand::Rng;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use super::choice::{self, below, flip};
use super::item::{self, Data, Item, hazard};
use crate::keep_handles::{self, Load, Save};
use crate::{Handle, LinkedList, Pool, RankedList, WeightedList};

struct Saving<'a, L>(&'a L);

impl<L: Save> Serialize for Saving<'_, L> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        keep_handles::serialize(self.0, serializer)
    }
}

fn from_postcard<L: for<'de> Load<'de>>(bytes: &[u8]) -> Option<L> {
    keep_handles::deserialize(&mut postcard::Deserializer::from_bytes(bytes)).ok()
}

/// A copy by way of postcard, or of JSON with its fields sorted.
pub fn reloaded<L: Save + for<'de> Load<'de>>(list: &L) -> L {
    match flip() {
        true => from_postcard(&postcard::to_allocvec(&Saving(list)).unwrap()).unwrap(),
        false => keep_handles::deserialize(serde_json::to_value(Saving(list)).unwrap()).unwrap(),
    }
}

impl Serialize for Item {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        hazard();
        self.data().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Item {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        hazard();
        Data::deserialize(deserializer).map(Self::new)
    }
}

trait Subject: Default + Clone + Save + for<'de> Load<'de> {
    fn add(&mut self) -> Handle;
    fn take(&mut self, handle: Handle) -> Option<Item>;
    /// Checks the invariants, and returns every handle.
    fn check_whole(&self) -> Vec<Handle>;
}

fn item() -> Item {
    Item::new(Data::any())
}

impl Subject for LinkedList<Item> {
    fn add(&mut self) -> Handle {
        self.insert_at(below(3), item())
    }

    fn take(&mut self, handle: Handle) -> Option<Item> {
        self.remove(handle)
    }

    fn check_whole(&self) -> Vec<Handle> {
        self.arena.assert_invariants();
        self.handles().collect()
    }
}

impl Subject for RankedList<Item> {
    fn add(&mut self) -> Handle {
        self.insert_at(below(3), item())
    }

    fn take(&mut self, handle: Handle) -> Option<Item> {
        self.remove(handle)
    }

    fn check_whole(&self) -> Vec<Handle> {
        self.assert_invariants();
        self.handles().collect()
    }
}

impl Subject for WeightedList<Item> {
    fn add(&mut self) -> Handle {
        let weight = (below(3) as u64).min(u64::MAX - self.total_weight());
        self.insert_at(below(3), item(), weight)
    }

    fn take(&mut self, handle: Handle) -> Option<Item> {
        self.remove(handle).map(|(item, _)| item)
    }

    fn check_whole(&self) -> Vec<Handle> {
        self.assert_invariants();
        self.handles().collect()
    }
}

impl Subject for Pool<Item> {
    fn add(&mut self) -> Handle {
        let id = self.lists().nth(below(4)).map(|list| list.id());
        let id = id.unwrap_or_else(|| self.new_list());
        self[id].push_front(item())
    }

    fn take(&mut self, handle: Handle) -> Option<Item> {
        let (id, item) = (self.list_of(handle)?, self.remove(handle));
        if self[id].is_empty() && flip() {
            self.remove_list(id).unwrap();
        }
        item
    }

    fn check_whole(&self) -> Vec<Handle> {
        self.arena.assert_invariants();
        self.lists().flat_map(|list| list.handles()).collect()
    }
}

/// One with vacant slots, and elements of several issuers.
fn worn<L: Subject>() -> L {
    let (mut list, mut handles) = (L::default(), Vec::new());
    for _ in 0..below(12) {
        handles.push(list.add());
        match below(6) {
            0 => list = list.clone(),
            1 | 2 => drop(list.take(handles[below(handles.len())])),
            _ => {}
        }
    }
    list
}

/// Whatever has loaded must be whole, and stay so as it is copied, filled and emptied.
fn exercise<L: Subject>(mut list: L) {
    assert_eq!(reloaded(&list).check_whole(), list.clone().check_whole());
    let old = list.check_whole();
    let new = [(); 4].map(|()| list.add());
    assert_eq!(list.check_whole().len(), old.len() + new.len());
    assert!(old.into_iter().chain(new).all(|handle| list.take(handle).is_some()));
    assert_eq!(list.check_whole(), []);
}

fn damage_bytes(bytes: &mut Vec<u8>, rng: &mut Rng) {
    let at = rng.usize(..=bytes.len());
    match rng.u8(..7) {
        0 => bytes.truncate(at),
        1 => bytes.insert(at, rng.u8(..8)),
        2 => *bytes = Vec::from_iter([1].into_iter().chain((0..at).map(|_| rng.u8(..5)))),
        3 => *bytes = Vec::from_iter((0..at).map(|_| rng.u8(..))),
        _ if at == bytes.len() => {}
        4 => drop(bytes.remove(at)),
        5 => bytes[at] ^= 1 << rng.u8(..8),
        _ => bytes[at] = rng.u8(..8),
    }
}

/// Changes one thing somewhere in the tree, which mostly leaves it well formed.
fn damage_json(value: &mut Value, rng: &mut Rng) {
    match value {
        Value::Object(fields) if !fields.is_empty() => {
            let at = rng.usize(..fields.len());
            damage_json(fields.values_mut().nth(at).unwrap(), rng);
        }
        Value::Array(items) if !items.is_empty() => {
            let [a, b] = [(); 2].map(|()| rng.usize(..items.len()));
            match rng.u8(..8) {
                0 => drop(items.remove(a)),
                1 => items.insert(a, items[b].clone()),
                2 => items.swap(a, b),
                _ => damage_json(&mut items[a], rng),
            }
        }
        Value::String(identity) => *identity = std::format!("{:016x}", rng.u64(..) >> rng.u8(..64)),
        _ if rng.bool() => *value = rng.u8(..10).into(),
        _ => *value = (u64::from(u32::MAX) + 1 - rng.u64(..4)).into(),
    }
}

fn feed_damaged_input<L: Subject>() {
    let cases = if cfg!(miri) { 6 } else { super::driver::steps() / 10 };
    let (mut rng, mut loaded) = (Rng::with_seed(1), 0);
    for case in 0..cases {
        choice::seed(case as u64);
        let list: L = worn();
        let mut bytes = postcard::to_allocvec(&Saving(&list)).unwrap();
        let mut json = serde_json::to_value(Saving(&list)).unwrap();
        drop(list);
        for _ in 0..rng.usize(1..4) {
            damage_bytes(&mut bytes, &mut rng);
            damage_json(&mut json, &mut rng);
        }
        for list in
            [from_postcard::<L>(&bytes), keep_handles::deserialize(json).ok()].into_iter().flatten()
        {
            exercise(list);
            loaded += 1;
        }
        item::assert_alive([].into_iter());
    }
    assert!(
        cfg!(miri) || (cases / 10..cases).contains(&loaded),
        "{loaded} of {cases} pairs loaded"
    );
}

#[test]
fn cut_damaged_and_random_input_gives_a_whole_list_or_an_error() {
    feed_damaged_input::<LinkedList<Item>>();
    feed_damaged_input::<Pool<Item>>();
    feed_damaged_input::<RankedList<Item>>();
    feed_damaged_input::<WeightedList<Item>>();
}
