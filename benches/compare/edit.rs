//! Building lists and editing them.

use std::hint::black_box;
use std::mem;

use pie_core::{ElemPool, PieList};

use crate::SIZES;
use crate::element::{Element, picks, rng};
use crate::lists::{Editable, OURS, Ours, PIE, Sequence, Steppable, each};
use crate::suite::Suite;

/// A round has at least this many edits, which are too many for the branch predictor to learn.
pub const MIN_EDITS: usize = 100_000;

pub fn run(suite: &mut Suite) {
    push_back::<u64>(suite, &SIZES);
    for len in SIZES {
        suite.row("Build by collect", len, len);
        each!([Ours, Std, Dlv, Index, Orx, Deque], collect::<u64>(suite, len));
    }
    suite.row("Push three and drop", 3, 1);
    each!([Ours, Std, Dlv, Index, Orx, Deque], push_three::<u64>(suite));
    suite.row("Collect three and drop", 3, 1);
    each!([Ours, Std, Dlv, Index, Orx, Deque], collect_three::<u64>(suite));
    for len in SIZES {
        suite.row("Queue", len, len.max(MIN_EDITS));
        each!([Ours, Std, Dlv, Index, Orx, Deque], queue::<u64>(suite, len));
    }
    move_to_front::<u64>(suite, &SIZES);
    for len in SIZES {
        suite.row("Remove and insert", len, len.max(MIN_EDITS));
        each!([Ours, Dlv, Index, Orx], remove_and_insert::<u64>(suite, len));
    }
    for len in SIZES {
        suite.row("Cursor pass", len, len);
        cursor_pass(suite, len);
        each!([Dlv, Index, Orx], handle_pass::<u64>(suite, len));
        pie_pass(suite, len);
    }
}

pub fn push_back<T: Element>(suite: &mut Suite, sizes: &[usize]) {
    for &len in sizes {
        suite.row(&format!("Build by push_back{}", T::LABEL), len, len);
        each!([Ours, Std, Dlv, Index, Orx, Deque], push::<T>(suite, len));
    }
}

pub fn move_to_front<T: Element>(suite: &mut Suite, sizes: &[usize]) {
    for &len in sizes {
        suite.row(&format!("Move to front{}", T::LABEL), len, len.max(MIN_EDITS));
        each!([Ours, Dlv, Index, Orx], promote::<T>(suite, len));
    }
}

fn push<L: Sequence<T>, T: Element>(suite: &mut Suite, len: usize) {
    let make_values = |values: &mut Vec<T>| values.extend((0..len).map(T::new));
    suite.time_prepared(L::NAME, Vec::new, make_values, |values| {
        let mut list = L::default();
        for value in values.drain(..) {
            list.push(value);
        }
        list
    });
}

fn collect<L: Sequence<T>, T: Element>(suite: &mut Suite, len: usize) {
    suite.time_prepared(L::NAME, || len, |_| (), |len| (0..*len).map(T::new).collect::<L>());
}

fn push_three<L: Sequence<T>, T: Element>(suite: &mut Suite) {
    let work = |numbers: &mut [usize; 3]| {
        let mut list = L::default();
        numbers.iter().for_each(|&number| _ = list.push(T::new(number)));
        list
    };
    suite.time(L::NAME, || [1, 2, 3], work);
}

fn collect_three<L: Sequence<T>, T: Element>(suite: &mut Suite) {
    suite.time(L::NAME, || [1, 2, 3], |numbers| L::from_iter(numbers.map(T::new)));
}

fn tidy<L: Sequence<T>, T: Element>((list, handles): &mut (L, Vec<L::Handle>)) {
    list.tidy(handles);
}

fn queue<L: Sequence<T>, T: Element>(suite: &mut Suite, len: usize) {
    let churn = |(list, _): &mut (L, _)| {
        for _ in 0..len.max(MIN_EDITS) {
            // Hidden, so that the optimiser cannot fuse the pop and the push into less work.
            let value = black_box(&mut *list).pop().unwrap();
            black_box(&mut *list).push(value);
        }
    };
    suite.time_prepared(L::NAME, || L::filled(len), tidy, churn);
}

