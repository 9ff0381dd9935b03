//! Handles, and the list identity that they carry.

use core::fmt;
use core::num::NonZeroU64;
#[cfg(not(target_has_atomic = "64"))]
use core::sync::atomic::AtomicU32 as Counter;
#[cfg(target_has_atomic = "64")]
use core::sync::atomic::AtomicU64 as Counter;
use core::sync::atomic::Ordering;

use crate::arena::Key;

/// The name of one element of one [`LinkedList`](crate::LinkedList).
///
/// Every insertion returns a handle, with which the element can be read, moved or removed in
/// *O*(1). A handle borrows nothing, and takes 16 bytes, even inside an `Option`.
///
/// | Event | What becomes of handles |
/// |---|---|
/// | Insert, remove others, move, swap, reverse, rotate, sort, merge into, reserve | They stay with their element. |
/// | The element leaves: remove, pop, drain, retain, clear, split away, appended to another list | Its handle is [`Stale`] for good, however often the slot is reused. |
/// | Use on an unrelated list | [`Foreign`]. |
/// | `clone`, `clone_from` | The copy answers to the source's handles, so a map of handles plus its list can derive `Clone`. A handle issued later is meant for the list that issued it: on the other it is memory-safe, but may name another element. So restoring a snapshot also restores which handles are live: restore the handles that you keep along with it. |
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
/// [`Stale`]: crate::HandleError::Stale
/// [`Foreign`]: crate::HandleError::Foreign
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Handle {
    pub(crate) list: ListId,
    pub(crate) key: Key,
}

impl fmt::Debug for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Handle({:?} of list {})", self.key, self.list.0)
    }
}

/// Tells one list's handles from another's. Memory safety does not depend on its being unique.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ListId(NonZeroU64);

impl ListId {
    pub(crate) fn fresh() -> Self {
        static ISSUED: Counter = Counter::new(0);
        #[allow(clippy::useless_conversion, reason = "the counter is narrower on some targets")]
        let issued = u64::from(ISSUED.fetch_add(1, Ordering::Relaxed));
        Self(NonZeroU64::MIN.saturating_add(issued))
    }

    #[inline]
    pub(crate) fn handle(self, key: Key) -> Handle {
        Handle { list: self, key }
    }
}
