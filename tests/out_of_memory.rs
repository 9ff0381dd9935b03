//! The room that a list has after the allocator refused a part of `try_reserve`.
//!
//! The limit on the heap holds for every thread, so this program runs without the test harness.

#[path = "api/reserved/workload.rs"]
mod workload;

use std::alloc::System;
use std::collections::TryReserveError;
use std::env;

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

fn attempt<L: Reserving>(room: usize, more: usize, free: usize) -> Attempt<L> {
    let mut list = L::half_full(room);
    let before = bytes();
    HEAP.set_limit(HEAP.allocated() + free).unwrap();
    let succeeded = list.try_reserve(more).is_ok();
    HEAP.set_limit(usize::MAX).unwrap();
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

fn main() {
    // This is too large for Miri, which runs the same workload in `tests/api`.
    if cfg!(miri) {
        return;
    }
    // Tools such as nextest first ask for the names of the tests.
    if env::args().any(|argument| argument == "--list" || argument == "--ignored") {
        if env::args().all(|argument| argument != "--ignored") {
            println!("capacity_is_real_whichever_allocation_was_refused: test");
        }
        return;
    }
    capacity_is_real_whichever_allocation_was_refused::<LinkedList<u64>>();
    capacity_is_real_whichever_allocation_was_refused::<Pool<u64>>();
    capacity_is_real_whichever_allocation_was_refused::<RankedList<u64>>();
    capacity_is_real_whichever_allocation_was_refused::<WeightedList<u64>>();
    println!("capacity_is_real_whichever_allocation_was_refused ... ok");
}
