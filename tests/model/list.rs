//! `LinkedList` against a `Vec`.

mod mirror;
mod ops;

use std::mem;
use std::vec::Vec;

use proptest::prelude::*;
use proptest::sample::select;

use super::choice::below;
use super::driver::{self, max_len};
use super::item::{Data, Item};
use mirror::{Mirror, World};
use ops::Reads;

/// The second list, in operations that take two.
const OTHER_MAX_LEN: usize = 2;

fn fill(mirror: &mut Mirror, max_len: usize, value: fn() -> Data) {
    for _ in 0..below(max_len + 1) {
        mirror.model.issued.push(mirror.list.push_front(Item::new(value())));
    }
}

/// A list of any length up to the limit, which lies in memory in one of the ways that have their own
/// code: in slot order, in reverse, or scattered among many spare slots.
fn set_up(world: &mut World, reads: Reads) {
    let value = match reads {
        Reads::Links | Reads::OtherList => Data::any,
        Reads::Values | Reads::BothValues => Data::chosen,
    };
    fill(&mut world.this, max_len(), value);
    if matches!(reads, Reads::OtherList | Reads::BothValues) {
        fill(&mut world.other, OTHER_MAX_LEN.min(max_len()), value);
    }
    let list = &mut world.this.list;
    match below(3) {
        0 => list.reverse(),
        1 => {}
        _ => {
            list.reserve(100);
            let alternate: Vec<_> = list.handles().step_by(2).collect();
            alternate.into_iter().for_each(|handle| list.move_to_front(handle).unwrap());
        }
    }
    world.this.adopt();
    world.other.adopt();
}

/// With every argument, and with a panic at every point where user code runs.
#[test]
#[cfg_attr(miri, ignore = "it takes too long")]
fn every_operation_matches_the_model_on_every_small_list() {
    driver::in_every_way(ops::ALL, |op| {
        let mut world = World::new();
        set_up(&mut world, op.reads);
        world.step(op.run, op.kind, true);
    });
}

#[test]
fn random_programs_match_the_model() {
    let op = |name| Just(*ops::ALL.iter().find(|op| op.name == name).unwrap());
    // Many operations shorten the lists, so those that lengthen them get more than their share.
    let op =
        prop_oneof![12 => select(ops::ALL), 2 => op("transfers::extend"), 1 => op("edits::insert")];
    let turn = prop::bool::weighted(0.2);
    driver::at_random(World::new, (op, turn), |world, &(op, turn), faults| {
        if turn {
            mem::swap(&mut world.this, &mut world.other);
        }
        world.step(op.run, op.kind, faults);
    });
}
