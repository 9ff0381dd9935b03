//! Names for nodes.

use core::{fmt, hint};

use slotmap::{DefaultKey, Key as _, KeyData};

pub(super) const SENTINELS: usize = 2;

/// The slots that never hold an element: the first chain's, and one that slotmap keeps for itself.
pub(super) const RESERVED_SLOTS: usize = SENTINELS + 1;

/// A slot map key in one word, which copies and compares faster than its two halves. Its version
/// is odd.
///
/// slotmap puts the slot's number in the low half and its version in the high half. It does not
/// promise to, so [`check_key_layout`] is shown the sentinels of each arena that is made or loaded. The
/// alignment of 4 lets a small value share a word with the slot's version: a `char` takes 24 bytes, not 32.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
#[repr(C, packed(4))]
pub(crate) struct Link(u64);

impl Link {
    pub(super) const HEADER: Self = Self(1 << u32::BITS | 1);
    pub(super) const TRAILER: Self = Self(1 << u32::BITS | 2);

    /// # Safety
    ///
    /// `version` is odd.
    #[inline]
    pub(super) const unsafe fn new(slot: u32, version: u32) -> Self {
        Self(((version as u64) << u32::BITS) + slot as u64)
    }

    #[inline]
    pub(super) const fn slot(self) -> u32 {
        self.0 as u32
    }

    /// The slot's generation: 1 for its first occupant, then 3, 5 and so on.
    #[inline]
    pub(super) const fn version(self) -> u32 {
        (self.0 >> u32::BITS) as u32
    }

    /// This link as a key, unless it names one of the first two sentinels.
    #[inline]
    pub(super) fn key(self) -> Option<Key> {
        (self.slot() > Self::TRAILER.slot()).then_some(Key(self.0))
    }
}

/// Panics unless a slot map's first two keys are [`Link::HEADER`] and [`Link::TRAILER`]. Every slot map
/// that is not a clone must pass this before one of its links is followed.
#[inline]
pub(super) fn check_key_layout(keys: impl Iterator<Item = DefaultKey>) {
    let mut keys = keys.map(Link::from);
    assert!(
        keys.next() == Some(Link::HEADER) && keys.next() == Some(Link::TRAILER),
        "this version of slotmap lays out its keys in a way that sentinel-list does not know"
    );
}

impl From<DefaultKey> for Link {
    #[inline]
    fn from(key: DefaultKey) -> Self {
        Self(key.data().as_ffi())
    }
}

impl From<Link> for DefaultKey {
    #[inline]
    fn from(link: Link) -> Self {
        KeyData::from_ffi(link.0).into()
    }
}

/// The name of an element, present or past, of some arena.
///
/// Its version is odd, and its slot is never one of the first two. So a key that is live in an arena
/// of one list names a value there, whichever arena it came from.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Key(u64);

impl Key {
    /// A filler. No arena has so many slots, so it is dead in all of them.
    pub(crate) const NONE: Self = Self(u64::MAX);

    /// # Safety
    ///
    /// `link` came from a slot map and names an element.
    #[inline]
    pub(super) unsafe fn new(link: Link) -> Self {
        debug_assert!(link.key().is_some());
        Self(link.0)
    }

    /// `None` if no element of any arena can have these bits.
    ///
    /// slotmap would take an even version for the odd one above it, so that two keys had one element.
    #[inline]
    pub(super) fn from_bits(bits: u64) -> Option<Self> {
        Some(Link(bits)).filter(|link| link.version() % 2 == 1)?.key()
    }

    #[inline]
    pub(crate) fn from_halves(slot: u32, version: u32) -> Option<Self> {
        Self::from_bits(u64::from(version) << u32::BITS | u64::from(slot))
    }

    #[inline]
    pub(super) fn to_bits(self) -> u64 {
        self.0
    }

    #[inline]
    pub(super) fn link(self) -> Link {
        // SAFETY: every way to make a key ensures it. Saying so saves slotmap setting that bit.
        unsafe { hint::assert_unchecked(Link(self.0).version() % 2 == 1) };
        Link(self.0)
    }

    /// An index for tables beside the arena. No two live keys of one arena share it.
    #[inline]
    pub(crate) fn slot(self) -> usize {
        self.link().slot() as usize
    }

    /// The slot, counted from the first that can hold an element.
    ///
    /// The subtraction is in 32 bits, so that the optimiser does not keep [`Self::slot`] in a register
    /// for it. That would add an instruction to every check of a handle.
    #[inline]
    pub(super) fn row(self) -> usize {
        (self.link().slot() - RESERVED_SLOTS as u32) as usize
    }

    #[inline]
    pub(crate) fn version(self) -> u32 {
        self.link().version()
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}v{}", self.slot(), self.version())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[should_panic = "slotmap lays out its keys in a way that sentinel-list does not know"]
    fn keys_whose_halves_are_swapped_are_refused() {
        let swapped = |link: Link| Link(link.0.rotate_left(u32::BITS)).into();
        check_key_layout([Link::HEADER, Link::TRAILER].into_iter().map(swapped));
    }
}
