//! Every operation, applied to a list and to its model.

mod cursors;
mod edits;
mod iterators;
mod ranges;
mod transfers;
mod values;

use std::collections::VecDeque;
use std::fmt::{self, Debug};
use std::vec::Vec;

use super::choice::{below, extra, flip};
use super::item::{Data, Item};
use super::mirror::World;

#[derive(Clone, Copy)]
pub struct Op {
    pub name: &'static str,
    pub run: fn(&mut World),
    pub kind: Kind,
    pub reads: Reads,
}

/// Whether elements may be gone after a panic.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Keeps,
    Removes,
}

/// What the outcome depends on, and so what an exhaustive run must vary.
#[derive(Clone, Copy, PartialEq)]
pub enum Reads {
    Links,
    Values,
    OtherList,
    BothValues,
}

impl Debug for Op {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

macro_rules! ops {
    ($($run:path: $kind:ident, $reads:ident;)*) => {
        &[$(Op { name: stringify!($run), run: $run, kind: Kind::$kind, reads: Reads::$reads }),*]
    };
}

pub const ALL: &[Op] = ops! {
    edits::push: Keeps, Links;
    edits::pop: Removes, Links;
    edits::read_ends: Keeps, Links;
    edits::read: Keeps, Links;
    edits::read_disjoint: Keeps, Links;
    edits::insert: Keeps, Links;
    edits::remove: Removes, Links;
    edits::move_to_end: Keeps, Links;
    edits::move_beside: Keeps, Links;
    edits::swap: Keeps, Links;
    edits::rotate: Keeps, Links;
    edits::rotate_to: Keeps, Links;
    edits::reverse: Keeps, Links;
    edits::by_position: Removes, Links;
    edits::reserve: Keeps, Links;
    edits::clear: Removes, Links;
    edits::compact: Keeps, Links;
    cursors::read: Keeps, Links;
    cursors::edit: Removes, Links;
    iterators::borrow: Keeps, Links;
    iterators::consume: Removes, Links;
    iterators::ring: Keeps, Links;
    iterators::bookmark: Keeps, Links;
    iterators::extract_if: Removes, Links;
    ranges::read: Keeps, Links;
    ranges::drain: Removes, Links;
    ranges::relocate: Keeps, Links;
    transfers::extend: Keeps, Links;
    transfers::append: Keeps, OtherList;
    transfers::split_off: Keeps, OtherList;
    transfers::merge: Keeps, BothValues;
    transfers::concatenate: Keeps, OtherList;
    transfers::interleave: Removes, OtherList;
    transfers::convert: Keeps, Links;
    transfers::clone: Keeps, Links;
    transfers::clone_from: Removes, OtherList;
    values::sort: Keeps, Values;
    values::sort_inconsistently: Keeps, Links;
    values::insert_sorted: Keeps, Values;
    values::search: Keeps, Values;
    values::find_sequence: Keeps, Values;
    values::remove_value: Removes, Values;
    values::retain: Removes, Links;
    values::dedup: Removes, Values;
    values::retain_unique: Removes, Values;
    values::compare: Keeps, BothValues;
};

/// A few new values; in a random run, sometimes many.
fn batch() -> Vec<Data> {
    (0..below(3) + extra(4) * extra(12)).map(|_| Data::any()).collect()
}

fn items(values: &[Data]) -> impl Iterator<Item = Item> {
    values.iter().copied().map(Item::new)
}

/// Checks the size hint, then takes the item at one end of `iter` and of `expected`.
fn take_one<I: DoubleEndedIterator, E>(
    iter: &mut I,
    expected: &mut VecDeque<E>,
    from_back: bool,
) -> (Option<I::Item>, Option<E>) {
    let (least, most) = iter.size_hint();
    assert!(least <= expected.len() && Some(expected.len()) <= most);
    match from_back {
        true => (iter.next_back(), expected.pop_back()),
        false => (iter.next(), expected.pop_front()),
    }
}

/// Takes `count` items from either end of `iter`, and compares each, and each size hint, with
/// `expected`. Returns the items, so that mutable references stay alive together.
fn take<I: DoubleEndedIterator, E: PartialEq + Debug>(
    iter: &mut I,
    expected: &mut VecDeque<E>,
    count: usize,
    view: impl Fn(&I::Item) -> E,
) -> Vec<I::Item> {
    let mut taken = Vec::new();
    for _ in 0..count {
        let (item, wanted) = take_one(iter, expected, !expected.is_empty() && flip());
        assert_eq!(item.as_ref().map(&view), wanted);
        taken.extend(item);
    }
    taken
}

/// [Takes](take) every item, and checks that both ends then stay finished.
fn take_all<I: DoubleEndedIterator, E: PartialEq + Debug>(
    mut iter: I,
    expected: impl IntoIterator<Item = E>,
    view: impl Fn(&I::Item) -> E,
) -> Vec<I::Item> {
    let mut expected = VecDeque::from_iter(expected);
    let count = expected.len() + 2;
    let taken = take(&mut iter, &mut expected, count, view);
    assert!(iter.next_back().is_none());
    assert_eq!(iter.size_hint(), (0, Some(0)));
    taken
}

/// Writes through all the references, and leaves the values as they were.
fn write_through(mut lent: Vec<&mut Item>) {
    for _ in 0..2 {
        let half = lent.len() / 2;
        let (front, back) = lent.split_at_mut(half);
        front.iter_mut().zip(back).for_each(|(a, b)| std::mem::swap(*a, *b));
    }
}

/// The data behind what a look-up returned.
fn seen(item: Option<impl std::ops::Deref<Target = Item>>) -> Option<Data> {
    item.map(|item| item.data())
}
