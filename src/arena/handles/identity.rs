//! The number that tells one arena's handles from another's.

use core::fmt;
use core::num::NonZeroU64;

use super::counter;
use super::mix::mix;

/// Set in the identity of an arena that was loaded, or descends from one. The counter never gets so far.
const LOADED: NonZeroU64 = NonZeroU64::new(1 << 63).unwrap();

/// Memory safety does not depend on its being unique.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Identity(pub(crate) NonZeroU64);

impl Identity {
    /// For an iterator that has no arena, and so makes no handle.
    pub(super) const UNUSED: Self = Self(NonZeroU64::MAX);

    #[inline]
    pub(super) fn fresh() -> Self {
        Self(NonZeroU64::MIN.saturating_add(counter::next()))
    }

    /// The identity for a clone of this arena, or for what compacting makes of it.
    pub(super) fn for_descendant(self) -> Self {
        if self.0 < LOADED { Self::fresh() } else { self.mixed_with(Self::fresh()) }
    }

    /// The identity for a descendant of a saved arena. Where nothing is random, `fresh` alone could be
    /// that of an ancestor in an earlier run, whose dead handles would then come back.
    pub(super) fn mixed_with(self, fresh: Self) -> Self {
        Self(LOADED | mix(mix(self.0.get()) ^ fresh.0.get()))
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

#[cfg(test)]
mod tests {
    use alloc::collections::BTreeSet;

    use super::*;

    #[test]
    fn a_line_of_loads_never_repeats_an_identity_though_each_run_draws_the_same_fresh_one() {
        let fresh = Identity(NonZeroU64::MIN);
        let line = core::iter::successors(Some(fresh), |saved| Some(saved.mixed_with(fresh)));
        assert_eq!(BTreeSet::from_iter(line.take(100)).len(), 100);
    }

    /// `.ci/run` also runs it without `std`, where nothing random is added to the count.
    #[test]
    fn no_identity_is_small_enough_to_be_taken_for_other_data() {
        assert!(Identity::fresh().0.get() > u32::MAX.into());
    }

    #[test]
    fn only_a_copy_of_what_was_loaded_keeps_clear_of_the_counter() {
        let plain = Identity::fresh();
        assert!(plain.for_descendant().0 < LOADED);
        assert!(plain.mixed_with(plain).for_descendant().for_descendant().0 >= LOADED);
    }
}
