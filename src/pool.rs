//! Many lists that share their storage, so that an element keeps its handle when it moves from one
//! list to another.
//!
//! A [`Pool`] owns all the elements, and `pool[id]` borrows one of its lists as a [`List`].

// rustdoc lists the methods in the order of these modules. The blank lines keep rustfmt from sorting them.
mod basics;
mod list;

mod by_handle;
mod iter;
mod values;

mod cursor;
mod lists;
mod removing;

mod by_value;
mod transfer;

mod compact;

pub use cursor::{Cursor, CursorMut};
pub use iter::{Entries, EntriesMut, Handles, Iter, IterMut};
pub use lists::Lists;
pub use removing::{Drain, ExtractIf};
pub use values::{EntriesUnordered, Values, ValuesMut};

pub use crate::arena::List;

use core::fmt;
use core::ops::{Index, IndexMut};

use crate::arena::{Arena, Directory, ListSlot};
use crate::{Handle, HandleError};

/// Many doubly linked lists that share their storage. An element moves from one list to another in
/// *O*(1) and keeps its [`Handle`], and the pool knows which list each element is in.
///
/// A pool suits segmented and LFU caches, timer wheels, run queues, and an order book with a list
/// for each price. The [guide to pools](crate::manual::pool) has recipes.
///
/// `pool[id]` is one [`List`], which has the methods for the ends of that list and for the whole of
/// it. The methods that take a handle are on the pool itself.
///
/// In the cost of a method of [`List`], *n* is the length of that list alone. The other lists can still
/// slow such a method by a constant factor. If a list fills over an eighth of the pool's capacity, then
/// `contains`, `reverse`, `clear` and `sort` may scan every slot. And lists that grow side by side are
/// mixed in memory, so a walk misses the cache more often until you [compact](Self::compact) the pool.
///
/// The storage grows like a `Vec`, so the cost of adding an element or a list is amortised, and growing
/// moves the values of all the lists. A `u64` element takes 40 bytes. An empty list takes as much as two
/// elements, plus 44 bytes: that is 124 bytes in a `Pool<u64>`, and 612 in a `Pool<[u8; 256]>`.
///
/// A handle is *stale* once its element has been removed, and *foreign* if it comes from another
/// pool or from a `LinkedList`. With such a handle, a look-up or a removal returns `None`, other
/// methods return an `Err`, and indexing panics. In each case the pool is unchanged.
///
/// ```
/// use sentinel_list::Pool;
///
/// let mut pool = Pool::new();
/// let (ready, waiting) = (pool.new_list(), pool.new_list());
/// let task = pool[waiting].push_back("build");
///
/// pool.move_to_back(task, ready)?;
/// assert_eq!(pool.list_of(task), Some(ready));
/// assert_eq!(pool[ready], ["build"]);
/// assert_eq!(pool[task], "build");
/// # Ok::<(), sentinel_list::HandleError>(())
/// ```
///
/// Every handle and list id that is valid in a pool [is also valid in its clone](Handle#copies).
/// Cloning a pool has [the same costs as cloning a list](crate::LinkedList#cloning).
#[derive(Clone)]
pub struct Pool<T> {
    pub(crate) arena: Arena<T, Directory>,
}

/// The id of one list in a [`Pool`].
///
/// A list id is to a list what a [`Handle`] is to an element. The id is checked and saved in the
/// same way, and follows [the same rules](Handle#copies) when the pool is cloned. Once a list is
/// removed, the pool always refuses its id. An id takes 16 bytes, even inside an `Option`.
///
/// Ids [sort as handles do](Handle#order): by [slot](Self::slot), then by version, and last by the pool that
/// issued them. That order says nothing about the order of the lists in the pool.
///
/// `Display` writes an id as text, and `FromStr` reads that text back. The text has
/// [the same form as a handle's](Handle#text).
///
/// ```
/// use sentinel_list::{HandleError, Pool};
///
/// let mut pool = Pool::<u8>::new();
/// let id = pool.new_list();
/// assert_eq!(Pool::<u8>::new().remove_list(id), Err(HandleError::Foreign));
/// assert_eq!(pool.remove_list(id), Ok(()));
/// assert_eq!(pool.remove_list(id), Err(HandleError::StaleList));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ListId(pub(crate) Handle);

impl ListId {
    /// The number of the list's place in its pool, which `Debug` and `Display` show before the `v`.
    /// *O*(1).
    ///
    /// No two live lists of one pool share a slot, and a list keeps its slot for as long as its id
    /// works. Slots are small: they start at 3, and grow with the most lists that were ever there at
    /// once. So a slot can index [a `Vec` beside the pool](crate::manual::pool#a-side-table-for-the-lists).
    ///
    /// A later list can take the slot of a removed one, so reset its entry in such a table. Lists and
    /// [elements](Handle::slot) are numbered apart, so each needs a table of its own.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::<u8>::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// assert_ne!(a.slot(), b.slot());
    ///
    /// pool.remove_list(a)?;
    /// assert_eq!(pool.new_list().slot(), a.slot());
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn slot(self) -> usize {
        self.0.slot()
    }
}

impl fmt::Debug for ListId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ListId({:?} of pool {:?})", self.0.key, self.0.issuer)
    }
}

impl<T> Pool<T> {
    #[inline]
    fn id(&self, list: ListSlot) -> ListId {
        ListId(self.arena.directory().id(list))
    }

    #[inline]
    fn slot(&self, ListId(id): ListId) -> Result<ListSlot, HandleError> {
        self.arena.directory().find(id)
    }

    #[inline]
    #[track_caller]
    fn expect_slot(&self, list: ListId) -> ListSlot {
        match self.slot(list) {
            Ok(slot) => slot,
            Err(reason) => reason.refuse_index(),
        }
    }
}

/// Indexes by list id, in *O*(1). Panics if the list was removed or the id comes from another pool.
impl<T> Index<ListId> for Pool<T> {
    type Output = List<T>;

    #[inline]
    #[track_caller]
    fn index(&self, list: ListId) -> &List<T> {
        self.arena.list_ref(self.expect_slot(list))
    }
}

/// Indexes by list id, in *O*(1). Panics if the list was removed or the id comes from another pool.
impl<T> IndexMut<ListId> for Pool<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, list: ListId) -> &mut List<T> {
        self.arena.list_mut(self.expect_slot(list))
    }
}

impl<T> Default for Pool<T> {
    fn default() -> Self {
        Self::new()
    }
}

/// Prints the lists in order, as a `Vec<Vec<T>>` prints.
impl<T: fmt::Debug> fmt::Debug for Pool<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.lists()).finish()
    }
}

/// Makes one list from each item of the iterator. Use [`lists`](Pool::lists) to get the ids of the
/// lists. *O*(*n*) in the number of elements and lists.
impl<T, I: IntoIterator<Item = T>> FromIterator<I> for Pool<T> {
    fn from_iter<L: IntoIterator<Item = I>>(lists: L) -> Self {
        let mut pool = Self::new();
        for values in lists {
            let id = pool.new_list();
            pool[id].extend(values);
        }
        pool
    }
}

// Pinning the pool does not pin its elements.
impl<T> Unpin for Pool<T> {}
