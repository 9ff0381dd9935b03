//! A list with handles and fast positions: [`RankedList`], and its iterators.

mod by_handle;
mod by_position;
mod convert;
mod drain;
mod editor;
mod iter;
mod ranges;
mod sorted;
mod whole;

pub use drain::Drain;
pub(crate) use drain::{DrainingByIndex, forward_drain_by_index};
pub(crate) use editor::Editor;
pub use iter::Iter;
pub(crate) use iter::Keyed;

use alloc::collections::TryReserveError;
use core::fmt;
use core::ops::Deref;

use crate::arena::Side;
use crate::index::Index;
use crate::{Handle, IterMut, LinkedList};

/// A [`LinkedList`] with an index of positions. It answers "what is at 5,000?" and "where is this one
/// now?" in *O*(log *n*), and each edit costs *O*(log *n*) to keep the index in step.
///
/// It suits editors, playlists, leaderboards, virtual scrolling and a place in a queue. It
/// dereferences to the plain list for everything that only reads, such as `len`, `get` and `find`,
/// at that list's cost. [`edit`](Self::edit) lends the plain list for any other change.
///
/// Handles and positions are refused as the plain list refuses them. Beyond a first kilobyte, the
/// index takes at most 32 bytes an element after any edits, counted at the most elements that the
/// list has held since it was compacted. As in a `Vec`, the cost of growing is amortised.
///
/// ```
/// use sentinel_list::RankedList;
///
/// let mut playlist: RankedList<_> = (0..10_000).collect();
/// let song = playlist.handle_at(5000).unwrap();
/// playlist.remove_at(0);
/// assert_eq!(playlist.index_of(song), Some(4999));
///
/// playlist.move_to_index(song, 1)?;
/// assert!(playlist.iter().take(3).eq(&[1, 5000, 2]));
/// # Ok::<(), sentinel_list::HandleError>(())
/// ```
///
/// The plain list cannot be changed behind the index's back:
///
/// ```compile_fail,E0596
/// let mut list = sentinel_list::RankedList::from([2, 1]);
/// list.dedup(); // write `list.edit(|plain| plain.dedup())`
/// ```
///
/// # What still walks the list
///
/// The plain list's iterators and cursors know nothing of the index. Each of these takes a step for
/// every element that it passes, and has a form that takes *O*(log *n*) to get there.
///
/// | In place of | Write |
/// |---|---|
/// | `skip` or `nth` on `entries()` or `handles()` | [`entries_by_index(i..j)`](Self::entries_by_index), or [`handle_at(i)`](Self::handle_at) |
/// | `skip` or `nth` on `iter_mut()` | [`entries_by_index_mut(i..j)`](Self::entries_by_index_mut), or [`get_at_mut(i)`](Self::get_at_mut) |
/// | `skip` or `nth` on `range(a..)` or `ring(a)` | [`iter()`](Self::iter)`.skip(i)`, counting from [`index_of(a)`](Self::index_of) |
/// | `range(a..b)` for its `count`, or to see whether it is reversed | [`index_of`](Self::index_of), or [`compare_positions`](Self::compare_positions) |
/// | A cursor's `move_to(handle)` and then `index()` | A new [`cursor(handle)`](Self::cursor) |
/// | `find` or `contains` on a sorted list | [`binary_search`](Self::binary_search) |
/// | Positions in a `&LinkedList`, such as a cursor's `as_list()` | The same call on the `RankedList` |
#[derive(Clone)]
pub struct RankedList<T> {
    pub(crate) list: LinkedList<T>,
    pub(crate) index: Index,
}

/// # Storage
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
    /// If `capacity` is more than [`LinkedList::MAX_LEN`].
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

    /// Makes room for at least `additional` more elements, in the index too. Handles stay valid.
    /// *O*(the capacity) if it has to allocate.
    ///
    /// # Panics
    ///
    /// If the total would be more than [`LinkedList::MAX_LEN`].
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

    /// Makes room for at least `additional` more elements, and returns an error where
    /// [`reserve`](Self::reserve) would fail. *O*(capacity) if the list has to allocate.
    ///
    /// # Errors
    ///
    /// If the length would be more than [`LinkedList::MAX_LEN`], or the allocator refuses. The
    /// elements are then unchanged, but the list may keep part of the room.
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

    /// Drops every element, and keeps the memory. All handles become stale. *O*(*n*).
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

    /// Drops the index, and returns the plain list. Handles carry over. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let handle = list.push_back('a');
    /// assert_eq!(list.into_list()[handle], 'a');
    /// ```
    #[must_use]
    pub fn into_list(self) -> LinkedList<T> {
        self.list
    }

    /// Lends the plain list to `work`, for a sort, a cursor or anything else, and then rebuilds the
    /// index in *O*(*n*). It does so even if `work` panics, or puts another list in its place.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from([1, 1, 1]);
    /// let two = list.push_back(2);
    /// list.edit(|plain| plain.dedup());
    /// assert_eq!(list.index_of(two), Some(1));
    /// ```
    pub fn edit<R>(&mut self, work: impl FnOnce(&mut LinkedList<T>) -> R) -> R {
        self.editor().edit(work)
    }
}

/// # The ends
impl<T> RankedList<T> {
    /// The first element, mutably. *O*(1).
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

    /// The last element, mutably. *O*(1).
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

    /// Adds the value that `make` builds from its own handle at the front, and returns that handle.
    /// *O*(log *n*).
    ///
    /// If `make` panics, the list is unchanged, and the handle that it saw is stale for good.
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

    /// Adds the value that `make` builds from its own handle at the back, and returns that handle.
    /// *O*(log *n*).
    ///
    /// If `make` panics, the list is unchanged, and the handle that it saw is stale for good.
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

    /// Removes the first element. *O*(log *n*).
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

    /// Removes the last element. *O*(log *n*).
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

/// # Iterators
impl<T> RankedList<T> {
    /// Iterates over the values. *O*(1) for each, and *O*(log *n*) for `nth` and `nth_back`.
    ///
    /// It reads the order from the index, and so does not wait for one link after another. On a long
    /// scattered list that is several times faster than the plain list's iterator.
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let list: RankedList<_> = (0..10_000).collect();
    /// assert!(list.iter().skip(5000).take(2).eq(&[5000, 5001]));
    /// ```
    #[inline]
    pub fn iter(&self) -> Iter<'_, T> {
        Iter(Keyed::new(self))
    }

    /// Iterates mutably over the values. *O*(1) for each, skipped or not: to start in the middle, use
    /// [`entries_by_index_mut`](Self::entries_by_index_mut).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::from([1, 2]);
    /// list.iter_mut().for_each(|value| *value *= 10);
    /// assert_eq!(list, [10, 20]);
    /// ```
    #[inline]
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        self.list.iter_mut()
    }
}

impl<T> RankedList<T> {
    #[inline]
    fn editor(&mut self) -> Editor<'_, T, ()> {
        Editor::new(self, ())
    }
}

/// There is no `DerefMut`, which would let the list get out of step with its index.
impl<T> Deref for RankedList<T> {
    type Target = LinkedList<T>;

    #[inline]
    fn deref(&self) -> &LinkedList<T> {
        &self.list
    }
}

impl<T> Default for RankedList<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: fmt::Debug> fmt::Debug for RankedList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.list.fmt(f)
    }
}
