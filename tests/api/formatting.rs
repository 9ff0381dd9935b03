//! What the list's companions print, and the traits of the iterators that std does not have.

use sentinel_list::{
    Entries, EntriesMut, Handles, LinkedList, Range, RangeEntries, RangeMut, Ring,
};

use crate::support::{rest, with_handles};

#[test]
fn format_flags_apply_to_each_element() {
    let list = LinkedList::from([1.0, 2.5]);
    assert_eq!(format!("{list:>5.2}"), "[ 1.00 ->  2.50]");
    assert_eq!(format!("{list:.2?}"), "[1.00, 2.50]");
}

#[test]
fn cursors_print_the_list_and_their_index() {
    let mut list = LinkedList::from([1, 2]);
    assert_eq!(format!("{:?}", list.cursor_back()), "Cursor([1, 2], Some(1))");
    let mut cursor = list.cursor_front_mut();
    cursor.move_prev();
    assert_eq!(format!("{cursor:?}"), "CursorMut([1, 2], None)");
}

#[test]
fn a_handle_prints_its_slot_version_and_list() {
    let (_, [handle]) = with_handles([()]);
    assert!(format!("{handle:?}").starts_with("Handle(3v1 of list "), "{handle:?}");
    let (_, [twin]) = with_handles([()]);
    assert_ne!(format!("{handle:?}"), format!("{twin:?}"));
}

#[test]
fn iterators_report_what_they_have_left() {
    let (mut list, [_, b, c]) = with_handles([1, 2, 3]);
    let (exact, entries) = ("(2, Some(2))", format!("[({b:?}, 2), ({c:?}, 3)]"));
    assert_eq!(rest(list.handles()), format!("Handles([{b:?}, {c:?}]) {exact} Some({c:?})"));
    let unordered = format!("EntriesUnordered({entries}) {exact} Some(({c:?}, 3))");
    assert_eq!(rest(list.entries_unordered()), unordered);
    assert_eq!(rest(list.entries()), format!("Entries({entries}) {exact} Some(({c:?}, 3))"));
    assert_eq!(rest(list.entries_mut()), format!("EntriesMut({entries}) {exact} Some(({c:?}, 3))"));
    assert_eq!(rest(list.ring(b).unwrap()), "Ring([3, 1]) (2, Some(2)) Some(1)");
    assert_eq!(rest(list.range(..).unwrap()), "Range([2, 3]) (1, Some(2)) Some(3)");
    let expected = format!("RangeEntries({entries}) (1, Some(2)) Some(({c:?}, 3))");
    assert_eq!(rest(list.range_entries(..).unwrap()), expected);
    assert_eq!(rest(list.range_mut(..).unwrap()), "RangeMut([2, 3]) (1, Some(2)) Some(3)");
    assert_eq!(rest(list.drain(..).unwrap()), "Drain([2, 3]) (1, Some(2)) Some(3)");
}

#[test]
fn matches_report_the_runs_that_they_have_left() {
    let (list, [_, _, c, d, _]) = with_handles([7; 5]);
    let expected = format!("Matches([{0:?}]) (0, Some(1)) Some({0:?})", c..=d);
    assert_eq!(rest(list.matches_in(.., &[7, 7]).unwrap()), expected);
    assert_eq!(rest(list.matches_in(.., &[]).unwrap()), "Matches([]) (0, Some(0)) None");
}

#[test]
fn default_iterators_are_empty() {
    assert_eq!(rest(Handles::<u8>::default()), "Handles([]) (0, Some(0)) None");
    assert_eq!(rest(Entries::<u8>::default()), "Entries([]) (0, Some(0)) None");
    assert_eq!(rest(EntriesMut::<u8>::default()), "EntriesMut([]) (0, Some(0)) None");
    assert_eq!(rest(Range::<u8>::default()), "Range([]) (0, Some(0)) None");
    assert_eq!(rest(RangeEntries::<u8>::default()), "RangeEntries([]) (0, Some(0)) None");
    assert_eq!(rest(RangeMut::<u8>::default()), "RangeMut([]) (0, Some(0)) None");
    assert_eq!(rest(Ring::<u8>::default()), "Ring([]) (0, Some(0)) None");
}
