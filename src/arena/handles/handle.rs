//! The public name of an element: a key, and the identity of the arena that issued it.

use core::cmp::Ordering;
use core::fmt;

use super::Identity;
use crate::arena::key::Key;

/// The name of one element of a list or pool.
///
/// Methods such as `push_back` and `insert_after` return a handle. With it you can read, move or remove
/// that element without searching for it. A handle is `Copy`, borrows nothing, and takes 16 bytes, even
/// inside an `Option`. A [`ShortHandle`](crate::ShortHandle) takes 8.
///
/// A list *refuses* a handle that names none of its elements: the method returns `None` or an error, or
/// panics if you index with the handle. The list does not change.
///
/// | When you | Then |
/// |---|---|
/// | Insert, move, swap, reverse, rotate, sort, reserve, or remove other elements | The handle still names its element. |
/// | Remove the element in any way | The list refuses the handle as [`Stale`], even once a new element has taken over the memory. |
/// | Move the element to another `LinkedList`, as `append` and `merge` do | The element gets a new handle there, and both lists refuse the old one. |
/// | Use the handle on an unrelated list | The handle is refused as [`Foreign`], or possibly as [`Stale`] if that list is a [copy](#copies). |
/// | Clone the list | The handle works on both lists. After `a.clone_from(&b)`, `a` accepts the handles of `b` in place of its own. |
/// | Call [`compact`](crate::LinkedList::compact) | Every handle is refused as [`Foreign`]. Call [`compact_with`](crate::LinkedList::compact_with) instead to learn the new handles. |
/// | Save and load the list with serde | Every handle is refused as [`Foreign`], unless you [save the list with its handles](crate::manual::guide#save-a-list-with-its-handles). |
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
/// A *copy* is a clone of a list, or a list that was loaded with its handles. In every copy, and in
/// copies of copies, a handle names the element that it was made for or is refused:
///
/// | The element was inserted | On the original, its handle | On the copy, its handle |
/// |---|---|---|
/// | Before the copy was made | works | works, and equals the handle that the copy gives out |
/// | Into the original, afterwards | works | is refused |
/// | Into the copy | is refused | works |
///
/// So a struct that holds a list and a map of its handles can derive `Clone`. But a derived
/// `PartialEq` or `Hash` includes the handles, so two such structs that were filled separately are unequal,
/// even if their values are the same.
///
/// A copy takes longer to check the original's handles than its own. If you do not need them, compact
/// the copy, or make it with `iter().cloned().collect()`.
///
/// **A copy cannot reliably tell a wrong handle from a removed element's.** It refuses both, but it
/// may say [`Stale`] for a handle that is mistyped or comes from another list, and a loaded list
/// often does. A handle that was already `Stale` in the original is always `Stale` in the copy.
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
/// # Order
///
/// Handles implement `Ord`, so they can be the keys of a `BTreeMap`. They sort by [slot](Self::slot),
/// then by how often that slot had been reused, and last by the list that gave them out. This order says
/// nothing about where the elements are in the list. For that, see
/// [`compare_positions`](crate::RankedList::compare_positions).
///
/// The handles of a list's live elements sort the same in every run of a program. Cloning, rolling back or
/// loading a list does not change how the handles that it already has sort. But an element that is inserted
/// after a load may take another slot than it would have without the load, and so sort differently.
/// Hashes and text differ from run to run.
/// [What is repeatable](crate::manual::formats#what-is-repeatable) has the details.
///
/// # Text
///
/// `Display` writes a handle as text such as `5v3@345ea10cd3f84c02`, and `FromStr` reads it back.
///
/// [`Stale`]: crate::HandleError::Stale
/// [`Foreign`]: crate::HandleError::Foreign
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Handle {
    pub(crate) issuer: Identity,
    pub(crate) key: Key,
}

impl Handle {
    /// The number of the element's place in memory, which `Debug` and `Display` show before the `v`.
    /// *O*(1).
    ///
    /// No two live elements of one list or pool share a slot, and an element keeps its slot for as long
    /// as its handle works. Slots are small: they start at 3, and grow with the most elements that
    /// were ever there at once (in a pool, each list takes two slots as well). So a slot can index a
    /// `Vec` or a bit set beside the list.
    ///
    /// A later element can take the slot of a removed one, so reset its entry in such a table.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let (a, b) = (list.push_back('a'), list.push_back('b'));
    /// assert_ne!(a.slot(), b.slot());
    ///
    /// list.remove(a);
    /// assert_eq!(list.push_back('c').slot(), a.slot());
    /// ```
    #[inline]
    #[must_use]
    pub fn slot(self) -> usize {
        self.key.slot()
    }
}

/// See [Order](#order).
impl Ord for Handle {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        // The issuer comes last, since it changes with every rollback, load and run.
        let rank = |handle: &Self| (handle.slot(), handle.key.version(), handle.issuer);
        rank(self).cmp(&rank(other))
    }
}

impl PartialOrd for Handle {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Debug for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Handle({:?} of list {:?})", self.key, self.issuer)
    }
}
