//! A handle in eight bytes: its key, with the version masked by its issuer.

use core::cmp::Ordering;
use core::fmt;
use core::num::NonZeroU64;

use super::Handle;
use super::mix::{mix, unmix};
use crate::arena::key::Key;

/// A [`Handle`] that takes eight bytes, even inside an `Option`. Use it in a large map, or with an
/// API that lets you attach only an integer.
///
/// [`Handle::short`] makes a short handle. You can index a list with it, or call
/// [`get_short`](crate::LinkedList::get_short). For any other method, turn it back into a full handle
/// with [`resolve`](crate::LinkedList::resolve).
///
/// | If the short handle | Then `resolve` gives |
/// |---|---|
/// | Names an element of this list | The full handle |
/// | Came from this list, and its element was removed | Always `None` |
/// | Came from the list that this one is a [copy](Handle#copies) of, and its element was removed | Almost always `None` |
/// | Came from another list, from before a compaction, or from [another run](crate#ids-outside-the-process) | Almost always `None` |
/// | Was rounded, cut short or otherwise damaged as an integer | Almost always `None` |
/// | Was forged on purpose | `None`, or the handle of a live element. This is always memory-safe. |
///
/// "Almost always" means that about 1 in 2 billion is accepted by mistake.
///
/// A short handle is not a secret: whoever sees one can work out the others of the same list.
///
/// Short handles sort by [slot](Self::slot) first, so those of a list's live elements sort
/// [as full handles do](Handle#order). Their bits and hashes differ from run to run.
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
    /// Returns the eight-byte form of this handle, which [`resolve`](crate::LinkedList::resolve) turns
    /// back into a full one. *O*(1).
    #[inline]
    #[must_use]
    pub fn short(self) -> ShortHandle {
        // The mask leaves the slot's number alone, and that is never 0.
        let bits = NonZeroU64::new(self.key.to_bits() ^ self.issuer.mask());
        ShortHandle(bits.unwrap_or(NonZeroU64::MAX))
    }
}

impl ShortHandle {
    /// Returns the short handle as an integer, which is never 0. *O*(1).
    ///
    /// All 64 bits matter. A number in JavaScript holds only 53, so send the short handle there as a
    /// string, with `to_string`. For a signed column in a database, store `to_bits() as i64`, and read
    /// it back with `from_bits(column as u64)`.
    #[inline]
    #[must_use]
    pub const fn to_bits(self) -> u64 {
        // Mixed, so that any change to the integer changes the version, and not only the slot.
        mix(self.0.get())
    }

    /// Undoes [`to_bits`](Self::to_bits), or returns `None` for 0. *O*(1).
    ///
    /// Any other number gives a short handle. Only a list can tell whether it names an element.
    #[inline]
    #[must_use]
    pub const fn from_bits(bits: u64) -> Option<Self> {
        match NonZeroU64::new(unmix(bits)) {
            Some(bits) => Some(Self(bits)),
            None => None,
        }
    }

    /// The same number as [`Handle::slot`] gives for the full handle. *O*(1).
    ///
    /// If the short handle came from outside the program, call
    /// [`resolve`](crate::LinkedList::resolve) before you use this number to size a `Vec`. A
    /// damaged short handle can have any 32-bit slot.
    #[inline]
    #[must_use]
    pub fn slot(self) -> usize {
        self.0.get() as u32 as usize
    }

    /// The key that this is short for, supposing that its issuer has the given mask.
    #[inline]
    pub(super) fn unmask(self, mask: u64) -> Option<Key> {
        Key::from_bits(self.0.get() ^ mask)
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
