//! `Pool` against nested `Vec`s.

mod across;
mod costs;
mod mirror;
mod within;

use proptest::prelude::*;

use super::choice::{below, flip};
use super::driver::{self, Op, max_len, named};
use super::item::{Data, Item};
use mirror::World;

const OPS: &[Op<World>] = named![
    within::extend,
    across::new_list,
    across::remove_list,
    across::clear,
    across::clear_elements,
    across::reserve,
    across::compact,
    across::copy,
    across::lists,
    across::move_list,
    across::values,
    across::retain_unordered,
    across::compare,
    across::read,
    across::insert,
    across::insert_with,
    across::remove,
    across::move_to_end,
    across::move_beside,
    across::swap,
    across::rotate_to,
    across::splice,
    across::split_off,
    across::move_range,
    across::move_range_to_end,
    within::push,
    within::pop,
    within::clear,
    within::iterate,
    within::search,
    within::compare_with_plain,
    within::retain,
    within::drain,
    within::extract_if,
    within::reverse,
    within::sort,
    within::insert_sorted,
    within::read_by_cursor,
    within::edit_by_cursor,
    within::cursor_at_handle,
];

/// Up to three lists, which share up to one element fewer than the limit in every way. They lie
/// interleaved in memory, either densely or among many spare slots.
fn small_world() -> World {
    let mut world = World::new();
    let ids: std::vec::Vec<_> = (0..below(4)).map(|_| world.pool.new_list()).collect();
    for number in 0..below(if ids.is_empty() { 1 } else { max_len() }) {
        world.pool[ids[below(ids.len())]].push_front(Item::new(Data::new(number * number % 3)));
    }
    if flip() {
        world.pool.reserve(100, 0);
    }
    world.adopt();
    world
}

/// With every argument, and with a panic at every point where user code runs.
#[test]
#[cfg_attr(miri, ignore = "it takes too long")]
fn every_operation_matches_the_model_on_every_small_pool() {
    driver::in_every_way(OPS, |op| small_world().step(op.run, true));
}

#[test]
fn random_programs_match_the_model() {
    // Many operations take elements or lists away, so the first two get more than their share.
    let op = prop_oneof![6 => 0..OPS.len(), 1 => 0..2_usize].prop_map(|at| &OPS[at]);
    driver::at_random(World::new, op, |world, op, faults| world.step(op.run, faults));
}
