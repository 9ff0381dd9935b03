//! Many lists at once.

use std::hint::black_box;

use pie_core::{ElemPool, PieList};
use sentinel_list::{Handle, ListId, Pool};

use crate::element::rng;
use crate::iterate::sum;
use crate::lists::{Editable, INDEX, Index, OURS, Ours, PIE, STD, Sequence, Std};
use crate::suite::Suite;

/// Elements, and the lists that they are spread over.
const SHAPES: [(usize, usize); 3] = [(1_000, 4), (100_000, 64), (1_000_000, 10_000)];

/// The edits in a round. Each round draws new ones.
const EDITS: usize = 10_000;

const SEPARATE: &str = "separate LinkedLists";

/// Numbered lists.
trait Lists: Sized {
    type Handle;

    fn new(lists: usize) -> Self;
    fn push(&mut self, list: usize, value: u64) -> Self::Handle;
    fn pop(&mut self, list: usize) -> Option<u64>;
    fn sum(&self, list: usize) -> u64;

    /// Each element goes to a random list. It comes back with its list's number and its handle.
    fn filled((len, lists): (usize, usize)) -> (Self, Vec<(usize, Self::Handle)>) {
        let (mut all, mut rng) = (Self::new(lists), rng());
        let place = |value| {
            let list = rng.usize(..lists);
            (list, all.push(list, value))
        };
        let places = (0..len as u64).map(place).collect();
        (all, places)
    }
}

struct Pooled(Pool<u64>, Vec<ListId>);

impl Lists for Pooled {
    type Handle = Handle;

    fn new(lists: usize) -> Self {
        let mut pool = Pool::new();
        let ids = (0..lists).map(|_| pool.new_list()).collect();
        Self(pool, ids)
    }

    #[inline]
    fn push(&mut self, list: usize, value: u64) -> Handle {
        self.0[self.1[list]].push_back(value)
    }

    #[inline]
    fn pop(&mut self, list: usize) -> Option<u64> {
        self.0[self.1[list]].pop_front()
    }

    #[inline]
    fn sum(&self, list: usize) -> u64 {
        sum(self.0[self.1[list]].iter())
    }
}

struct Pies(ElemPool<u64>, Vec<PieList<u64>>);

impl Lists for Pies {
    type Handle = ();

    fn new(lists: usize) -> Self {
        let mut pool = ElemPool::new();
        let lists = (0..lists).map(|_| PieList::new(&mut pool).without_leak_check()).collect();
        Self(pool, lists)
    }

    #[inline]
    fn push(&mut self, list: usize, value: u64) {
        self.1[list].push_back(value, &mut self.0).unwrap();
    }

    #[inline]
    fn pop(&mut self, list: usize) -> Option<u64> {
        self.1[list].pop_front(&mut self.0)
    }

    #[inline]
    fn sum(&self, list: usize) -> u64 {
        sum(self.1[list].iter(&self.0))
    }
}

/// Lists that share nothing.
impl<L: Sequence<u64>> Lists for Vec<L> {
    type Handle = L::Handle;

    fn new(lists: usize) -> Self {
        (0..lists).map(|_| L::default()).collect()
    }

    #[inline]
    fn push(&mut self, list: usize, value: u64) -> L::Handle {
        self[list].push(value)
    }

    #[inline]
    fn pop(&mut self, list: usize) -> Option<u64> {
        self[list].pop()
    }

    #[inline]
    fn sum(&self, list: usize) -> u64 {
        sum(self[list].values())
    }
}

pub fn run(suite: &mut Suite) {
    for shape in SHAPES {
        suite.row("Move to another list", shape.0, EDITS);
        move_in_pool(suite, shape);
        move_between::<Index<u64>>(suite, INDEX, shape);
        move_between::<Ours<u64>>(suite, SEPARATE, shape);
    }
    for shape in SHAPES {
        suite.row("Pop from one, push on another", shape.0, EDITS);
        pop_and_push::<Pooled>(suite, OURS, shape);
        pop_and_push::<Vec<Std<u64>>>(suite, STD, shape);
        pop_and_push::<Pies>(suite, PIE, shape);
    }
    for shape in SHAPES {
        suite.row("Iterate over each list", shape.0, shape.0);
        iterate::<Pooled>(suite, OURS, shape);
        iterate::<Vec<Std<u64>>>(suite, STD, shape);
        iterate::<Pies>(suite, PIE, shape);
    }
    for shape in SHAPES {
        suite.row("Make, fill with three, remove", shape.0, 1);
        short_lived_list(suite, shape);
    }
    for (len, _) in SHAPES {
        suite.row("Cut tens off the front", len, len);
        cut_batches(suite, len);
    }
    for (len, _) in SHAPES {
        suite.row("Append long to short", len, len);
        append_long_to_short(suite, len);
    }
}

