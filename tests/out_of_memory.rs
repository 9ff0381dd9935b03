//! Reserving in a heap of limited size: what fits, and what a list is left with after a refusal.
//!
//! The limit on the heap holds for every thread, so this program runs without the test harness.

#[path = "api/reserved/workload.rs"]
mod workload;

use std::alloc::System;
use std::collections::TryReserveError;
use std::env;
use std::panic::{self, AssertUnwindSafe};

use cap::Cap;
use sentinel_list::{LinkedList, Pool, RankedList, WeightedList};
use workload::{LISTS, Subject, workload};

#[global_allocator]
static HEAP: Cap<System> = Cap::new(System, usize::MAX);

trait Reserving: Subject {
    /// How many allocations a reservation makes if every table must grow.
    const TABLES: usize;
    const FAILURE_KEEPS_NO_MEMORY: bool = true;

    /// A list with room for `room` elements, which holds half as many.
    fn half_full(room: usize) -> Self;
    fn try_reserve(&mut self, more: usize) -> Result<(), TryReserveError>;
    fn room(&self) -> usize;
}

macro_rules! single_list {
    ($list:ty, $tables:literal $(, $weight:literal)?) => {
        impl Reserving for $list {
            const TABLES: usize = $tables;

            fn half_full(room: usize) -> Self {
                let mut list = Self::with_capacity(room);
                (0..room / 2).for_each(|_| _ = list.push_back(1 $(, $weight)?));
                list
            }

            fn try_reserve(&mut self, more: usize) -> Result<(), TryReserveError> {
                <$list>::try_reserve(self, more)
            }

            fn room(&self) -> usize {
                self.capacity()
            }
        }
    };
}

single_list!(LinkedList<u64>, 1);
single_list!(RankedList<u64>, 5);
single_list!(WeightedList<u64>, 8, 10);

impl Reserving for Pool<u64> {
    const TABLES: usize = 3;
    const FAILURE_KEEPS_NO_MEMORY: bool = false;

    fn half_full(room: usize) -> Self {
        let mut pool = Self::with_capacity(room, LISTS);
        let id = pool.new_list();
        pool[id].extend(0..room as u64 / 2);
        pool
    }

    fn try_reserve(&mut self, more: usize) -> Result<(), TryReserveError> {
        Pool::try_reserve(self, more, 2 * LISTS)
    }

    /// The workload goes on to make all the lists that there was room for at first.
    fn room(&self) -> usize {
        self.capacity() - 2 * (LISTS - self.lists().len())
    }
}

/// The bytes that the allocator has ever given out, and those that it has not got back.
fn bytes() -> [usize; 2] {
    [HEAP.total_allocated(), HEAP.allocated()]
}

/// A list that has asked for `more` room, when only `free` bytes were left.
struct Attempt<L> {
    list: L,
    succeeded: bool,
    granted: usize,
    kept: usize,
}

/// Runs `work` with only `free` bytes left. A table that grows takes only the difference from them, as
/// if it grew in place.
fn with_free_bytes<R>(free: usize, work: impl FnOnce() -> R) -> R {
    HEAP.set_limit(HEAP.allocated() + free).unwrap();
    let result = work();
    HEAP.set_limit(usize::MAX).unwrap();
    result
}

fn attempt<L: Reserving>(room: usize, more: usize, free: usize) -> Attempt<L> {
    let mut list = L::half_full(room);
    let before = bytes();
    let succeeded = with_free_bytes(free, || list.try_reserve(more).is_ok());
    Attempt { list, succeeded, granted: bytes()[0] - before[0], kept: bytes()[1] - before[1] }
}

/// The fewest free bytes with which the allocator grants more than `granted`.
fn enough_for_next_allocation<L: Reserving>(room: usize, more: usize, granted: usize) -> usize {
    let (mut too_few, mut enough) = (0, 1 << 24);
    while enough - too_few > 1 {
        let middle = usize::midpoint(too_few, enough);
        match attempt::<L>(room, more, middle).granted > granted {
            true => enough = middle,
            false => too_few = middle,
        }
    }
    enough
}

/// Returns how many allocations there were to refuse.
fn refuse_each_allocation_in_turn<L: Reserving>(room: usize, more: usize) -> usize {
    let (mut free, mut refusals) = (0, 0);
    loop {
        let Attempt { mut list, succeeded, granted, kept } = attempt::<L>(room, more, free);
        let case = format!("room for {room}, {more} more, {free} bytes free");
        assert_eq!(list.len(), room / 2, "{case}");
        assert!(list.room() >= room, "{case}");
        assert!(succeeded || kept == 0 || !L::FAILURE_KEEPS_NO_MEMORY, "{case}");

        let (mut work, before) = (workload(list.room(), 2), bytes());
        work(&mut list);
        assert_eq!(bytes(), before, "{case}");
        if succeeded {
            return refusals;
        }
        (free, refusals) = (enough_for_next_allocation::<L>(room, more, granted), refusals + 1);
    }
}

fn capacity_is_real_whichever_allocation_was_refused<L: Reserving>() {
    // Some of these ask for less than the list takes, since it doubles.
    let sizes = [(1, 2), (4, 64), (24, 13), (63, 33), (100, 51), (100, 1000), (2100, 1051)];
    let refusals = sizes.map(|(room, more)| refuse_each_allocation_in_turn::<L>(room, more));
    assert!(!refusals.contains(&0) && refusals.contains(&L::TABLES), "{refusals:?}");
}

