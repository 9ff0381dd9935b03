//! Work by position.

use std::mem;

use fastrand::Rng;
use order_maintenance::Priority;
use sentinel_list::RankedList;
use skiplist::{OrderedSkipList, SkipList};

use crate::btree::Counted;
use crate::contest::Contest;
use crate::each::each;
use crate::element::{random_values, rng};
use crate::iterate::{all_moved, narrow_links, sum, walk};
use crate::lists::{Editable, OURS, Ours, Sequence, VEC};
use crate::row::Row;

const BTREE: &str = "generic-btree";
const IMBL: &str = "imbl";
const SKIPLIST: &str = "skiplist";

pub const ROWS: &[Row] = &[
    Row::new("Remove and insert by position", shift).operations(FEW).on_page(),
    Row::new("Get by position", read).operations(MANY).on_page(),
    Row::new("Position of a handle", index_of).operations(FEW).on_page(),
    Row::new("Insert sorted", insert_sorted).operations(FEW).on_page(),
    Row::new("Change a value and move it to its place", move_to_sorted).operations(FEW).on_page(),
    Row::new("Compare positions", compare_positions).operations(MANY).on_page(),
    Row::new("Iterate, all moved", iterate_scattered).on_page(),
    Row::new("From a LinkedList", |contest| convert(contest, Ours::ordered)).on_page(),
    Row::new("From a LinkedList, all moved", |contest| convert(contest, Ours::scattered)),
    Row::new("Edit", |contest| edit(contest, Ours::ordered)),
    Row::new("Edit, all moved", |contest| edit(contest, Ours::scattered)),
];

/// The operations in a batch, where a peer takes microseconds for each.
pub const FEW: usize = 100;

/// The operations in a batch, where a few would take little longer than reading the clock.
pub const MANY: usize = 1_000;

/// The numbers below `len`.
fn counting<L: FromIterator<u64>>(len: usize) -> L {
    (0..len as u64).collect()
}

fn btree(len: usize) -> Counted<64> {
    Counted::with_cursors(len).0
}

fn skiplist(len: usize) -> SkipList<u64> {
    let mut list = SkipList::with_capacity(len);
    (0..len as u64).for_each(|value| list.push_back(value));
    list
}

/// Removes a value and inserts it again.
fn shift(contest: &mut Contest) {
    fn time<L, R>(
        contest: &mut Contest,
        name: &'static str,
        setup: impl Fn(usize) -> L,
        remove: impl Fn(&mut L, usize) -> u64,
        insert: impl Fn(&mut L, usize, u64) -> R,
    ) {
        contest.time_at_random(name, [contest.len; 2], setup, |list, [from, to]| {
            let value = remove(list, from);
            insert(list, to, value);
        });
    }

    time(contest, OURS, counting, |list, at| list.remove_at(at).unwrap(), RankedList::insert_at);
    time(contest, BTREE, btree, Counted::remove_at, Counted::insert_at);
    time(contest, IMBL, counting, imbl::Vector::remove, imbl::Vector::insert);
    time(contest, SKIPLIST, skiplist, SkipList::remove, |list, at, value| list.insert(value, at));
    time(contest, VEC, counting, Vec::remove, Vec::insert);
}

fn read(contest: &mut Contest) {
    let bounds = [contest.len];
    contest.time_at_random(OURS, bounds, counting::<RankedList<_>>, |list, [at]| list[at]);
    contest.time_at_random(BTREE, bounds, btree, |tree, [at]| tree.value_at(at));
    contest.time_at_random(IMBL, bounds, counting::<imbl::Vector<_>>, |list, [at]| list[at]);
    contest.time_at_random(SKIPLIST, bounds, skiplist, |list, [at]| list[at]);
    contest.time_at_random(VEC, bounds, counting::<Vec<_>>, |list, [at]| list[at]);
}

/// generic-btree has one value in a leaf here, since a leaf must serve as a handle.
fn index_of(contest: &mut Contest) {
    let bounds = [contest.len];
    let ranked = |len| {
        let (list, handles) = Ours::<u64>::filled(len);
        (RankedList::from(list), handles)
    };
    contest.time_at_random(OURS, bounds, ranked, |(list, handles), [at]| {
        list.index_of(handles[at]).unwrap()
    });
    contest.time_at_random(BTREE, bounds, Counted::<1>::with_cursors, |(tree, cursors), [at]| {
        tree.position(cursors[at])
    });
    contest.time_at_random("LinkedList", bounds, Ours::<u64>::filled, |(list, handles), [at]| {
        list.index_of(handles[at]).unwrap()
    });
}

