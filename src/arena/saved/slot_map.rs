//! Making a slot map whose slots have given versions. slotmap lets only its `Deserialize` set one, so
//! this feeds that from memory.
#![forbid(unsafe_code)]

use core::iter;

use serde::de::value::{Error, SeqAccessDeserializer};
use serde::de::{Deserialize, DeserializeSeed, Deserializer, SeqAccess, Visitor};

use crate::arena::key::Link;
use crate::arena::place::Neighbours;
use crate::arena::storage::{Layout, Node, Nodes};

/// Slots from 0 on, with a blank node in each whose version is odd. Unsafe code relies on that.
/// `None` if there are too many.
pub(super) fn with_versions<T, L: Layout>(
    count: usize,
    versions: impl Iterator<Item = u32>,
) -> Option<Nodes<T, L>> {
    // A recent serde trusts a hint up to a mebibyte, and the vector then doubles. Starting from this,
    // the doubling ends just above the count, and not at up to twice it. The oldest serde that we allow
    // trusts only 4,096 items, so with it the vector can still end at up to twice the count.
    let mut hint = count;
    while hint > 1 && hint > (1 << 20) / size_of::<(Node<T, L>, u32)>() {
        hint = hint.div_ceil(2);
    }
    Nodes::deserialize(SeqAccessDeserializer::new(Slots { versions, hint })).ok()
}

struct Slots<I> {
    versions: I,
    hint: usize,
}

impl<'de, I: Iterator<Item = u32>> SeqAccess<'de> for Slots<I> {
    type Error = Error;

    #[inline]
    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        self.versions.next().map(|version| seed.deserialize(Slot(version))).transpose()
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.hint)
    }
}

/// A version. It reads as the struct of an optional value and a version that slotmap expects, and as
/// each of those fields.
#[derive(Clone, Copy)]
struct Slot(u32);

impl<'de> Deserializer<'de> for Slot {
    type Error = Error;

    #[inline]
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_seq(Slots { versions: iter::repeat(self.0), hint: 2 })
    }

    #[inline]
    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.0 % 2 == 1 { visitor.visit_some(self) } else { visitor.visit_none() }
    }

    #[inline]
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_u32(self.0)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct
        newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

/// A blank node, whatever the input.
impl<'de, T, L: Layout> Deserialize<'de> for Node<T, L> {
    #[inline]
    fn deserialize<D: Deserializer<'de>>(_: D) -> Result<Self, D::Error> {
        Ok(Self::blank(Neighbours { prev: Link::HEADER, next: Link::TRAILER }, L::NOBODY))
    }
}
