//! Guessing where the next node lies, so that a walk need not wait for each link to load.
//!
//! A plain walk cannot start a step until the last one's link has arrived. But in a list that was
//! built at one end, each node lies a fixed number of slots from the one before. The walk computes
//! that slot and confirms it with a branch, which the processor predicts and runs past. The result
//! always equals the stored link, so a bad guess costs time and nothing else.

use crate::arena::key::Link;
use crate::arena::place::Side;

/// After a wrong guess, a walk follows the links for up to this many steps before it guesses again.
/// That bounds the mispredictions on a partly scattered list.
const PAUSE: usize = if cfg!(test) { 4 } else { 64 };

/// One end of a walk.
#[derive(Clone, Copy)]
pub(super) struct StrideGuess {
    // The halves of a link are kept apart, so that the slot does not wait for the version.
    slot: u32,
    version: u32,
    /// The expected change of slot. During a pause it is 0, which a step between elements never is.
    stride: u32,
}

impl StrideGuess {
    /// Starts from `link` at the given end, expecting the layout that `push_back` gives.
    #[inline]
    pub(super) const fn new(link: Link, end: Side) -> Self {
        let stride = match end {
            Side::Front => 1,
            Side::Back => 1_u32.wrapping_neg(),
        };
        Self { slot: link.slot(), version: link.version(), stride }
    }

    #[inline]
    pub(super) fn link(self) -> Link {
        // SAFETY: the version was read from a link.
        unsafe { Link::new(self.slot, self.version) }
    }

    /// Moves to `next`, and says whether it guessed right. `clock` changes by one with each step, and
    /// times the pauses.
    #[inline]
    pub(super) fn advance(&mut self, next: Link, clock: usize) -> bool {
        let guess = self.slot.wrapping_add(self.stride);
        let is_right = opaque(guess) == next.slot();
        if is_right {
            self.slot = guess;
        } else {
            let stride = next.slot().wrapping_sub(self.slot);
            self.stride = if clock % PAUSE == 0 { stride } else { 0 };
            self.slot = opaque(next.slot());
        }
        self.version = next.version();
        is_right
    }
}

/// Returns `slot`, in a way that the optimiser cannot see through or move. Otherwise it would
/// replace the guess with the link that equals it, or the branch with a conditional move.
#[cfg(all(target_arch = "x86_64", not(miri)))]
#[inline(always)]
pub(in crate::arena) fn opaque(mut slot: u32) -> u32 {
    // SAFETY: the assembly is only a comment. It is used because `black_box` also counts as a write
    // to all memory, which measured a tenth slower in mutable loops.
    unsafe {
        core::arch::asm!("/* {0:e} */", inout(reg) slot, options(nomem, nostack, preserves_flags));
    }
    slot
}

#[cfg(not(all(target_arch = "x86_64", not(miri))))]
pub(in crate::arena) use core::hint::black_box as opaque;

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arena::key::Key;

    #[test]
    fn a_wrong_guess_pauses_until_the_clock_comes_round_and_then_takes_the_new_stride() {
        let link = |slot, version| Key::from_halves(slot, version).unwrap().link();
        let mut guess = StrideGuess::new(link(10, 1), Side::Front);
        for (slot, clock, stride) in
            [(11, PAUSE + 3, 1), (20, PAUSE + 2, 0), (23, PAUSE + 1, 0), (26, PAUSE, 3), (29, 1, 3)]
        {
            let next = link(slot, 2 * slot + 1);
            assert_eq!(guess.advance(next, clock), matches!(slot, 11 | 29));
            assert_eq!((guess.link(), guess.stride), (next, stride));
        }
    }
}
