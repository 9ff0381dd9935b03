//! Random programs over two lists.
//!
//! `MODEL_STEPS` sets about how many operations run in all, and `MODEL_SEED` picks other programs.

use std::cell::Cell;
use std::{mem, println};

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::mirror::World;
use super::ops::{self, Op};
use super::{choice, item, setting};

const LONGEST_PROGRAM: usize = if cfg!(miri) { 30 } else { 200 };

#[derive(Clone, Debug)]
struct Step {
    op: Op,
    /// The two lists trade roles first.
    turn: bool,
    faults: bool,
    choices: u64,
}

fn step() -> impl Strategy<Value = Step> {
    let op = |name| Just(*ops::ALL.iter().find(|op| op.name == name).unwrap());
    // Many operations shorten the lists, so those that lengthen them get more than their share.
    let op =
        prop_oneof![12 => select(ops::ALL), 2 => op("transfers::extend"), 1 => op("edits::insert")];
    (op, prop::bool::weighted(0.2), prop::bool::weighted(0.2), any::<u64>().no_shrink())
        .prop_map(|(op, turn, faults, choices)| Step { op, turn, faults, choices })
}

#[test]
fn random_programs_match_the_model() {
    let wanted = setting("MODEL_STEPS", if cfg!(miri) { 300 } else { 30_000 });
    let done = Cell::new(0);
    let mut runner = TestRunner::new(Config {
        cases: (2 * wanted).div_ceil(LONGEST_PROGRAM) as u32,
        rng_seed: RngSeed::Fixed(setting("MODEL_SEED", 1) as u64),
        failure_persistence: None,
        ..Config::default()
    });
    let outcome = runner.run(&prop::collection::vec(step(), 0..=LONGEST_PROGRAM), |program| {
        item::forget_earlier_cases();
        let mut world = World::new();
        for step in &program {
            if step.turn {
                mem::swap(&mut world.this, &mut world.other);
            }
            choice::seed(step.choices);
            world.step(&step.op, step.faults);
        }
        drop(world);
        item::assert_alive([].into_iter());
        done.set(done.get() + program.len());
        Ok(())
    });
    outcome.unwrap();
    println!("{} operations matched the model", done.get());
}
