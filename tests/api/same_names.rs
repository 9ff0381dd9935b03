//! The methods and traits that the four types share by name: their messages, memory and types.

use std::cell::Cell;
use std::cmp::Ordering;
use std::ops::IndexMut;

use allocation_counter::measure;
use sentinel_list::{Handle, LinkedList, Pool, RankedList, ShortHandle, WeightedList, weighted};
use static_assertions::{assert_impl_all, assert_not_impl_any};

use crate::support::{panic_message, rest, size, with_handles};

assert_impl_all!(weighted::Drain<'static, Cell<u8>>: Send, ExactSizeIterator, DoubleEndedIterator);
assert_not_impl_any!(weighted::Drain<'static, Cell<u8>>: Sync);

/// `live` names an element that holds 1, and `stale` one that was removed.
#[track_caller]
fn assert_indexes_by_short_handle(
    mut list: impl IndexMut<ShortHandle, Output = u8>,
    [live, stale]: [Handle; 2],
) {
    list[live.short()] += 1;
    assert_eq!(list[live.short()], 2);
    for refused in [stale, LinkedList::new().push_back(())].map(Handle::short) {
        let messages = [panic_message(|| list[refused]), panic_message(|| list[refused] = 0)];
        let expected = "cannot index with a stale or foreign short handle: its element has left \
                        the list, or it was issued by another list or pool, or before a compaction, \
                        or before the list was saved and loaded without `keep_handles`";
        assert_eq!(messages, [expected; 2]);
    }
}

#[test]
fn each_type_is_indexed_by_a_short_handle_and_panics_at_a_bad_one() {
    let (mut list, handles) = with_handles([1, 0]);
    list.pop_back();
    assert_indexes_by_short_handle(RankedList::from(list.clone()), handles);
    assert_indexes_by_short_handle(WeightedList::from_list(list.clone(), |_| 1), handles);
    assert_indexes_by_short_handle(list, handles);

    let mut pool = Pool::new();
    let id = pool.new_list();
    let handles = [1, 0].map(|value| pool[id].push_back(value));
    pool[id].pop_back();
    assert_indexes_by_short_handle(pool, handles);
}

#[test]
fn the_type_of_an_index_or_of_a_weighted_list_is_still_inferred() {
    let (plain, ranked) = (LinkedList::from([1, 2]), RankedList::from([1, 2]));
    let weighted = WeightedList::from([(1, 10), (2, 20)]);
    for (at, expected) in (-2..2).zip([1, 2, 1, 2]) {
        assert_eq!([plain[at], ranked[at], weighted[at]], [expected; 3]);
    }
    assert_eq!(weighted, [(1, 10), (2, 20)].into_iter().collect());
    assert_ne!(weighted, Default::default());
}

#[test]
fn weighted_lists_that_differ_only_in_a_weight_are_ordered_by_that_weight() {
    let (light, heavy) = (WeightedList::from([('a', 10)]), WeightedList::from([('a', 99)]));
    assert_eq!(light.cmp(&heavy), Ordering::Less);
    assert!(light != heavy && light.lt(&heavy) && heavy < WeightedList::from([('b', 0)]));
    let unordered = WeightedList::from([(f64::NAN, 1)]);
    assert_eq!(unordered.partial_cmp(&unordered), None);
}

#[test]
fn a_weighted_list_displays_its_values_and_its_drain_prints_pairs() {
    let mut list = WeightedList::from([(1.0, 10), (2.5, 20), (3.0, 30), (4.0, 40)]);
    assert_eq!(format!("{list:.1}"), "[1.0 -> 2.5 -> 3.0 -> 4.0]");
    assert_eq!(rest(list.drain_by_index(1..3)), "Drain([(3.0, 30)]) (1, Some(1)) Some((3.0, 30))");
}

#[test]
fn a_weighted_list_refuses_a_bad_range_or_weight_before_any_change() {
    let full = WeightedList::from([('a', u64::MAX)]);
    let mut list = full.clone();
    assert_eq!(
        panic_message(|| list.drain_by_index(..2).count()),
        "range ..2 is reversed or out of bounds for a list of length 1"
    );
    let messages = [
        panic_message(|| list.push_front_with(|_| panic!("in make"), 1)),
        panic_message(|| list.push_back_with(|_| panic!("in make"), 1)),
        panic_message(|| WeightedList::from([('a', u64::MAX), ('b', 1)])),
    ];
    assert!(messages.iter().all(|message| message.starts_with("weight overflow")), "{messages:?}");
    assert_eq!(list, full);
}

#[test]
fn try_reserve_makes_room_in_the_index_and_the_weights_too() {
    let len = size(20_000, 200);
    let (mut ranked, mut weighted) = (RankedList::from([0]), WeightedList::from([(0, 1)]));
    assert!(ranked.try_reserve(usize::MAX).is_err() && weighted.try_reserve(usize::MAX).is_err());
    assert_eq!([ranked.try_reserve(len), weighted.try_reserve(len)], [Ok(()), Ok(())]);
    let counted = measure(|| {
        ranked.extend(0..len);
        weighted.extend((0..len).map(|number| (number, 1)));
    });
    assert_eq!(counted.count_total, 0);
}

/// The plain list is full here, so only the index has anything to give back.
#[test]
fn compacting_a_ranked_list_gives_back_the_room_that_its_index_reserved() {
    let len = size(5000, 200);
    let bytes_held = |build: &dyn Fn() -> RankedList<usize>| {
        let mut list = None;
        measure(|| list = Some(build())).bytes_current
    };
    let compacted = bytes_held(&|| {
        let mut list = RankedList::with_capacity(len);
        list.extend(0..len);
        list.compact();
        list
    });
    assert_eq!(compacted, bytes_held(&|| (0..len).collect()));
}
