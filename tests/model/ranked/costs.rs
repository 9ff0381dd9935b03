//! How many nodes of the index each job visits, and how many links of the list it follows.

use crate::model::count::{steps, visits};
use crate::{HandleError, RankedList, WeightedList};

/// Asserts that `job`, given the middle of a list, goes down the tree, and visits no more nodes for
/// each level than `most`. A job that walked the list would go past no node at all.
#[track_caller]
fn assert_logarithmic(most: usize, job: impl Fn(&mut RankedList<usize>, usize)) {
    for len in if cfg!(miri) { [30, 90] } else { [100, 10_000] } {
        let mut list = RankedList::from_iter(0..len);
        let height = list.assert_invariants();
        let visits = visits(|| job(&mut list, len / 2));
        assert!((height..=most * height).contains(&visits), "{visits} visits to {height} levels");
    }
}

#[test]
fn reading_ten_by_position_goes_down_the_tree_once() {
    assert_logarithmic(2, |list, at| assert_eq!(list.entries_by_index(at..at + 10).len(), 10));
    assert_logarithmic(2, |list, at| assert_eq!(list.entries_by_index_mut(at..at + 10).len(), 10));
}

#[test]
fn get_at_mut_and_the_by_forms_use_the_index() {
    assert_logarithmic(2, |list, at| assert!(list.get_at_mut(at).is_some()));
    assert_logarithmic(40, |list, at| assert!(list.binary_search_by(|x| x.cmp(&at)).is_some()));
    assert_logarithmic(40, |list, at| _ = list.insert_sorted_by(at, usize::cmp));
    assert_logarithmic(80, |list, at| {
        let front = list.front_handle().unwrap();
        list[front] = at;
        list.move_to_sorted_by(front, usize::cmp).unwrap();
    });
}

#[test]
fn entries_and_iter_mut_walk_past_what_they_skip() {
    let mut list = RankedList::from_iter(0..40);
    assert!(steps(|| assert!(list.entries().nth(19).is_some())) >= 19);
    assert!(steps(|| assert!(list.iter_mut().nth(19).is_some())) >= 19);
}

#[test]
fn draining_ten_visits_a_logarithmic_number_of_nodes() {
    assert_logarithmic(200, |list, at| drop(list.drain_by_index(at..at + 10)));
}

#[test]
fn moving_a_range_costs_the_range_or_what_it_passes_whichever_is_shorter() {
    assert_logarithmic(400, |list, at| list.move_range_to_index(at..at + 10, 0));
    assert_logarithmic(400, |list, at| list.move_range_to_index(at..at + 10, usize::MAX));
    assert_logarithmic(400, |list, at| list.move_range_to_index(..at, 10));
    assert_logarithmic(400, |list, _| list.move_range_to_index(10.., 0));
}

/// The jobs that take a range of handles, on the type that `$convert` makes of a ranked list.
macro_rules! assert_short_ranges_are_logarithmic {
    ($convert:expr) => {
        for len in if cfg!(miri) { [30, 90] } else { [100, 10_000] } {
            let list = RankedList::from_iter(0..len);
            let height = list.assert_invariants();
            let [front, first, last, back] =
                [0, len / 2, len / 2 + 9, len - 1].map(|at| list.handle_at(at).unwrap());
            let mut list = $convert(list);
            assert_eq!(visits(|| assert_eq!(list.range_mut(first..=last).unwrap().count(), 10)), 0);
            for visits in [
                visits(|| list.move_range_before(first..=last, front).unwrap()),
                visits(|| list.move_range_after(first..=last, back).unwrap()),
                visits(|| assert_eq!(list.drain(first..=last).unwrap().count(), 10)),
            ] {
                assert!((height..=400 * height).contains(&visits), "{visits} for {height} levels");
            }
        }
    };
}

#[test]
fn a_short_range_of_handles_visits_a_logarithmic_number_of_nodes() {
    assert_short_ranges_are_logarithmic!(std::convert::identity);
    assert_short_ranges_are_logarithmic!(|list: RankedList<_>| {
        WeightedList::from_list(list.into_list(), |_| 1)
    });
}

/// Ranges over half of the list, which the jobs refuse, leak or move by one place.
macro_rules! assert_long_ranges_are_not_walked {
    ($type:ty, $list:expr) => {
        let mut list = $list;
        let (len, height) = (list.len(), list.assert_invariants());
        let [first, last] = [len / 4, len * 3 / 4].map(|at| list.handle_at(at).unwrap());
        let (before, after) = (list.prev_handle(first).unwrap(), list.next_handle(last).unwrap());
        let [reversed, inside] = [HandleError::ReversedRange, HandleError::TargetInRange].map(Some);
        let mut check = |expected, job: &dyn Fn(&mut $type) -> Option<HandleError>| {
            let mut steps_taken = 0;
            let visits = visits(|| steps_taken = steps(|| assert_eq!(job(&mut list), expected)));
            assert!(
                steps_taken <= 30 && visits <= 100 * height,
                "{steps_taken} steps, {visits} visits"
            );
        };
        check(reversed, &|list| list.drain(last..first).err());
        check(reversed, &|list| list.move_range_before(last..first, before).err());
        check(inside, &|list| list.move_range_after(first..=last, last).err());
        check(None, &|list| list.drain(first..=last).map(std::mem::forget).err());
        check(None, &|list| list.move_range_before(first..=last, before).err());
        check(None, &|list| list.move_range_after(first..=last, after).err());
        // The plain list's check shows that a walk would have been counted.
        assert!(steps(|| assert!(list.range(first..=last).is_ok())) >= len / 2);
    };
}

#[test]
fn a_long_range_of_handles_is_checked_without_walking_it() {
    let len = if cfg!(miri) { 40 } else { 10_000 };
    assert_long_ranges_are_not_walked!(RankedList<usize>, RankedList::from_iter(0..len));
    assert_long_ranges_are_not_walked!(
        WeightedList<usize>,
        WeightedList::from_iter((0..len).zip(1..))
    );
}

#[test]
fn a_search_from_a_handle_takes_steps_only_up_to_its_match() {
    let list = RankedList::from_iter(0..if cfg!(miri) { 40 } else { 10_000 });
    let start = list.handle_at(20).unwrap();
    assert!(steps(|| assert!(list.range_entries(start..).is_ok())) <= 4);
    assert!(steps(|| assert!(list.find_sequence_in(start.., &[22, 23]).unwrap().is_some())) <= 12);
}

#[test]
fn a_cursor_learns_its_position_from_the_index() {
    let list = RankedList::from_iter(0..100);
    let (handle, height) = (list.handle_at(50).unwrap(), list.assert_invariants());
    let visits = visits(|| assert_eq!(list.cursor(handle).unwrap().index(), Some(50)));
    assert!((height..=2 * height).contains(&visits), "{visits} visits to {height} levels");
}
