//! Allocations, counted by the allocator.

use std::hint::black_box;

use allocation_counter::measure;
use sentinel_list::{Handle, LinkedList};

use crate::support::{panic_message, scatter, size};

/// The sentinels' two slots, and one that slotmap keeps.
const SPARE_SLOTS: usize = 3;

fn bytes_for<T>(capacity: usize) -> usize {
    measure(|| drop(black_box(LinkedList::<T>::with_capacity(capacity)))).bytes_total as usize
}

#[test]
fn a_u64_takes_32_bytes_and_a_char_24() {
    assert_eq!(bytes_for::<u64>(1000), 32 * (1000 + SPARE_SLOTS));
    assert_eq!(bytes_for::<char>(1000), 24 * (1000 + SPARE_SLOTS));
}

#[test]
fn a_second_order_costs_56_bytes_an_element_or_64_beside_a_char() {
    let bytes = |total| total / (1000 + SPARE_SLOTS);
    assert_eq!(bytes(bytes_for::<Handle>(1000)), 40);
    assert_eq!(bytes(bytes_for::<(u64, Handle)>(1000) - bytes_for::<u64>(1000)), 16);
    assert_eq!(bytes(bytes_for::<(char, Handle)>(1000) - bytes_for::<char>(1000)), 24);
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn growing_peaks_at_96_bytes_an_element_just_after_a_doubling_and_75_at_a_million() {
    let peak_each = |len: u64| {
        let mut list = LinkedList::new();
        let counted = measure(|| (0..len).for_each(|value| _ = list.push_back(value)));
        (counted.bytes_max as f64 / len as f64).round()
    };
    assert_eq!(peak_each((3 << 12) - SPARE_SLOTS as u64 + 1), 96.0);
    assert_eq!(peak_each(1_000_000), 75.0);
}

#[test]
fn a_new_list_allocates_once() {
    assert_eq!(measure(|| drop(black_box(LinkedList::<u64>::new()))).count_total, 1);
}

#[test]
fn a_list_collected_from_a_kilobyte_of_nodes_allocates_once_and_exactly() {
    let most = 1024 / (16 + size_of::<u64>());
    for (len, allocations) in [(0, 1), (3, 1), (most, 1), (most + 1, 2)] {
        let counted = measure(|| drop(black_box(LinkedList::from_iter(0..len as u64))));
        assert_eq!(counted.count_total, allocations);
        assert!(len > most || counted.bytes_total as usize == 32 * (len + SPARE_SLOTS));
    }
}

#[test]
fn the_first_push_makes_room_for_three_and_keeps_the_list_its_own() {
    let mut emptied = LinkedList::new();
    let gone = emptied.push_back(0);
    emptied.clear();
    emptied.compact();
    for mut list in [LinkedList::new(), LinkedList::new().clone(), emptied] {
        let handles = [list.push_front(2), list.push_back(3), list.push_front(1)];
        assert_eq!((list.capacity(), list.get(gone)), (3, None));
        list.push_back(4);
        assert_eq!(handles.map(|handle| list[handle]), [2, 3, 1]);
        assert_eq!(list, [1, 2, 3, 4]);
    }
}

#[test]
fn steady_work_allocates_nothing() {
    let mut list: LinkedList<u64> = (0..100).collect();
    let rounds = size(1000, 3);
    let counted = measure(|| {
        for _ in 0..rounds {
            let value = list.pop_front().unwrap();
            let handle = list.push_back(value);
            list.move_to_front(handle).unwrap();
            list.reverse();
            list.iter_mut().for_each(|value| *value += 1);
            list.entries_mut().rev().for_each(|(_, value)| *value -= 1);
            black_box((list.iter().rev().max(), list.handles().max(), list.entries().max()));
            black_box((list.contains(&100), list.ring(handle).unwrap().max()));
            list.drain(handle..).unwrap().for_each(drop);
            list.clear();
            list.extend(0..100);
        }
        assert_eq!(list.drain(..).unwrap().count(), 100);
    });
    assert_eq!(counted.count_total, 0);
}

#[test]
fn memory_follows_the_length_after_compact() {
    let mut kept = None;
    let counted = measure(|| {
        let mut list: LinkedList<u64> = (0..size(100_000, 100) as u64).collect();
        scatter(&mut list);
        list.retain(|value| *value < 10);
        list.compact();
        kept = Some(list);
    });
    assert_eq!(counted.bytes_current as usize, 32 * (10 + SPARE_SLOTS));
}

#[test]
fn appending_one_element_at_a_time_grows_by_doubling() {
    let len = size(100_000, 100);
    let (mut list, mut single) = (LinkedList::new(), LinkedList::with_capacity(1));
    let counted = measure(|| {
        for value in 0..len {
            single.push_back(value);
            list.append(&mut single);
        }
    });
    assert!(counted.count_total <= u64::from(len.ilog2()), "{counted:?}");
}

#[test]
fn a_request_past_max_len_fails_before_any_allocation() {
    let mut list = LinkedList::from([1_u8]);
    for additional in [LinkedList::<u8>::MAX_LEN, usize::MAX - 1, usize::MAX] {
        assert_eq!(measure(|| assert!(list.try_reserve(additional).is_err())).count_total, 0);
        assert!(panic_message(|| list.reserve(additional)).contains("more than MAX_LEN"));
        let capacity = additional.saturating_add(1);
        assert!(panic_message(|| LinkedList::<u8>::with_capacity(capacity)).contains("MAX_LEN"));
    }
    assert_eq!(list, [1]);
}

#[test]
#[cfg(feature = "serde")]
fn a_claimed_length_drives_no_large_allocation() {
    use serde::Deserialize;
    use serde::de::value::{Error, SeqDeserializer};

    struct Boastful(std::ops::Range<u64>);

    impl Iterator for Boastful {
        type Item = u64;

        fn next(&mut self) -> Option<u64> {
            self.0.next()
        }

        fn size_hint(&self) -> (usize, Option<usize>) {
            (100_000_000, Some(100_000_000))
        }
    }

    let counted = measure(|| {
        let input = SeqDeserializer::<_, Error>::new(Boastful(0..2));
        assert_eq!(LinkedList::<u64>::deserialize(input).unwrap(), [0, 1]);
    });
    assert!(counted.bytes_total < 1000, "{counted:?}");
}
