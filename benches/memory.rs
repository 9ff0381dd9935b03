//! Counts what each list asks of the allocator to hold a million `u64`s. It is apart from the timed
//! benchmarks, because counting slows every allocation.

use std::collections::{LinkedList as StdList, VecDeque};

use allocation_counter::measure;
use dlv_list::VecList;
use index_list::IndexList;
use orx_linked_list::DoublyListLazy;
use sentinel_list::{LinkedList, Pool, RankedList};

const LEN: u64 = 1_000_000;

/// Bytes held for each element, and the number of allocations.
fn count<L>(build: impl FnOnce() -> L) -> (f64, u64) {
    let mut list = None;
    let counted = measure(|| list = Some(build()));
    (counted.bytes_current as f64 / LEN as f64, counted.count_total)
}

fn row<L: Default, R>(name: &str, with_capacity: fn(usize) -> L, push: fn(&mut L, u64) -> R) {
    let fill = |mut list| {
        (0..LEN).for_each(|value| drop(push(&mut list, value)));
        list
    };
    let (reserved, _) = count(|| fill(with_capacity(LEN as usize)));
    let (grown, allocations) = count(|| fill(L::default()));
    println!("| {name} | {reserved:.1} | {grown:.1} | {allocations} |");
}

fn main() {
    println!("| List | Bytes each, reserved | Bytes each, grown | Allocations, grown |");
    println!("|---|--:|--:|--:|");
    row("LinkedList", LinkedList::with_capacity, LinkedList::push_back);
    row(
        "Pool",
        |len| Pool::with_capacity(len, 1),
        |pool, value| {
            let only = pool.lists().next().map(|list| list.id());
            let id = only.unwrap_or_else(|| pool.new_list());
            pool[id].push_back(value)
        },
    );
    row("RankedList", RankedList::with_capacity, RankedList::push_back);
    row("std", |_| StdList::new(), StdList::push_back);
    row("dlv-list", VecList::with_capacity, VecList::push_back);
    row("index_list", IndexList::with_capacity, IndexList::insert_last);
    row("orx", |_| DoublyListLazy::new(), DoublyListLazy::push_back);
    row("VecDeque", VecDeque::with_capacity, VecDeque::push_back);

    let (built, moved) = (index_bytes(0), index_bytes(10 * LEN));
    println!("\nRankedList's index takes {built:.1} bytes an element when it is built in bulk,");
    println!("and {moved:.1} after ten random moves for each element.");
}

/// What dropping the index frees, for each element.
fn index_bytes(moves: u64) -> f64 {
    let (mut list, mut rng) = (RankedList::from_iter(0..LEN), fastrand::Rng::with_seed(1));
    for _ in 0..moves {
        let handle = list.handle_at(rng.usize(..list.len())).unwrap();
        list.move_to_index(handle, rng.usize(..list.len())).unwrap();
    }
    -count(|| list.into_list()).0
}
