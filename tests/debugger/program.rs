//! The program that the tests stop in gdb. Each function leaves its lists in scope at a `pause`.

use std::hint::black_box;

use sentinel_list::{LinkedList, Pool, RankedList, WeightedList};

fn main() {
    match std::env::args().nth(1).as_deref() {
        Some("each_type") => each_type(),
        Some("ids") => ids(),
        Some("other_values") => other_values(),
        Some("a_million") => a_million(),
        Some("an_edit") => an_edit(),
        other => panic!("no function is called {other:?}"),
    }
}

#[inline(never)]
fn pause(in_use: &dyn Sync) {
    black_box(in_use);
}

/// No list is in the order of its slots, and each arena has a vacant or reused slot.
fn each_type() {
    let mut list = LinkedList::from([0, 2, 3, 0]);
    list.pop_front();
    list.pop_back();
    list.push_front(1);

    let mut ranked = RankedList::from_iter(["b", "c", "gone"]);
    ranked.push_front("a");
    ranked.pop_back();

    let mut weighted = WeightedList::from_iter([("photo", 300), ("gone", 7)]);
    weighted.pop_back();
    weighted.push_front("title", 40);

    let mut pool = Pool::new();
    let [gone, first, _empty] = [(); 3].map(|()| pool.new_list());
    pool.remove_list(gone);
    let last = pool.new_list();
    pool[first].push_back(2);
    pool[last].push_back(3);
    pool[first].push_front(1);
    let mut copy = pool.clone();
    let (shared, mutable) = (&pool[first], &mut copy[last]);

    pause(&(&list, &ranked, &weighted, &pool, &shared, &mutable));
}

fn ids() {
    let mut pool = Pool::new();
    let id = pool.new_list();
    pool[id].push_back('a');
    pool[id].pop_back();
    let handle = pool[id].push_back('b');
    let short = handle.short();
    println!("Handle({handle})\nListId({id})\nShortHandle({short})");
    pause(&(&handle, &id, &short));
}

fn other_values() {
    #[repr(align(64))]
    struct Aligned(#[expect(dead_code)] u8);

    let empty = LinkedList::<u8>::new();
    let units = LinkedList::from([(), ()]);
    let aligned = LinkedList::from([Aligned(1), Aligned(2)]);
    let nested = vec![LinkedList::from([LinkedList::from([String::from("a")])])];
    let from_std = std::collections::LinkedList::<u8>::new();
    pause(&(&empty, &units, &aligned, &nested, &from_std));
}

fn a_million() {
    let list = LinkedList::from_iter(0..1_000_000);
    let mut pool = Pool::new();
    let id = pool.new_list();
    pool[id].extend(0..1_000_000);
    pause(&(&list, &pool));
}

fn an_edit() {
    let mut list = LinkedList::from([1, 2]);
    let last = list.push_back(3);
    let mut done = false;
    pause(&(&list, &done));
    list.move_to_front(last).unwrap();
    done = true;
    black_box(&done);
}
