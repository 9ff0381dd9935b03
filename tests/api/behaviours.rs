//! What people ask of a linked list every day.

use sentinel_list::{Bookmark, LinkedList, Style};

use crate::support::{panic_message, with_handles};

#[test]
fn build_index_assign_and_delete() {
    let mut list = LinkedList::from([1, 2, 3, 4, 5]);
    assert_eq!(list[2], 3);
    list[2] = 10;
    assert_eq!(list.to_string(), "[1 -> 2 -> 10 -> 4 -> 5]");
    assert_eq!(list.remove_at(2), Some(10));
    assert_eq!(list.to_string(), "[1 -> 2 -> 4 -> 5]");
    assert_eq!((list.iter().sum::<i32>(), list.iter().max()), (12, Some(&5)));
}

#[test]
fn concatenation_leaves_both_inputs() {
    let (a, b) = (LinkedList::from([1, 2, 4, 5]), LinkedList::from([6, 7]));
    assert_eq!((&a + &b).to_string(), "[1 -> 2 -> 4 -> 5 -> 6 -> 7]");
    assert_eq!(a, [1, 2, 4, 5]);
    assert_eq!(b, [6, 7]);
}

#[test]
fn negative_positions_count_from_the_back() {
    let list = LinkedList::from(['a', 'b', 'c']);
    assert_eq!([-1, -3, -4, 3].map(|at| list.get_at(at)), [Some(&'c'), Some(&'a'), None, None]);
    assert_eq!(panic_message(|| list[-4]), "position -4 is out of range for a list of length 3");
    assert_eq!(panic_message(|| list[3]), "position 3 is out of range for a list of length 3");
}

#[test]
fn insert_by_position() {
    for (position, expected) in [(1, [1, 9, 2, 3]), (-1, [1, 2, 9, 3]), (99, [1, 2, 3, 9])] {
        let mut list = LinkedList::from([1, 2, 3]);
        list.insert_at(position, 9);
        assert_eq!(list, expected);
    }
}

#[test]
fn remove_by_value_takes_the_first_match() {
    let mut list = LinkedList::from([1, 2, 1]);
    assert_eq!(list.remove_value(&1), Some(1));
    assert_eq!(list, [2, 1]);
    assert_eq!(list.remove_value(&7), None);
    assert_eq!(list, [2, 1]);
}

#[test]
fn print_in_each_style() {
    let print = |list: LinkedList<i32>| {
        [Style::COMMAS, Style::CHAIN].map(|style| list.display(style).to_string())
    };
    assert_eq!(print([10, 15, 20].into()), ["[10, 15, 20]", "10 -> 15 -> 20 -> None"]);
    assert_eq!(print([].into()), ["[]", "Empty"]);
}

#[test]
fn print_with_the_length() {
    let list = LinkedList::from([1, 2, 3]);
    let open = format!("LinkedList(length={}, values=[", list.len());
    let style = Style { open: &open, close: "])", ..Style::COMMAS };
    assert_eq!(list.display(style).to_string(), "LinkedList(length=3, values=[1, 2, 3])");
}

#[test]
fn nested_loops_do_not_disturb_each_other() {
    let list = LinkedList::from([1, 2, 3]);
    let pairs: Vec<_> = list.iter().flat_map(|a| list.iter().map(move |b| a * 10 + b)).collect();
    assert_eq!(pairs, [11, 12, 13, 21, 22, 23, 31, 32, 33]);
    assert_eq!(list, [1, 2, 3]);
}

#[test]
fn take_the_first_few() {
    let list = LinkedList::from([1, 2, 3, 4]);
    assert_eq!(list.iter().copied().take(2).collect::<LinkedList<_>>(), [1, 2]);
    assert_eq!(list, [1, 2, 3, 4]);
}

#[test]
fn go_backwards() {
    let mut list = LinkedList::from([1, 2, 3]);
    assert!(list.iter().rev().eq(&[3, 2, 1]));
    list.reverse();
    assert!(list.iter().eq(&[3, 2, 1]));
}

#[test]
fn identity_is_not_equality() {
    let (mut list, [first, second]) = with_handles([7, 7]);
    assert_ne!(first, second);
    list.remove(second);
    assert!(list.entries().eq([(first, &7)]));
}

#[test]
fn stepping_stops_at_both_ends() {
    let (playlist, [intro, outro]) = with_handles(["intro", "outro"]);
    assert_eq!([intro, outro].map(|song| playlist.next_handle(song)), [Some(outro), None]);
    assert_eq!([intro, outro].map(|song| playlist.prev_handle(song)), [None, Some(intro)]);
}

