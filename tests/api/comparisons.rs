//! Complexity, shown by counting comparisons at two sizes a factor of ten apart.

use std::cell::Cell;
use std::cmp::Ordering;
use std::collections::VecDeque;

use sentinel_list::LinkedList;

use crate::support::size;

thread_local! {
    static COMPARISONS: Cell<usize> = const { Cell::new(0) };
}

#[derive(Clone, Copy, Debug, Eq)]
struct Counted(usize);

impl Ord for Counted {
    fn cmp(&self, other: &Self) -> Ordering {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Counted {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Counted {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

#[track_caller]
fn assert_compares_at_most<R>(limit: usize, work: impl FnOnce() -> R) -> R {
    COMPARISONS.set(0);
    let result = work();
    let count = COMPARISONS.get();
    assert!((1..=limit).contains(&count), "{count} comparisons, against a limit of {limit}");
    result
}

fn lengths() -> [usize; 2] {
    [1, 10].map(|factor| factor * size(5_000, 20))
}

fn list_of(values: impl IntoIterator<Item = usize>) -> LinkedList<Counted> {
    values.into_iter().map(Counted).collect()
}

/// A naive search would match almost the whole needle at every start.
#[test]
fn find_sequence_is_linear() {
    for len in lengths() {
        let needle = Vec::from(list_of((0..len / 2).map(|_| 0).chain([1])));
        for last in [1, 2] {
            let haystack = list_of((0..len).map(|_| 0).chain([last]));
            let limit = 2 * (haystack.len() + needle.len());
            let found = assert_compares_at_most(limit, || haystack.find_sequence(&needle));
            assert_eq!(found.is_some(), last == 1);
        }
    }
}

/// The text has many runs, and between them many near misses.
#[test]
fn finding_every_run_is_linear() {
    for len in lengths() {
        for zeros in [1, len / 10] {
            let needle = Vec::from(list_of((0..zeros).map(|_| 0).chain([1])));
            let period = 2 * zeros + 1;
            let haystack = list_of((1..=len).map(|at| usize::from(at % period == 0)));
            let count = || haystack.matches_in(.., &needle).unwrap().count();
            assert_eq!(assert_compares_at_most(2 * (len + needle.len()), count), len / period);
        }
    }
}

#[test]
fn binary_search_is_logarithmic() {
    for len in lengths() {
        let limit = len.ilog2() as usize + 1;
        let (odd, equal) = (list_of((0..len).map(|n| 2 * n + 1)), list_of((0..len).map(|_| 7)));
        for sought in [0, 1, 2, len, len + 1, 2 * len - 1, 2 * len].map(Counted) {
            let found = assert_compares_at_most(limit, || odd.binary_search(&sought));
            assert_eq!(found.is_some(), sought.0 % 2 == 1);
            assert_compares_at_most(limit, || odd.binary_search_by(|value| value.cmp(&sought)));
        }
        let first = assert_compares_at_most(limit, || equal.binary_search(&Counted(7)));
        assert_eq!(first, equal.front_handle());
    }
}

/// McIlroy's adversary: it settles each value as late as it can, so that every pivot is poor.
fn worst_case_for_the_sort(len: usize) -> Vec<usize> {
    let (mut values, mut settled, mut candidate) = (vec![len; len], 0, 0);
    // The first pair is out of order, so that the input is not taken for one sorted run.
    values[1] = 0;
    LinkedList::from_iter(0..len).sort_by(|&a, &b| {
        if values[a] == len && values[b] == len {
            settled += 1;
            values[if a == candidate { a } else { b }] = settled;
        }
        candidate = [a, b].into_iter().find(|&n| values[n] == len).unwrap_or(candidate);
        values[a].cmp(&values[b])
    });
    values
}

#[test]
fn the_sorts_take_n_log_n() {
    let sorts: [fn(&mut LinkedList<Counted>); 3] =
        [LinkedList::sort, |list| list.sort_by(Counted::cmp), |list| list.sort_by_key(|n| *n)];
    for len in lengths() {
        let mut rng = fastrand::Rng::with_seed(1);
        let inputs = [
            list_of((0..len).map(|_| rng.usize(..))),
            list_of((0..len).rev()),
            list_of((0..len).map(|n| n.min(len - n))),
            list_of(worst_case_for_the_sort(len)),
        ];
        for (input, sort) in inputs.iter().flat_map(|input| sorts.map(|sort| (input, sort))) {
            let mut list = input.clone();
            assert_compares_at_most(4 * len * len.ilog2() as usize, || sort(&mut list));
            assert!(list.iter().is_sorted());
        }
    }
}

#[test]
fn a_merge_stops_comparing_when_either_list_runs_out() {
    for len in lengths() {
        let mut list = list_of(1..=len);
        assert_compares_at_most(1, || list.merge(&mut list_of([0])));
        assert_compares_at_most(2 * len, || list.merge(&mut list_of(0..len)));
        assert!(list.len() == 2 * len + 1 && list.iter().is_sorted());
    }
}

#[test]
fn equality_with_other_collections_checks_the_length_and_the_values() {
    let list = LinkedList::from([1, 2]);
    for mut other in [vec![1, 2], vec![1, 3], vec![1], vec![1, 2, 3]] {
        let same = other == [1, 2];
        let (deque, slice) = (VecDeque::from(other.clone()), &other[..]);
        let std_list = std::collections::LinkedList::from_iter(other.clone());
        let left = [list == other, list == deque, list == slice, list == *slice, list == std_list];
        let right = [other == list, deque == list, slice == list, *slice == list];
        assert_eq!((left, right, list == other.as_mut_slice()), ([same; 5], [same; 4], same));
    }
    assert!([1, 2] == list && [2, 1] != list && list != [1]);
}
