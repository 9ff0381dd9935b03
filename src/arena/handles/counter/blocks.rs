//! With std, each thread takes a block of numbers at a time, so that threads do not contend. The first
//! block is a random one, so that another run has other numbers, and so does the child of a `fork`.

use core::cell::Cell;
use core::sync::atomic::{AtomicU32, Ordering};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, RandomState};
use std::process;
use std::time::Instant;

use crate::arena::fork;

const BLOCK: u64 = 1 << 10;

/// The random number that picks the first block. A half is 0 until it is chosen.
///
/// It has no lock, because a child would wait for ever on one that another thread held at the fork. It is
/// in halves, because some targets have no 64-bit atomics.
static SEED: [AtomicU32; 2] = [const { AtomicU32::new(0) }; 2];

/// The id of the process that [`SEED`] was chosen in, or 0 on a system that cannot fork.
static SEEDED_IN: AtomicU32 = AtomicU32::new(0);

// It is 0 before a thread's first block, and after the thread has forked.
std::thread_local!(static NEXT: Cell<u64> = const { Cell::new(0) });

#[inline]
pub(in crate::arena::handles) fn next() -> u64 {
    let number = Some(NEXT.get()).filter(|next| next % BLOCK != 0).unwrap_or_else(new_block);
    NEXT.set(number + 1);
    number
}

#[cold]
fn new_block() -> u64 {
    if NEXT.get() == 0 && has_parents_seed() {
        reseed_child();
    }
    // Starting below 2^62 leaves room for almost as many numbers again before the top bit.
    let first = seed().unwrap_or_else(choose_seed) >> 2;
    (first / BLOCK + super::count()) * BLOCK
}

/// A child can make a list before its hook has run: in a hook that was registered earlier, or if the fork
/// was already under way when ours was registered. Asking takes a system call.
fn has_parents_seed() -> bool {
    let seeded_in = SEEDED_IN.load(Ordering::Acquire);
    seeded_in != 0 && seeded_in != process::id()
}

fn seed() -> Option<u64> {
    let [high, low] = SEED.each_ref().map(|half| u64::from(half.load(Ordering::Acquire)));
    (high != 0 && low != 0).then_some(high << u32::BITS | low)
}

/// If threads race here, each half is that of the first to write it, so they all agree.
#[cold]
fn choose_seed() -> u64 {
    // The hooks and the process id come first, so that no child inherits a seed without them.
    let process = fork::register_hooks(drop_block, reseed_child).then(this_process);
    SEEDED_IN.store(process.map_or(0, |(id, _)| id), Ordering::Release);
    // A child inherits the keys of `RandomState`, even from a parent that made no list.
    let random = RandomState::new().hash_one(process);
    for (half, value) in halves(random) {
        _ = half.compare_exchange(0, value, Ordering::AcqRel, Ordering::Acquire);
    }
    seed().expect("both halves are chosen")
}

extern "C" fn drop_block() {
    NEXT.set(0);
}

/// It takes no lock, which another of the parent's threads may have held.
extern "C" fn reseed_child() {
    // Without a seed, the child chooses its own for its first list.
    let Some(parents) = seed() else { return };
    let process @ (id, _) = this_process();
    let random = BuildHasherDefault::<DefaultHasher>::new().hash_one((parents, process));
    halves(random).for_each(|(half, value)| half.store(value, Ordering::Release));
    SEEDED_IN.store(id, Ordering::Release);
    drop_block();
}

/// What tells this process from every other, though its id can come again. Both calls panic on
/// some targets that cannot fork.
fn this_process() -> (u32, Instant) {
    (process::id(), Instant::now())
}

/// Each half of [`SEED`], with its part of `random`.
fn halves(random: u64) -> impl Iterator<Item = (&'static AtomicU32, u32)> {
    SEED.iter().zip([random >> u32::BITS, random].map(|half| (half as u32).max(1)))
}
