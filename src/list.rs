//! The list type, its storage and its ends. Each other group of methods has a file of its own.

mod bookmark;
mod by_handle;
mod by_position;
mod compact;
mod convert;
mod cursor;
mod filter;
mod iter;
mod ranges;
mod reorder;
mod search;
mod transfer;

pub use bookmark::Bookmark;
pub use cursor::{Cursor, CursorMut};
pub use iter::{
    Drain, Entries, EntriesMut, ExtractIf, Handles, IntoIter, Iter, IterMut, Range, RangeMut, Ring,
};

use alloc::collections::TryReserveError;
use core::fmt;

use crate::Handle;
use crate::arena::{Arena, Gap, OneList, Side};

/// A doubly linked list whose elements can be reached, moved and removed in *O*(1) by [`Handle`].
///
/// Reading, inserting, moving or removing one element at a handle is *O*(1). Methods ending in `_at`
/// take a [`Position`](crate::Position) and walk from the nearer end. Converting, collecting,
/// comparing, hashing, printing and serialising are *O*(*n*), and extending costs what it adds. The
/// nodes share one allocation that grows like a `Vec`, so the cost of any insertion is amortised.
///
/// A look-up or removal answers a bad handle with `None`, an edit with an `Err`, and indexing with
/// a panic. The list is unchanged each time. Values are dropped front to back.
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
/// A clone answers to [the handles that its source has issued so far](Handle#copies). So it copies
/// vacant slots too, and costs time and memory in proportion to the most elements the list has held
/// since it was compacted. It also takes 4 more bytes a slot to record those handles, or 12 if its
/// source is a copy too. `list.iter().cloned().collect()` makes a compact copy with handles of its own.
///
/// The values are cloned in no particular order.
#[derive(Clone)]
pub struct LinkedList<T> {
    pub(crate) arena: Arena<T>,
}

/// # Size and storage
impl<T> LinkedList<T> {
    /// The most elements that a list can hold: 2³² − 4, or fewer if they would take more than
    /// `isize::MAX` bytes. Inserting past it panics.
    pub const MAX_LEN: usize = Arena::<T>::MAX_LEN;

    /// Creates an empty list. It allocates once, for the two sentinels. *O*(1).
    #[inline]
    #[must_use]
    pub fn new() -> Self {
        Self::with_capacity(0)
    }

    /// Creates an empty list with room for `capacity` elements. *O*(1).
    ///
    /// # Panics
    ///
    /// If `capacity` is more than [`MAX_LEN`](Self::MAX_LEN).
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn with_capacity(capacity: usize) -> Self {
        Self { arena: Arena::with_capacity(capacity) }
    }

    /// The number of elements. *O*(1).
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.arena.len(OneList)
    }

    /// Whether the list has no elements. *O*(1).
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Drops every element, and keeps the memory. All handles become stale. *O*(*n*).
    pub fn clear(&mut self) {
        self.arena.clear(OneList);
    }

    /// How many elements the list can hold without allocating. *O*(1).
    ///
    /// On a [`RankedList`](crate::RankedList) or [`WeightedList`](crate::WeightedList), this counts
    /// only the room for the elements. The index and the weights may allocate sooner, unless you
    /// made the room with that type's own `reserve` or `with_capacity`.
    ///
    /// A slot is never used again once 2³¹ elements have passed through it, which lowers the
    /// capacity by one.
    #[must_use]
    pub fn capacity(&self) -> usize {
        self.arena.capacity()
    }

    /// Makes room for at least `additional` more elements. Handles stay valid.
    /// *O*([`capacity`](Self::capacity)) if it has to allocate.
    ///
    /// # Panics
    ///
    /// If the total would be more than [`MAX_LEN`](Self::MAX_LEN).
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        self.arena.reserve(additional);
    }

    /// Like [`reserve`](Self::reserve), and at the same cost, but reports failure.
    ///
    /// # Errors
    ///
    /// If the total would be more than [`MAX_LEN`](Self::MAX_LEN), or the allocator refuses.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1]);
    /// assert!(list.try_reserve(100).is_ok());
    /// assert!(list.try_reserve(LinkedList::<i32>::MAX_LEN).is_err());
    /// ```
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.arena.try_reserve(additional)
    }
}