/// Before each batch, as many values as it will insert are removed from random places.
fn insert_sorted(contest: &mut Contest) {
    fn time<L, R>(
        contest: &mut Contest,
        name: &'static str,
        build: impl Fn(Vec<u64>) -> L,
        remove: impl Fn(&mut L, usize) -> R,
        insert: impl Fn(&mut L, u64),
    ) {
        let setup = |len| {
            let mut values = random_values(len)();
            values.sort_unstable();
            (build(values), [0; FEW])
        };
        let (len, mut rng) = (contest.len, Rng::with_seed(2));
        let make_room = |(list, values): &mut (L, [u64; FEW])| {
            (0..FEW).for_each(|gone| _ = remove(list, rng.usize(..len - gone)));
            values.fill_with(|| rng.u64(..));
        };
        contest.time_prepared(name, setup, make_room, |(list, values)| {
            values.iter().for_each(|&value| insert(list, value));
        });
    }

    let insert = |list: &mut RankedList<u64>, value| _ = list.insert_sorted(value);
    time(contest, OURS, RankedList::from, RankedList::remove_at, insert);
    let build = |values: Vec<u64>| {
        let mut list = OrderedSkipList::with_capacity(values.len());
        list.extend(values);
        list
    };
    time(contest, SKIPLIST, build, OrderedSkipList::remove_index, OrderedSkipList::insert);
}

/// skiplist has no handles, so it is given the old value to find.
fn move_to_sorted(contest: &mut Contest) {
    let len = contest.len;
    let ours = |len| {
        let mut list = RankedList::new();
        let handles =
            Vec::from_iter(random_values(len)().into_iter().map(|value| list.insert_sorted(value)));
        (list, handles)
    };
    contest.time_picks(
        OURS,
        ours,
        |(_, handles), rng| (handles[rng.usize(..len)], rng.u64(..)),
        |(list, _), (handle, new)| {
            list[handle] = new;
            list.move_to_sorted(handle)
        },
    );
    let theirs = |len| {
        let (mut list, values) = (OrderedSkipList::with_capacity(len), random_values(len)());
        list.extend(values.iter().copied());
        (list, values)
    };
    let pick = |(_, values): &mut (_, Vec<u64>), rng: &mut Rng| {
        let new = rng.u64(..);
        (mem::replace(&mut values[rng.usize(..len)], new), new)
    };
    contest.time_picks(SKIPLIST, theirs, pick, |(list, _), (old, new)| {
        list.remove(&old).unwrap();
        list.insert(new);
    });
}

/// `len` names, each for a new place just after a random earlier one.
fn grown<N>(len: usize, first: N, mut after: impl FnMut(&N) -> N) -> Vec<N> {
    let (mut names, mut rng) = (vec![first], rng());
    for count in 1..len {
        names.push(after(&names[rng.usize(..count)]));
    }
    names
}

fn compare_positions(contest: &mut Contest) {
    let bounds = [contest.len; 2];
    let ranked = |len| {
        let mut list = RankedList::new();
        let handles = grown(len, list.push_back(0_u64), |&at| list.insert_after(at, 0).unwrap());
        (list, handles)
    };
    contest.time_at_random(OURS, bounds, ranked, |(list, handles), [a, b]| {
        list.compare_positions(handles[a], handles[b]).unwrap().is_lt()
    });
    let priorities = |len| grown(len, Priority::new(), Priority::insert);
    contest.time_at_random("order-maintenance", bounds, priorities, |all, [a, b]| all[a] < all[b]);
}

fn iterate_scattered(contest: &mut Contest) {
    let ranked = |len| RankedList::from(Ours::<u64>::scattered(len));
    contest.time(OURS, ranked, |list| sum(list.iter()));
    each!([SlotNodes, SlotPacked, SlotSplit], all_moved::<u64>(contest));
    narrow_links(contest);
}

/// Makes the index and drops it, beside one walk of the plain list.
fn convert(contest: &mut Contest, plain: fn(usize) -> Ours<u64>) {
    contest.time(OURS, plain, |list| *list = RankedList::from(mem::take(list)).into_list());
    walk(contest, "one walk", plain);
}

/// An `edit` that does nothing, and so only makes the index again.
fn edit(contest: &mut Contest, plain: fn(usize) -> Ours<u64>) {
    contest.time(OURS, |len| RankedList::from(plain(len)), |list| list.edit(|_| ()));
    walk(contest, "one walk", plain);
}
