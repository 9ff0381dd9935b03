//! Positions and counts at the limits of their types.

use sentinel_list::{LinkedList, Position};

use crate::support::panic_message;

fn assert_outside(position: impl Position) {
    for mut list in [LinkedList::new(), LinkedList::from([1, 2, 3])] {
        let len = list.len();
        assert_eq!((list.get_at(position), list.handle_at(position)), (None, None));
        assert_eq!(list.get_at_mut(position), None);
        assert_eq!(list.remove_at(position), None);
        let expected = format!("position {position} is out of range for a list of length {len}");
        assert_eq!(panic_message(|| list[position] = 0), expected);
    }
}

#[test]
fn extreme_positions_are_outside_the_list() {
    assert_outside(usize::MAX);
    assert_outside(isize::MIN);
    assert_outside(isize::MAX);
    assert_outside(i32::MIN);
    assert_outside(i32::MAX);
}

#[test]
fn inserting_past_the_back_appends_and_before_the_front_panics() {
    let mut list = LinkedList::from([1]);
    list.insert_at(usize::MAX, 2);
    list.insert_at(-2, 0);
    assert!(panic_message(|| list.insert_at(-4, 9)).contains("position -4"));
    assert!(panic_message(|| list.insert_at(isize::MIN, 9)).contains("length 3"));
    assert_eq!(list, [0, 1, 2]);
}

#[test]
fn splitting_past_the_back_panics() {
    let mut list = LinkedList::from([1, 2]);
    assert!(panic_message(|| list.split_off(3)).contains("position 3"));
    assert_eq!(list, [1, 2]);
}
