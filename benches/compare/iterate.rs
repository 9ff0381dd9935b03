//! `for` loops, over lists that lie in memory in different ways.

use crate::SIZES;
use crate::element::Element;
use crate::lists::{Editable, OURS, Ours, Sequence, each};
use crate::suite::Suite;

const FRESH: &str = "fresh list";

pub fn run(suite: &mut Suite) {
    forward::<u64>(suite, &SIZES);
    for len in SIZES {
        suite.row("Iterate backward", len, len);
        each!([Ours, Std, Dlv, Index, Orx, Deque], read_backward::<u64>(suite, len));
    }
    for len in SIZES {
        suite.row("Iterate mutably", len, len);
        each!([Ours, Std, Dlv, Index, Orx, Deque], write_forward::<u64>(suite, len));
    }
    beside_a_fresh_list(suite, "Iterate after clear and refill", |len| {
        let mut list = Ours::scattered(len, len);
        list.clear();
        list.extend(0..len as u64);
        list
    });
    beside_a_fresh_list(suite, "Iterate after push_front only", |len| {
        let mut list = Ours::new();
        for number in 0..len as u64 {
            list.push_front(number);
        }
        list
    });
    beside_a_fresh_list(suite, "Iterate after compact", |len| {
        let mut list = Ours::scattered(len, len);
        list.compact();
        list
    });
    for (title, one_in) in [("Iterate, a tenth moved", 10), ("Iterate, all moved", 1)] {
        for len in SIZES {
            suite.row(title, len, len);
            each!([Ours, Dlv, Index, Orx], read_scattered::<u64>(suite, len, len / one_in));
        }
    }
}

/// Other ways to read a list than a `for` loop.
pub fn other_reads(suite: &mut Suite) {
    for len in SIZES {
        suite.row("Collect into a Vec", len, len);
        each!([Ours, Std, Dlv, Index, Orx, Deque], collect::<u64>(suite, len));
    }
    for len in SIZES {
        let filled = || Ours::<u64>::filled(len).0;
        suite.row("Read by cursor", len, len);
        suite.time(OURS, filled, |list| {
            let (mut cursor, mut sum) = (list.cursor_front(), 0_u64);
            while let Some(value) = cursor.current() {
                sum = sum.wrapping_add(*value);
                cursor.move_next();
            }
            sum
        });
        suite.time("our iterator", filled, |list| sum(list.iter()));
    }
    for len in SIZES {
        suite.row("Count, and nth near the far end", len, 1);
        each!([Ours, Std, Dlv, Index], count_and_skip::<u64>(suite, len));
    }
}

fn collect<L: Sequence<T>, T: Element + Copy>(suite: &mut Suite, len: usize) {
    suite.time(L::NAME, || L::filled(len).0, |list| list.values().copied().collect::<Vec<_>>());
}

fn count_and_skip<L: Sequence<T>, T: Element>(suite: &mut Suite, len: usize) {
    let work = |list: &mut L| list.values().nth(list.values().count() - 10).map(T::read);
    suite.time(L::NAME, || L::filled(len).0, work);
}

pub fn forward<T: Element>(suite: &mut Suite, sizes: &[usize]) {
    for &len in sizes {
        suite.row(&format!("Iterate forward{}", T::LABEL), len, len);
        each!([Ours, Std, Dlv, Index, Orx, Deque], read_forward::<T>(suite, len));
    }
}

#[inline]
pub fn sum<'a, T: Element>(values: impl Iterator<Item = &'a T>) -> u64 {
    let mut sum = 0_u64;
    for value in values {
        sum = sum.wrapping_add(value.read());
    }
    sum
}

fn read_forward<L: Sequence<T>, T: Element>(suite: &mut Suite, len: usize) {
    suite.time(L::NAME, || L::filled(len).0, |list| sum(list.values()));
}

fn read_backward<L: Sequence<T>, T: Element>(suite: &mut Suite, len: usize) {
    suite.time(L::NAME, || L::filled(len).0, |list| sum(list.values().rev()));
}

fn write_forward<L: Sequence<T>, T: Element>(suite: &mut Suite, len: usize) {
    let increment = |list: &mut L| {
        for value in list.values_mut() {
            *value = T::new(value.read() as usize + 1);
        }
    };
    suite.time(L::NAME, || L::filled(len).0, increment);
}

fn read_scattered<L: Editable<T>, T: Element>(suite: &mut Suite, len: usize, moved: usize) {
    suite.time(L::NAME, || L::scattered(len, moved), |list| sum(list.values()));
}

fn beside_a_fresh_list(suite: &mut Suite, title: &str, build: fn(usize) -> Ours<u64>) {
    for len in SIZES {
        suite.row(title, len, len);
        for (name, build) in [(OURS, build), (FRESH, |len| Ours::filled(len).0)] {
            suite.time(name, || build(len), |list| sum(list.iter()));
        }
    }
}
