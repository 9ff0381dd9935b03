//! With std, each thread counts from a random start of its own, and draws a new start after a `fork`.

use core::cell::Cell;
use std::hash::{BuildHasher, RandomState};
use std::time::Instant;

use super::{LEAST, count};
use crate::arena::fork::{self, Mark};

std::thread_local! {
    /// The thread's next number, which is 0 before its first, and the mark that it had at its last.
    static NEXT: Cell<(u64, Mark)> = const { Cell::new((0, 0)) };
}

#[inline]
pub(in crate::arena::handles) fn next() -> u64 {
    let mark = fork::mark();
    let (mut number, last_mark) = NEXT.get();
    if number == 0 || mark.is_some_and(|mark| mark != last_mark) {
        number = random_start(mark);
    }
    NEXT.set((number + 1, mark.unwrap_or_default()));
    number
}

/// It has 62 random bits, which leaves room for almost as many numbers again below the top bit.
#[cold]
fn random_start(mark: Option<Mark>) -> u64 {
    // A child inherits the keys of `RandomState`, and a mark can come again, so the time tells children
    // apart. Where there is no mark, reading the clock may panic.
    let process = mark.map(|mark| (mark, Instant::now()));
    // The count tells threads apart where the keys are not random, as on bare WebAssembly.
    LEAST + (RandomState::new().hash_one((process, count())) >> 2)
}

#[cfg(test)]
mod tests {
    use alloc::collections::BTreeSet;

    use super::*;

    #[test]
    fn starts_have_62_random_bits_even_if_the_mark_is_the_same() {
        for mark in [None, fork::mark()] {
            let starts = BTreeSet::from([(); 64].map(|()| random_start(mark) - LEAST));
            assert_eq!(starts.len(), 64);
            assert_eq!(starts.iter().fold(0, |any, start| any | start), u64::MAX >> 2);
            assert_eq!(starts.iter().fold(u64::MAX, |all, start| all & start), 0);
        }
    }
}
