//! `WeightedList` against a `Vec` of values with their weights.

mod mirror;
mod ops;

use std::vec::Vec;

use proptest::prelude::*;

use super::choice::{self, below, flip};
use super::driver::{self, Op, max_len, named};
use super::item::{Data, Item};
use crate::WeightedList;
use crate::model::count::visits;
use mirror::World;

const OPS: &[Op<World>] = named![
    ops::extend,
    ops::insert_at,
    ops::push_with,
    ops::insert_beside,
    ops::insert_sorted,
    ops::remove,
    ops::remove_run,
    ops::drain_range,
    ops::drain_handles,
    ops::range_mut,
    ops::move_handles,
    ops::set_weight,
    ops::read,
    ops::read_at,
    ops::overlapping,
    ops::move_to_index,
    ops::move_beside,
    ops::move_to_sorted,
    ops::swap,
    ops::iterate,
    ops::retain,
    ops::sort,
    ops::reorder,
    ops::compare,
    ops::print,
    ops::compact,
    ops::clear,
    ops::rebuild,
    ops::copy,
];

/// A list of `weights`, made in bulk with nodes nearly full, or by insertions with nodes nearly short.
fn world_of(weights: impl Iterator<Item = u64>) -> World {
    let mut world = World::new();
    let pairs = weights.enumerate().map(|(at, weight)| (Item::new(Data::new(at / 4)), weight));
    if flip() {
        world.list.extend(pairs);
    } else {
        let (items, weights): (Vec<_>, Vec<_>) = pairs.unzip();
        let mut plain = world.list.into_list();
        plain.extend(items);
        world.list = WeightedList::with_weights(plain, &weights).unwrap();
    }
    world.adopt();
    world
}

/// With every argument and a panic at every point, on lists of up to twice the limit. No two weights
/// above 0 are equal, so one that goes astray shows.
#[test]
#[cfg_attr(miri, ignore = "it takes too long")]
fn every_operation_matches_the_model_on_small_lists() {
    const WEIGHTS: [u64; 8] = [1, 0, u64::MAX - 100, 2, 0, 0, 4, 8];
    driver::in_every_way(OPS, |op| {
        let weights = WEIGHTS.into_iter().chain(9..).take(below(2 * max_len() + 1));
        world_of(weights).step(op.run, true);
    });
}

#[test]
#[cfg_attr(miri, ignore = "it takes too long")]
fn every_range_of_offsets_matches_the_model_for_every_mix_of_weights() {
    choice::in_every_way(|| {
        let mut weights = Vec::from_iter((0..below(max_len() + 1)).map(|_| below(2) as u64));
        let heavy = below(weights.len() + 1);
        weights.insert(heavy, u64::MAX - weights.iter().sum::<u64>());
        world_of(weights.into_iter()).step(ops::overlapping, false);
    });
}

#[test]
fn random_programs_match_the_model() {
    let op = (0..OPS.len()).prop_map(|at| &OPS[at]);
    driver::at_random(World::new, op, |world, op, faults| world.step(op.run, faults));
}

#[test]
fn overlapping_passes_over_a_run_of_weight_0_without_visiting_it() {
    let len = if cfg!(miri) { 100 } else { 10_000 };
    let is_shown = |row| row == 0 || row == len - 1;
    let list = WeightedList::from_iter((0..len).map(|row| (row, u64::from(is_shown(row)))));
    let shown = list.overlapping(..).map(|(_, _, row)| *row);
    let visits = visits(|| assert!(shown.eq([0, len - 1])));
    assert_eq!(visits, 2 * (list.assert_invariants() + 1), "two ways down from the root");
}

#[test]
fn overlapping_passes_backward_over_runs_of_weight_0_without_visiting_them() {
    for run in if cfg!(miri) { [10, 50] } else { [1000, 100_000] } {
        // Each of the two rows that show is followed by a run.
        let rows = (0..2 * (run + 1)).map(|row| (row, u64::from(row % (run + 1) == 0)));
        let list = WeightedList::from_iter(rows);
        let shown = list.overlapping(..).rev().map(|(_, _, row)| *row);
        let visits = visits(|| assert!(shown.eq([run + 1, 0])));
        std::println!("{visits} visits to pass two runs of {run}");
        assert_eq!(visits, 2 * (list.assert_invariants() + 1), "two ways down from the root");
    }
}

#[test]
fn overlapping_goes_down_the_tree_once_for_each_leaf_backward() {
    let list = WeightedList::from([((), 1); 30]);
    let visits = visits(|| assert_eq!(list.overlapping(..).rev().count(), 30));
    assert_eq!(visits, 10 * (list.assert_invariants() + 1));
}

#[test]
fn overlapping_goes_down_the_tree_once_for_each_leaf() {
    let list = WeightedList::from_iter([((), 1); 30]);
    let visits = visits(|| assert_eq!(list.overlapping(..).count(), 30));
    assert_eq!(visits, 10 * (list.assert_invariants() + 1));
}

#[test]
fn offsets_and_weights_take_one_way_through_the_tree() {
    for len in if cfg!(miri) { [30, 90] } else { [100, 10_000] } {
        let mut list = WeightedList::from_iter((0..len).map(|row| (row, 2)));
        let (middle, levels) =
            (list.handle_at(list.len() / 2).unwrap(), list.assert_invariants() + 1);
        assert_eq!(visits(|| assert_eq!(list.at_offset(len), Some((middle, 0)))), levels);
        assert_eq!(visits(|| assert_eq!(list.offset_of(middle), Some(len))), levels + 1);
        assert_eq!(visits(|| assert_eq!(list.set_weight(middle, 5), Ok(2))), levels);
    }
}
