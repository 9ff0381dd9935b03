//! What the model cannot see of a ranked list: its real node sizes, memory, costs and messages.

use std::cell::Cell;
use std::hash::{BuildHasher, RandomState};
use std::mem;
use std::ops::Bound::{Excluded, Included, Unbounded};

use allocation_counter::measure;
use fastrand::Rng;
use sentinel_list::{HandleError, LinkedList, RankedList, ranked};

use crate::support::{Fragile, Log, panic_message, rest, size};

#[test]
fn random_edits_match_a_vec_with_nodes_of_the_real_size() {
    let (mut list, mut expected, mut rng) = (RankedList::new(), Vec::new(), Rng::with_seed(1));
    let len = size(5000, 150);
    for number in 0..len {
        let at = rng.usize(..=number);
        expected.insert(at, (list.insert_at(at, number), number));
    }
    assert!(list.iter().eq(expected.iter().map(|(_, number)| number)));
    assert!(list.iter().rev().eq(expected.iter().rev().map(|(_, number)| number)));
    for left in (1..=len).rev() {
        let at = rng.usize(..left);
        let (handle, number) = expected.remove(at);
        assert_eq!((list.index_of(handle), list[at]), (Some(at), number));
        assert_eq!(list.remove(handle), Some(number));
    }
}

#[test]
fn bad_positions_and_handles_panic_as_they_do_on_the_plain_list() {
    let mut list = RankedList::from(vec![1, 2, 3]);
    let message = |position| format!("position {position} is out of range for a list of length 3");
    assert_eq!(panic_message(|| list[3]), message(3));
    assert_eq!(panic_message(|| list[-4] = 0), message(-4));
    assert_eq!(panic_message(|| list.insert_at(-4, 0)), message(-4));
    assert_eq!((list.get_at(usize::MAX), list.get_at(isize::MIN)), (None, None));

    let handle = list.insert_at(usize::MAX, 4);
    list[handle] += 1;
    list[-1] += 1;
    assert_eq!((list[handle], list.pop_back()), (6, Some(6)));
    let message = format!("cannot index with a {}", HandleError::Stale);
    assert_eq!(
        [panic_message(|| list[handle]), panic_message(|| list[handle] = 0)],
        [&*message; 2]
    );
    assert_eq!(list, [1, 2, 3]);
}

#[test]
fn it_prints_compares_hashes_and_converts_as_the_plain_list_does() {
    let (mut list, plain) = (RankedList::default(), LinkedList::from([1, 2]));
    list.extend(&[0, 1]);
    (&mut list).into_iter().for_each(|value| *value += 1);
    assert_eq!(format!("{list} {list:?}"), "[1 -> 2] [1, 2]");
    assert_eq!([list == plain, plain == list, vec![1, 2] == list, list != [1, 3]], [true; 4]);
    let (greater, less) = (RankedList::from([1, 3]), RankedList::from([1]));
    assert!(list < greater && list.cmp(&less).is_gt());
    let state = RandomState::new();
    assert_eq!(state.hash_one(&list), state.hash_one(&plain));

    assert_eq!(rest((&list).into_iter()), "Iter([2]) (1, Some(1)) Some(2)");
    assert_eq!(rest(ranked::Iter::<u8>::default()), "Iter([]) (0, Some(0)) None");
    assert!(list.clone().into_iter().eq([1, 2]));
    let front = list.front_handle();
    assert_eq!(LinkedList::from(list).front_handle(), front);
}

#[test]
fn a_search_makes_a_logarithmic_number_of_comparisons() {
    let len = size(100_000, 100);
    let mut list: RankedList<_> = (0..len).collect();
    for sought in [0, len / 3, len - 1] {
        let calls = Cell::new(0);
        let compare = |a: &usize, b: &usize| (calls.replace(calls.get() + 1), a.cmp(b)).1;
        assert_eq!(list.binary_search_by(|value| compare(value, &sought)), list.handle_at(sought));
        let handle = list.insert_sorted_by(sought, compare);
        assert_eq!(list.index_of(handle), Some(sought + 1));
        list.remove(handle);
        assert!(calls.get() <= 2 * (len.ilog2() + 8), "{calls:?}");
    }
}

#[test]
fn a_changed_score_keeps_its_handle_and_finds_its_rank_in_few_comparisons() {
    let (len, mut rng) = (size(100_000, 100), Rng::with_seed(1));
    let mut board: RankedList<_> = (0..len).rev().collect();
    for _ in 0..size(2000, 20) {
        let (handle, score) = (board.handle_at(rng.usize(..len)).unwrap(), rng.usize(..len));
        board[handle] = score;
        let mut calls = 0;
        let compare = |a: &usize, b: &usize| {
            calls += 1;
            b.cmp(a)
        };
        board.move_to_sorted_by(handle, compare).unwrap();
        assert!(calls <= len.ilog2() + 8, "{calls}");
        let last_equal = board.partition_point(|other| *other >= score) - 1;
        assert_eq!(board.index_of(handle), Some(last_equal));
    }
    assert!(board.iter().rev().is_sorted());
}