/// What `work` returns, and how many more bytes are held afterwards.
fn kept_by<R>(work: impl FnOnce() -> R) -> (R, usize) {
    let before = HEAP.allocated();
    (work(), HEAP.allocated() - before)
}

/// Returns the message if `work` panics with only `free` bytes left.
fn panic_with_free_bytes<R>(free: usize, work: impl FnOnce() -> R) -> Option<String> {
    panic::set_hook(Box::new(|_| {}));
    let outcome = with_free_bytes(free, || panic::catch_unwind(AssertUnwindSafe(work)).err());
    drop(panic::take_hook());
    outcome.map(|payload| *payload.downcast().unwrap())
}

macro_rules! indexed_list {
    ($module:ident, $list:ty) => {
        mod $module {
            use super::*;

            pub fn reserving_needs_only_the_memory_that_it_keeps() {
                for room in [10, 100, 1000, 200_000] {
                    let (_, kept) = kept_by(|| <$list>::with_capacity(room));
                    assert_eq!(panic_with_free_bytes(kept, || <$list>::with_capacity(room)), None);

                    let [mut list, mut twin] = [(); 2].map(|()| <$list>::half_full(room));
                    let one_too_many = room - list.len() + 1;
                    let (_, kept) = kept_by(|| twin.reserve(one_too_many));
                    assert_eq!(panic_with_free_bytes(kept, || list.reserve(one_too_many)), None);
                }
            }

            pub fn a_refused_index_panics_and_capacity_overstates_until_a_reservation_succeeds() {
                let assert_refused = |message: Option<String>| {
                    assert!(message.unwrap().starts_with("no memory for the index"));
                };
                // This is enough for the list's slots and for the panic's message.
                let free = kept_by(|| LinkedList::<u64>::with_capacity(10_000)).1 + 4000;
                assert_refused(panic_with_free_bytes(free, || <$list>::with_capacity(10_000)));

                let allocates = |afterwards: fn(&mut $list)| {
                    let mut list = <$list>::half_full(10);
                    assert_refused(panic_with_free_bytes(free, || list.reserve(9995)));
                    assert!(list.iter().eq(&[1; 5]) && list.capacity() == 10_000);
                    afterwards(&mut list);
                    let (mut work, before) = (workload(list.capacity(), 2), bytes());
                    work(&mut list);
                    bytes() != before
                };
                assert!(allocates(|_| {}));
                assert!(!allocates(|list| list.reserve(0)));
                assert!(!allocates(|list| list.try_reserve(0).unwrap()));
            }

            pub fn tables_that_grew_before_a_refusal_keep_their_memory_until_compact() {
                let slots = kept_by(|| LinkedList::<u64>::with_capacity(10_000)).1;
                let all = kept_by(|| <$list>::with_capacity(10_000)).1;
                let mut list = <$list>::half_full(10);
                list.compact();
                let compact = HEAP.allocated();
                let free = usize::midpoint(slots, all);
                assert!(panic_with_free_bytes(free, || list.reserve(9995)).is_some());
                assert!(HEAP.allocated() - compact > slots + 10_000);
                list.compact();
                assert_eq!(HEAP.allocated(), compact);
            }
        }
    };
}

indexed_list!(ranked, RankedList<u64>);
indexed_list!(weighted, WeightedList<u64>);

fn a_pool_keeps_what_it_took_before_a_refusal_until_it_is_compacted() {
    let mut pool = Pool::from_iter([[1_u64]]);
    pool.compact();
    let (compact, mut most_kept) = (HEAP.allocated(), 0);
    for free in (0..).step_by(1000) {
        if with_free_bytes(free, || pool.try_reserve(1000, 1000).is_ok()) {
            break;
        }
        most_kept = most_kept.max(HEAP.allocated() - compact);
        pool.compact();
        assert_eq!(HEAP.allocated(), compact);
    }
    // Each element takes a slot of 40 bytes, and each list takes two.
    assert!(most_kept > 3000 * 40, "{most_kept}");
}

macro_rules! named {
    ($($test:expr,)*) => {
        &[$((stringify!($test), $test)),*]
    };
}

const TESTS: &[(&str, fn())] = named![
    capacity_is_real_whichever_allocation_was_refused::<LinkedList<u64>>,
    capacity_is_real_whichever_allocation_was_refused::<Pool<u64>>,
    capacity_is_real_whichever_allocation_was_refused::<RankedList<u64>>,
    capacity_is_real_whichever_allocation_was_refused::<WeightedList<u64>>,
    ranked::reserving_needs_only_the_memory_that_it_keeps,
    weighted::reserving_needs_only_the_memory_that_it_keeps,
    ranked::a_refused_index_panics_and_capacity_overstates_until_a_reservation_succeeds,
    weighted::a_refused_index_panics_and_capacity_overstates_until_a_reservation_succeeds,
    ranked::tables_that_grew_before_a_refusal_keep_their_memory_until_compact,
    weighted::tables_that_grew_before_a_refusal_keep_their_memory_until_compact,
    a_pool_keeps_what_it_took_before_a_refusal_until_it_is_compacted,
];

fn main() {
    // This is too large for Miri, which runs the same workload in `tests/api`.
    if cfg!(miri) {
        return;
    }
    // Tools such as nextest first ask for the names of the tests, and then for each by its name.
    let has = |wanted: &str| env::args().any(|argument| argument == wanted);
    for (name, test) in TESTS {
        if has("--ignored") || has("--exact") && !has(name) {
            continue;
        }
        if has("--list") {
            println!("{name}: test");
        } else {
            test();
            println!("{name} ... ok");
        }
    }
}
