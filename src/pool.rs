//! Many lists that share their storage, so that an element keeps its handle when it moves from one
//! list to another.
//!
//! A [`Pool`] owns all the elements, and `pool[id]` borrows one of its lists as a [`List`].

mod by_handle;
mod by_value;
mod cursor;
mod iter;
mod list;
mod lists;
mod removing;
mod transfer;
mod values;

pub use cursor::{Cursor, CursorMut};
pub use iter::{Entries, EntriesMut, Handles, Iter, IterMut};
pub use lists::Lists;
pub use removing::{Drain, ExtractIf};
pub use values::{Values, ValuesMut};

pub use crate::arena::List;

use alloc::collections::TryReserveError;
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
/// The cost of working on one list does not depend on the other lists, except when the shared
/// storage grows. The storage grows like a `Vec`, so the cost of adding an element or a list is
/// amortised, and growing moves the values in memory. A `u64` element takes 40 bytes, and an empty
/// list takes 124 bytes.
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
/// Ids [sort as handles do](Handle#order): by slot, then by version, and last by the pool that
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

impl fmt::Debug for ListId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ListId({:?} of pool {:?})", self.0.key, self.0.issuer)
    }
}

/// # Size and storage
impl<T> Pool<T> {
    /// Creates a pool with no lists. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let pool = Pool::<u8>::new();
    /// assert_eq!(pool.lists().len(), 0);
    /// ```
    #[must_use]
    pub fn new() -> Self {
        Self::with_capacity(0, 0)
    }

    /// Creates a pool with no lists, and with room for the given numbers of elements and lists.
    /// *O*(1).
    ///
    /// # Panics
    ///
    /// Panics if `elements + 2 * lists` is more than a pool can hold, which is about 4.3 billion.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::with_capacity(1000, 1);
    /// let id = pool.new_list();
    /// pool[id].extend(0..1000); // does not allocate
    /// ```
    #[must_use]
    #[track_caller]
    pub fn with_capacity(elements: usize, lists: usize) -> Self {
        Self { arena: Arena::with_room(elements, lists) }
    }

    /// Makes room for at least `elements` more elements and `lists` more lists. Handles and ids
    /// stay valid. *O*([`capacity`](Self::capacity)) if the pool has to allocate.
    ///
    /// # Panics
    ///
    /// Panics if the total would be more than a pool [can hold](Self::with_capacity).
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// pool.reserve(1000, 0);
    /// pool[id].extend(0..1000); // does not allocate
    /// ```
    #[track_caller]
    pub fn reserve(&mut self, elements: usize, lists: usize) {
        self.arena.reserve_room(elements, lists);
    }

    /// Like [`reserve`](Self::reserve), but returns an error if the room cannot be made. The cost
    /// is the same.
    ///
    /// # Errors
    ///
    /// Fails if the total would be more than a pool [can hold](Self::with_capacity), or if the
    /// allocation fails.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::<u8>::new();
    /// assert!(pool.try_reserve(100, 4).is_ok());
    /// assert!(pool.try_reserve(0, usize::MAX).is_err());
    /// ```
    pub fn try_reserve(&mut self, elements: usize, lists: usize) -> Result<(), TryReserveError> {
        self.arena.try_reserve_room(elements, lists)
    }

