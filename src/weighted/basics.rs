//! Making a list, and working at its ends.

use alloc::collections::TryReserveError;

use super::WeightedList;
use crate::arena::Side;
use crate::{Handle, LinkedList};

/// # Making a list
impl<T> WeightedList<T> {
    /// Creates an empty list. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// assert_eq!(WeightedList::<u8>::new().total_weight(), 0);
    /// ```
    #[must_use]
    pub fn new() -> Self {
        Self::from_list(LinkedList::new(), |_| 0)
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
    /// # use sentinel_list::WeightedList;
    /// assert_eq!(WeightedList::<u8>::with_capacity(100).capacity(), 100);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn with_capacity(capacity: usize) -> Self {
        let mut list = Self::from_list(LinkedList::with_capacity(capacity), |_| 0);
        list.reserve(capacity);
        list
    }

    /// Makes room for at least `additional` more elements and their weights. Handles stay valid.
    /// *O*([`capacity`](LinkedList::capacity)) if the list has to allocate.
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10)]);
    /// list.reserve(100);
    /// assert!(list.capacity() >= 101);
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10)]);
    /// assert!(list.try_reserve(100).is_ok());
    /// assert!(list.try_reserve(usize::MAX).is_err());
    /// ```
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.editor().try_reserve(additional)
    }

    /// Drops every element. The list keeps its memory, and all its handles become stale. *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10)]);
    /// list.clear();
    /// assert_eq!(list.total_weight(), 0);
    /// ```
    pub fn clear(&mut self) {
        self.editor().edit(LinkedList::clear);
    }
}

/// # The ends
impl<T> WeightedList<T> {
    /// Returns a mutable reference to the first element, or `None` if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20)]);
    /// assert_eq!(list.front_mut(), Some(&mut 'a'));
    /// ```
    #[inline]
    #[must_use]
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.ranked.front_mut()
    }

    /// Returns a mutable reference to the last element, or `None` if the list is empty. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20)]);
    /// assert_eq!(list.back_mut(), Some(&mut 'b'));
    /// ```
    #[inline]
    #[must_use]
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.ranked.back_mut()
    }

    /// Adds `value` at the front and returns its handle. *O*(log *n*).
    ///
    /// # Panics
    ///
    /// Panics if the total weight would be more than `u64::MAX`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let a = list.push_front('a', 10);
    /// list.push_front('z', 5);
    /// assert_eq!(list.offset_of(a), Some(5));
    /// ```
    #[inline]
    #[track_caller]
    pub fn push_front(&mut self, value: T, weight: u64) -> Handle {
        self.editor_adding(weight).push(Side::Front, value, weight)
    }

    /// Adds `value` at the back and returns its handle. *O*(log *n*).
    ///
    /// # Panics
    ///
    /// Panics if the total weight would be more than `u64::MAX`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20)]);
    /// let c = list.push_back('c', 5);
    /// assert_eq!(list.offset_of(c), Some(30));
    /// ```
    #[doc(alias = "push")]
    #[inline]
    #[track_caller]
    pub fn push_back(&mut self, value: T, weight: u64) -> Handle {
        self.editor_adding(weight).push(Side::Back, value, weight)
    }

    /// Adds an element at the front and returns its handle. `make` receives that handle and builds
    /// the value, so the value can store its own handle. *O*(log *n*).
    ///
    /// If `make` panics, the list is unchanged, and the handle that `make` received never becomes
    /// valid.
    ///
    /// # Panics
    ///
    /// Panics if the total weight would be more than `u64::MAX`, without calling `make`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut ids = WeightedList::new();
    /// let [old, new] = [10, 20].map(|weight| ids.push_front_with(|id| id, weight));
    /// assert!(ids.iter().eq(&[new, old]));
    /// ```
    #[inline]
    #[track_caller]
    pub fn push_front_with(&mut self, make: impl FnOnce(Handle) -> T, weight: u64) -> Handle {
        self.editor_adding(weight).push_with(Side::Front, make, weight)
    }

    /// Adds an element at the back and returns its handle. `make` receives that handle and builds
    /// the value, so the value can store its own handle. *O*(log *n*).
    ///
    /// If `make` panics, the list is unchanged, and the handle that `make` received never becomes
    /// valid.
    ///
    /// # Panics
    ///
    /// Panics if the total weight would be more than `u64::MAX`, without calling `make`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut ids = WeightedList::new();
    /// let [old, new] = [10, 20].map(|weight| ids.push_back_with(|id| id, weight));
    /// assert!(ids.iter().eq(&[old, new]));
    /// ```
    #[inline]
    #[track_caller]
    pub fn push_back_with(&mut self, make: impl FnOnce(Handle) -> T, weight: u64) -> Handle {
        self.editor_adding(weight).push_with(Side::Back, make, weight)
    }

    /// Removes the first element and returns it with its weight, or returns `None` if the list is
    /// empty. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20)]);
    /// assert_eq!(list.pop_front(), Some(('a', 10)));
    /// ```
    #[inline]
    pub fn pop_front(&mut self) -> Option<(T, u64)> {
        self.remove_at(0)
    }

    /// Removes the last element and returns it with its weight, or returns `None` if the list is
    /// empty. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20)]);
    /// assert_eq!(list.pop_back(), Some(('b', 20)));
    /// ```
    #[doc(alias = "pop")]
    #[inline]
    pub fn pop_back(&mut self) -> Option<(T, u64)> {
        self.remove_at(-1)
    }
}
