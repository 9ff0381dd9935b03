//! The short recipes that edit one list.

use std::{iter, mem};

use allocation_counter::measure;
use sentinel_list::{Bookmark, HandleError, LinkedList, Pool, RankedList, WeightedList};

use crate::support::{size, with_handles};

fn play<const VOICES: usize>(voices: &mut LinkedList<u8>) {
    // From docs/guide.md:
    for note in 60..70 {
        voices.push_back(note);
        while voices.len() > VOICES {
            voices.pop_front();
        }
    }
    // End of the copy.
}

#[test]
fn the_voices_meet_a_lowered_limit_without_the_allocator_in_a_copy_too() {
    let mut original = LinkedList::with_capacity(8 + 1);
    original.extend([48, 55]);
    let mut copy = original.clone();
    copy.reserve(8 + 1 - copy.len());
    for voices in [&mut original, &mut copy] {
        let counted = measure(|| {
            play::<8>(voices);
            assert!(voices.iter().copied().eq(62..70));
            play::<2>(voices);
            assert_eq!(*voices, [68, 69]);
            play::<0>(voices);
            assert!(voices.is_empty());
        });
        assert_eq!(counted.count_total, 0);
    }
}

// From docs/guide.md:
fn offer(queue: &mut LinkedList<u32>, job: u32) -> Result<(), u32> {
    if queue.len() >= 3 {
        return Err(job);
    }
    queue.push_back(job);
    Ok(())
}
// End of the copy.

#[test]
fn a_queue_that_is_over_its_limit_takes_no_job() {
    assert_eq!(offer(&mut LinkedList::from([1; 6]), 4), Err(4));
    assert_eq!(offer(&mut LinkedList::new(), 4), Ok(()));
}

#[test]
fn a_run_moves_to_the_front_twice_and_to_the_back_unless_it_is_last() {
    let mut text = LinkedList::from_iter("abcd".chars());
    let run = text.find_sequence(&['b', 'c']).unwrap();
    for found in [run.clone(), run.clone()] {
        // From docs/guide.md:
        let front = text.front_handle().unwrap();
        if front != *found.start() {
            text.move_range_before(found, front).unwrap();
        }
        // End of the copy.
        assert_eq!(String::from_iter(&text), "bcad");
    }
    for result in [Ok(()), Err(HandleError::TargetInRange)] {
        assert_eq!(text.move_range_after(run.clone(), text.back_handle().unwrap()), result);
        assert_eq!(String::from_iter(&text), "adbc");
    }
}

#[test]
fn each_type_is_truncated_whatever_its_length() -> Result<(), HandleError> {
    for len in 0..5 {
        let expected = Vec::from_iter(0..len.min(2));

        let mut list = LinkedList::from_iter(0..len);
        // From src/list/ranges.rs:
        if let Some(third) = list.handle_at(2) {
            list.drain(third..)?;
        }
        // End of the copy.
        assert_eq!(list, expected);

        let mut list = RankedList::from_iter(0..len);
        // From src/ranked/ranges.rs:
        if let Some(third) = list.handle_at(2) {
            list.drain(third..)?;
        }
        // End of the copy.
        assert_eq!(list, expected);

        let mut list = WeightedList::from_iter((0..len).zip(1..));
        // From src/weighted/ranges.rs:
        if let Some(third) = list.handle_at(2) {
            list.drain(third..)?;
        }
        // End of the copy.
        assert_eq!(*list, expected);

        let mut pool = Pool::new();
        let id = pool.new_list();
        let list = &mut pool[id];
        list.extend(0..len);
        // From src/pool/removing.rs:
        if let Some(third) = list.handles().nth(2) {
            list.drain(third..)?;
        }
        // End of the copy.
        assert_eq!(*list, expected);
    }
    Ok(())
}

#[test]
fn batches_hold_quadratic_memory_if_they_are_split_off_and_linear_if_they_are_popped() {
    fn held(len: usize, cut: fn(&mut LinkedList<u64>) -> LinkedList<u64>) -> usize {
        let mut batches = Vec::with_capacity(len / 10);
        let counted = measure(|| {
            let mut list = LinkedList::with_capacity(len);
            list.extend(0..len as u64);
            batches.extend((0..len / 10).map(|_| cut(&mut list)));
        });
        assert!(batches.iter().flatten().copied().eq(0..len as u64));
        counted.bytes_current as usize
    }

    // At 10,000 elements the first figure is 160 MB. A debug build would take seconds to get there.
    let len = size(1000, 50);
    let split = held(len, |list| {
        let rest = list.split_off(10);
        mem::replace(list, rest)
    });
    assert_eq!(split, len * len * 16 / 10 + len * 256 / 10);
    assert!(held(len, |list| (0..10).map_while(|_| list.pop_front()).collect()) < 100 * len);
}

#[test]
fn the_last_batch_is_short_and_the_next_is_empty() {
    let mut list = LinkedList::from([7, 7, 7]);
    for len in [2, 1, 0] {
        // From src/list/transfer.rs:
        let batch: LinkedList<_> = (0..2).map_while(|_| list.pop_front()).collect();
        // End of the copy.
        assert_eq!(batch, vec![7; len]);
    }
}

#[test]
fn a_backward_sweep_tests_every_element_of_a_list_or_a_pools_list() {
    for (len, bits) in (0..5).flat_map(|len| (0..1 << len).map(move |bits| (len, bits))) {
        let values = Vec::from_iter((0..len).map(|at| bits >> at & 1));
        let odd = vec![1; values.iter().sum()];
        macro_rules! sweep {
            ($list:expr) => {{
                let list = $list;
                // From src/list/cursor/mutable.rs:
                let mut cursor = list.cursor_back_mut();
                while let Some(value) = cursor.current() {
                    if *value % 2 == 0 {
                        cursor.remove_current();
                    }
                    cursor.move_prev();
                }
                // End of the copy.
                assert!(list.iter().eq(&odd));
            }};
        }
        let mut pool = Pool::new();
        let id = pool.new_list();
        pool[id].extend(values.clone());
        sweep!(&mut pool[id]);
        sweep!(&mut LinkedList::from(values));
    }
}

#[test]
fn a_loop_stops_early_unless_it_asks_for_the_next_handle_before_it_removes() {
    for (asks_first, left) in [(false, 2), (true, 0)] {
        let mut list = LinkedList::from([1, 2, 3]);
        let mut next = list.front_handle();
        while let Some(handle) = next {
            let before = list.next_handle(handle);
            list.remove(handle);
            next = if asks_first { before } else { list.next_handle(handle) };
        }
        assert_eq!(list.len(), left);
    }
}

#[test]
fn a_bookmark_skips_or_repeats_if_the_element_that_it_last_read_is_moved() {
    let (mut list, [_, b, _]) = with_handles(['a', 'b', 'c']);
    let rest = |list: &LinkedList<char>| {
        let mut reader = Bookmark::after(b);
        String::from_iter(iter::from_fn(|| reader.advance(list).unwrap()))
    };
    assert_eq!(rest(&list), "c");
    list.move_to_back(b).unwrap();
    assert_eq!(rest(&list), "");
    list.move_to_front(b).unwrap();
    assert_eq!(rest(&list), "ac");
}
