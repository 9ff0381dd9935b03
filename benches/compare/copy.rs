//! Cloning a list, using the copy, and comparing two lists.

use crate::contest::Contest;
use crate::each::each;
use crate::element::Element;
use crate::lists::{Editable, OURS, Ours, Sequence};
use crate::row::{EDITS, Row};

pub const ROWS: &[Row] = &[
    Row::new("Clone and drop", |contest| {
        each!([Ours, Std, SlotNodes, SlotPacked, SlotSplit], clone_ordered::<u64>(contest));
        each!([Slots, Dlv, Index, Orx, Deque], clone_ordered::<u64>(contest));
    })
    .on_page(),
    Row::new("Clone and drop, all moved", |contest| {
        each!([Ours, SlotNodes, SlotPacked, SlotSplit], clone_scattered::<u64>(contest));
        each!([Slots, Dlv, Index], clone_scattered::<u64>(contest));
        contest.time("ordered list", Ours::<u64>::ordered, |list| list.clone());
    }),
    Row::new("Get in a copy", |contest| {
        get(contest, OURS, |list| list.clone());
        get(contest, "the original", |list| list);
    })
    .operations(EDITS),
    Row::new("Compare equal lists", |contest| {
        each!([Ours, Std, SlotNodes, SlotPacked, SlotSplit, Dlv, Deque], compare::<u64>(contest));
        each!([Slots, Intrusive], compare_values::<u64>(contest));
    }),
];

fn clone_ordered<L: Sequence<T> + Clone, T: Element>(contest: &mut Contest) {
    contest.time(L::NAME, L::ordered, |list| list.clone());
}

fn clone_scattered<L: Editable<T> + Clone, T: Element>(contest: &mut Contest) {
    contest.time(L::NAME, L::scattered, |list| list.clone());
}

/// Reads at random handles, in what `derive` makes of the list that issued them.
fn get(contest: &mut Contest, name: &'static str, derive: fn(Ours<u64>) -> Ours<u64>) {
    let setup = |len| {
        let (list, handles) = Ours::filled(len);
        (derive(list), handles)
    };
    contest.time_at_handles(name, setup, |list, handle| list[handle]);
}

fn compare<L: Sequence<T> + PartialEq, T: Element>(contest: &mut Contest) {
    contest.time(L::NAME, |len| [len; 2].map(L::ordered), |[a, b]| assert!(a == b));
}

/// For the lists that have no `==`.
fn compare_values<L: Sequence<T>, T: Element + PartialEq>(contest: &mut Contest) {
    let work = |[a, b]: &mut [L; 2]| assert!(a.values().eq(b.values()));
    contest.time(L::NAME, |len| [len; 2].map(L::ordered), work);
}
