//! Making a slot map whose slots have given versions. slotmap lets only its `Deserialize` set one, so
//! this feeds that from memory.
#![forbid(unsafe_code)]

use serde::de::value::{Error, SeqDeserializer};
use serde::de::{Deserialize, Deserializer, IntoDeserializer, Visitor};

use crate::arena::key::Link;
use crate::arena::place::Neighbours;
use crate::arena::storage::{Layout, Node, Nodes};

/// Slots from 0 on, with a blank node in each whose version is odd. `None` if there are too many.
pub(super) fn with_versions<T, L: Layout>(
    count: usize,
    versions: impl Iterator<Item = u32>,
) -> Option<Nodes<T, L>> {
    // serde trusts a hint up to a mebibyte, and the vector then doubles. Starting from this, the
    // doubling ends just above the count, and not at up to twice it.
    let mut hint = count;
    while hint > 1 && hint > (1 << 20) / size_of::<(Node<T, L>, u32)>() {
        hint = hint.div_ceil(2);
    }
    Nodes::deserialize(SeqDeserializer::new(Hinted(versions.map(Slot), hint))).ok()
}

struct Hinted<I>(I, usize);

impl<I: Iterator> Iterator for Hinted<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.1, Some(self.1))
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
        visitor.visit_seq(SeqDeserializer::new([self; 2].into_iter()))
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

impl IntoDeserializer<'_> for Slot {
    type Deserializer = Self;

    #[inline]
    fn into_deserializer(self) -> Self {
        self
    }
}

/// A blank node, whatever the input.
impl<'de, T, L: Layout> Deserialize<'de> for Node<T, L> {
    #[inline]
    fn deserialize<D: Deserializer<'de>>(_: D) -> Result<Self, D::Error> {
        Ok(Self::blank(Neighbours { prev: Link::HEADER, next: Link::TRAILER }, L::NOBODY))
    }
}
