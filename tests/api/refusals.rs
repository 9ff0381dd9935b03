//! Every method that takes a handle refuses a bad one, says why, and changes nothing.

use std::error::Error;

use sentinel_list::HandleError::{self, Foreign, ReversedRange, Stale, TargetInRange};
use sentinel_list::{Bookmark, Handle, InsertError, LinkedList};

use crate::support::{panic_message, snapshot, with_handles};

#[track_caller]
fn assert_refused(list: &mut LinkedList<i32>, bad: Handle, reason: HandleError) {
    let good = list.push_back(0);
    let before = snapshot(list);

    assert_eq!(list.resolve(bad.short()), None);
    assert_eq!(list.get(bad), None);
    assert_eq!(list.get_mut(bad), None);
    assert_eq!(list.get_disjoint_mut([good, bad]), None);
    assert_eq!([list.next_handle(bad), list.prev_handle(bad)], [None; 2]);
    assert_eq!(list.index_of(bad), None);
    assert_eq!(list.remove(bad), None);
    assert_eq!(list.insert_before(bad, 8), Err(InsertError { value: 8, reason }));
    assert_eq!(list.insert_after(bad, 9), Err(InsertError { value: 9, reason }));
    assert_eq!(panic_message(|| list[bad]), format!("cannot index with a {reason}"));
    assert_eq!(panic_message(|| list[bad] = 1), format!("cannot index with a {reason}"));

    let mut errors = vec![
        list.check(bad).err(),
        list.move_to_front(bad).err(),
        list.move_to_back(bad).err(),
        list.insert_before_with(bad, |_| unreachable!()).err(),
        list.insert_after_with(bad, |_| unreachable!()).err(),
        list.rotate_to(bad).err(),
        list.cursor(bad).err(),
        list.cursor_mut(bad).err(),
        list.cursor_front().move_to(bad).err(),
        list.cursor_front_mut().move_to(bad).err(),
        list.ring(bad).err(),
        Bookmark::after(bad).advance(list).err(),
    ];
    for (a, b) in [(bad, good), (good, bad), (bad, bad)] {
        errors.extend([
            list.move_before(a, b).err(),
            list.move_after(a, b).err(),
            list.swap(a, b).err(),
            list.range(a..b).err(),
            list.range_entries(a..b).err(),
            list.find_sequence_in(a..b, &[]).err(),
            list.matches_in(a..b, &[]).err(),
            list.range_mut(a..=b).err(),
            list.drain(a..=b).err(),
            list.move_range_before(a.., b).err(),
            list.move_range_after(..a, b).err(),
        ]);
    }
    assert!(errors.iter().all(|error| *error == Some(reason)), "{errors:?}");
    assert_eq!(snapshot(list), before);
}

#[test]
fn a_handle_is_stale_however_its_element_left_and_after_its_slot_is_reused() {
    let exits: [fn(&mut LinkedList<i32>, Handle); 14] = [
        |list, last| _ = list.remove(last),
        |list, _| _ = list.pop_back(),
        |list, _| _ = list.remove_at(-1),
        |list, _| _ = list.remove_value(&3),
        |list, last| _ = list.drain(last..),
        |list, _| list.retain(|value| *value < 3),
        |list, _| _ = list.extract_if(|value| *value == 3).next(),
        |list, _| list.dedup_by(|_, _| true),
        |list, _| list.clear(),
        |list, _| _ = list.split_off(1),
        |list, _| LinkedList::new().append(list),
        |list, _| LinkedList::from([2]).merge(list),
        |list, _| _ = list.cursor_front_mut().split_after(),
        |list, _| _ = list.cursor_back_mut().remove_current(),
    ];
    for exit in exits {
        let (mut list, [_, _, last]) = with_handles([1, 2, 3]);
        exit(&mut list, last);
        assert_eq!(list.check(last), Err(Stale));
        list.extend([4, 5, 6]);
        assert_refused(&mut list, last, Stale);
    }
}

#[test]
fn a_handle_from_an_identically_built_list_is_foreign() {
    let (mut list, _) = with_handles([1, 2, 3]);
    let (_twin, [_, handle, _]) = with_handles([1, 2, 3]);
    assert_refused(&mut list, handle, Foreign);
}

#[test]
fn a_handle_from_before_a_compaction_is_foreign() {
    let (mut list, [_, handle, _]) = with_handles([1, 2, 3]);
    list.compact();
    assert_refused(&mut list, handle, Foreign);
}

#[test]
fn a_handle_that_a_clone_issued_later_is_refused() {
    let (mut list, [shared]) = with_handles([1]);
    let mut clone = list.clone();
    assert_eq!(clone[shared], 1);
    let [near, far] = [2, 3].map(|value| clone.push_back(value));
    let ours = list.push_back(20);
    assert_refused(&mut list, near, Foreign);
    assert_refused(&mut list, far, Foreign);
    assert_refused(&mut clone, ours, Stale);
}

#[test]
fn a_copy_of_a_copy_finds_the_dead_handles_of_its_source_stale() {
    let (mut list, [first]) = with_handles([1]);
    list = list.clone();
    let second = list.push_back(2);
    list = list.clone();
    list.clear();
    list.extend([3, 4]);
    for dead in [first, second] {
        assert_refused(&mut list.clone(), dead, Stale);
    }
    let (_, [unrelated]) = with_handles([1]);
    assert_refused(&mut list, unrelated, Foreign);
}

#[test]
fn a_bad_range_changes_nothing() {
    let (mut list, [a, b, c]) = with_handles([1, 2, 3]);
    assert_eq!(list.drain(c..a).err(), Some(ReversedRange));
    assert_eq!(list.move_range_after(b..=a, c), Err(ReversedRange));
    assert_eq!(list.move_range_before(a..=c, b), Err(TargetInRange));
    assert_eq!(list, [1, 2, 3]);
}

#[test]
fn errors_say_what_went_wrong() {
    for (error, words) in [
        (Stale, "has left the list"),
        (Foreign, "another list"),
        (ReversedRange, "starts after it ends"),
        (TargetInRange, "inside the range"),
    ] {
        assert!(error.to_string().contains(words), "{error}");
    }
    // The value need not be `Debug`.
    let error = InsertError { value: || (), reason: Stale };
    assert_eq!(HandleError::from(error), Stale);
    let error: Box<dyn Error> = error.into();
    assert_eq!(error.to_string(), format!("cannot insert next to a {Stale}"));
    assert_eq!(format!("{error:?}"), "InsertError { reason: Stale, .. }");
}