#[test]
fn go_round_from_friday() {
    let (week, [.., friday, _, _]) =
        with_handles(["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]);
    let lap = week.ring(friday).unwrap();
    assert!(lap.clone().eq(&["Fri", "Sat", "Sun", "Mon", "Tue", "Wed", "Thu"]));
    assert_eq!(lap.cycle().nth(15), Some(&"Sat"));
}

#[test]
fn find_a_match_and_splice_after_it() {
    let mut text: LinkedList<_> = "imfinehowru".chars().collect();
    let found = text.find_sequence(&['n', 'e', 'h', 'o']).unwrap();
    text.cursor_mut(*found.end()).unwrap().splice_after("XY".chars().collect());
    assert_eq!(String::from_iter(text), "imfinehoXYwru");
}

#[test]
fn drop_neighbouring_duplicates() {
    let mut list = LinkedList::from([1, 2, 2, 3, 3]);
    list.dedup();
    assert_eq!(list, [1, 2, 3]);
}

#[test]
#[cfg(feature = "std")]
fn drop_all_duplicates() {
    let mut list = LinkedList::from([3, 1, 3, 2, 1]);
    list.retain_unique();
    assert_eq!(list, [3, 1, 2]);
}

#[test]
fn interleave_two_lists_or_more() {
    let weave = |parts: &[&str]| {
        let lists = parts.iter().map(|part| LinkedList::from_iter(part.chars()));
        String::from_iter(LinkedList::interleave(lists))
    };
    assert_eq!(weave(&["axbe", "dfm"]), "adxfbme");
    assert_eq!(weave(&["ad", "", "b", "cef"]), "abcdef");
}

#[test]
fn a_stack_is_last_in_first_out() {
    let (mut stack, _) = with_handles([1, 2]);
    assert_eq!(stack.back(), Some(&2));
    assert_eq!([stack.pop_back(), stack.pop_back(), stack.pop_back()], [Some(2), Some(1), None]);
}

#[test]
fn a_bounded_queue_hands_back_the_fourth() {
    let mut queue = LinkedList::new();
    let offer = |job| if queue.len() < 3 { Ok(queue.push_back(job)) } else { Err(job) };
    assert_eq!([1, 2, 3, 4].map(offer).map(Result::err), [None, None, None, Some(4)]);
    assert_eq!(queue, [1, 2, 3]);
}

#[test]
fn read_a_list_that_grows() {
    let (mut list, mut reader) = (LinkedList::from([1, 2]), Bookmark::new());
    assert_eq!([(); 3].map(|()| reader.advance(&list)), [Ok(Some(&1)), Ok(Some(&2)), Ok(None)]);
    list.push_back(3);
    assert_eq!(reader.advance(&list), Ok(Some(&3)));
}

#[test]
fn a_priority_queue_keeps_ties_in_arrival_order() {
    let mut jobs = LinkedList::new();
    for job in [(2, 'a'), (1, 'b'), (2, 'c'), (1, 'd')] {
        jobs.insert_sorted_by(job, |a, b| a.0.cmp(&b.0));
    }
    assert!(jobs.iter().map(|job| job.1).eq(['b', 'd', 'a', 'c']));
}

#[test]
fn search_a_sorted_list_and_remove_one() {
    let (mut list, [_, first_three, _, _]) = with_handles([1, 3, 3, 5]);
    assert_eq!([3, 4].map(|value| list.binary_search(&value)), [Some(first_three), None]);
    list.remove(first_three);
    assert_eq!(list, [1, 3, 5]);
}

#[test]
fn flatten_a_tree_in_preorder() {
    let children = |node| match node {
        'A' => "BC",
        'B' => "DE",
        _ => "",
    };
    let mut nodes = LinkedList::from(['A']);
    let mut cursor = nodes.cursor_front_mut();
    while let Some(&mut node) = cursor.current() {
        cursor.splice_after(children(node).chars().collect());
        cursor.move_next();
    }
    assert_eq!(nodes, ['A', 'B', 'D', 'E', 'C']);
}

#[test]
fn digits_of_a_number() {
    let (mut digits, mut number) = (LinkedList::new(), 13);
    while number > 0 {
        digits.push_front(number % 2);
        number /= 2;
    }
    assert_eq!(digits, [1, 1, 0, 1]);
}

#[test]
fn a_cursor_that_pops_its_own_element_moves_on() {
    let mut list = LinkedList::from([1, 2, 3]);
    let mut cursor = list.cursor_front_mut();
    assert_eq!(cursor.pop_front(), Some(1));
    assert_eq!((cursor.index(), cursor.current()), (Some(0), Some(&mut 2)));
}