/// # The ends
impl<T> LinkedList<T> {
    /// The first element. *O*(1).
    #[doc(alias("first", "head"))]
    #[inline]
    #[must_use]
    pub fn front(&self) -> Option<&T> {
        self.arena.get(self.arena.end(OneList, Side::Front))
    }

    /// The last element. *O*(1).
    #[doc(alias("last", "tail"))]
    #[inline]
    #[must_use]
    pub fn back(&self) -> Option<&T> {
        self.arena.get(self.arena.end(OneList, Side::Back))
    }

    /// The first element, mutably. *O*(1).
    #[inline]
    #[must_use]
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.arena.get_mut(self.arena.end(OneList, Side::Front))
    }

    /// The last element, mutably. *O*(1).
    #[inline]
    #[must_use]
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.arena.get_mut(self.arena.end(OneList, Side::Back))
    }

    /// The first element's handle. *O*(1).
    #[inline]
    #[must_use]
    pub fn front_handle(&self) -> Option<Handle> {
        self.arena.handle(self.arena.end(OneList, Side::Front))
    }

    /// The last element's handle. *O*(1).
    #[inline]
    #[must_use]
    pub fn back_handle(&self) -> Option<Handle> {
        self.arena.handle(self.arena.end(OneList, Side::Back))
    }

    /// Adds `value` at the front and returns its handle. *O*(1).
    #[inline]
    pub fn push_front(&mut self, value: T) -> Handle {
        self.push(Side::Front, value)
    }

    /// Adds `value` at the back and returns its handle. *O*(1).
    #[doc(alias = "push")]
    #[inline]
    pub fn push_back(&mut self, value: T) -> Handle {
        self.push(Side::Back, value)
    }

    /// Adds the value that `make` builds from its own handle at the front, and returns that handle.
    /// *O*(1).
    ///
    /// If `make` panics, the list is unchanged, and the handle that it saw is stale for good.
    #[inline]
    pub fn push_front_with(&mut self, make: impl FnOnce(Handle) -> T) -> Handle {
        self.arena.insert_with(Gap::End(OneList, Side::Front), make)
    }

    /// Adds the value that `make` builds from its own handle at the back, and returns that handle.
    /// *O*(1).
    ///
    /// If `make` panics, the list is unchanged, and the handle that it saw is stale for good.
    ///
    /// ```
    /// # use sentinel_list::{Handle, LinkedList};
    /// struct Task {
    ///     id: Handle,
    /// }
    ///
    /// let mut tasks = LinkedList::new();
    /// let id = tasks.push_back_with(|id| Task { id });
    /// assert_eq!(tasks[id].id, id);
    /// ```
    #[inline]
    pub fn push_back_with(&mut self, make: impl FnOnce(Handle) -> T) -> Handle {
        self.arena.insert_with(Gap::End(OneList, Side::Back), make)
    }

    /// Adds `value` at the front and returns a reference to it. *O*(1).
    #[inline]
    #[must_use = "use `push_front` if you do not need the reference"]
    pub fn push_front_mut(&mut self, value: T) -> &mut T {
        let handle = self.push_front(value);
        self.arena.value_mut(handle.key)
    }

    /// Adds `value` at the back and returns a reference to it. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut lines = LinkedList::new();
    /// lines.push_back_mut(String::new()).push_str("hello");
    /// assert_eq!(lines, ["hello"]);
    /// ```
    #[inline]
    #[must_use = "use `push_back` if you do not need the reference"]
    pub fn push_back_mut(&mut self, value: T) -> &mut T {
        let handle = self.push_back(value);
        self.arena.value_mut(handle.key)
    }

    /// Removes the first element. *O*(1).
    #[inline]
    pub fn pop_front(&mut self) -> Option<T> {
        self.arena.pop(OneList, Side::Front)
    }

    /// Removes the last element. *O*(1).
    #[doc(alias = "pop")]
    #[inline]
    pub fn pop_back(&mut self) -> Option<T> {
        self.arena.pop(OneList, Side::Back)
    }

    #[inline(always)]
    fn push(&mut self, end: Side, value: T) -> Handle {
        self.arena.make_first_room();
        self.arena.insert(Gap::End(OneList, end), value)
    }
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
