//! The number that tells one arena's handles from another's.

use core::fmt;
use core::num::NonZeroU64;
#[cfg(not(target_has_atomic = "64"))]
use core::sync::atomic::AtomicU32 as Counter;
#[cfg(target_has_atomic = "64")]
use core::sync::atomic::AtomicU64 as Counter;
use core::sync::atomic::Ordering;

/// Later arenas have greater identities. Memory safety depends neither on that nor on their being
/// unique.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Identity(NonZeroU64);

impl Identity {
    /// For an iterator that has no arena, and so makes no handle.
    pub(super) const UNUSED: Self = Self(NonZeroU64::MAX);

    #[inline]
    pub(super) fn fresh() -> Self {
        static ISSUED: Counter = Counter::new(0);
        #[allow(clippy::useless_conversion, reason = "the counter is narrower on some targets")]
        let issued = u64::from(ISSUED.fetch_add(1, Ordering::Relaxed));
        Self(NonZeroU64::MIN.saturating_add(issued))
    }

    /// A hash of the identity, in the bits where a key has its version.
    ///
    /// Multiples of the golden ratio spread evenly, so the masks of two arenas differ in their high
    /// bits, whereas versions mostly differ in their low ones.
    #[inline]
    pub(super) fn mask(self) -> u64 {
        const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
        self.0.get().wrapping_mul(GOLDEN_RATIO) & (u64::MAX << u32::BITS)
    }
}

impl fmt::Display for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
