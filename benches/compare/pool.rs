//! Many lists at once.

use std::hint::black_box;
use std::mem;

use pie_core::{ElemPool, PieList};
use sentinel_list::{Handle, ListId, Pool};
use slotmap::{DefaultKey, SlotMap};

use crate::contest::Contest;
use crate::element::rng;
use crate::intrusive::Intrusive;
use crate::iterate::sum;
use crate::lists::{Editable, INDEX, INTRUSIVE, Index, OURS, Ours, PIE, SLOTS, Sequence, Std};
use crate::row::{EDITS, Row};
use crate::slots::{Ends, Nodes};

pub const ROWS: &[Row] = &[
    Row::new("Move to another list", move_to_another_list).operations(EDITS).on_page(),
    Row::new("Pop from one, push on another", |contest| each!(pop_and_push(contest)))
        .operations(EDITS)
        .on_page(),
    Row::new("Pop and push over 3,000 lists", |contest| each!(pop_and_push(contest)))
        .operations(EDITS)
        .sizes(&[50_000])
        .on_page(),
    Row::new("Iterate over each list", |contest| each!(iterate(contest))).on_page(),
    Row::new("Iterate over all values", all_values).on_page(),
    Row::new("Make, fill with three, remove", short_lived_list).operations(1),
    Row::new("Cut tens off the front", cut_tens).on_page(),
    Row::new("Append long to short", append_long_to_short).on_page(),
];

/// How many lists `len` elements are dealt to.
fn lists_for(len: usize) -> usize {
    match len {
        1_000 => 4,
        50_000 => 3_000,
        _ => len / 100,
    }
}

/// Calls `function::<L>` for each contender that is [`Lists`].
macro_rules! each {
    ($function:ident $arguments:tt) => {{
        $function::<Pooled> $arguments;
        $function::<Vec<Std<u64>>> $arguments;
        $function::<SharedSlots> $arguments;
        $function::<Vec<Intrusive<u64>>> $arguments;
        $function::<Pies> $arguments;
    }};
}
use each;

/// Numbered lists.
trait Lists: Sized {
    const NAME: &str;
    type Handle;
    type Item: From<u64>;

    fn new(lists: usize) -> Self;
    fn push(&mut self, list: usize, item: Self::Item) -> Self::Handle;
    fn pop(&mut self, list: usize) -> Option<Self::Item>;
    fn sum(&self, list: usize) -> u64;

    /// Each element goes to a random list. It comes back with its list's number and its handle.
    fn filled(len: usize) -> (Self, Vec<(usize, Self::Handle)>) {
        let lists = lists_for(len);
        let (mut all, mut rng) = (Self::new(lists), rng());
        let place = |value: u64| {
            let list = rng.usize(..lists);
            (list, all.push(list, value.into()))
        };
        let places = (0..len as u64).map(place).collect();
        (all, places)
    }
}

struct Pooled(Pool<u64>, Vec<ListId>);

impl Lists for Pooled {
    const NAME: &str = OURS;
    type Handle = Handle;
    type Item = u64;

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
    const NAME: &str = PIE;
    type Handle = ();
    type Item = u64;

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

/// Lists that share one bare `SlotMap`.
struct SharedSlots(Nodes<u64>, Vec<Ends>);

impl Lists for SharedSlots {
    const NAME: &str = SLOTS;
    type Handle = DefaultKey;
    type Item = u64;

    fn new(lists: usize) -> Self {
        Self(Nodes::new(), vec![Ends::default(); lists])
    }

    #[inline]
    fn push(&mut self, list: usize, value: u64) -> DefaultKey {
        self.1[list].push(&mut self.0, value)
    }

    #[inline]
    fn pop(&mut self, list: usize) -> Option<u64> {
        self.1[list].pop(&mut self.0)
    }

    #[inline]
    fn sum(&self, list: usize) -> u64 {
        sum(self.1[list].values(&self.0))
    }
}

/// Lists that share nothing.
impl<L: Sequence<u64> + Default> Lists for Vec<L> {
    const NAME: &str = L::NAME;
    type Handle = L::Handle;
    type Item = L::Item;

    fn new(lists: usize) -> Self {
        (0..lists).map(|_| L::default()).collect()
    }

    #[inline]
    fn push(&mut self, list: usize, item: L::Item) -> L::Handle {
        self[list].put_back(item)
    }

    #[inline]
    fn pop(&mut self, list: usize) -> Option<L::Item> {
        self[list].pop()
    }

