//! Every operation, applied to a list and to its model.

mod cursors;
mod edits;
mod iterators;
mod ranges;
mod transfers;
mod values;

use std::fmt::{self, Debug};

use super::mirror::{Kind, World};

#[derive(Clone, Copy)]
pub struct Op {
    pub name: &'static str,
    pub run: fn(&mut World),
    pub kind: Kind,
    pub reads: Reads,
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
    edits::insert_with: Keeps, Links;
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
    iterators::entries_unordered: Keeps, Links;
    iterators::ring: Keeps, Links;
    iterators::bookmark: Keeps, Links;
    iterators::extract_if: Removes, Links;
    ranges::read: Keeps, Links;
    ranges::read_entries: Keeps, Links;
    ranges::drain: Removes, Links;
    ranges::relocate: Keeps, Links;
    transfers::extend: Keeps, Links;
    transfers::append: Keeps, OtherList;
    transfers::split_off: Keeps, OtherList;
    transfers::merge: Keeps, BothValues;
    transfers::concatenate: Keeps, OtherList;
    transfers::interleave: Removes, OtherList;
    transfers::convert: Keeps, Links;
    transfers::copy: Keeps, Links;
    transfers::clone_from: Removes, OtherList;
    values::sort: Keeps, Values;
    values::sort_inconsistently: Keeps, Links;
    values::insert_sorted: Keeps, Values;
    values::search: Keeps, Values;
    values::find_sequence: Keeps, Values;
    values::find_sequence_in: Keeps, Links;
    values::matches_in: Keeps, Links;
    values::remove_value: Removes, Values;
    values::retain: Removes, Links;
    values::retain_unordered: Removes, Links;
    values::dedup: Removes, Values;
    values::retain_unique: Removes, Values;
    values::compare: Keeps, BothValues;
};
