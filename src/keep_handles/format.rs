//! The stored form of a list or pool with its handles. `docs/formats.md` specifies it, and
//! `tests/api/keep_handles.rs` pins it.

use alloc::vec::Vec;
use core::num::NonZeroU32;

use serde::de::{self, DeserializeSeed};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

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

// In both, `format` comes first, even if the fields are sorted by name.
#[derive(Serialize, Deserialize)]
#[serde(expecting = "a list that was saved with its handles")]
struct SavedList<V> {
    format: Format,
    #[serde(with = "Table")]
    handles: SlotTable,
    values: V,
}

#[derive(Serialize, Deserialize)]
#[serde(expecting = "a pool that was saved with its handles")]
struct SavedPool<L> {
    format: Format,
    #[serde(with = "Table")]
    handles: SlotTable,
    #[serde(with = "Table")]
    list_ids: SlotTable,
    lists: L,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "SlotTable", expecting = "a table of handles")]
struct Table {
    identity: Identity,
    ancestors: Option<[Identity; 2]>,
    #[serde(deserialize_with = "grown")]
    issuers: Vec<Identity>,
    #[serde(deserialize_with = "grown")]
    slots: Vec<(u32, Option<NonZeroU32>)>,
}

/// The version of the format. Reading any other fails at once, before the fields that may differ.
struct Format;

impl Format {
    const VERSION: u32 = 1;
}

impl Serialize for Format {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u32(Self::VERSION)
    }
}

impl<'de> Deserialize<'de> for Format {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match u32::deserialize(deserializer)? {
            Self::VERSION => Ok(Self),
            other => Err(de::Error::custom(format_args!(
                "unknown format version {other}: this release of sentinel-list reads version {}",
                Self::VERSION
            ))),
        }
    }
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
    SavedList { format: Format, handles, values }.serialize(serializer)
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
        SavedPool { format: Format, handles, list_ids, lists }.serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de>> Load<'de> for Pool<T> {
    fn load<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let SavedPool { handles, list_ids, lists: Grown(lists), .. } =
            SavedPool::deserialize(deserializer)?;
        let lists = lists.into_iter().map(|(slot, Grown(elements))| (slot, elements)).collect();
        Ok(Self { arena: Arena::load_pool(&handles, &list_ids, lists).map_err(de::Error::custom)? })
    }
}
