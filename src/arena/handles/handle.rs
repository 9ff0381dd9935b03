//! The public name of an element: a key, and the identity of the arena that issued it.

use core::fmt;

use super::Identity;
use crate::arena::key::Key;

/// The name of one element of a list or pool.
///
/// Every insertion returns a handle, with which the element can be read, moved or removed in
/// *O*(1). A handle borrows nothing, and takes 16 bytes, even inside an `Option`. A
/// [`ShortHandle`](crate::ShortHandle) takes 8.
///
/// | Event | What becomes of handles |
/// |---|---|
/// | Insert, remove others, move, swap, reverse, rotate, sort, merge into, reserve | They stay with their element. |
/// | The element leaves: remove, pop, drain, retain, clear, or any move to another `LinkedList` | Its handle is [`Stale`] for good, however often the slot is reused. |
/// | Use on an unrelated list | [`Foreign`]. |
/// | `clone`, `clone_from` | See [Copies](#copies). |
/// | [`compact`](crate::LinkedList::compact) | All are [`Foreign`]; [`compact_with`](crate::LinkedList::compact_with) reports the new ones. |
/// | Saving and loading with serde | All are [`Foreign`], **unless** the list's field has `#[serde(with = "sentinel_list::keep_handles")]`, from the `keep-handles` feature. Then it loads as a copy. That module shows a wrapper for a list inside a `Vec` or an `Option`. |
///
/// `Ord` lets handles be the keys of a `BTreeMap`. It says nothing about their order in the list. In a
/// program with one thread that loads no handles, they sort the same in every run. Their hashes and
/// `Debug` output differ from run to run.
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

impl fmt::Debug for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Handle({:?} of list {:?})", self.key, self.issuer)
    }
}
