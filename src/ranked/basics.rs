//! Making a list, and working at its ends.

use alloc::collections::TryReserveError;

use super::RankedList;
use crate::arena::Side;
use crate::{Handle, LinkedList};

/// # Making a list
impl<T> RankedList<T> {
    /// Creates an empty list. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// assert!(RankedList::<u8>::new().is_empty());
    /// ```
    #[must_use]
    pub fn new() -> Self {
        LinkedList::new().into()
    }

    /// Creates an empty list with room for `capacity` elements. *O*(1).
    ///
    /// # Panics
    ///
    /// Panics if `capacity` is more than [`LinkedList::MAX_LEN`], or if the allocator refuses the
    /// memory for the index. To get an error instead, call [`try_reserve`](Self::try_reserve) on a
    /// new list.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// assert_eq!(RankedList::<u8>::with_capacity(100).capacity(), 100);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn with_capacity(capacity: usize) -> Self {
        let mut list = Self::from(LinkedList::with_capacity(capacity));
        list.reserve(capacity);
        list
    }

    /// Makes room for at least `additional` more elements, in both the list and its index. Handles
    /// stay valid. *O*([`capacity`](LinkedList::capacity)) if the list has to allocate.
    ///
    /// # Panics
    ///
    /// Panics if the length plus `additional` is more than [`LinkedList::MAX_LEN`], or if the
    /// allocator refuses the memory for the index. If you catch that second panic, the elements are
    /// unchanged, but `capacity` can overstate the room until a reservation succeeds. The tables that
    /// had already grown keep their memory until you [`compact`](Self::compact) the list. To recover
    /// from a refusal, use [`try_reserve`](Self::try_reserve).
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b', 'c']);
    /// list.reserve(100);
    /// assert!(list.capacity() >= 103);
    /// ```
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        self.editor().reserve(additional);
    }

    /// Like [`reserve`](Self::reserve), but returns an error if the room cannot be made.
    /// *O*([`capacity`](LinkedList::capacity)) if the list has to allocate.
    ///
    /// This method needs more memory at its peak than `reserve`, and can be slower. So that a refusal
    /// changes nothing, it holds the old and the new index at once, and then copies the old to the new.
    ///
    /// # Errors
    ///
    /// Fails if the length plus `additional` is more than [`LinkedList::MAX_LEN`], or if an
    /// allocation fails. The list is then unchanged: it has the same capacity, and holds no more
    /// memory than before.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a']);
    /// assert!(list.try_reserve(100).is_ok());
    /// assert!(list.try_reserve(usize::MAX).is_err());
    /// ```
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.editor().try_reserve(additional)
    }

    /// Drops every element. The list keeps its memory, and all its handles become stale. *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b', 'c']);
    /// list.clear();
    /// assert_eq!(list.get_at(0), None);
    /// ```
    pub fn clear(&mut self) {
        self.edit(LinkedList::clear);
    }
}

/// # The ends
impl<T> RankedList<T> {
    /// Returns a mutable reference to the first element, or `None` if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b', 'c']);
    /// assert_eq!(list.front_mut(), Some(&mut 'a'));
    /// ```
    #[inline]
    #[must_use]
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.list.front_mut()
    }

    /// Returns a mutable reference to the last element, or `None` if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b', 'c']);
    /// assert_eq!(list.back_mut(), Some(&mut 'c'));
    /// ```
    #[inline]
    #[must_use]
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.list.back_mut()
    }

    /// Adds `value` at the front and returns its handle. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b', 'c']);
    /// let handle = list.push_front('z');
    /// assert_eq!(list.index_of(handle), Some(0));
    /// ```
    #[inline]
    pub fn push_front(&mut self, value: T) -> Handle {
        self.editor().push(Side::Front, value, ())
    }

    /// Adds `value` at the back and returns its handle. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b', 'c']);
    /// let handle = list.push_back('z');
    /// assert_eq!(list.index_of(handle), Some(3));
    /// ```
    #[doc(alias = "push")]
    #[inline]
    pub fn push_back(&mut self, value: T) -> Handle {
        self.editor().push(Side::Back, value, ())
    }

    /// Adds an element at the front and returns its handle. `make` receives that handle and builds
    /// the value, so the value can store its own handle. *O*(log *n*).
    ///
    /// If `make` panics, the list is unchanged, and the handle that `make` received never becomes
    /// valid.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut ids = RankedList::new();
    /// let [old, new] = [(); 2].map(|()| ids.push_front_with(|id| id));
    /// assert_eq!(ids, [new, old]);
    /// ```
    #[inline]
    pub fn push_front_with(&mut self, make: impl FnOnce(Handle) -> T) -> Handle {
        self.editor().push_with(Side::Front, make, ())
    }

    /// Adds an element at the back and returns its handle. `make` receives that handle and builds
    /// the value, so the value can store its own handle. *O*(log *n*).
    ///
    /// If `make` panics, the list is unchanged, and the handle that `make` received never becomes
    /// valid.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut ids = RankedList::new();
    /// let [old, new] = [(); 2].map(|()| ids.push_back_with(|id| id));
    /// assert_eq!(ids, [old, new]);
    /// ```
    #[inline]
    pub fn push_back_with(&mut self, make: impl FnOnce(Handle) -> T) -> Handle {
        self.editor().push_with(Side::Back, make, ())
    }

    /// Removes and returns the first element, or returns `None` if the list is empty. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b', 'c']);
    /// assert_eq!(list.pop_front(), Some('a'));
    /// ```
    #[inline]
    pub fn pop_front(&mut self) -> Option<T> {
        self.remove_at(0)
    }

    /// Removes and returns the last element, or returns `None` if the list is empty. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from(['a', 'b', 'c']);
    /// assert_eq!(list.pop_back(), Some('c'));
    /// ```
    #[doc(alias = "pop")]
    #[inline]
    pub fn pop_back(&mut self) -> Option<T> {
        self.remove_at(-1)
    }
}
