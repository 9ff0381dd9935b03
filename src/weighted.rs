//! A list of elements that differ in size: [`WeightedList`], and its iterators.

mod by_handle;
mod by_position;
mod convert;
mod iter;
mod offsets;
mod overflow;
mod overlapping;
mod ranges;
mod sorted;
mod whole;

pub use iter::{IntoIter, IterWeighted};
pub use overlapping::Overlapping;
pub use ranges::Drain;

use alloc::collections::TryReserveError;
use core::fmt;
use core::ops::Deref;

use crate::arena::Side;
use crate::index::Weights;
use crate::ranked::Editor;
use crate::{Handle, IterMut, LinkedList, RankedList};
use overflow::assert_room;

/// A [`RankedList`] in which each element has a weight, such as the height of a row. It answers
/// "which row is at pixel 5,000?" and "at which pixel does this row start?" in *O*(log *n*),
/// however the rows are edited.
///
/// Picture the elements laid end to end, each as long as its weight. An *offset* is a distance from
/// the front. If the first two elements weigh 40 and 300, they cover the offsets `0..40` and
/// `40..340`. An element of weight 0 has a position in the list, but covers no offsets.
///
/// A weight can be the height of a row, the bytes in a line, the characters in a piece of text, or
/// the quantity of an order. The [guide to weighted lists](crate::manual::weighted) has recipes.
///
/// ```
/// use sentinel_list::WeightedList;
///
/// let mut rows = WeightedList::from([("title", 40), ("photo", 300)]);
/// let caption = rows.push_back("caption", 20);
/// rows.push_front("banner", 60);
/// assert_eq!(rows.offset_of(caption), Some(400));
/// assert_eq!(rows.at_offset(405), Some((caption, 5)));
/// assert_eq!(rows.index_of(caption), Some(3));
/// ```
///
/// A `WeightedList` dereferences to a `RankedList`. So it has every method of `RankedList` and
/// `LinkedList` that only reads, such as `len`, `get`, `iter` and `index_of`. Those methods see the
/// values without their weights. Where "Methods from Deref" lists a method twice, the first and
/// faster version is the one that runs. A bad handle or position has the same result as on a
/// `RankedList`.
///
/// The weights take 8 bytes for each element that the list has room for, and their sums take less
/// than 2 more bytes for each element.
///
/// The total weight is at most `u64::MAX`. A call that would make the total higher panics before it
/// changes anything, even in a release build.
///
/// There is no `edit` method, because an element added through the plain list would have no weight.
/// To make a change that `WeightedList` has no method for, convert the list with
/// [`into_list`](Self::into_list), and convert it back with [`from_list`](Self::from_list).
///
/// ```compile_fail,E0596
/// let mut list = sentinel_list::WeightedList::from([('a', 1)]);
/// list.edit(|plain| plain.push_back('b'));
/// ```
#[derive(Clone)]
pub struct WeightedList<T> {
    ranked: RankedList<T>,
    pub(crate) weights: Weights,
}

/// # Storage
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
    /// Panics if `capacity` is more than [`LinkedList::MAX_LEN`].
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
    /// Panics if the length plus `additional` is more than [`LinkedList::MAX_LEN`].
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

    /// Like [`reserve`](Self::reserve), but returns an error if the room cannot be made. The cost
    /// is the same.
    ///
    /// # Errors
    ///
    /// Fails if the length plus `additional` is more than [`LinkedList::MAX_LEN`], or if an
    /// allocation fails. The elements are then unchanged, but the list may keep part of the room.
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

/// # Iterators
impl<T> WeightedList<T> {
    /// Iterates over `(&T, weight)` pairs, front to back. *O*(1) for each step, and *O*(log *n*)
    /// for `nth` and `nth_back`.
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let list = WeightedList::from([('a', 10), ('b', 0)]);
    /// assert!(list.iter_weighted().eq([(&'a', 10), (&'b', 0)]));
    /// ```
    #[inline]
    pub fn iter_weighted(&self) -> IterWeighted<'_, T> {
        IterWeighted::new(self)
    }

    /// Iterates over mutable references to the values, front to back. Each element costs *O*(1),
    /// even if it is skipped.
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::from([('a', 10), ('b', 20)]);
    /// list.iter_mut().for_each(char::make_ascii_uppercase);
    /// assert!(list.iter().eq(&['A', 'B']));
    /// ```
    #[inline]
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        self.ranked.iter_mut()
    }
}

impl<T> WeightedList<T> {
    #[inline]
    fn editor(&mut self) -> Editor<'_, T, &mut Weights> {
        Editor::new(&mut self.ranked, &mut self.weights)
    }

    /// An editor for an insertion, once the total is known to have room for `weight`.
    #[inline]
    #[track_caller]
    fn editor_adding(&mut self, weight: u64) -> Editor<'_, T, &mut Weights> {
        assert_room(self.total_weight(), weight);
        self.editor()
    }
}

/// There is no `DerefMut`, because changing the ranked list directly would leave the weights out of
/// date.
impl<T> Deref for WeightedList<T> {
    type Target = RankedList<T>;

    #[inline]
    fn deref(&self) -> &RankedList<T> {
        &self.ranked
    }
}

impl<T> Default for WeightedList<T> {
    fn default() -> Self {
        Self::new()
    }
}

/// Prints each value with its weight, as a `Vec<(T, u64)>` prints.
impl<T: fmt::Debug> fmt::Debug for WeightedList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter_weighted()).finish()
    }
}