fn move_in_pool(suite: &mut Suite, shape: (usize, usize)) {
    // A pool's user need not record which list each element is in.
    let setup = || {
        let (all, places) = Pooled::filled(shape);
        (all, places.into_iter().map(|(_, handle)| handle).collect::<Vec<_>>())
    };
    suite.time_at_random(OURS, shape.into(), setup, |(Pooled(pool, ids), handles), element, to| {
        pool.move_to_back(handles[element], ids[to]).unwrap();
    });
}

fn move_between<L: Editable<u64>>(suite: &mut Suite, name: &'static str, shape: (usize, usize)) {
    let setup = || Vec::<L>::filled(shape);
    suite.time_at_random(name, shape.into(), setup, |(lists, places), element, to| {
        let (from, handle) = places[element];
        let value = lists[from].take(handle).unwrap();
        places[element] = (to, lists[to].push(value));
    });
}

fn pop_and_push<L: Lists>(suite: &mut Suite, name: &'static str, shape: (usize, usize)) {
    suite.time_at_random(
        name,
        [shape.1; 2],
        || L::filled(shape).0,
        |lists, from, to| {
            if let Some(value) = lists.pop(from) {
                // Hidden, so that the optimiser cannot fuse the pop and the push into less work.
                black_box(lists).push(to, value);
            }
        },
    );
}

fn iterate<L: Lists>(suite: &mut Suite, name: &'static str, shape: (usize, usize)) {
    let work = |lists: &mut L| (0..shape.1).fold(0, |total, list| total ^ lists.sum(list));
    suite.time(name, || L::filled(shape).0, work);
}

fn short_lived_list(suite: &mut Suite, shape: (usize, usize)) {
    suite.time(
        OURS,
        || Pooled::filled(shape).0.0,
        |pool| {
            let id = pool.new_list();
            let list = &mut pool[id];
            (0..3).for_each(|value| _ = list.push_back(value));
            black_box(pool).remove_list(id)
        },
    );
    suite.time(STD, || Vec::<Std<u64>>::filled(shape).0, |_| Std::from_iter(0..3_u64));
}

/// Splits the first ten elements from the rest and drops them, until none are left.
fn cut_batches(suite: &mut Suite, len: usize) {
    let fill = |pool: &mut Pool<u64>| {
        pool.clear();
        let id = pool.new_list();
        pool[id].extend(0..len as u64);
    };
    suite.time_prepared(OURS, Pool::new, fill, |pool| {
        let mut id = pool.lists().next().unwrap().id();
        while let Some(eleventh) = pool[id].handles().nth(10) {
            let rest = pool.split_off(eleventh).unwrap();
            pool.remove_list(id).unwrap();
            id = rest;
        }
    });
    suite.time_prepared(
        STD,
        Std::new,
        |list| *list = (0..len as u64).collect(),
        |list| {
            while list.len() > 10 {
                *list = list.split_off(10);
            }
        },
    );
}

/// Appends everything so far to a new list of one, again and again.
fn append_long_to_short(suite: &mut Suite, len: usize) {
    suite.time_prepared(OURS, Pool::new, Pool::clear, |pool| {
        let (long, short) = (pool.new_list(), pool.new_list());
        (0..len as u64).fold((long, short), |(long, short), value| {
            pool[short].push_back(value);
            pool.append(short, long).unwrap();
            (short, long)
        })
    });
    suite.time_prepared(STD, Std::new, Std::clear, |long| {
        for value in 0..len as u64 {
            let mut short = Std::from([value]);
            short.append(long);
            *long = short;
        }
    });
}
