//! The `serde` feature.
//!
//! A list is stored as a plain sequence of its values, front to back, exactly as a `Vec` is, and a
//! pool as a sequence of its lists. A weighted list pairs each value with its weight. Handles, ids
//! and spare capacity are not stored.
//! `tests/api/serde.rs` pins the format.

use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use super::other_crates::check_can_nest_sequences;
use crate::pool::List;
use crate::{LinkedList, Pool, RankedList, WeightedList};

/// Writes a plain sequence, which `Vec` and std's list can read. Needs the `serde` feature.
impl<T: Serialize> Serialize for LinkedList<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

/// Reads a plain sequence into a list with handles of its own. Needs the `serde` feature.
impl<'de, T: Deserialize<'de>> Deserialize<'de> for LinkedList<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut list = Self::new();
        Values::of_list(|value| _ = list.push_back(value)).deserialize(deserializer)?;
        Ok(list)
    }
}

/// Writes the same plain sequence as [`LinkedList`]. Needs the `serde` feature.
impl<T: Serialize> Serialize for RankedList<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

/// Reads a plain sequence into a list with handles of its own. Needs the `serde` feature.
impl<'de, T: Deserialize<'de>> Deserialize<'de> for RankedList<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        LinkedList::deserialize(deserializer).map(Self::from)
    }
}

/// Writes each value with its weight, as a `Vec<(T, u64)>` is written. Needs the `serde` feature.
impl<T: Serialize> Serialize for WeightedList<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        check_can_nest_sequences::<S>("a `WeightedList`")?;
        serializer.collect_seq(self.iter_weighted())
    }
}

/// Reads what a `Vec<(T, u64)>` reads, into a list with handles of its own. Weights that add up to
/// more than `u64::MAX` are an error. Needs the `serde` feature.
impl<'de, T: Deserialize<'de>> Deserialize<'de> for WeightedList<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (mut list, mut weights) = (LinkedList::new(), Vec::new());
        let push = |(value, weight)| {
            list.push_back(value);
            weights.push(weight);
        };
        Values::of_list(push).deserialize(deserializer)?;
        Self::with_weights(list, &weights).map_err(D::Error::custom)
    }
}

/// Writes a plain sequence. Needs the `serde` feature.
impl<T: Serialize> Serialize for List<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

/// Writes the lists in order, as a `Vec<Vec<T>>` is written. Needs the `serde` feature.
impl<T: Serialize> Serialize for Pool<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        check_can_nest_sequences::<S>("a `Pool`")?;
        serializer.collect_seq(self.lists())
    }
}

/// Reads a sequence of sequences into a pool with handles and ids of its own, which
/// [`lists`](Pool::lists) gives in that order. Needs the `serde` feature.
impl<'de, T: Deserialize<'de>> Deserialize<'de> for Pool<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Lists(Self::new()))
    }
}

/// Reads a sequence, and hands each value to `push`.
///
/// The input may claim any length, so a list grows only as its values arrive.
pub(crate) struct Values<T, F> {
    push: F,
    expected: &'static str,
    values: PhantomData<fn(T)>,
}

impl<T, F: FnMut(T)> Values<T, F> {
    pub(crate) fn new(push: F) -> Self {
        Self { push, expected: "a sequence", values: PhantomData }
    }

    /// For a whole list, where the likely cause of other input is a forgotten attribute.
    fn of_list(push: F) -> Self {
        let expected = "a sequence (a list that was saved with `keep_handles` needs it to load)";
        Self { expected, ..Self::new(push) }
    }
}

impl<'de, T: Deserialize<'de>, F: FnMut(T)> DeserializeSeed<'de> for Values<T, F> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de, T: Deserialize<'de>, F: FnMut(T)> Visitor<'de> for Values<T, F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expected)
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut values: A) -> Result<(), A::Error> {
        while let Some(value) = values.next_element()? {
            (self.push)(value);
        }
        Ok(())
    }
}

/// Reads a sequence of sequences into the pool.
struct Lists<T>(Pool<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for Lists<T> {
    type Value = Pool<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "a sequence of sequences (a pool that was saved with `keep_handles` needs it to load)",
        )
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut lists: A) -> Result<Pool<T>, A::Error> {
        let Self(mut pool) = self;
        loop {
            // The list is made at its first value, or afterwards if the input has an empty one.
            let mut id = None;
            let push = |value| {
                let id = *id.get_or_insert_with(|| pool.new_list());
                pool[id].push_back(value);
            };
            if lists.next_element_seed(Values::new(push))?.is_none() {
                return Ok(pool);
            }
            id.get_or_insert_with(|| pool.new_list());
        }
    }
}
