//! The public names of elements: a key, and the identity of the arena that issued it.

use core::fmt;
use core::num::NonZeroU64;

use super::Identity;
use crate::arena::key::{Key, RESERVED_SLOTS};

/// The name of one element of a list or pool.
///
/// Every insertion returns a handle, with which the element can be read, moved or removed in
/// *O*(1). A handle borrows nothing, and takes 16 bytes, even inside an `Option`. A [`ShortHandle`]
/// takes 8.
///
/// | Event | What becomes of handles |
/// |---|---|
/// | Insert, remove others, move, swap, reverse, rotate, sort, merge into, reserve | They stay with their element. |
/// | The element leaves: remove, pop, drain, retain, clear, or any move to another `LinkedList` | Its handle is [`Stale`] for good, however often the slot is reused. |
/// | Use on an unrelated list | [`Foreign`]. |
/// | `clone`, `clone_from` | See [Copies](#copies). |
/// | [`compact`](crate::LinkedList::compact) | All are [`Foreign`]; [`compact_with`](crate::LinkedList::compact_with) reports the new ones. |
/// | Serialisation | Not stored. |
///
/// `Ord` lets handles be the keys of a `BTreeMap`. It says nothing about their order in the list.
///
/// ```
/// use sentinel_list::{HandleError, LinkedList};
///
/// let mut list = LinkedList::new();
/// let first = list.push_back(7);
/// let second = list.push_back(7);
/// assert_ne!(first, second);
///
/// list.remove(second);
/// assert_eq!(list.check(first), Ok(()));
/// assert_eq!(list.check(second), Err(HandleError::Stale));
/// assert_eq!(LinkedList::from([7]).check(first), Err(HandleError::Foreign));
/// ```
///
/// # Copies
///
/// A handle names its own element or nothing, in every copy and through copies of copies:
///
/// | Handle | On the source | On the copy |
/// |---|---|---|
/// | Issued before the copy | works | works, and is `==` to the one that the copy gives out |
/// | Issued by the source afterwards | works | refused |
/// | Issued by the copy | refused | works |
///
/// So a struct that holds a list and a map of its handles can derive `Clone`. A copy answers
/// [`Stale`] for a dead handle of its source. For other handles that it refuses, it may give either
/// reason.
///
/// ```
/// # use sentinel_list::LinkedList;
/// let mut list = LinkedList::new();
/// let before = list.push_back("before");
/// let mut copy = list.clone();
/// let (ours, theirs) = (list.push_back("ours"), copy.push_back("theirs"));
/// assert_eq!((list[before], copy[before]), ("before", "before"));
/// assert_eq!((list.get(theirs), copy.get(ours)), (None, None));
/// ```
///
/// [`Stale`]: crate::HandleError::Stale
/// [`Foreign`]: crate::HandleError::Foreign
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Handle {
    pub(crate) issuer: Identity,
    pub(crate) key: Key,
}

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

impl fmt::Debug for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Handle({:?} of list {})", self.key, self.issuer)
    }
}

/// A [`Handle`] in eight bytes, even inside an `Option`: for large maps, atomics, event tokens and C.
///
/// [`Handle::short`] makes one, and [`resolve`](crate::LinkedList::resolve) turns it back.
///
/// | Short handle | `resolve` gives |
/// |---|---|
/// | Of an element that is in the list | Its handle |
/// | Issued by this list, and its element has left | `None`, for good |
/// | Issued by another list, by another copy, or before a compaction | `None`, but for a chance of about 2⁻³¹ |
/// | Any other 64 bits | `None`, or the handle of a live element. It is always memory-safe. |
///
/// The third row includes a short handle that a copy inherited, once its element has left the copy.
/// The bits mean nothing in another process, and are no secret: they are easy to guess.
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
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ShortHandle(NonZeroU64);

impl ShortHandle {
    /// The handle as an integer, which is never 0. *O*(1).
    #[inline]
    #[must_use]
    pub const fn to_bits(self) -> u64 {
        self.0.get()
    }

    /// The short handle with these bits, or `None` for 0. Only `resolve` can tell whether it names
    /// an element. *O*(1).
    #[inline]
    #[must_use]
    pub const fn from_bits(bits: u64) -> Option<Self> {
        match NonZeroU64::new(bits) {
            Some(bits) => Some(Self(bits)),
            None => None,
        }
    }

    /// The handle that this is short for, supposing that `issuer` issued it.
    #[inline]
    pub(super) fn issued_by(self, issuer: Identity) -> Option<Handle> {
        Some(Handle { issuer, key: Key::from_bits(self.to_bits() ^ issuer.mask())? })
    }

    /// The [row](Key::row) of its key, if it has one.
    #[inline]
    pub(super) fn row(self) -> usize {
        (self.to_bits() as u32 as usize).wrapping_sub(RESERVED_SLOTS)
    }
}

impl From<Handle> for ShortHandle {
    #[inline]
    fn from(handle: Handle) -> Self {
        handle.short()
    }
}

impl fmt::Debug for ShortHandle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ShortHandle({:#018x})", self.0)
    }
}
