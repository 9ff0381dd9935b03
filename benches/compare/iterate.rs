//! Reading whole lists that lie in memory in different ways. To iterate is to sum in a `for` loop.

use crate::contest::Contest;
use crate::each::each;
use crate::element::{Element, Large, permutation};
use crate::lists::{Editable, OURS, Ours, Sequence};
use crate::row::{Row, SHORTER};

pub const ROWS: &[Row] = &[
    Row::new("Iterate", |contest| each!(Sequence, forward::<u64>(contest))).on_page(),
    Row::new("Iterate, String", |contest| each!(Sequence, forward::<String>(contest)))
        .sizes(SHORTER),
    Row::new("Iterate, 128 bytes", |contest| each!(Sequence, forward::<Large>(contest)))
        .sizes(SHORTER),
    Row::new("Iterate backward", |contest| each!(Sequence, backward::<u64>(contest))),
    Row::new("Iterate mutably", |contest| each!(Sequence, increment::<u64>(contest))),
    Row::new("Iterate, a tenth moved", |contest| each!(Editable, tenth_moved::<u64>(contest))),
    Row::new("Iterate, all moved", |contest| {
        each!(Editable, all_moved::<u64>(contest));
        narrow_links(contest);
    })
    .on_page(),
    Row::new("Iterate, emptied at random and refilled", |contest| {
        beside_a_fresh_list(contest, |len| refilled(len, 0, |_| ()));
    })
    .on_page(),
    Row::new("Iterate, emptied at random, cleared and refilled", |contest| {
        beside_a_fresh_list(contest, |len| refilled(len, 0, Ours::clear));
    }),
    Row::new("Iterate, half emptied at random, cleared and refilled", |contest| {
        beside_a_fresh_list(contest, |len| refilled(len, len / 2, Ours::clear));
    }),
    Row::new("Iterate, all moved, cleared and refilled", |contest| {
        beside_a_fresh_list(contest, |len| {
            let mut list = Ours::scattered(len);
            list.clear();
            list.extend(0..len as u64);
            list
        });
    }),
    Row::new("Iterate, all moved and compacted", |contest| {
        beside_a_fresh_list(contest, |len| {
            let mut list = Ours::scattered(len);
            list.compact();
            list
        });
    }),
    Row::new("Iterate after push_front only", |contest| {
        beside_a_fresh_list(contest, |len| {
            let mut list = Ours::new();
            (0..len as u64).for_each(|number| _ = list.push_front(number));
            list
        });
    }),
    Row::new("Collect into a Vec", |contest| each!(Sequence, collect::<u64>(contest))),
    Row::new("Read by cursor", read_by_cursor),
];

#[inline]
pub fn sum<'a, T: Element>(values: impl Iterator<Item = &'a T>) -> u64 {
    let mut sum = 0_u64;
    for value in values {
        sum = sum.wrapping_add(value.read());
    }
    sum
}

/// Enters a walk of the list that `build` makes. Rows share it, so that they time the same machine code.
pub fn walk<L: Sequence<T>, T: Element>(
    contest: &mut Contest,
    name: &'static str,
    build: fn(usize) -> L,
) {
    contest.time(name, build, |list| sum(list.values()));
}

fn forward<L: Sequence<T>, T: Element>(contest: &mut Contest) {
    walk(contest, L::NAME, L::ordered);
}

fn backward<L: Sequence<T>, T: Element>(contest: &mut Contest) {
    contest.time(L::NAME, L::ordered, |list| sum(list.values_backward()));
}

fn increment<L: Sequence<T>, T: Element>(contest: &mut Contest) {
    let increment = |value: &mut T| *value = T::new(value.read() as usize + 1);
    contest.time(L::NAME, L::ordered, |list| list.change_each(increment));
}

fn tenth_moved<L: Editable<T>, T: Element>(contest: &mut Contest) {
    walk(contest, L::NAME, |len| L::partly_scattered(len, len / 10));
}

pub fn all_moved<L: Editable<T>, T: Element>(contest: &mut Contest) {
    walk(contest, L::NAME, L::scattered);
}

/// slot-list walks a scattered list fastest with 16-bit links, which limit its length.
pub fn narrow_links(contest: &mut Contest) {
    if contest.len < 1 << 15 {
        each!([SlotSplit16], all_moved::<u64>(contest));
    }
}

/// Both sides run the same loop, so where the lists lie alike the ratio shows the harness's error.
fn beside_a_fresh_list(contest: &mut Contest, build: fn(usize) -> Ours<u64>) {
    walk(contest, OURS, build);
    walk(contest, "fresh list", Ours::<u64>::ordered);
}

/// A list that lost all but `kept` elements in a random order, got `remedy`, and was filled again.
fn refilled(len: usize, kept: usize, remedy: fn(&mut Ours<u64>)) -> Ours<u64> {
    let (mut list, handles) = Ours::filled(len);
    permutation(len)[kept..].iter().for_each(|&number| _ = list.remove(handles[number]));
    remedy(&mut list);
    list.extend(0..len as u64);
    list
}

fn collect<L: Sequence<T>, T: Element + Copy>(contest: &mut Contest) {
    contest.time(L::NAME, L::ordered, |list| list.values().copied().collect::<Vec<_>>());
}

fn read_by_cursor(contest: &mut Contest) {
    contest.time(OURS, Ours::<u64>::ordered, |list| {
        let (mut cursor, mut sum) = (list.cursor_front(), 0_u64);
        while let Some(value) = cursor.current() {
            sum = sum.wrapping_add(*value);
            cursor.move_next();
        }
        sum
    });
    walk(contest, "our iterator", Ours::<u64>::ordered);
}
