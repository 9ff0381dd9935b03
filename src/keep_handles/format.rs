//! The stored form of a list or pool with its handles. `docs/formats.md` specifies it, and
//! `tests/api/keep_handles.rs` and `tests/formats` pin it.

use alloc::vec::Vec;

use serde::de::{self, DeserializeSeed};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::version::Version;
use crate::arena::{Arena, Elements, Identity, Key, ListSlot, OneList, SlotTable};
use crate::integrations::serde::Values;
use crate::{LinkedList, Pool, RankedList, WeightedList};

/// Public in a private module, so that no other crate can implement or call it.
pub trait Save {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
}

/// Likewise.
pub trait Load<'de>: Sized {
    fn load<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
}

// Some formats store a struct's name, so these three names are part of the stored form. `format` comes
// first, even if the fields are sorted by name. A plain list fails in the first two fields, or before
// them, so each of those errors mentions that cause.
#[derive(Serialize, Deserialize)]
#[serde(
    rename = "SavedList",
    expecting = "a list that was saved with its handles (a sequence of values is a list that was \
                 saved without its handles)"
)]
struct SavedList<V> {
    format: Version,
    #[serde(with = "Table")]
    handles: SlotTable,
    values: V,
}

#[derive(Serialize, Deserialize)]
#[serde(
    rename = "SavedPool",
    expecting = "a pool that was saved with its handles (a sequence of lists is a pool that was \
                 saved without its handles)"
)]
struct SavedPool<L> {
    format: Version,
    #[serde(with = "Table")]
    handles: SlotTable,
    #[serde(with = "Table")]
    list_ids: SlotTable,
    lists: L,
}

#[derive(Serialize, Deserialize)]
#[serde(
    remote = "SlotTable",
    rename = "Table",
    expecting = "a table of handles (a list that was saved without its handles has none)"
)]
struct Table {
    identity: Identity,
    ancestors: Option<[Identity; 2]>,
    #[serde(deserialize_with = "grown")]
    issuers: Vec<Identity>,
    #[serde(serialize_with = "write_slots", deserialize_with = "read_slots")]
    slots: Vec<(u32, u32)>,
}

/// The first issuer's place is `None` in a binary format, since postcard writes that faster than a
/// number. In a human-readable format it is 0, since TOML has no `None`.
fn write_slots<S: Serializer>(slots: &[(u32, u32)], serializer: S) -> Result<S::Ok, S::Error> {
    let writes_zero = serializer.is_human_readable();
    let stored = |&(version, place): &_| (version, (place != 0 || writes_zero).then_some(place));
    serializer.collect_seq(slots.iter().map(stored))
}

fn read_slots<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<(u32, u32)>, D::Error> {
    let mut slots = Vec::new();
    let push = |(version, place): (_, Option<_>)| slots.push((version, place.unwrap_or(0)));
    Values::new(push).deserialize(deserializer)?;
    Ok(slots)
}

/// Writes a sequence from a clone of the iterator.
struct Each<I>(I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Each<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

/// A sequence that is read by [`grown`].
#[derive(Deserialize)]
#[serde(transparent, bound = "T: Deserialize<'de>")]
struct Grown<T>(#[serde(deserialize_with = "grown")] Vec<T>);

/// Reads a sequence. Unlike a `Vec`, it takes no memory on the word of the input's length.
fn grown<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Vec<T>, D::Error> {
    let mut items = Vec::new();
    Values::new(|item| items.push(item)).deserialize(deserializer)?;
    Ok(items)
}

fn in_slot<V>((key, value): (Key, V)) -> (u32, V) {
    (key.slot() as u32, value)
}

/// Saves what stands for each value of `list`, front to back.
fn save_list<T, V: Serialize, S: Serializer>(
    list: &LinkedList<T>,
    values: impl Iterator<Item = (Key, V)> + Clone,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let (handles, values) = (list.arena.slot_table(), Each(values.map(in_slot)));
    SavedList { format: Version, handles, values }.serialize(serializer)
}

fn load_list<T, E: de::Error>(
    table: &SlotTable,
    elements: Elements<T>,
) -> Result<LinkedList<T>, E> {
    Ok(LinkedList { arena: Arena::load_list(table, elements).map_err(E::custom)? })
}

impl<T: Serialize> Save for LinkedList<T> {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        save_list(self, self.arena.iter(OneList), serializer)
    }
}

impl<'de, T: Deserialize<'de>> Load<'de> for LinkedList<T> {
    fn load<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let SavedList { handles, values: Grown(values), .. } =
            SavedList::deserialize(deserializer)?;
        load_list(&handles, values)
    }
}

impl<T: Serialize> Save for RankedList<T> {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        LinkedList::save(self, serializer)
    }
}

impl<'de, T: Deserialize<'de>> Load<'de> for RankedList<T> {
    fn load<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        LinkedList::load(deserializer).map(Self::from)
    }
}

impl<T: Serialize> Save for WeightedList<T> {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let keys = self.arena.iter(OneList).map(|(key, _)| key);
        save_list(self, keys.zip(self.iter_weighted()), serializer)
    }
}

impl<'de, T: Deserialize<'de>> Load<'de> for WeightedList<T> {
    fn load<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let SavedList { handles, values: Grown(values), .. } =
            SavedList::deserialize(deserializer)?;
        let split = |(slot, (value, weight)): (u32, (T, u64))| ((slot, value), weight);
        let (values, weights): (_, Vec<_>) = values.into_iter().map(split).unzip();
        Self::with_weights(load_list(&handles, values)?, &weights).map_err(de::Error::custom)
    }
}

impl<T: Serialize> Save for Pool<T> {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (arena, ids) = (&self.arena, self.arena.directory().ids());
        let list = |(id, &())| in_slot((id, Each(arena.iter(ListSlot::of(id)).map(in_slot))));
        let (handles, list_ids) = (arena.slot_table(), ids.slot_table());
        let lists = Each(ids.iter(OneList).map(list));
        SavedPool { format: Version, handles, list_ids, lists }.serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de>> Load<'de> for Pool<T> {
    fn load<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let SavedPool { handles, list_ids, lists: Grown(lists), .. } =
            SavedPool::deserialize(deserializer)?;
        let lists = lists.into_iter().map(|(slot, Grown(elements))| (slot, elements)).collect();
        Ok(Self { arena: Arena::load_pool(handles, &list_ids, lists).map_err(de::Error::custom)? })
    }
}
