//! The numbers that identities are made from. None comes twice, and one thread's always rise.

use crate::arena::atomic::{AtomicCounter, Ordering};

/// Where the count starts. serde can take an id with a smaller issuer for other data.
const LEAST: u64 = 1 << 32;

/// Counts for the whole process.
#[inline]
#[allow(clippy::useless_conversion, reason = "the counter is narrower on some targets")]
fn count() -> u64 {
    static COUNTED: AtomicCounter = AtomicCounter::new(0);
    LEAST + u64::from(COUNTED.fetch_add(1, Ordering::Relaxed))
}

#[cfg(not(feature = "std"))]
#[inline]
pub(super) fn next() -> u64 {
    count()
}

/// Each thread takes a block of numbers at a time, so that threads do not contend. The first block is
/// a random one, so that another run has other numbers.
#[cfg(feature = "std")]
#[inline]
pub(super) fn next() -> u64 {
    use core::cell::Cell;
    use std::hash::{BuildHasher, RandomState};
    use std::sync::LazyLock;

    const BLOCK: u64 = 1 << 10;

    #[cold]
    fn new_block() -> u64 {
        // Starting below 2^62 leaves room for almost as many numbers again before the top bit.
        static FIRST: LazyLock<u64> = LazyLock::new(|| RandomState::new().hash_one(()) >> 2);
        (*FIRST / BLOCK + count()) * BLOCK
    }

    std::thread_local!(static NEXT: Cell<u64> = const { Cell::new(0) });
    let number = Some(NEXT.get()).filter(|next| next % BLOCK != 0).unwrap_or_else(new_block);
    NEXT.set(number + 1);
    number
}
