//! A handle in eight bytes: its key, with the version masked by its issuer.

use core::cmp::Ordering;
use core::fmt;
use core::num::NonZeroU64;

use super::Handle;
use super::mix::{mix, unmix};
use crate::arena::key::Key;

/// A [`Handle`] in eight bytes, even inside an `Option`: for large maps, atomics, event tokens and C.
///
/// [`Handle::short`] makes one. [`get_short`](crate::LinkedList::get_short) reads its element, and
/// [`resolve`](crate::LinkedList::resolve) turns it back.
///
/// | Short handle | `resolve` gives |
/// |---|---|
/// | Of an element that is in the list | Its handle |
/// | Issued by this list, and its element has left | `None`, for good |
/// | Issued by another list or copy, before a compaction, or [in another run](crate#ids-outside-the-process) | `None`, but for a chance of about 2⁻³¹ |
/// | From bits that were rounded, cut short or otherwise altered | `None`, but for the same chance |
/// | From bits that were forged on purpose | `None`, or the handle of a live element. It is always memory-safe. |
///
/// The third row includes a short handle that a copy inherited, once its element has left the copy.
/// The bits are no secret: whoever sees one can work out the others.
///
/// The bits and the hash differ from run to run. The order does not, among the live elements of one
/// list, and it is the same in two lists that were built alike.
///
/// ```
/// use sentinel_list::{LinkedList, ShortHandle};
///
/// let mut timers = LinkedList::new();
/// let token: u64 = timers.push_back("retry").short().to_bits();
///
/// let short = ShortHandle::from_bits(token).unwrap();
/// let handle = timers.resolve(short).unwrap();
/// assert_eq!(timers.remove(handle), Some("retry"));
/// assert_eq!(timers.resolve(short), None);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ShortHandle(NonZeroU64);

impl Handle {
    /// This handle in eight bytes. [`resolve`](crate::LinkedList::resolve) turns it back. *O*(1).
    #[inline]
    #[must_use]
    pub fn short(self) -> ShortHandle {
        // The mask leaves the slot's number alone, and that is never 0.
        let bits = NonZeroU64::new(self.key.to_bits() ^ self.issuer.mask());
        ShortHandle(bits.unwrap_or(NonZeroU64::MAX))
    }
}

impl ShortHandle {
    /// The handle as an integer, which is never 0. It needs all 64 bits, so send it to JavaScript as
    /// a string. *O*(1).
    #[inline]
    #[must_use]
    pub const fn to_bits(self) -> u64 {
        // Mixed, so that any change to the integer changes the version, and not only the slot.
        mix(self.0.get())
    }

    /// The short handle with these bits, or `None` for 0. Only a list can tell whether it names an
    /// element. *O*(1).
    #[inline]
    #[must_use]
    pub const fn from_bits(bits: u64) -> Option<Self> {
        match NonZeroU64::new(unmix(bits)) {
            Some(bits) => Some(Self(bits)),
            None => None,
        }
    }

    /// The key that this is short for, supposing that its issuer has the given mask.
    #[inline]
    pub(super) fn unmask(self, mask: u64) -> Option<Key> {
        Key::from_bits(self.0.get() ^ mask)
    }

    #[inline]
    pub(super) fn slot(self) -> u32 {
        self.0.get() as u32
    }
}

impl From<Handle> for ShortHandle {
    #[inline]
    fn from(handle: Handle) -> Self {
        handle.short()
    }
}

impl Ord for ShortHandle {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        // The slot comes first, since the masked version differs from run to run.
        self.0.get().rotate_left(u32::BITS).cmp(&other.0.get().rotate_left(u32::BITS))
    }
}

impl PartialOrd for ShortHandle {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Debug for ShortHandle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ShortHandle({:#018x})", self.to_bits())
    }
}
