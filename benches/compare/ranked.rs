//! Work by position.

use std::mem;

use fastrand::Rng;
use order_maintenance::Priority;
use sentinel_list::RankedList;
use skiplist::{OrderedSkipList, SkipList};

use crate::SIZES;
use crate::btree::Counted;
use crate::edit::random_values;
use crate::element::rng;
use crate::iterate::sum;
use crate::lists::{Editable, INDEX, Index, OURS, Ours, Sequence};
use crate::positional::{BTREE, Positional, SKIPLIST};
use crate::suite::Suite;

/// The operations in a round. Each round draws new ones.
const OPERATIONS: usize = 100;

const PLAIN: &str = "LinkedList";

/// Calls `function::<P>` for each contender that works by position.
macro_rules! each {
    ($function:ident $arguments:tt) => {
        $function::<RankedList<u64>> $arguments;
        $function::<Counted<64>> $arguments;
        $function::<imbl::Vector<u64>> $arguments;
        $function::<SkipList<u64>> $arguments;
        $function::<Vec<u64>> $arguments;
    };
}

pub fn run(suite: &mut Suite) {
    for len in SIZES {
        suite.row("Remove and insert by position", len, OPERATIONS);
        each!(shift(suite, len));
    }
    for len in SIZES {
        suite.row("Get by position", len, OPERATIONS);
        each!(read(suite, len));
    }
    for len in SIZES {
        suite.row("Position of a handle", len, OPERATIONS);
        index_of(suite, len);
    }
    for len in SIZES {
        suite.row("Insert sorted", len, OPERATIONS);
        insert_sorted(suite, len);
    }
    for len in SIZES {
        suite.row("Compare positions", len, OPERATIONS);
        compare_positions(suite, len);
    }
    for len in SIZES {
        suite.row("Iterate, all moved", len, len);
        suite.time(
            OURS,
            || RankedList::from(Ours::<u64>::scattered(len, len)),
            |list| sum(list.iter()),
        );
        suite.time(INDEX, || Index::<u64>::scattered(len, len), |list| sum(list.iter()));
    }
    build_index(suite, "ordered", |len| Ours::filled(len).0);
    build_index(suite, "all moved", |len| Ours::scattered(len, len));
}

fn shift<P: Positional>(suite: &mut Suite, len: usize) {
    suite.time_at_random(
        P::NAME,
        [len; 2],
        || P::counting(len),
        |list, from, to| list.shift(from, to),
    );
}

fn read<P: Positional>(suite: &mut Suite, len: usize) {
    suite.time_at_random(P::NAME, [len; 2], || P::counting(len), |list, at, _| list.read(at));
}

fn index_of(suite: &mut Suite, len: usize) {
    let ranked = || {
        let (list, handles) = Ours::<u64>::filled(len);
        (RankedList::from(list), handles)
    };
    suite.time_at_random(OURS, [len; 2], ranked, |(list, handles), at, _| {
        list.index_of(handles[at]).unwrap()
    });
    suite.time_at_random(
        BTREE,
        [len; 2],
        || Counted::<1>::with_cursors(len),
        |(tree, cursors), at, _| tree.position(cursors[at]),
    );
    suite.time_at_random(
        PLAIN,
        [len; 2],
        || Ours::<u64>::filled(len),
        |(list, handles), at, _| list.index_of(handles[at]).unwrap(),
    );
}

/// Before each round, as many values as it will insert are removed from random places.
fn insert_sorted(suite: &mut Suite, len: usize) {
    fn time<L>(
        suite: &mut Suite,
        name: &'static str,
        len: usize,
        build: impl Fn(Vec<u64>) -> L,
        remove: impl Fn(&mut L, usize),
        insert: impl Fn(&mut L, u64),
    ) {
        let setup = || {
            let mut values = random_values(len)();
            values.sort_unstable();
            (build(values), [0; OPERATIONS])
        };
        let mut rng = Rng::with_seed(2);
        let make_room = |(list, values): &mut (L, [u64; OPERATIONS])| {
            (0..OPERATIONS).for_each(|gone| remove(list, rng.usize(..len - gone)));
            values.fill_with(|| rng.u64(..));
        };
        suite.time_prepared(name, setup, make_room, |(list, values)| {
            values.iter().for_each(|&value| insert(list, value));
        });
    }

    time(
        suite,
        OURS,
        len,
        RankedList::from,
        |list, at| _ = list.remove_at(at),
        |list, value| {
            list.insert_sorted(value);
        },
    );
    let build = |values: Vec<u64>| {
        let mut list = OrderedSkipList::with_capacity(len);
        list.extend(values);
        list
    };
    time(
        suite,
        SKIPLIST,
        len,
        build,
        |list, at| _ = list.remove_index(at),
        OrderedSkipList::insert,
    );
}

/// `len` names, each for a new place just after a random earlier one.
fn grown<N>(len: usize, first: N, mut after: impl FnMut(&N) -> N) -> Vec<N> {
    let (mut names, mut rng) = (vec![first], rng());
    for count in 1..len {
        names.push(after(&names[rng.usize(..count)]));
    }
    names
}

fn compare_positions(suite: &mut Suite, len: usize) {
    let ranked = || {
        let mut list = RankedList::new();
        let handles = grown(len, list.push_back(0_u64), |&at| list.insert_after(at, 0).unwrap());
        (list, handles)
    };
    suite.time_at_random(OURS, [len; 2], ranked, |(list, handles), a, b| {
        list.compare_positions(handles[a], handles[b]).unwrap().is_lt()
    });
    let priorities = || grown(len, Priority::new(), Priority::insert);
    suite.time_at_random("order-maintenance", [len; 2], priorities, |all, a, b| all[a] < all[b]);
}

/// Making the index, and making it again, beside one walk of the plain list.
fn build_index(suite: &mut Suite, layout: &str, plain: fn(usize) -> Ours<u64>) {
    let walk =
        |suite: &mut Suite, len| suite.time("one walk", || plain(len), |list| sum(list.iter()));
    for len in SIZES {
        suite.row(&format!("From a LinkedList, {layout}"), len, len);
        suite.time(
            OURS,
            || plain(len),
            |list| *list = RankedList::from(mem::take(list)).into_list(),
        );
        walk(suite, len);
    }
    for len in SIZES {
        suite.row(&format!("Edit, {layout}"), len, len);
        suite.time(OURS, || RankedList::from(plain(len)), |list| list.edit(|_| ()));
        walk(suite, len);
    }
}
