//! `RankedList` against a `Vec`. In unit tests a node of the index has room for four entries, so a
//! list of thirty has three levels.

mod costs;
mod mirror;
mod ops;

use proptest::prelude::*;

use super::choice::{below, flip};
use super::driver::{self, Op, max_len, named};
use super::item::{Data, Item};
use crate::RankedList;
use mirror::World;

const OPS: &[Op<World>] = named![
    ops::extend,
    ops::insert_at,
    ops::insert_beside,
    ops::push_with,
    ops::insert_sorted,
    ops::remove,
    ops::remove_run,
    ops::read,
    ops::read_at,
    ops::move_to_index,
    ops::move_beside,
    ops::move_to_sorted,
    ops::swap,
    ops::read_range,
    ops::drain_range,
    ops::drain_handles,
    ops::range_mut,
    ops::move_handles,
    ops::move_range,
    ops::retain,
    ops::reorder,
    ops::compact,
    ops::into_vec,
    ops::search,
    ops::iterate,
    ops::edit,
    ops::copy,
];

/// With every argument and a panic at every point, on lists of up to twice the limit. They are made
/// in bulk, with nodes nearly full, or by insertions, with nodes nearly short.
#[test]
#[cfg_attr(miri, ignore = "it takes too long")]
fn every_operation_matches_the_model_on_small_lists() {
    driver::in_every_way(OPS, |op| {
        let mut world = World::new();
        let items = (0..below(2 * max_len() + 1)).map(|at| Item::new(Data::new(at / 4)));
        if flip() {
            world.list.extend(items)
        } else {
            world.list.edit(|list| list.extend(items))
        }
        world.adopt();
        world.step(op.run, true);
    });
}

#[test]
fn random_programs_match_the_model() {
    let op = (0..OPS.len()).prop_map(|at| &OPS[at]);
    driver::at_random(World::new, op, |world, op, faults| world.step(op.run, faults));
}

#[test]
fn growing_and_emptying_at_any_one_place_keeps_the_tree_in_shape() {
    let places: [fn(usize) -> usize; 3] = [|_| 0, |last| last, |last| last / 2];
    let len = if cfg!(miri) { 20 } else { 300 };
    for (grow_at, empty_at) in places.into_iter().flat_map(|a| places.map(|b| (a, b))) {
        let (mut list, mut expected) = (RankedList::new(), std::vec::Vec::new());
        for number in 0..len {
            list.insert_at(grow_at(number), number);
            expected.insert(grow_at(number), number);
            list.assert_invariants();
        }
        assert!(list.assert_invariants() >= 2, "the test needs several levels");
        for last in (0..len).rev() {
            assert_eq!(list.remove_at(empty_at(last)), Some(expected.remove(empty_at(last))));
            list.assert_invariants();
        }
        assert_eq!(list.assert_invariants(), 1);
    }
}