    /// Returns the number of elements in all the lists. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let (a, b) = (pool.new_list(), pool.new_list());
    /// pool[a].extend([1, 2]);
    /// pool[b].push_back(3);
    /// assert_eq!(pool.len(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.arena.total_len()
    }

    /// Returns `true` if the pool has no elements. The pool may still have empty lists. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::<u8>::new();
    /// pool.new_list();
    /// assert!(pool.is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Returns how many elements the pool can hold without allocating, if no list is added. Each
    /// list takes the room of two elements. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::<u8>::with_capacity(100, 1);
    /// pool.new_list();
    /// assert_eq!(pool.capacity(), 100);
    /// ```
    #[must_use]
    pub fn capacity(&self) -> usize {
        self.arena.total_capacity()
    }

    /// Removes every list, in order, and drops the elements. The pool keeps its memory, and all its
    /// handles and ids become stale. *O*(*n*) in the number of elements and lists.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// pool[id].push_back(1);
    /// pool.clear();
    /// assert!(pool.is_empty() && pool.list(id).is_none());
    /// ```
    pub fn clear(&mut self) {
        self.arena.each_list(Arena::remove_list);
    }

    /// Drops every element, but keeps the lists and their ids. The pool keeps its memory, and all
    /// its handles become stale. *O*(*n*) in the number of elements and lists.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// pool[id].push_back(1);
    /// pool.clear_elements();
    /// assert!(pool[id].is_empty());
    /// ```
    pub fn clear_elements(&mut self) {
        self.arena.each_list(Arena::clear);
    }

    /// Stores each list in memory in list order, which makes iteration fastest, and releases all
    /// spare capacity. *O*(*n*) in the number of elements and lists.
    ///
    /// Every element gets a new handle and every list gets a new id. The old handles and ids become
    /// [`Foreign`](HandleError::Foreign). The lists keep their order, and [`lists`](Self::lists)
    /// gives their new ids. To update handles and ids that you have stored, use
    /// [`compact_with`](Self::compact_with).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::from_iter([vec![1, 2], vec![3]]);
    /// pool.reserve(1000, 0);
    /// pool.compact();
    /// assert_eq!(pool.capacity(), 3);
    /// ```
    #[doc(alias = "shrink_to_fit")]
    pub fn compact(&mut self) {
        self.compact_with(|_, _| {}, |_, _, _| {});
    }

    /// [Compacts](Self::compact) the pool, and reports the new ids and handles. *O*(*n*) in the
    /// number of elements and lists. The old storage is freed only after the new storage has been
    /// filled.
    ///
    /// First `list` is called with the old and the new id of each list. Then `element` is called
    /// with each value, its old handle and its new handle. If either callback panics, the pool is
    /// already compacted and has all its elements.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let mut id = pool.new_list();
    /// let mut handle = pool[id].push_back(7);
    /// pool.compact_with(|_old, new| id = new, |_value, _old, new| handle = new);
    /// assert_eq!((pool[handle], pool.list_of(handle)), (7, Some(id)));
    /// ```
    pub fn compact_with(
        &mut self,
        mut list: impl FnMut(ListId, ListId),
        element: impl FnMut(&mut T, Handle, Handle),
    ) {
        self.arena.compact(|old, new| list(ListId(old), ListId(new)), element);
    }
}

/// # Lists
impl<T> Pool<T> {
    /// Adds an empty list after the others, and returns its id. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// pool[id].push_back(1);
    /// assert_eq!(pool[id], [1]);
    /// ```
    #[doc(alias = "add_list")]
    #[inline]
    pub fn new_list(&mut self) -> ListId {
        let list = self.arena.new_list();
        self.id(list)
    }

    /// Removes a list, and drops its elements front to back. *O*(*n*) in the length of that list.
    ///
    /// # Errors
    ///
    /// Returns [`StaleList`](HandleError::StaleList) if the list was already removed, and
    /// [`Foreign`](HandleError::Foreign) if the id comes from another pool.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let handle = pool[id].push_back(1);
    /// pool.remove_list(id)?;
    /// assert_eq!(pool.get(handle), None);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn remove_list(&mut self, list: ListId) -> Result<(), HandleError> {
        self.arena.remove_list(self.slot(list)?);
        Ok(())
    }

    /// Returns the list with this id, or `None` if the list was removed or the id comes from
    /// another pool. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// pool[id].push_back(1);
    /// assert_eq!(pool.list(id).map(|list| list.len()), Some(1));
    /// ```
    #[inline]
    #[must_use]
    pub fn list(&self, list: ListId) -> Option<&List<T>> {
        Some(self.arena.list_ref(self.slot(list).ok()?))
    }

    /// Returns a mutable reference to the list with this id, or `None` if the list was removed or
    /// the id comes from another pool. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// if let Some(list) = pool.list_mut(id) {
    ///     list.push_back(1);
    /// }
    /// assert_eq!(pool[id], [1]);
    /// ```
    #[inline]
    #[must_use]
    pub fn list_mut(&mut self, list: ListId) -> Option<&mut List<T>> {
        Some(self.arena.list_mut(self.slot(list).ok()?))
    }

    /// Returns the id of the list that the handle's element is in, or `None` if the handle is stale
    /// or foreign. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let id = pool.new_list();
    /// let handle = pool[id].push_back(1);
    /// assert_eq!(pool.list_of(handle), Some(id));
    /// ```
    #[inline]
    #[must_use]
    pub fn list_of(&self, handle: Handle) -> Option<ListId> {
        Some(self.id(self.arena.list_of(self.arena.key(handle).ok()?)))
    }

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
