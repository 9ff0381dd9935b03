//! What the model cannot see of a weighted list: its real node sizes, memory, traits and messages.

use std::hash::{BuildHasher, RandomState};
use std::ops::Bound::{Excluded, Unbounded};

use allocation_counter::measure;
use fastrand::Rng;
use sentinel_list::weighted::{IntoIter, IterWeighted, Overlapping};
use sentinel_list::{HandleError, LinkedList, RankedList, WeightedList};

use crate::support::{Fragile, Log, panic_message, rest, size};

#[test]
fn random_edits_match_a_vec_with_nodes_of_the_real_size() {
    let (mut list, mut expected, mut rng) = (WeightedList::new(), Vec::new(), Rng::with_seed(1));
    let len = size(3000, 150);
    for count in 0..len {
        let (at, weight) = (rng.usize(..=count), rng.u64(..3) << 40);
        expected.insert(at, (list.insert_at(at, (), weight), weight));
        let (handle, weight) = &mut expected[rng.usize(..=count)];
        *weight = rng.u64(..3) << 40;
        list.set_weight(*handle, *weight).unwrap();
    }
    let shown = expected.iter().copied().filter(|(_, weight)| *weight > 0);
    assert!(
        list.overlapping(..).map(|(handle, span, ())| (handle, span.end - span.start)).eq(shown)
    );
    for left in (1..=len).rev() {
        let at = rng.usize(..left);
        let (handle, weight) = expected.remove(at);
        let offset = expected[..at].iter().map(|(_, weight)| weight).sum();
        assert_eq!(list.offset_of(handle), Some(offset));
        assert_eq!(list.at_offset(offset) == Some((handle, 0)), weight > 0);
        assert_eq!(list.remove(handle), Some(((), weight)));
    }
}

#[test]
fn a_total_above_u64_max_panics_with_its_numbers_before_any_change() {
    let full = WeightedList::from_iter([('a', u64::MAX - 3), ('b', 1)]);
    let (mut list, b) = (full.clone(), full.back_handle().unwrap());
    let message = |weight: u64, total: u64| {
        format!("weight overflow: adding {weight} to a total of {total} would pass u64::MAX")
    };
    let messages = [
        panic_message(|| list.push_front('z', 3)),
        panic_message(|| list.push_back('z', 3)),
        panic_message(|| list.insert_at(1, 'z', 3)),
        panic_message(|| list.insert_before(b, 'z', 3)),
        panic_message(|| list.insert_after(b, 'z', 3)),
        panic_message(|| list.insert_sorted('z', 3)),
        panic_message(|| WeightedList::from_iter(full.clone().into_iter().chain([('z', 3)]))),
    ];
    assert_eq!(messages, [&*message(3, u64::MAX - 2); 7]);
    assert_eq!(panic_message(|| list.set_weight(b, 4)), message(4, u64::MAX - 3));
    let weigh_too_much = || WeightedList::from_list(LinkedList::from([1, 2]), |_| 1 << 63);
    assert_eq!(panic_message(weigh_too_much), message(1 << 63, 1 << 63));
    assert_eq!(list, full);

    assert_eq!(panic_message(|| list.extend([('c', 2), ('d', 1), ('e', 0)])), message(1, u64::MAX));
    assert_eq!((list.len(), list.total_weight()), (3, u64::MAX));
}

#[test]
fn ranges_at_the_last_offset_of_all_neither_wrap_nor_panic() {
    let list = WeightedList::from_iter([('a', u64::MAX - 1), ('b', 1)]);
    let found =
        |overlapping: Overlapping<'_, char>| String::from_iter(overlapping.map(|item| item.2));
    assert_eq!(found(list.overlapping(0..=u64::MAX)), "ab");
    assert_eq!(found(list.overlapping(u64::MAX - 1..)), "b");
    assert_eq!(found(list.overlapping(u64::MAX..=u64::MAX)), "");
    assert_eq!(found(list.overlapping((Excluded(u64::MAX), Unbounded))), "");
}

#[test]
fn indexing_takes_handles_and_positions_and_panics_as_on_the_plain_list() {
    let mut list = WeightedList::from_iter([(1, 10), (2, 20)]);
    let handle = list.push_back(3, 30);
    list[handle] += 1;
    list[-1] += 1;
    assert_eq!((list[handle], list[2], list.pop_back()), (5, 5, Some((5, 30))));

    let message = format!("cannot index with a {}", HandleError::Stale);
    assert_eq!(
        [panic_message(|| list[handle]), panic_message(|| list[handle] = 0)],
        [&*message; 2]
    );
    let message = |position| format!("position {position} is out of range for a list of length 2");
    assert_eq!(panic_message(|| list[2]), message(2));
    assert_eq!(panic_message(|| list.insert_at(-3, 0, 1)), message(-3));
    assert_eq!(list.total_weight(), 30);
}

#[test]
fn it_prints_compares_and_hashes_as_a_vec_of_pairs_does() {
    let (mut list, pairs) = (WeightedList::default(), vec![(1, 10), (2, 0)]);
    list.extend(&[(0, 10), (1, 0)]);
    (&mut list).into_iter().for_each(|value| *value += 1);
    assert!((&list).into_iter().eq(&[1, 2]));
    assert_eq!(format!("{list:?}"), format!("{pairs:?}"));
    let state = RandomState::new();
    assert_eq!(state.hash_one(&list), state.hash_one(&pairs));

    assert_eq!(list, WeightedList::from_iter(pairs));
    for other in [&[(1, 10), (2, 1)][..], &[(1, 10), (3, 0)], &[(1, 10)]] {
        assert_ne!(list, other.iter().copied().collect());
    }
}

