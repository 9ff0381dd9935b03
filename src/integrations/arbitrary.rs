//! The `arbitrary` feature.
//!
//! Each type reads its input as the `Vec` that it is stored as does, so one corpus serves both.

use alloc::vec::Vec;

use arbitrary::{Arbitrary, Result, Unstructured};

use crate::{LinkedList, Pool, RankedList, WeightedList};

/// Generates the same values as `Vec<T>` does from the same bytes. Needs the `arbitrary` feature.
impl<'a, T: Arbitrary<'a>> Arbitrary<'a> for LinkedList<T> {
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        input.arbitrary_iter()?.collect()
    }

    fn arbitrary_take_rest(input: Unstructured<'a>) -> Result<Self> {
        input.arbitrary_take_rest_iter()?.collect()
    }
}

/// Generates the same values as `Vec<T>` does from the same bytes. Needs the `arbitrary` feature.
impl<'a, T: Arbitrary<'a>> Arbitrary<'a> for RankedList<T> {
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        LinkedList::arbitrary(input).map(Self::from)
    }

    fn arbitrary_take_rest(input: Unstructured<'a>) -> Result<Self> {
        LinkedList::arbitrary_take_rest(input).map(Self::from)
    }
}

/// Generates the same pairs as `Vec<(T, u64)>` does from the same bytes, except that a weight is
/// lowered if it would take the total above `u64::MAX`. Needs the `arbitrary` feature.
impl<'a, T: Arbitrary<'a>> Arbitrary<'a> for WeightedList<T> {
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        Vec::arbitrary(input).map(clamped)
    }

    fn arbitrary_take_rest(input: Unstructured<'a>) -> Result<Self> {
        Vec::arbitrary_take_rest(input).map(clamped)
    }
}

fn clamped<T>(mut pairs: Vec<(T, u64)>) -> WeightedList<T> {
    let mut room = u64::MAX;
    for (_, weight) in &mut pairs {
        *weight = room.min(*weight);
        room -= *weight;
    }
    WeightedList::from_iter(pairs)
}

/// Generates the same lists as `Vec<Vec<T>>` does from the same bytes. Needs the `arbitrary`
/// feature.
impl<'a, T: Arbitrary<'a>> Arbitrary<'a> for Pool<T> {
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        Vec::<Vec<T>>::arbitrary(input).map(Self::from_iter)
    }

    fn arbitrary_take_rest(input: Unstructured<'a>) -> Result<Self> {
        Vec::<Vec<T>>::arbitrary_take_rest(input).map(Self::from_iter)
    }
}
