//! The number that tells one arena's handles from another's.

use core::fmt;
use core::num::NonZeroU64;

use super::counter;

/// Memory safety does not depend on its being unique.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Identity(NonZeroU64);

impl Identity {
    /// For an iterator that has no arena, and so makes no handle.
    pub(super) const UNUSED: Self = Self(NonZeroU64::MAX);

    #[inline]
    pub(super) fn fresh() -> Self {
        Self(NonZeroU64::MIN.saturating_add(counter::next()))
    }

    /// A hash of the identity, in the bits where a key has its version. It is part of the stored
    /// format.
    ///
    /// Multiples of the golden ratio spread evenly, so the masks of two arenas differ in their high
    /// bits, whereas versions mostly differ in their low ones.
    #[inline]
    pub(super) fn mask(self) -> u64 {
        const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
        self.0.get().wrapping_mul(GOLDEN_RATIO) & (u64::MAX << u32::BITS)
    }
}

/// Only the last six hexadecimal digits, which are enough to tell lists apart in a log.
impl fmt::Debug for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:06x}", self.0.get() & 0xff_ffff)
    }
}