fn promote<L: Editable<T>, T: Element>(suite: &mut Suite, len: usize) {
    let setup = || {
        let (list, handles) = L::filled(len);
        let picks = picks(len, len.max(MIN_EDITS));
        (list, picks.into_iter().map(|pick| handles[pick as usize]).collect::<Vec<_>>())
    };
    suite.time(L::NAME, setup, |(list, picked)| {
        for &handle in &*picked {
            list.promote(handle);
        }
    });
}

/// Removes one random element, and inserts its value before another.
fn remove_and_insert<L: Editable<T>, T: Element>(suite: &mut Suite, len: usize) {
    let picks = picks(len, len.max(MIN_EDITS) * 2);
    let edit = |(list, handles): &mut (L, Vec<L::Handle>)| {
        for pair in picks.chunks_exact(2).filter(|pair| pair[0] != pair[1]) {
            let (from, to) = (pair[0] as usize, pair[1] as usize);
            let value = list.take(handles[from]).unwrap();
            handles[from] = list.put_before(handles[to], value);
        }
    };
    suite.time_prepared(L::NAME, || L::filled(len), tidy, edit);
}

/// What a pass does at an element: it removes a quarter of them, and inserts before a quarter.
enum Edit {
    Remove,
    InsertBefore,
    Keep,
}

impl Edit {
    #[inline]
    fn of(value: u64) -> Self {
        match value % 4 {
            0 => Self::Remove,
            1 => Self::InsertBefore,
            _ => Self::Keep,
        }
    }
}

/// Gives each round new random values, the same for every contender.
pub fn random_values(len: usize) -> impl FnMut() -> Vec<u64> {
    let mut rng = rng();
    move || (0..len).map(|_| rng.u64(..)).collect()
}

/// Makes a list by `push`, so that each contender has the spare room its growth leaves.
fn refill<L: Sequence<T>, T: Element>(len: usize) -> impl FnMut(&mut L) {
    let mut values = random_values(len);
    move |list| {
        drop(mem::take(list));
        for value in values() {
            list.push(T::new(value as usize));
        }
    }
}

fn cursor_pass(suite: &mut Suite, len: usize) {
    suite.time_prepared(OURS, Ours::<u64>::new, refill(len), |list| {
        let mut cursor = list.cursor_front_mut();
        while let Some(&mut value) = cursor.current() {
            match Edit::of(value) {
                Edit::Remove => _ = cursor.remove_current(),
                Edit::InsertBefore => {
                    cursor.insert_before(value);
                    cursor.move_next();
                }
                Edit::Keep => cursor.move_next(),
            }
        }
    });
}

/// The same pass for the lists that have no cursor.
fn handle_pass<L: Steppable<T>, T: Element>(suite: &mut Suite, len: usize) {
    suite.time_prepared(L::NAME, L::default, refill(len), |list| {
        let mut place = list.first();
        while let Some(handle) = place {
            let Some((value, next)) = list.visit(handle) else { break };
            let value = value.read();
            match Edit::of(value) {
                Edit::Remove => _ = list.take(handle),
                Edit::InsertBefore => _ = list.put_before(handle, T::new(value as usize)),
                Edit::Keep => {}
            }
            place = next;
        }
    });
}

pub type Pie = (PieList<u64>, ElemPool<u64>);

pub fn pie(values: Vec<u64>) -> Pie {
    let mut pool = ElemPool::new();
    let mut list = PieList::new(&mut pool).without_leak_check();
    for value in values {
        list.push_back(value, &mut pool).unwrap();
    }
    (list, pool)
}

fn pie_pass(suite: &mut Suite, len: usize) {
    let mut values = random_values(len);
    let pass = |(list, pool): &mut Pie| {
        let mut cursor = list.cursor_mut(pool);
        while let Some(&value) = cursor.peek(pool) {
            match Edit::of(value) {
                Edit::Remove => _ = cursor.remove_current(pool),
                Edit::InsertBefore => {
                    // This leaves the cursor on the new element.
                    cursor.insert_before(value, pool).unwrap();
                    cursor.move_next(pool);
                    cursor.move_next(pool);
                }
                Edit::Keep => cursor.move_next(pool),
            }
        }
    };
    suite.time_prepared(PIE, || pie(Vec::new()), |state| *state = pie(values()), pass);
}
