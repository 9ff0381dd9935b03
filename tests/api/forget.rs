//! Leaking a borrower leaves the list whole. None owns memory, so nothing else is leaked.
#![allow(clippy::forget_non_drop, reason = "these must keep working if a type gains a destructor")]

use std::mem;

use crate::support::{assert_holds, with_handles};

#[test]
fn a_forgotten_drain_leaves_what_it_has_not_yielded() {
    let (mut list, [_, b, _, d, _]) = with_handles([1, 2, 3, 4, 5].map(Box::new));
    let mut drain = list.drain(b..=d).unwrap();
    assert_eq!([drain.next(), drain.next_back()], [2, 4].map(|n| Some(Box::new(n))));
    mem::forget(drain);
    assert_holds(&list, &[1, 3, 5].map(Box::new));
}

#[test]
fn forgotten_iterators_and_cursors_leave_their_edits_complete() {
    let (mut list, [_, b, _]) = with_handles([1, 2, 3]);
    let mut picked = list.extract_if(|value| *value % 2 == 1);
    assert_eq!(picked.next(), Some(1));
    mem::forget(picked);

    let mut values = list.iter_mut();
    *values.next_back().unwrap() = 30;
    mem::forget(values);

    let mut cursor = list.cursor_mut(b).unwrap();
    cursor.insert_after(25);
    mem::forget(cursor);
    assert_holds(&list, &[2, 25, 30]);
}
