//! The fast paths at their real sizes, and the points where each hands over to the plain one.

use sentinel_list::LinkedList;

use crate::support::{assert_holds, scatter, size};

/// Checks every kind of walk against stepping by handle, which takes no short cut.
#[track_caller]
fn assert_walks_agree(list: &mut LinkedList<usize>) {
    let handles: Vec<_> =
        std::iter::successors(list.front_handle(), |&handle| list.next_handle(handle)).collect();
    let values: Vec<_> = handles.iter().map(|&handle| list[handle]).collect();
    assert_holds(list, &values);
    assert!(list.handles().eq(handles.iter().copied()));
    assert!(list.entries_mut().rev().map(|(handle, _)| handle).eq(handles.iter().rev().copied()));
    assert!(list.range_mut(..).unwrap().eq(&values));
}

/// A walk guesses its stride, pauses for up to 64 steps after a wrong guess, and guesses anew.
#[test]
fn a_walk_follows_a_break_at_any_point_in_any_stride() {
    let len = size(200, 12);
    for break_at in 0..len {
        let mut list: LinkedList<_> = (0..len).collect();
        list.rotate_left(break_at);
        assert_walks_agree(&mut list);

        list.sort_by_key(|&n| if n < break_at { n } else { 2 * len - n });
        assert_walks_agree(&mut list);

        list.retain(|n| *n % 3 == 0 || *n > break_at);
        assert_walks_agree(&mut list);

        // Slots that are neighbours now differ in their versions.
        list.extend(0..break_at);
        list.clear();
        list.extend(0..len);
        assert_walks_agree(&mut list);
    }
}

/// `contains`, `reverse` and `clear` scan the slots until fewer than one in eight is in use.
#[test]
fn bulk_work_is_right_at_every_density() {
    let mut list: LinkedList<_> = (0..size(200, 24)).collect();
    scatter(&mut list);
    let mut expected = Vec::from(list.clone());
    while let Some(gone) = list.pop_back() {
        expected.pop();
        assert!(!list.contains(&gone) && expected.iter().all(|value| list.contains(value)));
        list.reverse();
        expected.reverse();
        assert_holds(&list, &expected);

        let mut cleared = list.clone();
        cleared.clear();
        cleared.extend(&expected);
        assert_holds(&cleared, &expected);
        assert!(list.handles().all(|handle| cleared.check(handle).is_err()));
    }
}

#[test]
fn a_cleared_list_refills_in_one_line_in_memory() {
    let mut list: LinkedList<u64> = (0..100).collect();
    scatter(&mut list);
    list.clear();
    list.extend(0..100);
    let addresses: Vec<_> = list.iter().map(|value| std::ptr::from_ref(value).addr()).collect();
    assert!(addresses.windows(2).all(|pair| pair[0].abs_diff(pair[1]) == 32));
}

/// Past a mebibyte of nodes, these switch to a table once they have jumped often enough, and a sort
/// lifts the values out. Unit tests take the same paths with small lists.
#[test]
fn sorting_and_compacting_are_right_on_both_sides_of_the_cache_size() {
    let limit = size((1 << 20) / 24, 20);
    for (len, one_in) in [(limit, 1), (limit + 1, 1), (limit + 1, 100), (limit + 1, limit)] {
        let mut list: LinkedList<_> = (0..len).collect();
        let mut moved: Vec<_> = list.handles().step_by(one_in).collect();
        fastrand::Rng::with_seed(1).shuffle(&mut moved);
        moved.into_iter().for_each(|handle| list.move_to_back(handle).unwrap());
        let mut expected: Vec<_> = list.entries().map(|(handle, value)| (handle, *value)).collect();
        assert_eq!(Vec::from(list.clone()), list);

        let mut reported = Vec::new();
        list.clone().compact_with(|value, old, _| reported.push((old, *value)));
        assert_eq!(reported, expected);

        list.sort_by_key(|value| value % 1000);
        expected.sort_by_key(|(_, value)| value % 1000);
        assert!(list.entries().map(|(handle, value)| (handle, *value)).eq(expected));
        assert_walks_agree(&mut list);
    }
}
