//! One row at one length, and the ways to enter a contender in it.
//!
//! A contender is a `setup` that builds its state, and `work` that does a batch of operations on it.

use std::hint::black_box;
use std::time::{Duration, Instant};

use fastrand::Rng;

/// Runs that many batches, and gives the time that counts.
pub type Batches<'a> = &'a mut dyn FnMut(u64) -> Duration;

pub struct Contest<'a> {
    pub len: usize,
    /// How many make a batch.
    pub operations: usize,
    /// Is shown each contender. One whose batches it does not run is never set up.
    pub visit: &'a mut dyn FnMut(&'static str, Batches),
}

impl Contest<'_> {
    /// Batches run back to back, and the drop of each result is timed.
    pub fn time<S, R>(
        &mut self,
        name: &'static str,
        setup: impl Fn(usize) -> S,
        mut work: impl FnMut(&mut S) -> R,
    ) {
        self.enter(name, setup, |state, batches| {
            timed(|| (0..batches).for_each(|_| drop(black_box(work(black_box(state))))))
        });
    }

    /// `prepare` runs before each batch. Neither it nor the drop of the batch's result is timed.
    pub fn time_prepared<S, R>(
        &mut self,
        name: &'static str,
        setup: impl Fn(usize) -> S,
        mut prepare: impl FnMut(&mut S),
        mut work: impl FnMut(&mut S) -> R,
    ) {
        self.enter(name, setup, |state, batches| {
            let batch = |_| {
                prepare(state);
                timed(|| work(black_box(state)))
            };
            (0..batches).map(batch).sum()
        });
    }

    /// Each operation is a call of `work` with a pick of its own. `pick` draws new ones before each
    /// batch, outside the timing, so that the branch predictor cannot learn them.
    pub fn time_picks<S, P: Copy, R>(
        &mut self,
        name: &'static str,
        setup: impl Fn(usize) -> S,
        mut pick: impl FnMut(&mut S, &mut Rng) -> P,
        mut work: impl FnMut(&mut S, P) -> R,
    ) {
        let (operations, mut rng) = (self.operations, Rng::with_seed(2));
        self.time_prepared(
            name,
            |len| (setup(len), Vec::with_capacity(operations)),
            |(state, picks)| {
                picks.clear();
                picks.extend((0..operations).map(|_| pick(state, &mut rng)));
            },
            |(state, picks)| picks.iter().for_each(|&pick| _ = black_box(work(state, pick))),
        );
    }

    /// [`Self::time_picks`], where a pick is a random number below each of `bounds`.
    pub fn time_at_random<S, R, const N: usize>(
        &mut self,
        name: &'static str,
        bounds: [usize; N],
        setup: impl Fn(usize) -> S,
        work: impl FnMut(&mut S, [usize; N]) -> R,
    ) {
        self.time_picks(name, setup, |_, rng| bounds.map(|bound| rng.usize(..bound)), work);
    }

    /// [`Self::time_picks`], where a pick is one of the handles that `setup` gives with its list.
    pub fn time_at_handles<L, H: Copy, R>(
        &mut self,
        name: &'static str,
        setup: impl Fn(usize) -> (L, Vec<H>),
        mut work: impl FnMut(&mut L, H) -> R,
    ) {
        let pick = |(_, all): &mut (L, Vec<H>), rng: &mut Rng| all[rng.usize(..all.len())];
        self.time_picks(name, setup, pick, |(list, _), handle| work(list, handle));
    }

    fn enter<S>(
        &mut self,
        name: &'static str,
        setup: impl Fn(usize) -> S,
        mut run: impl FnMut(&mut S, u64) -> Duration,
    ) {
        let (len, mut state) = (self.len, None);
        (self.visit)(name, &mut |batches| run(state.get_or_insert_with(|| setup(len)), batches));
    }
}

fn timed<R>(work: impl FnOnce() -> R) -> Duration {
    let start = Instant::now();
    let _result = black_box(work());
    start.elapsed()
}
