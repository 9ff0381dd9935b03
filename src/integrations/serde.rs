//! The `serde` feature.
//!
//! A list is stored as a plain sequence of its values, front to back, exactly as a `Vec` is.
//! Handles and spare capacity are not stored. `tests/api/serde.rs` pins the format.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use crate::LinkedList;

/// Writes a plain sequence, which `Vec` and std's list can read. Needs the `serde` feature.
impl<T: Serialize> Serialize for LinkedList<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

/// Reads a plain sequence into a list with handles of its own. Needs the `serde` feature.
impl<'de, T: Deserialize<'de>> Deserialize<'de> for LinkedList<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(ListVisitor(PhantomData))
    }
}

struct ListVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for ListVisitor<T> {
    type Value = LinkedList<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut values: A) -> Result<Self::Value, A::Error> {
        // The input may claim any length, so the list grows only as values arrive.
        let mut list = LinkedList::new();
        while let Some(value) = values.next_element()? {
            list.push_back(value);
        }
        Ok(list)
    }
}
