//! Making a list, and working at its ends.

use alloc::collections::TryReserveError;

use crate::arena::{Arena, Gap, OneList, Side};
use crate::{Handle, LinkedList};

/// # Making a list
impl<T> LinkedList<T> {
    /// Creates an empty list. This allocates once, to make the *sentinel* nodes that mark the ends
    /// of the list. *O*(1).
    #[inline]
    #[must_use]
    pub fn new() -> Self {
        Self::with_capacity(0)
    }

    /// Creates an empty list with room for exactly `capacity` elements. *O*(1).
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
    ///
    /// New elements first take the slots that `clear` emptied. If the list filled over an eighth of its
    /// capacity, they take those slots in order, from the highest down, so a later walk is fast.
    /// Otherwise they take them from the old back to the old front. The slots that were already empty
    /// come afterwards, starting with the one that was emptied last. So a list that was emptied at random
    /// is slow to walk when it is refilled, even after `clear`, unless you [compact](Self::compact) it.
    pub fn clear(&mut self) {
        self.arena.clear(OneList);
    }

    /// Returns how many elements the list can hold without allocating. *O*(1).
    ///
    /// On a [`RankedList`](crate::RankedList) or [`WeightedList`](crate::WeightedList), the index
    /// has this much room only from when you call that type's own `reserve` or `with_capacity` until
    /// the list outgrows the room. See [Allocation](crate#allocation).
    #[must_use]
    #[doc(alias = "is_full")]
    pub fn capacity(&self) -> usize {
        self.arena.capacity()
    }

    /// Makes room for at least `additional` more elements. Handles stay valid.
    /// *O*([`capacity`](Self::capacity)) if the list has to allocate.
    ///
    /// # Panics
    ///
    /// Panics if the length plus `additional` is more than [`MAX_LEN`](Self::MAX_LEN).
    #[doc(alias = "reserve_exact")]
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

    /// The most elements that a list can hold: 2³² − 4, or fewer if the elements would take more
    /// than `isize::MAX` bytes. Inserting into a list of this length panics.
    pub const MAX_LEN: usize = Arena::<T>::MAX_LEN;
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
    #[doc(alias = "first_mut")]
    #[inline]
    #[must_use]
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.arena.get_mut(self.arena.end(OneList, Side::Front))
    }

    /// Returns a mutable reference to the last element, or `None` if the list is empty. *O*(1).
    #[doc(alias = "last_mut")]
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
    #[doc(alias("push", "enqueue"))]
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
    #[doc(alias = "push_mut")]
    #[inline]
    #[must_use = "use `push_back` if you do not need the reference"]
    pub fn push_back_mut(&mut self, value: T) -> &mut T {
        let handle = self.push_back(value);
        self.arena.value_mut(handle.key)
    }

    /// Removes and returns the first element, or returns `None` if the list is empty. *O*(1).
    #[doc(alias("pop_first", "dequeue"))]
    #[inline]
    pub fn pop_front(&mut self) -> Option<T> {
        self.arena.pop(OneList, Side::Front)
    }

    /// Removes and returns the last element, or returns `None` if the list is empty. *O*(1).
    #[doc(alias("pop", "pop_last"))]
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
