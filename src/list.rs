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
/// Every handle that is valid in a list [is also valid in its clone](Handle#copies). Each element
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
#[derive(Clone)]
pub struct LinkedList<T> {
    pub(crate) arena: Arena<T>,
}

/// # Size and storage
impl<T> LinkedList<T> {
    /// The most elements that a list can hold: 2³² − 4, or fewer if the elements would take more
    /// than `isize::MAX` bytes. Inserting into a list of this length panics.
    pub const MAX_LEN: usize = Arena::<T>::MAX_LEN;

    /// Creates an empty list. This allocates once, to make the *sentinel* nodes that mark the ends
    /// of the list. *O*(1).
    #[inline]
    #[must_use]
    pub fn new() -> Self {
        Self::with_capacity(0)
    }

    /// Creates an empty list with room for `capacity` elements. *O*(1).
    ///
    /// # Panics
    ///
    /// Panics if `capacity` is more than [`MAX_LEN`](Self::MAX_LEN).
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn with_capacity(capacity: usize) -> Self {
        Self { arena: Arena::with_capacity(capacity) }
    }

    /// Returns the number of elements. *O*(1).
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.arena.len(OneList)
    }

    /// Returns `true` if the list has no elements. *O*(1).
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Drops every element. The list keeps its memory, and all its handles become stale. *O*(*n*).
    pub fn clear(&mut self) {
        self.arena.clear(OneList);
    }

    /// Returns how many elements the list can hold without allocating. *O*(1).
    ///
    /// On a [`RankedList`](crate::RankedList) or [`WeightedList`](crate::WeightedList), this counts
    /// only the room for the elements. The index and the weights may allocate sooner, unless you
    /// made the room with that type's own `reserve` or `with_capacity`.
    ///
    /// An element's slot is retired after it has been reused 2³¹ times, which lowers the capacity
    /// by one.
    #[must_use]
    pub fn capacity(&self) -> usize {
        self.arena.capacity()
    }

    /// Makes room for at least `additional` more elements. Handles stay valid.
    /// *O*([`capacity`](Self::capacity)) if the list has to allocate.
    ///
    /// # Panics
    ///
    /// Panics if the length plus `additional` is more than [`MAX_LEN`](Self::MAX_LEN).
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        self.arena.reserve(additional);
    }

    /// Like [`reserve`](Self::reserve), but returns an error if the room cannot be made. The cost
    /// is the same.
    ///
    /// # Errors
    ///
    /// Fails if the length plus `additional` is more than [`MAX_LEN`](Self::MAX_LEN), or if the
    /// allocation fails.
    ///
    /// # Examples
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
    /// Returns the first element, or `None` if the list is empty. *O*(1).
    #[doc(alias("first", "head"))]
    #[inline]
    #[must_use]
    pub fn front(&self) -> Option<&T> {
        self.arena.get(self.arena.end(OneList, Side::Front))
    }

    /// Returns the last element, or `None` if the list is empty. *O*(1).
    #[doc(alias("last", "tail"))]
    #[inline]
    #[must_use]
    pub fn back(&self) -> Option<&T> {
        self.arena.get(self.arena.end(OneList, Side::Back))
    }

    /// Returns a mutable reference to the first element, or `None` if the list is empty. *O*(1).
    #[inline]
    #[must_use]
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.arena.get_mut(self.arena.end(OneList, Side::Front))
    }

    /// Returns a mutable reference to the last element, or `None` if the list is empty. *O*(1).
    #[inline]
    #[must_use]
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.arena.get_mut(self.arena.end(OneList, Side::Back))
    }

    /// Returns the first element's handle, or `None` if the list is empty. *O*(1).
    #[inline]
    #[must_use]
    pub fn front_handle(&self) -> Option<Handle> {
        self.arena.handle(self.arena.end(OneList, Side::Front))
    }

    /// Returns the last element's handle, or `None` if the list is empty. *O*(1).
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

    /// Adds an element at the front and returns its handle. `make` receives that handle and builds
    /// the value, so the value can store its own handle. *O*(1).
    ///
    /// If `make` panics, the list is unchanged, and the handle that `make` received never becomes
    /// valid.
    #[inline]
    pub fn push_front_with(&mut self, make: impl FnOnce(Handle) -> T) -> Handle {
        self.arena.insert_with(Gap::End(OneList, Side::Front), make)
    }

    /// Adds an element at the back and returns its handle. `make` receives that handle and builds
    /// the value, so the value can store its own handle. *O*(1).
    ///
    /// If `make` panics, the list is unchanged, and the handle that `make` received never becomes
    /// valid.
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

    /// Removes and returns the first element, or returns `None` if the list is empty. *O*(1).
    #[inline]
    pub fn pop_front(&mut self) -> Option<T> {
        self.arena.pop(OneList, Side::Front)
    }

    /// Removes and returns the last element, or returns `None` if the list is empty. *O*(1).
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
