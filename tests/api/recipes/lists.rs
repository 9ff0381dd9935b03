//! The short recipes that edit one list.

use allocation_counter::measure;
use sentinel_list::{HandleError, LinkedList, Pool, RankedList, WeightedList};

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
