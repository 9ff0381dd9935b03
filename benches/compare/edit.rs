//! Building lists and editing them.

use std::hint::black_box;
use std::thread;

use fastrand::Rng;

use crate::contest::Contest;
use crate::each::each;
use crate::element::{Element, Large};
use crate::lists::{Editable, OURS, Ours, Sequence};
use crate::row::{EDITS, MILLION, Row, SHORTER};

pub const ROWS: &[Row] = &[
    Row::new("Build by push_back", build::<u64>).on_page(),
    Row::new("Build by push_back, fresh heap", build::<u64>).sizes(&[MILLION]).fresh_heap(),
    Row::new("Build by push_back, String", build::<String>).sizes(SHORTER),
    Row::new("Build by push_back, 128 bytes", build::<Large>).sizes(SHORTER),
    Row::new("Build by collect", |contest| {
        each!(Sequence, collect::<u64>(contest));
        each!([SlotNodes64], collect::<u64>(contest));
    })
    .on_page(),
    Row::new("Push and drop", |contest| each!(Default, push_three::<u64>(contest)))
        .sizes(&[3])
        .operations(1)
        .on_page(),
    Row::new("Collect and drop", |contest| each!(Sequence, collect_three::<u64>(contest)))
        .sizes(&[3])
        .operations(1),
    Row::new("Two threads making one-element lists", two_threads)
        .sizes(&[1])
        .operations(100_000)
        .threaded()
        .on_page(),
    Row::new("Queue", |contest| each!(Sequence, queue::<u64>(contest))).operations(EDITS).on_page(),
    Row::new("Move to front", move_to_front::<u64>).operations(EDITS).on_page(),
    Row::new("Move to front, String", move_to_front::<String>).operations(EDITS).sizes(SHORTER),
    Row::new("Move to front, 128 bytes", move_to_front::<Large>).operations(EDITS).sizes(SHORTER),
    Row::new("Remove and insert", |contest| each!(Editable, remove_and_insert::<u64>(contest)))
        .operations(EDITS)
        .on_page(),
];

fn build<T: Element>(contest: &mut Contest) {
    each!(Default, push::<T>(contest));
}

/// Neither making the values nor dropping the list is timed.
fn push<L: Sequence<T> + Default, T: Element>(contest: &mut Contest) {
    let len = contest.len;
    let make_values = |values: &mut Vec<T>| values.extend((0..len).map(T::new));
    contest.time_prepared(L::NAME, Vec::with_capacity, make_values, |values| {
        let mut list = L::default();
        for value in values.drain(..) {
            list.push(value);
        }
        list
    });
}

fn collect<L: Sequence<T>, T: Element>(contest: &mut Contest) {
    contest.time_prepared(L::NAME, |len| len, |_| (), |len| L::collect((0..*len).map(T::new)));
}

fn push_three<L: Sequence<T> + Default, T: Element>(contest: &mut Contest) {
    let work = |numbers: &mut [usize; 3]| {
        let mut list = L::default();
        numbers.iter().for_each(|&number| _ = list.push(T::new(number)));
        list
    };
    contest.time(L::NAME, |_| [1, 2, 3], work);
}

fn collect_three<L: Sequence<T>, T: Element>(contest: &mut Contest) {
    contest.time(L::NAME, |_| [1, 2, 3], |numbers| L::collect(numbers.map(T::new).into_iter()));
}

/// Two threads share the lists of a batch, or one makes them all. So the ratio is how many lists
/// two finish while one thread finishes one, and 2 is the most that it can be.
fn two_threads(contest: &mut Contest) {
    for (name, threads) in [(OURS, 2), ("one thread", 1)] {
        let share = contest.operations / threads;
        let make = || (0..share).for_each(|number| drop(black_box(Ours::from([number]))));
        let work =
            |(): &mut ()| thread::scope(|all| (0..threads).for_each(|_| _ = all.spawn(make)));
        contest.time(name, |_| (), work);
    }
}

/// Pops the front, and pushes it on the back.
fn queue<L: Sequence<T>, T: Element>(contest: &mut Contest) {
    let churn = |list: &mut L| {
        for _ in 0..EDITS {
            // Hidden, so that the optimiser cannot fuse the pop and the push into less work.
            let item = black_box(&mut *list).pop().unwrap();
            black_box(&mut *list).put_back(item);
        }
    };
    contest.time_prepared(L::NAME, L::ordered, |list| list.tidy(&mut Vec::new()), churn);
}

fn move_to_front<T: Element>(contest: &mut Contest) {
    each!(Editable, promote::<T>(contest));
}

/// At random handles, which are looked up outside the timing.
fn promote<L: Editable<T>, T: Element>(contest: &mut Contest) {
    contest.time_at_handles(L::NAME, L::shuffled, L::promote);
}

/// Removes one random element, inserts it before another, and records its new handle in a table.
fn remove_and_insert<L: Editable<T>, T: Element>(contest: &mut Contest) {
    let len = contest.len;
    let two_elements = |rng: &mut Rng| {
        let from = rng.usize(..len);
        [from, (from + rng.usize(1..len)) % len]
    };
    let mut rng = Rng::with_seed(2);
    contest.time_prepared(
        L::NAME,
        |len| (L::shuffled(len), vec![[0; 2]; EDITS]),
        |((list, handles), picks)| {
            list.tidy(handles);
            picks.fill_with(|| two_elements(&mut rng));
        },
        |((list, handles), picks)| {
            for &[from, to] in &*picks {
                let item = list.take(handles[from]).unwrap();
                handles[from] = list.put_before(handles[to], item);
            }
        },
    );
}
