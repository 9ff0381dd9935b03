//! References from a mutable iterator can all be held together. Miri can check these most fully.

use std::fmt::{self, Write};
use std::thread;

use sentinel_list::{IterMut, LinkedList};

use crate::support::with_handles;

#[test]
fn references_from_both_ends_survive_further_steps_and_debug() {
    let mut list = LinkedList::from([1, 2, 3, 4, 5]);
    let mut iter = list.iter_mut();
    let mut held = Vec::new();
    for rest in ["IterMut([2, 3, 4], 3)", "IterMut([3], 1)", "IterMut([], 0)"] {
        held.extend(iter.next());
        held.extend(iter.next_back());
        assert_eq!(format!("{iter:?}"), rest);
        held.iter_mut().for_each(|value| **value *= 10);
    }
    assert_eq!(list, [1000, 200, 30, 400, 5000]);
}

#[test]
fn threads_can_write_what_was_lent_while_others_print_the_rest() {
    let (mut list, [_, b, _, _]) = with_handles([1, 2, 3, 4]);
    let mut range = list.range_mut(b..).unwrap();
    let lent = [range.next(), range.next_back()];
    thread::scope(|scope| {
        for value in lent.into_iter().flatten() {
            scope.spawn(|| *value = 0);
            scope.spawn(|| {
                assert!(["RangeMut([3])", "RangeMut([..])"].contains(&&*format!("{range:?}")))
            });
        }
    });
    assert_eq!(list, [1, 0, 3, 0]);
}

#[test]
fn printing_an_iterator_from_inside_its_own_debug_shows_an_ellipsis() {
    /// Prints the iterator again each time that it is given text.
    struct Nosy<'a, 'b>(&'a IterMut<'b, i32>, Vec<String>);

    impl Write for Nosy<'_, '_> {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            self.1.push(format!("{:?}", self.0));
            Ok(())
        }
    }

    let mut list = LinkedList::from([1]);
    let iter = list.iter_mut();
    let mut nosy = Nosy(&iter, Vec::new());
    write!(nosy, "{iter:?}").unwrap();
    nosy.1.dedup();
    assert_eq!(nosy.1, ["IterMut([1], 1)", "IterMut([..], 1)", "IterMut([1], 1)"]);
}
