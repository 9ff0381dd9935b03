//! Counts what each list asks of the allocator to hold a million `u64`s. It is apart from the timed
//! benchmarks, because counting slows every allocation.

mod options;

use std::collections::{LinkedList as StdList, VecDeque};

use allocation_counter::measure;
use dlv_list::VecList;
use index_list::IndexList;
use options::Options;
use orx_linked_list::DoublyListLazy;
use sentinel_list::{LinkedList, Pool, RankedList, WeightedList};
use slot_list::NodesList;

const TITLES: [&str; 4] =
    ["Memory", "Bytes each, reserved", "Bytes each, grown", "Allocations, grown"];

/// Bytes held for each of `len` elements, and the number of allocations.
fn count<L>(len: usize, build: impl FnOnce() -> L) -> (f64, u64) {
    let mut list = None;
    let counted = measure(|| list = Some(build()));
    (counted.bytes_current as f64 / len as f64, counted.count_total)
}

/// What one kind of list asks for, with a cell for each of [`TITLES`].
fn column<L: Default, R>(
    name: &'static str,
    len: usize,
    with_capacity: fn(usize) -> L,
    push: fn(&mut L, u64) -> R,
) -> [String; TITLES.len()] {
    let fill = |mut list| {
        (0..len as u64).for_each(|value| drop(push(&mut list, value)));
        list
    };
    let (reserved, _) = count(len, || fill(with_capacity(len)));
    let (grown, allocations) = count(len, || fill(L::default()));
    [name.into(), format!("{reserved:.1}"), format!("{grown:.1}"), allocations.to_string()]
}

fn main() {
    let Some(len) = Options::from_args().len_for("memory") else { return };
    // orx reserves with another type of storage, which cannot grow.
    let mut orx = column("orx", len, |_| DoublyListLazy::new(), DoublyListLazy::push_back);
    orx[1] = format!("{:.1}", count(len, || DoublyListLazy::<u64, _>::with_fixed_capacity(len)).0);
    let columns = [
        column("`LinkedList`", len, LinkedList::with_capacity, LinkedList::push_back),
        column("`Pool`", len, |len| Pool::with_capacity(len, 1), push_to_only_list),
        column("`RankedList`", len, RankedList::with_capacity, RankedList::push_back),
        column("`WeightedList`", len, WeightedList::with_capacity, |list, value| {
            list.push_back(value, 1)
        }),
        column("std", len, |_| StdList::new(), StdList::push_back),
        column("slot-list", len, NodesList::<_, u32>::with_capacity, NodesList::push_back),
        column("dlv-list", len, VecList::with_capacity, VecList::push_back),
        column("index_list", len, IndexList::with_capacity, IndexList::insert_last),
        orx,
        column("VecDeque", len, VecDeque::with_capacity, VecDeque::push_back),
    ];
    for (line, title) in TITLES.iter().enumerate() {
        println!("| {title} | {} |", columns.each_ref().map(|cells| &*cells[line]).join(" | "));
        if line == 0 {
            println!("|---|{}", "--:|".repeat(columns.len()));
        }
    }

    let (built, moved) = (index_bytes(len, 0), index_bytes(len, 10 * len));
    print!("\nA `RankedList`'s index takes {built:.1} bytes an element when it is built in bulk, ");
    println!("and {moved:.1} after ten random moves for each.\n");

    let [built, more] = [len, 10 * len].map(|len| weighted_bytes(len, 0));
    print!("A `WeightedList` takes {built:.1} bytes an element in all when it is built in bulk, ");
    print!("{more:.1} at ten times the length, ");
    println!("and {:.1} after three random moves for each.\n", weighted_bytes(len, 3 * len));
}

fn push_to_only_list(pool: &mut Pool<u64>, value: u64) {
    let only = pool.lists().next().map(|list| list.id());
    let id = only.unwrap_or_else(|| pool.new_list());
    pool[id].push_back(value);
}

/// What dropping the index frees, for each element.
fn index_bytes(len: usize, moves: usize) -> f64 {
    let (mut list, mut rng) = (RankedList::from_iter(0..len as u64), fastrand::Rng::with_seed(1));
    for _ in 0..moves {
        let handle = list.handle_at(rng.usize(..len)).unwrap();
        list.move_to_index(handle, rng.usize(..len)).unwrap();
    }
    -count(len, || list.into_list()).0
}

fn weighted_bytes(len: usize, moves: usize) -> f64 {
    let build = || {
        let mut list = WeightedList::from_iter((0..len as u64).map(|value| (value, 1)));
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..moves {
            let handle = list.handle_at(rng.usize(..len)).unwrap();
            list.move_to_index(handle, rng.usize(..len)).unwrap();
        }
        list
    };
    count(len, build).0
}
