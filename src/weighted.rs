//! A list with handles whose elements differ in size: [`WeightedList`], and its iterators.

mod by_handle;
mod by_position;
mod convert;
mod drain;
mod iter;
mod offsets;
mod overflow;
mod overlapping;
mod sorted;
mod whole;

pub use drain::Drain;
pub use iter::{IntoIter, IterWeighted};
pub use overlapping::Overlapping;

use alloc::collections::TryReserveError;
use core::fmt;
use core::ops::Deref;

use crate::arena::Side;
use crate::index::Weights;
use crate::ranked::Editor;
use crate::{Handle, IterMut, LinkedList, RankedList};
use overflow::assert_room;

/// A [`RankedList`] whose elements have weights. It answers "which row is at pixel 5,000?" and "at
/// what pixel does this one start?" in *O*(log *n*), however the rows are edited.
///
/// An element covers as many *offsets* as its weight, after those of the elements before it. A weight
/// can be a row's height, a line's bytes, a piece's characters or an order's quantity. It can be 0,
/// and the element then has a position but covers nothing.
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
/// It dereferences to the ranked list for everything that only reads, such as `len`, `get`, `iter`
/// and `index_of`. Handles and positions are refused as that list refuses them. The weights take 8
/// bytes a slot, and their sums less than 2 an element.
///
/// The total weight is at most `u64::MAX`. Whatever would take it higher panics before any change, in
/// a release build too.
///
/// There is no `edit`, which could lose weights. For a change that has no method here, go through
/// [`into_list`](Self::into_list) and [`from_list`](Self::from_list).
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
    /// If `capacity` is more than [`LinkedList::MAX_LEN`].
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
    /// *O*(the capacity) if it has to allocate.
    ///
    /// # Panics
    ///
    /// If the length would be more than [`LinkedList::MAX_LEN`].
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

    /// Makes room for at least `additional` more elements, and returns an error where
    /// [`reserve`](Self::reserve) would fail. *O*(capacity) if the list has to allocate.
    ///
    /// # Errors
    ///
    /// If the length would be more than [`LinkedList::MAX_LEN`], or the allocator refuses. The
    /// elements are then unchanged, but the list may keep part of the room.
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

    /// Drops every element, and keeps the memory. All handles become stale. *O*(*n*).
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
    /// The first element, mutably. *O*(1).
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

    /// The last element, mutably. *O*(1).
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
    /// If the total weight would be more than `u64::MAX`.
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
    /// If the total weight would be more than `u64::MAX`.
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

    /// Adds the value that `make` builds from its own handle at the front, and returns that handle.
    /// *O*(log *n*).
    ///
    /// If `make` panics, the list is unchanged, and the handle that it saw is stale for good.
    ///
    /// # Panics
    ///
    /// If the total weight would be more than `u64::MAX`. `make` is then not called.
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

    /// Adds the value that `make` builds from its own handle at the back, and returns that handle.
    /// *O*(log *n*).
    ///
    /// If `make` panics, the list is unchanged, and the handle that it saw is stale for good.
    ///
    /// # Panics
    ///
    /// If the total weight would be more than `u64::MAX`. `make` is then not called.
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

    /// Removes the first element, and returns it with its weight. *O*(log *n*).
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

    /// Removes the last element, and returns it with its weight. *O*(log *n*).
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
    /// Iterates over the values with their weights. *O*(1) for each, and *O*(log *n*) for `nth` and
    /// `nth_back`.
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

    /// Iterates mutably over the values. *O*(1) for each, skipped or not.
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

/// There is no `DerefMut`, which would let the list get out of step with its weights.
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
