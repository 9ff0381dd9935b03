//! The numbers that identities are made from. Those of one thread in one process always rise.

use crate::arena::atomic::{AtomicCounter, Ordering};

#[cfg(feature = "std")]
mod per_thread;

#[cfg(feature = "std")]
pub(super) use per_thread::next;

/// No number is smaller. serde can take an id with a smaller issuer for other data.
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
