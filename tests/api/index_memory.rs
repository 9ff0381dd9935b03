//! The bytes that the index and the weights keep, and the most that reserving holds at one time.
//!
//! This allocator copies to grow. `tests/out_of_memory.rs` has one that counts as if it grew in place.

use std::iter::repeat_n;

use allocation_counter::measure;
use sentinel_list::{LinkedList, RankedList, WeightedList};

use crate::support::size;

/// The most bytes that were held while `build` ran, and the bytes that its result keeps.
fn peak_and_kept<L>(build: impl FnOnce() -> L) -> [usize; 2] {
    let mut list = None;
    let counted = measure(|| list = Some(build()));
    [counted.bytes_max as usize, counted.bytes_current as usize]
}

macro_rules! peaks {
    ($module:ident, $list:ty $(, $weight:literal)?) => {
        mod $module {
            use super::*;

            fn lengths() -> impl Iterator<Item = usize> {
                [10, 100, 1000, 200_000].into_iter().take(size(4, 2))
            }

            fn full(len: usize) -> $list {
                let mut list = <$list>::with_capacity(len);
                (0..len).for_each(|_| _ = list.push_back(0 $(, $weight)?));
                list
            }

            #[test]
            fn with_capacity_holds_at_most_one_branchs_totals_more_than_it_keeps() {
                for len in lengths() {
                    let [peak, kept] = peak_and_kept(|| <$list>::with_capacity(len));
                    assert!(peak <= kept + 264, "{peak} for {kept} at {len}");
                }
            }

            #[test]
            fn reserve_holds_at_most_a_fifth_more_than_it_keeps_and_less_than_try_reserve() {
                for len in lengths() {
                    let bytes = |reserve: fn(&mut $list)| {
                        peak_and_kept(|| {
                            let mut list = full(len);
                            reserve(&mut list);
                            list
                        })
                    };
                    let [peak, kept] = bytes(|list| list.reserve(1));
                    assert!(peak <= kept + kept / 5, "{peak} for {kept} at {len}");
                    let [higher, same] = bytes(|list| list.try_reserve(1).unwrap());
                    assert!(higher > peak && same == kept, "{higher} for {same} at {len}");
                }
            }
        }
    };
}

peaks!(ranked, RankedList<u64>);
peaks!(weighted, WeightedList<u64>, 1);

/// Two lists that are given the same edits, so that their indexes are alike.
struct Twins(RankedList<()>, WeightedList<()>);

impl Twins {
    fn with_capacity(capacity: usize) -> Self {
        Self(RankedList::with_capacity(capacity), WeightedList::with_capacity(capacity))
    }

    fn collect(len: usize) -> Self {
        Self(repeat_n((), len).collect(), repeat_n(((), 1), len).collect())
    }

    fn push(mut self, count: usize) -> Self {
        (0..count).for_each(|_| _ = (self.0.push_back(()), self.1.push_back((), 1)));
        self
    }

    fn reserve(mut self, additional: usize) -> Self {
        self.0.reserve(additional);
        self.1.reserve(additional);
        self
    }

    /// The bounds on the pages of the two types, for as many elements as `count` gives.
    #[track_caller]
    fn assert_within_bounds(self, count: fn(&LinkedList<()>) -> usize) {
        let (elements, mut plain) = (count(&self.0), [None, None]);
        let index = -measure(|| plain[0] = Some(self.0.into_list())).bytes_current as usize;
        let both = -measure(|| plain[1] = Some(self.1.into_list())).bytes_current as usize;
        assert!((1..=32 * elements + 1500).contains(&index), "{index} for {elements}");
        let weights = both - index;
        assert!((1..=11 * elements + 1000).contains(&weights), "{weights} for {elements}");
    }
}

#[test]
fn the_index_and_the_weights_stay_within_their_bounds_at_every_capacity() {
    for count in 0..=size(1000, 2) {
        Twins::with_capacity(count).assert_within_bounds(LinkedList::capacity);
        Twins::with_capacity(count).reserve(count + 1).assert_within_bounds(LinkedList::capacity);
        Twins::collect(0).reserve(count).assert_within_bounds(LinkedList::capacity);
        Twins::collect(count).reserve(0).assert_within_bounds(LinkedList::capacity);
        Twins::collect(0).push(count).reserve(0).assert_within_bounds(LinkedList::capacity);
    }
}

#[test]
fn the_index_and_the_weights_stay_within_their_bounds_at_every_length() {
    for count in 0..=size(1000, 2) {
        Twins::collect(count).assert_within_bounds(LinkedList::len);
        Twins::collect(count).push(1).assert_within_bounds(LinkedList::len);
        Twins::collect(0).push(count).assert_within_bounds(LinkedList::len);
        Twins::with_capacity(count).push(count + 1).assert_within_bounds(LinkedList::len);
    }
}
