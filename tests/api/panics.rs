//! The order of drops, and what exactly is left when user code panics.

use std::cell::Cell;

use sentinel_list::{Handle, HandleError, LinkedList};

use crate::support::{Fragile, Log, assert_holds, panic_message, scatter, size, with_handles};

/// The numbers 0 to 4, in an order that is not that of their slots.
fn fragile_list(log: &Log) -> LinkedList<Fragile<'_>> {
    let mut list = LinkedList::from([3, 0, 4, 2, 1].map(|number| Fragile(number, log)));
    list.sort_by_key(|fragile| fragile.0);
    list
}

#[test]
fn values_drop_front_to_back_even_past_one_that_panics() {
    let exits: [fn(&mut LinkedList<Fragile<'_>>); 5] = [
        |list| drop(std::mem::take(list)),
        |list| drop(std::mem::take(list).into_iter()),
        |list| drop(list.drain(..)),
        |list| list.clear(),
        |list| list.clone_from(&LinkedList::new()),
    ];
    for exit in exits {
        let log = Log::default();
        let mut list = fragile_list(&log);
        assert_eq!(panic_message(|| exit(&mut list)), "in drop");
        assert_eq!(log.take(), [0, 1, 2, 3, 4]);
        list.push_back(Fragile(9, &log));
        assert_holds(&list, &[9]);
    }
}

#[test]
fn a_panic_in_clone_from_drops_the_copies_and_leaves_the_target() {
    let log = Log::default();
    let (source, mut target) = (fragile_list(&log), LinkedList::from([Fragile(9, &log)]));
    assert_eq!(panic_message(|| target.clone_from(&source)), "in clone");
    assert_eq!(log.take(), [0, 1]);
    assert_holds(&target, &[9]);
    assert_holds(&source, &[0, 1, 2, 3, 4]);
    assert_eq!(panic_message(|| drop(source)), "in drop");
}

/// A long list's values are sorted outside their nodes, so what a comparison does to them there
/// must be kept.
#[test]
fn a_panic_in_a_sort_keeps_the_order_and_what_the_comparisons_wrote() {
    for len in [20, size(60_000, 30)] {
        let mut list: LinkedList<_> = (0..len).map(|n| (n, Cell::new(Box::new(0)))).collect();
        scatter(&mut list);
        let before: Vec<_> = list.entries().map(|(handle, (n, _))| (handle, *n)).collect();
        let mut calls = 0;
        let compare = |(a, tally): &(usize, Cell<Box<usize>>), (b, _): &(usize, _)| {
            assert!(calls < len, "in compare");
            calls += 1;
            tally.set(Box::new(*tally.take() + 1));
            a.cmp(b)
        };
        assert_eq!(panic_message(|| list.sort_by(compare)), "in compare");
        assert!(list.entries().map(|(handle, (n, _))| (handle, *n)).eq(before));
        assert_eq!(list.iter().map(|(_, tally)| *tally.take()).sum::<usize>(), len);
    }
}

#[test]
fn extract_if_goes_on_past_an_element_whose_test_panicked() {
    let mut list = LinkedList::from([1, 2, 3]);
    let mut picked = list.extract_if(|value| *value != 1 || panic!("in pick"));
    assert_eq!(panic_message(|| picked.next()), "in pick");
    assert!(picked.eq([2, 3]));
    assert_holds(&list, &[1]);
}

#[test]
fn a_panic_in_clone_from_leaves_both_lists_their_own_handles() {
    let log = Log::default();
    let (source, mut target) = (fragile_list(&log), LinkedList::new());
    let kept = target.push_back(Fragile(9, &log));
    assert_eq!(panic_message(|| target.clone_from(&source)), "in clone");
    assert_eq!(target[kept], 9);
    assert!(source.handles().all(|handle| target.check(handle).is_err()));
    assert_eq!(panic_message(|| drop(source)), "in drop");
}

#[test]
fn the_handle_that_a_panicking_closure_saw_is_stale_for_good() {
    type Insert = fn(&mut LinkedList<u8>, Handle, &mut dyn FnMut(Handle) -> u8) -> Handle;
    let inserts: [Insert; 4] = [
        |list, _, make| list.push_front_with(make),
        |list, _, make| list.push_back_with(make),
        |list, at, make| list.insert_before_with(at, make).unwrap(),
        |list, at, make| list.insert_after_with(at, make).unwrap(),
    ];
    for insert in inserts {
        let (mut list, [only]) = with_handles([1]);
        let mut seen = only;
        let mut make = |own| {
            seen = own;
            panic!("in make")
        };
        assert_eq!(panic_message(|| insert(&mut list, only, &mut make)), "in make");
        assert_holds(&list, &[1]);
        list.extend([2, 3]);
        assert_eq!((list.check(seen), list.resolve(seen.short())), (Err(HandleError::Stale), None));
    }
}
