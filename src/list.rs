//! The list type. Each group of methods has a file of its own.

// rustdoc lists the methods in the order of these modules. The blank lines keep rustfmt from sorting them.
mod basics;
mod by_handle;
mod iter;

mod cursor;
mod ranges;

mod by_position;
mod search;

mod filter;
mod reorder;
mod transfer;
mod unordered;

mod bookmark;
mod compact;
mod convert;

pub use bookmark::Bookmark;
pub use cursor::{Cursor, CursorMut};
pub use iter::{
    Drain, Entries, EntriesMut, ExtractIf, Handles, IntoIter, Iter, IterMut, Matches, Range,
    RangeEntries, RangeMut, Ring,
};
pub use unordered::EntriesUnordered;

use core::fmt;

use crate::arena::Arena;

/// A doubly linked list whose elements can be reached, moved and removed in *O*(1) by [`Handle`].
///
/// Methods such as [`push_back`](Self::push_back) and [`insert_after`](Self::insert_after) add an
/// element in *O*(1) and return its handle. The handle stays valid while other elements come and
/// go. Methods whose names end in `_at` take a [`Position`](crate::Position) in place of a handle,
/// and walk to that position from the nearer end. The [guide](crate::manual::guide) has recipes for
/// common tasks, and [another page](crate::manual::from_std) lists the differences from std's
/// `LinkedList`.
///
/// All the elements share one allocation that grows like a `Vec`, so the cost of an insertion is
/// amortised. Converting, collecting, comparing, hashing, printing and serialising a list are
/// *O*(*n*). Extending a list by *m* values is *O*(*m*). A list drops its values front to back.
///
/// A handle is *stale* once its element has been removed, and *foreign* if it comes from another
/// list or pool. With such a handle, a look-up or a removal returns `None`, other methods return an
/// `Err`, and indexing panics. In each case the list is unchanged.
///
/// ```
/// use sentinel_list::LinkedList;
///
/// let mut queue = LinkedList::from(["wash", "dry"]);
/// let urgent = queue.push_back("call back");
/// queue.move_to_front(urgent)?;
///
/// assert_eq!(queue, ["call back", "wash", "dry"]);
/// assert_eq!(queue.remove(urgent), Some("call back"));
/// assert_eq!(queue.get(urgent), None);
/// # Ok::<(), sentinel_list::HandleError>(())
/// ```
///
/// # Cloning
///
/// Every handle that is valid in a list [is also valid in its clone](crate::Handle#copies). Each element
/// is stored in a *slot*, and to keep the handles valid, a clone copies every slot, even the empty
/// ones. So cloning takes time and memory in proportion to the greatest length that the list has
/// had since it was last [compacted](Self::compact). The clone also takes 4 more bytes for each
/// slot to record the handles, or 12 more if the original is itself a clone or was loaded with its
/// handles.
///
/// If you do not need the handles, `list.iter().cloned().collect()` makes a compact copy with new
/// handles.
///
/// The values are cloned in no particular order.
///
/// [`Handle`]: crate::Handle
#[derive(Clone)]
pub struct LinkedList<T> {
    pub(crate) arena: Arena<T>,
}

impl<T> Default for LinkedList<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: fmt::Debug> fmt::Debug for LinkedList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

// As with std's list, pinning the list does not pin its elements.
impl<T> Unpin for LinkedList<T> {}
