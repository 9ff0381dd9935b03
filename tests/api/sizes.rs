//! Elements of unusual size, and very long lists.

use std::fmt::Debug;
use std::rc::Rc;

use sentinel_list::LinkedList;

use crate::support::{assert_holds, size};

/// Takes the values through growth, relinking, cloning, compaction and both kinds of exit.
fn exercise<T: Ord + Clone + Debug>(make: fn(u8) -> T) {
    let mut expected: Vec<_> = [3, 1, 4, 1, 5, 9, 2, 6].map(make).into();
    let mut list = LinkedList::new();
    expected.iter().for_each(|value| _ = list.push_back(value.clone()));
    assert!(list.iter_mut().all(|value| std::ptr::from_mut(value).is_aligned()));
    assert_eq!(list.remove_at(2), Some(expected.remove(2)));
    list.sort();
    expected.sort();
    assert_holds(&list.clone(), &expected);
    list.reverse();
    expected.reverse();
    list.compact();
    assert_holds(&list, &expected);
    assert_eq!(list.pop_back(), expected.pop());
    assert_eq!(Vec::from(list), expected);
}

#[test]
fn zero_sized_elements_work() {
    exercise(|_| ());
}

#[test]
fn over_aligned_elements_stay_aligned() {
    #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
    #[repr(align(256))]
    struct Aligned<T>(T);

    exercise(|number| Aligned(Box::new(number)));
    exercise(|_| Aligned(()));
}

#[test]
fn large_elements_work() {
    exercise(|number| [number; 10_000]);
}

#[test]
fn a_list_of_an_uninhabited_type_is_empty() {
    let mut list = LinkedList::<std::convert::Infallible>::new();
    list.compact();
    assert_eq!(list.clone().pop_front(), None);
}

#[test]
#[cfg(target_pointer_width = "64")]
fn max_len_is_bound_by_the_slot_numbers_or_by_the_address_space() {
    assert_eq!(LinkedList::<u64>::MAX_LEN, (1 << 32) - 4);
    // With its links and version, each of these takes 2^40 bytes.
    assert_eq!(LinkedList::<[u8; (1 << 40) - 20]>::MAX_LEN, (1 << 23) - 4);
}

#[test]
fn dropping_ten_million_elements_needs_only_a_small_stack() {
    let work = || {
        let (shared, len) = (Rc::new(()), size(10_000_000, 1000));
        let list: LinkedList<_> = (0..len).map(|_| Rc::clone(&shared)).collect();
        assert_eq!(Rc::strong_count(&shared), len + 1);
        drop(list);
        assert_eq!(Rc::strong_count(&shared), 1);
    };
    std::thread::Builder::new().stack_size(64 * 1024).spawn(work).unwrap().join().unwrap();
}