#[test]
fn each_iterator_prints_what_it_has_left() {
    let list = WeightedList::from_iter([('a', 10), ('b', 20)]);
    let b = format!("({:?}, 10..30, 'b')", list.back_handle().unwrap());
    assert_eq!(rest(list.overlapping(..)), format!("Overlapping([{b}]) (1, Some(2)) Some({b})"));
    assert_eq!(
        rest(list.iter_weighted()),
        "IterWeighted([('b', 20)]) (1, Some(1)) Some(('b', 20))"
    );
    assert_eq!(rest(list.into_iter()), "IntoIter([('b', 20)]) (1, Some(1)) Some(('b', 20))");

    assert_eq!(rest(Overlapping::<u8>::default()), "Overlapping([]) (0, Some(0)) None");
    assert_eq!(rest(IterWeighted::<u8>::default()), "IterWeighted([]) (0, Some(0)) None");
    assert_eq!(rest(IntoIter::<u8>::default()), "IntoIter([]) (0, Some(0)) None");
}

#[test]
fn after_a_panic_in_user_code_each_element_still_has_its_own_weight() {
    type Work = fn(&mut WeightedList<Fragile<'_>>);
    let cases: [(Work, &[u8]); 5] = [
        (|list| list.sort_by(|_, _| panic!("in a comparison")), &[4, 3, 1]),
        (
            |list| _ = list.move_to_sorted_by(list.handle_at(0).unwrap(), |_, _| panic!("here")),
            &[4, 3, 1],
        ),
        (|list| list.retain(|item| if item.0 == 4 { false } else { panic!("in retain") }), &[3, 1]),
        (|list| list.compact_with(|_, _, _| panic!("in a report")), &[4, 3, 1]),
        (|list| list.retain(|item| std::mem::replace(&mut item.0, 2) == 0), &[3, 1]),
    ];
    let log = Log::default();
    for (work, left) in cases {
        let pairs = [4, 3, 1].map(|number| (Fragile(number, &log), u64::from(number)));
        let mut list = WeightedList::from_iter(pairs);
        panic_message(|| work(&mut list));
        assert_eq!(*list, left);
        assert!(
            list.overlapping(..).all(|(_, span, item)| span.end - span.start == u64::from(item.0))
        );
        assert_eq!(list.total_weight(), u64::from(left.iter().sum::<u8>()));
    }
}

/// The bytes that the list that `build` makes holds for each of `len` elements.
fn bytes_each(len: usize, build: impl FnOnce() -> WeightedList<u64>) -> f64 {
    let mut list = None;
    measure(|| list = Some(build())).bytes_current as f64 / len as f64
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn a_u64_takes_at_most_56_bytes_when_built_in_bulk_and_75_after_any_edits() {
    type Place = fn(&mut Rng, usize) -> usize;
    let places: [Place; 3] = [|_, _| 0, |_, last| last / 2, |rng, last| rng.usize(..=last)];
    let (len, mut rng) = (size(10_000, 2000), Rng::with_seed(1));
    let in_bulk = || (0..len as u64).map(|number| (number, 1)).collect();
    assert!(bytes_each(len, in_bulk) <= 56.0);
    assert!(bytes_each(len, || WeightedList::with_capacity(len)) <= 75.0);
    for place in places {
        let bytes = bytes_each(len, || {
            let mut list: WeightedList<_> = in_bulk();
            for _ in 0..size(5, 1) * len {
                let (value, weight) = list.remove_at(rng.usize(..len)).unwrap();
                list.insert_at(place(&mut rng, len - 1), value, weight);
            }
            list
        });
        assert!(bytes <= 75.0, "{bytes}");
    }
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn reserved_room_is_filled_with_no_allocation() {
    let len = size(20_000, 2000);
    let pairs = || (0..len).map(|number| (number, 1));
    let mut reserved = WeightedList::from_iter(pairs());
    reserved.reserve(len);
    for mut list in [WeightedList::with_capacity(len), reserved] {
        assert_eq!(measure(|| list.extend(pairs())).count_total, 0);
    }
}

#[test]
fn compacting_gives_back_the_memory_of_the_weights_too() {
    let len = size(10_000, 1000);
    let bytes = bytes_each(len, || {
        let mut list: WeightedList<_> = (0..len as u64).map(|number| (number, 1)).collect();
        list.retain(|number| *number % 500 == 499);
        list.compact();
        list
    });
    assert!(bytes < 2.0, "{bytes}");
}

#[test]
fn converting_takes_memory_up_to_the_highest_slot_unless_the_list_is_compacted_first() {
    let once_held = size(100_000, 1000);
    let bytes = |list: &LinkedList<usize>| {
        let [a, b] = [list.clone(), list.clone()];
        let ranked = measure(|| drop(RankedList::from(a))).bytes_total;
        [ranked, measure(|| drop(WeightedList::from_list(b, |_| 1))).bytes_total]
            .map(|bytes| bytes as usize)
    };
    let mut list = LinkedList::from_iter(0..once_held);
    list.retain(|value| *value == once_held - 1);
    // An index of one element has a leaf and a branch, which take a kilobyte or so.
    let [ranked, weighted] = bytes(&list);
    assert!((4 * once_held..4 * once_held + 1024).contains(&ranked), "{ranked}");
    assert!((12 * once_held..12 * once_held + 1400).contains(&weighted), "{weighted}");
    list.compact();
    assert!(bytes(&list).iter().all(|bytes| *bytes < 1400));
}
