//! Sorting, searching, filtering and comparing.

use std::cmp::Ordering;
use std::iter;
use std::ops::{Range, RangeInclusive};
use std::panic::{self, AssertUnwindSafe};
use std::vec::Vec;

use crate::Handle;
use crate::model::bounds;
use crate::model::choice::{below, extra, flip};
use crate::model::item::{Data, Item, hazard, items};
use crate::model::list::mirror::{Mirror, Model, World};
use crate::model::unordered::sweep;

fn rank(item: &Item) -> usize {
    hazard();
    item.data().rank
}

fn ranks(model: &Model) -> Vec<usize> {
    model.entries.iter().map(|entry| entry.data.rank).collect()
}

pub fn sort(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    match below(3) {
        0 => list.sort(),
        1 => list.sort_by(Item::cmp),
        _ => list.sort_by_key(rank),
    }
    model.entries.sort_by_key(|entry| entry.data.rank);
}

/// The order is unspecified and the sort may panic, but each element stays, with its handle.
pub fn sort_inconsistently(world: &mut World) {
    let mirror = &mut world.this;
    let before = mirror.model.entries.clone();
    let whim = |_: &_, _: &_| if flip() { Ordering::Less } else { Ordering::Greater };
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| mirror.list.sort_by(whim)));
    mirror.list.arena.assert_invariants();
    if outcome.is_ok() {
        mirror.adopt();
    }
    assert_eq!(mirror.model.entries.len(), before.len());
    assert!(before.iter().all(|entry| mirror.model.entries.contains(entry)));
}

pub fn insert_sorted(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let data = Data::chosen();
    let handle = match flip() {
        true => list.insert_sorted(Item::new(data)),
        false => list.insert_sorted_by(Item::new(data), Item::cmp),
    };
    let last_not_greater = ranks(model).iter().rposition(|rank| *rank <= data.rank);
    model.insert(last_not_greater.map_or(0, |at| at + 1), data, handle);
}

pub fn search(world: &mut World) {
    let Mirror { list, model } = &world.this;
    let (ranks, sought) = (ranks(model), Data::chosen());
    let first = model.handle_at(ranks.iter().position(|rank| *rank == sought.rank));
    let last = model.handle_at(ranks.iter().rposition(|rank| *rank == sought.rank));
    match below(4) {
        0 => assert_eq!(list.contains(&Item::new(sought)), first.is_some()),
        1 => assert_eq!(list.find(|item| rank(item) == sought.rank), first),
        2 => assert_eq!(list.rfind(|item| rank(item) == sought.rank), last),
        _ => {
            let found = list.binary_search(&Item::new(sought));
            assert_eq!(list.binary_search_by(|item| item.data().rank.cmp(&sought.rank)), found);
            assert!(found.is_none_or(|handle| list[handle].data().rank == sought.rank));
            assert!(found == first || !ranks.is_sorted());
        }
    }
}

/// The first run that has the ranks of `needle`, among the elements at `positions`.
fn first_run(
    model: &Model,
    positions: Range<usize>,
    needle: &[Data],
) -> Option<RangeInclusive<Handle>> {
    let wanted: Vec<_> = needle.iter().map(|data| data.rank).collect();
    let within = &ranks(model)[positions.clone()];
    let start =
        positions.start + within.windows(needle.len().max(1)).position(|run| run == wanted)?;
    Some(model.handle_at(Some(start))?..=model.handle_at(Some(start + needle.len() - 1))?)
}

fn needle(value: fn() -> Data) -> Vec<Data> {
    (0..below(3) + extra(4)).map(|_| value()).collect()
}

pub fn find_sequence(world: &mut World) {
    let (Mirror { list, model }, needle) = (&world.this, needle(Data::chosen));
    let expected = first_run(model, 0..list.len(), &needle);
    assert_eq!(list.find_sequence(&items(&needle).collect::<Vec<_>>()), expected);
}

/// An exhaustive run varies the bounds. `tests/api/replacing.rs` varies the values with them.
pub fn find_sequence_in(world: &mut World) {
    let (bounds, positions) = bounds::range(world.this.list.len(), || world.handle());
    let (Mirror { list, model }, needle) = (&world.this, needle(Data::any));
    let expected = positions.and_then(|inner| inner).map(|at| first_run(model, at, &needle));
    assert_eq!(list.find_sequence_in(bounds, &items(&needle).collect::<Vec<_>>()), expected);
}

pub fn matches_in(world: &mut World) {
    let (bounds, positions) = bounds::range(world.this.list.len(), || world.handle());
    let (Mirror { list, model }, needle) = (&world.this, needle(Data::any));
    let expected = positions.and_then(|inner| inner).map(|Range { start, end }| {
        let run_from = |start| first_run(model, start..end, &needle);
        let next = |run: &RangeInclusive<_>| run_from(list.index_of(*run.end())? + 1);
        Vec::from_iter(iter::successors(run_from(start), next))
    });
    assert_eq!(
        list.matches_in(bounds, &Vec::from_iter(items(&needle))).map(Vec::from_iter),
        expected
    );
}

pub fn remove_value(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let sought = Data::chosen();
    let at = ranks(model).iter().position(|rank| *rank == sought.rank);
    let removed = list.remove_value(&Item::new(sought)).map(Item::into_data);
    assert_eq!(removed, at.map(|at| model.entries.remove(at).data));
}

pub fn retain(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let mut unseen = std::mem::take(&mut model.entries).into_iter();
    list.retain(|item| {
        hazard();
        let entry = unseen.next().filter(|entry| entry.data == item.data());
        let keep = flip();
        model.entries.extend(Some(entry.expect("seen out of order")).filter(|_| keep));
        keep
    });
    assert_eq!(unseen.len(), 0);
}

pub fn retain_unordered(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    let gone = sweep(model.entries.iter().copied(), |keep| list.retain_unordered(keep));
    model.entries.retain(|entry| !gone.contains(entry));
}

pub fn dedup(world: &mut World) {
    let Mirror { list, model } = &mut world.this;
    match below(3) {
        0 => list.dedup(),
        1 => list.dedup_by_key(|item| rank(item)),
        _ => {
            // Not symmetric, so that the order of the arguments shows.
            list.dedup_by(|later, kept| later < kept);
            return model.entries.dedup_by(|later, kept| later.data.rank < kept.data.rank);
        }
    }
    model.entries.dedup_by_key(|entry| entry.data.rank);
}

#[cfg_attr(not(feature = "std"), allow(unused_variables))]
pub fn retain_unique(world: &mut World) {
    #[cfg(feature = "std")]
    {
        world.this.list.retain_unique();
        let mut seen = std::collections::BTreeSet::new();
        world.this.model.entries.retain(|entry| seen.insert(entry.data.rank));
    }
}

pub fn compare(world: &mut World) {
    let (ours, theirs) = (&world.this.list, &world.other.list);
    let expected = ranks(&world.this.model).cmp(&ranks(&world.other.model));
    match below(3) {
        0 => assert_eq!(ours.cmp(theirs), expected),
        1 => assert_eq!(ours.partial_cmp(theirs), Some(expected)),
        _ => assert_eq!(ours == theirs, expected.is_eq()),
    }
}
