//! The two ways to run operations: in random programs, and each alone in every possible way.
//!
//! `MODEL_STEPS` sets about how many operations a random run does, `MODEL_SEED` picks other
//! programs, and `MODEL_MAX_LEN` sets the longest list of an exhaustive run.

use std::cell::Cell;
use std::fmt::{self, Debug};
use std::{env, println, thread};

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::{choice, item};

const LONGEST_PROGRAM: usize = if cfg!(miri) { 30 } else { 200 };

/// An operation on a world of type `W`.
pub struct Op<W> {
    pub name: &'static str,
    pub run: fn(&mut W),
}

impl<W> Debug for Op<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

/// A slice of [`Op`]s, each named for its function.
macro_rules! named {
    ($($run:path),* $(,)?) => {
        &[$($crate::model::driver::Op { name: stringify!($run), run: $run }),*]
    };
}
pub(super) use named;

/// A size that an environment variable can override.
fn setting(name: &str, default: usize) -> usize {
    let Ok(text) = env::var(name) else { return default };
    text.parse().unwrap_or_else(|_| panic!("{name} must be a whole number, not {text:?}"))
}

/// The longest list of an exhaustive run.
pub fn max_len() -> usize {
    setting("MODEL_MAX_LEN", 5)
}

/// About how many operations a random run does.
pub fn steps() -> usize {
    setting("MODEL_STEPS", if cfg!(miri) { 300 } else { 30_000 })
}

/// Runs random programs of `ops`, each on a new world. `step` applies one operation and checks the
/// result; its flag tells whether user code may panic.
pub fn at_random<W, O: Debug>(
    new_world: impl Fn() -> W,
    ops: impl Strategy<Value = O>,
    step: impl Fn(&mut W, &O, bool),
) {
    let done = Cell::new(0);
    let mut runner = TestRunner::new(Config {
        cases: (2 * steps()).div_ceil(LONGEST_PROGRAM) as u32,
        rng_seed: RngSeed::Fixed(setting("MODEL_SEED", 1) as u64),
        failure_persistence: None,
        ..Config::default()
    });
    let any_step = (ops, prop::bool::weighted(0.2), any::<u64>().no_shrink());
    let outcome = runner.run(&prop::collection::vec(any_step, 0..=LONGEST_PROGRAM), |program| {
        item::forget_earlier_cases();
        let mut world = new_world();
        for (op, faults, choices) in &program {
            choice::seed(*choices);
            step(&mut world, op, *faults);
        }
        drop(world);
        item::assert_alive([].into_iter());
        done.set(done.get() + program.len());
        Ok(())
    });
    outcome.unwrap();
    println!("{} operations matched the model", done.get());
}

/// Runs `case` for each of `ops`, once for each way of making its choices.
pub fn in_every_way<O: Debug>(ops: &[O], case: impl Fn(&O)) {
    /// Names the operation if a case fails.
    struct Running<'a>(&'a dyn Debug);

    impl Drop for Running<'_> {
        fn drop(&mut self) {
            if thread::panicking() {
                println!("in {:?}", self.0);
            }
        }
    }

    for op in ops {
        let _running = Running(op);
        println!("{op:?}: {} cases", choice::in_every_way(|| case(op)));
    }
}
