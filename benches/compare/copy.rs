//! Cloning a list, using the copy, and comparing two lists.

use crate::SIZES;
use crate::edit::MIN_EDITS;
use crate::element::{Element, picks};
use crate::lists::{Editable, OURS, Ours, Sequence, each};
use crate::suite::Suite;

pub fn run(suite: &mut Suite) {
    for len in SIZES {
        suite.row("Clone", len, len);
        each!([Ours, Std, Dlv, Index, Deque], clone_ordered::<u64>(suite, len));
    }
    for len in SIZES {
        suite.row("Clone, all moved", len, len);
        each!([Ours, Dlv, Index], clone_scattered::<u64>(suite, len));
        suite.time("ordered list", || Ours::<u64>::filled(len).0, |list| list.clone());
    }
    for len in SIZES {
        suite.row("Get in a copy", len, len.max(MIN_EDITS));
        get(suite, OURS, len, |list| list.clone());
        get(suite, "the original", len, |list| list);
    }
    for len in SIZES {
        suite.row("Compare equal lists", len, len);
        each!([Ours, Std, Dlv, Deque], compare::<u64>(suite, len));
    }
}

fn clone_ordered<L: Sequence<T> + Clone, T: Element>(suite: &mut Suite, len: usize) {
    suite.time(L::NAME, || L::filled(len).0, |list| list.clone());
}

fn clone_scattered<L: Editable<T> + Clone, T: Element>(suite: &mut Suite, len: usize) {
    suite.time(L::NAME, || L::scattered(len, len), |list| list.clone());
}

/// Reads at random handles, in what `derive` makes of the list that issued them.
fn get(suite: &mut Suite, name: &'static str, len: usize, derive: fn(Ours<u64>) -> Ours<u64>) {
    let setup = || {
        let (list, handles) = Ours::filled(len);
        let picks = picks(len, len.max(MIN_EDITS)).into_iter();
        (derive(list), picks.map(|pick| handles[pick as usize]).collect::<Vec<_>>())
    };
    suite.time(name, setup, |(list, picked)| picked.iter().fold(0, |sum, &at| sum ^ list[at]));
}

fn compare<L: Sequence<T> + PartialEq, T: Element>(suite: &mut Suite, len: usize) {
    suite.time(L::NAME, || [(); 2].map(|()| L::filled(len).0), |[a, b]| assert!(a == b));
}