#[test]
fn ten_in_the_middle_of_a_long_list_are_read_moved_and_removed_with_their_handles() {
    let len = size(100_000, 400);
    let (mut list, middle) = (RankedList::from_iter(0..len), len / 2);
    let ten = middle..middle + 10;
    let handles = Vec::from_iter(ten.clone().map(|at| list.handle_at(at).unwrap()));
    let page = list.entries_by_index(ten.clone()).map(|(handle, value)| (handle, *value));
    assert!(page.eq(handles.iter().copied().zip(ten.clone())));

    list.move_range_to_index(ten.clone(), 5);
    assert!(list.entries_by_index_mut(5..15).map(|(handle, _)| handle).eq(handles));
    assert!(list.drain_by_index(5..15).eq(ten));
    assert!(list.into_iter().eq((0..middle).chain(middle + 10..len)));
}

#[test]
fn a_bad_range_panics_with_its_numbers_before_any_change() {
    let mut list = RankedList::from([1, 2, 3]);
    for (range, shown) in [
        ((Included(2), Excluded(1)), "2..1".to_string()),
        ((Included(0), Excluded(4)), "0..4".into()),
        ((Included(4), Unbounded), "4..".into()),
        ((Unbounded, Included(3)), "..=3".into()),
        ((Excluded(1), Excluded(1)), "1<..1".into()),
        ((Unbounded, Included(usize::MAX)), format!("..={}", usize::MAX)),
        ((Excluded(usize::MAX), Unbounded), format!("{}<..", usize::MAX)),
    ] {
        let messages = [
            panic_message(|| list.entries_by_index(range).len()),
            panic_message(|| list.entries_by_index_mut(range).len()),
            panic_message(|| list.drain_by_index(range).len()),
            panic_message(|| list.move_range_to_index(range, 0)),
        ];
        let message = format!("range {shown} is reversed or out of bounds for a list of length 3");
        assert_eq!(messages, [&*message; 4]);
        assert_eq!(list, [1, 2, 3]);
    }
}

#[test]
fn a_drain_finishes_past_a_panicking_destructor_and_a_leaked_one_leaves_the_rest() {
    let log = Log::default();
    let mut list: RankedList<_> = (0..8).map(|number| Fragile(number, &log)).collect();
    assert_eq!(panic_message(|| drop(list.drain_by_index(1..4))), "in drop");
    assert_eq!(log.take(), [1, 2, 3]);

    let mut drain = list.drain_by_index(1..4);
    drain.next();
    mem::forget(drain);
    assert_eq!(list, [0, 5, 6, 7]);
    assert_eq!(list[1], 5);
}

#[test]
fn a_drain_prints_what_it_has_left() {
    let mut list = RankedList::from([1, 2, 3, 4, 5]);
    assert_eq!(rest(list.drain_by_index(1..4)), "Drain([3, 4]) (2, Some(2)) Some(4)");
}

/// The bytes that the index of the list that `build` makes takes for each of `len` elements.
fn index_bytes(len: usize, build: impl FnOnce() -> RankedList<usize>) -> f64 {
    let (list, mut plain) = (build(), None);
    -measure(|| plain = Some(list.into_list())).bytes_current as f64 / len as f64
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn the_index_takes_at_most_32_bytes_an_element_after_any_edits() {
    type Place = fn(&mut Rng, usize) -> usize;
    let places: [Place; 4] =
        [|_, _| 0, |_, last| last, |_, last| last / 2, |rng, last| rng.usize(..=last)];
    let (len, mut rng) = (size(10_000, 2000), Rng::with_seed(1));
    assert!(index_bytes(len, || (0..len).collect()) <= 15.0);
    for place in places {
        let bytes = index_bytes(len, || {
            let mut list = RankedList::new();
            for _ in 0..2 {
                while list.pop_back().is_some() {}
                (0..len).for_each(|number| _ = list.insert_at(place(&mut rng, number), number));
            }
            for _ in 0..size(10, 1) * len {
                let handle = list.handle_at(rng.usize(..len)).unwrap();
                list.move_to_index(handle, place(&mut rng, len - 1)).unwrap();
            }
            list
        });
        assert!(bytes <= 32.0, "{bytes}");
    }
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn the_index_grows_in_few_steps_and_not_at_all_into_reserved_room() {
    let len = size(20_000, 2000);
    let allocations = |mut list: RankedList<usize>| measure(|| list.extend(0..len)).count_total;
    let mut reserved = RankedList::from_iter(0..len);
    reserved.reserve(len);
    assert_eq!([RankedList::with_capacity(len), reserved].map(allocations), [0; 2]);
    assert!(allocations(RankedList::new()) < 300);

    let plain = LinkedList::from_iter(0..len);
    assert!(measure(|| drop(RankedList::from(plain))).count_total < 30);
}

/// Room is reserved for the worst case, in which every node is as short as it may be.
#[test]
#[cfg_attr(miri, ignore = "too large")]
fn reserved_room_in_the_index_takes_27_bytes_an_element() {
    let len = 100_000;
    let topped_up = index_bytes(len, || {
        let mut list = RankedList::from([1, 2, 3]);
        list.reserve(len - 3);
        list
    });
    for bytes in [index_bytes(len, || RankedList::with_capacity(len)), topped_up] {
        assert!((27.05..27.15).contains(&bytes), "{bytes}");
    }
}

#[test]
fn the_index_gives_memory_back_when_the_list_is_compacted_and_not_before() {
    let len = size(10_000, 1000);
    let bytes_after = |work: fn(&mut LinkedList<usize>)| {
        index_bytes(len, || {
            let mut list: RankedList<_> = (0..len).collect();
            list.edit(|plain| plain.retain(|number| *number < 10));
            list.edit(work);
            list
        })
    };
    assert!(bytes_after(LinkedList::reverse) > 10.0 && bytes_after(LinkedList::compact) < 1.0);
}
