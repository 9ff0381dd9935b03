//! Parallel iterators give what the sequential ones do. They are apart from the other tests because
//! rayon's threads outlive them, which Miri and valgrind would report.
#![cfg(all(feature = "rayon", not(miri)))]

use rayon::prelude::*;
use sentinel_list::{LinkedList, RankedList};

/// A list whose order is unrelated to that of its slots.
fn scattered() -> LinkedList<u64> {
    let mut list: LinkedList<u64> = (0..10_000).collect();
    list.sort_by_key(|number| number.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    list
}

macro_rules! matches_the_sequential_result {
    ($name:ident, $list:ident) => {
        #[test]
        fn $name() {
            let mut list: $list<u64> = scattered().into();
            let mut expected: Vec<_> = list.iter().copied().collect();
            let first = list.front_handle().unwrap();
            assert_eq!(list.par_iter().copied().collect::<Vec<_>>(), expected);

            list.par_iter_mut().enumerate().for_each(|(at, value)| *value += at as u64);
            expected.iter_mut().enumerate().for_each(|(at, value)| *value += at as u64);
            assert_eq!(list, expected);

            let evens: $list<_> = list.par_iter().copied().filter(|value| value % 2 == 0).collect();
            assert!(evens.iter().eq(expected.iter().filter(|value| *value % 2 == 0)));

            list.par_extend(&evens);
            list.par_extend(0..1000_u64);
            expected.extend(evens.into_iter().chain(0..1000));
            assert_eq!((list.index_of(first), list[-1]), (Some(0), 999));
            assert_eq!(list.into_par_iter().collect::<Vec<_>>(), expected);
        }
    };
}

matches_the_sequential_result!(a_linked_list_keeps_its_order, LinkedList);
matches_the_sequential_result!(a_ranked_list_keeps_its_order, RankedList);