    #[inline]
    fn sum(&self, list: usize) -> u64 {
        sum(self[list].values())
    }
}

/// A random element goes to the back of a random list. Only a pool's user need not record which list
/// each element is in.
fn move_to_another_list(contest: &mut Contest) {
    let bounds = [contest.len, lists_for(contest.len)];
    let pooled = |len| {
        let (all, places) = Pooled::filled(len);
        (all, Vec::from_iter(places.into_iter().map(|(_, handle)| handle)))
    };
    contest.time_at_random(OURS, bounds, pooled, |(Pooled(pool, ids), handles), [element, to]| {
        pool.move_to_back(handles[element], ids[to]).unwrap();
    });
    contest.time_at_random(SLOTS, bounds, SharedSlots::filled, |(all, places), [element, to]| {
        let (SharedSlots(nodes, lists), (list, key)) = (all, &mut places[element]);
        lists[*list].unlink(nodes, *key);
        lists[to].link_back(nodes, *key);
        *list = to;
    });
    move_between::<Intrusive<u64>>(contest, INTRUSIVE);
    move_between::<Index<u64>>(contest, INDEX);
    move_between::<Ours<u64>>(contest, "separate LinkedLists");
}

/// Separate lists remove and push, and record the new handle.
fn move_between<L: Editable<u64> + Default>(contest: &mut Contest, name: &'static str) {
    let bounds = [contest.len, lists_for(contest.len)];
    contest.time_at_random(name, bounds, Vec::<L>::filled, |(lists, places), [element, to]| {
        let (from, handle) = places[element];
        let item = lists[from].take(handle).unwrap();
        places[element] = (to, lists[to].put_back(item));
    });
}

/// From the front of one random list to the back of another.
fn pop_and_push<L: Lists>(contest: &mut Contest) {
    let (bounds, setup) = ([lists_for(contest.len); 2], |len| L::filled(len).0);
    contest.time_at_random(L::NAME, bounds, setup, |lists, [from, to]| {
        if let Some(item) = lists.pop(from) {
            // Hidden, so that the optimiser cannot fuse the pop and the push into less work.
            black_box(lists).push(to, item);
        }
    });
}

fn iterate<L: Lists>(contest: &mut Contest) {
    let count = lists_for(contest.len);
    let work = |lists: &mut L| (0..count).fold(0, |total, list| total ^ lists.sum(list));
    contest.time(L::NAME, |len| L::filled(len).0, work);
}

/// In no particular order. The limit is a `SlotMap` of the values alone, with no links.
fn all_values(contest: &mut Contest) {
    contest.time(OURS, |len| Pooled::filled(len).0.0, |pool| sum(pool.values()));
    let unlinked = |len| {
        let mut map = SlotMap::new();
        (0..len as u64).for_each(|value| _ = map.insert(value));
        map
    };
    contest.time("SlotMap::values", unlinked, |map| sum(map.values()));
}

/// Beside the other lists, which stay as they are.
fn short_lived_list(contest: &mut Contest) {
    fn separate<L: Sequence<u64> + Default>(contest: &mut Contest) {
        contest.time(L::NAME, |len| Vec::<L>::filled(len).0, |_| L::collect(0..3));
    }

    let pooled = |len| Pooled::filled(len).0.0;
    contest.time(OURS, pooled, |pool| {
        let id = pool.new_list();
        let list = &mut pool[id];
        (0..3).for_each(|value| _ = list.push_back(value));
        black_box(pool).remove_list(id)
    });
    let shared = |len| SharedSlots::filled(len).0.0;
    contest.time(SLOTS, shared, |nodes| {
        let mut list = Ends::default();
        (0..3).for_each(|value| _ = list.push(nodes, value));
        list.clear(black_box(nodes));
    });
    separate::<Std<u64>>(contest);
    separate::<Intrusive<u64>>(contest);
}

/// Splits the first ten elements from the rest and drops them, until none are left.
fn cut_tens(contest: &mut Contest) {
    fn separate<L: Sequence<u64> + Default>(contest: &mut Contest, cut: impl Fn(&mut L)) {
        let len = contest.len;
        let work = |list: &mut L| (0..(len - 1) / 10).for_each(|_| cut(list));
        contest.time_prepared(L::NAME, |_| L::default(), |list| *list = L::ordered(len), work);
    }

    let len = contest.len;
    let fill = |pool: &mut Pool<u64>| {
        pool.clear();
        let id = pool.new_list();
        pool[id].extend(0..len as u64);
    };
    let cut_all = |pool: &mut Pool<u64>| {
        let mut id = pool.lists().next().unwrap().id();
        while let Some(eleventh) = pool[id].handles().nth(10) {
            let rest = pool.split_off(eleventh).unwrap();
            pool.remove_list(id).unwrap();
            id = rest;
        }
    };
    contest.time_prepared(OURS, |_| Pool::new(), fill, cut_all);
    let refill = |(nodes, list): &mut (Nodes<u64>, Ends)| {
        list.clear(nodes);
        (0..len as u64).for_each(|value| _ = list.push(nodes, value));
    };
    let cut_all = |(nodes, list): &mut (Nodes<u64>, Ends)| {
        while let Some(rest) = list.split_off(nodes, 10) {
            mem::replace(list, rest).clear(nodes);
        }
    };
    contest.time_prepared(SLOTS, |_| Default::default(), refill, cut_all);
    separate(contest, |list: &mut Std<u64>| *list = list.split_off(10));
    separate(contest, |list: &mut Intrusive<u64>| {
        let mut cursor = list.front_mut();
        (0..10).for_each(|_| cursor.move_next());
        cursor.split_before();
    });
}

/// Appends everything so far to a new list of one, again and again.
fn append_long_to_short(contest: &mut Contest) {
    fn separate<L: Sequence<u64> + Default>(contest: &mut Contest, append: impl Fn(&mut L, L)) {
        let grow = |len: &mut usize| {
            (0..*len as u64).fold(L::default(), |long, value| {
                let mut short = L::default();
                short.push(value);
                append(&mut short, long);
                short
            })
        };
        contest.time_prepared(L::NAME, |len| len, |_| (), grow);
    }

    let len = contest.len;
    let grow = |pool: &mut Pool<u64>| {
        let (long, short) = (pool.new_list(), pool.new_list());
        (0..len as u64).fold((long, short), |(long, short), value| {
            pool[short].push_back(value);
            pool.append(short, long).unwrap();
            (short, long)
        })
    };
    contest.time_prepared(OURS, |_| Pool::new(), Pool::clear, grow);
    let grow = |nodes: &mut Nodes<u64>| {
        (0..len as u64).fold(Ends::default(), |long, value| {
            let mut short = Ends::default();
            short.push(nodes, value);
            short.append(nodes, long);
            short
        })
    };
    contest.time_prepared(SLOTS, |_| Nodes::new(), Nodes::clear, grow);
    separate(contest, |short: &mut Std<u64>, mut long| short.append(&mut long));
    separate(contest, |short: &mut Intrusive<u64>, long| short.back_mut().splice_after(long));
}
