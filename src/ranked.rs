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
pub(crate) use drain::DrainingByIndex;
pub(crate) use editor::Editor;
pub use iter::Iter;
pub(crate) use iter::Keyed;

use alloc::collections::TryReserveError;
use core::fmt;
use core::ops::Deref;

use crate::arena::Side;
use crate::index::Index;
use crate::{Handle, IterMut, LinkedList};

/// A [`LinkedList`] with an index of positions. It finds the element at a position, or the position
/// of an element, in *O*(log *n*). In return, each edit takes *O*(log *n*), because the index must
/// be updated too.
///
/// Pick a ranked list when you need positions often: for line numbers, track numbers, the ranks of
/// a leaderboard, or a place in a queue. If you mostly edit with a cursor, pick a `LinkedList`. The
/// [guide to ranked lists](crate::manual::ranked) has recipes.
///
/// A `RankedList` dereferences to a `LinkedList`, the *plain list*. So it has every method of
/// `LinkedList` that only reads, such as `len`, `get` and `find`, at the same cost. It has faster
/// versions of some, such as `get_at` and `index_of`. The slower costs that are listed for those
/// under "Methods from Deref" do not apply. To make a change that `RankedList` has no method for,
/// use [`edit`](Self::edit).
///
/// A bad handle or position has the same result as on the plain list. The index takes at most 32
/// bytes for each element, plus one kilobyte in all. It does not shrink until the list is
/// compacted. As in a `Vec`, the cost of growing is amortised.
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
/// Calling a method such as `dedup` outside `edit` does not compile, because the call would leave
/// the index out of date:
///
/// ```compile_fail,E0596
/// let mut list = sentinel_list::RankedList::from([2, 1]);
/// list.dedup(); // write `list.edit(|plain| plain.dedup())`
/// ```
///
/// # What still walks the list
///
/// The plain list's iterators and cursors do not use the index. Each call in the left column takes
/// one step for every element that it passes. The call in the right column reaches the same place
/// in *O*(log *n*). The two `entries_by_index` methods also take a step for each element in their
/// range.
///
/// | In place of | Write |
/// |---|---|
/// | `skip` or `nth` on `entries()` or `handles()` | [`entries_by_index(i..j)`](Self::entries_by_index), or [`handle_at(i)`](Self::handle_at) |
/// | `skip` or `nth` on `iter_mut()` | [`entries_by_index_mut(i..j)`](Self::entries_by_index_mut), or [`get_at_mut(i)`](Self::get_at_mut) |
/// | `skip` or `nth` on `range(a..)` or `ring(a)` | [`iter()`](Self::iter)`.skip(i)`, counting from [`index_of(a)`](Self::index_of) |
/// | `range(a..b)?.count()` | [`index_of(b)`](Self::index_of) minus `index_of(a)` |
/// | `range(a..b).is_ok()` | [`compare_positions(a, b)`](Self::compare_positions) |
/// | A cursor's `move_to(handle)` and then `index()` | A new [`cursor(handle)`](Self::cursor) |
/// | `find` or `contains` on a sorted list | [`binary_search`](Self::binary_search) |
/// | `cursor.as_list().get_at(i)`, or any position in the plain list | [`get_at(i)`](Self::get_at) on the `RankedList` itself |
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
    /// Panics if `capacity` is more than [`LinkedList::MAX_LEN`].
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
    /// Panics if the length plus `additional` is more than [`LinkedList::MAX_LEN`].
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

    /// Drops the index, and returns the plain list. Each element keeps its handle. *O*(1).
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

    /// Calls `work` with the plain list, and returns the result. Use this for a method that only
    /// [`LinkedList`] has, such as `dedup` or `cursor_mut`.
    ///
    /// Afterwards the index is rebuilt, in *O*(*n*). That happens even if `work` panics, or
    /// replaces the list with another list.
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

/// # Iterators
impl<T> RankedList<T> {
    /// Iterates over the values, front to back. *O*(1) for each step, and *O*(log *n*) for `nth`
    /// and `nth_back`.
    ///
    /// This iterator reads the order from the index, so the processor can load several elements at
    /// once. That makes it several times faster than the plain list's iterator on a long list whose
    /// elements are out of order in memory, as they are after many moves.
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

    /// Iterates over mutable references to the values, front to back. Each element costs *O*(1),
    /// even if it is skipped. To start in the middle of the list, use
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

/// There is no `DerefMut`, because changing the plain list directly would leave the index out of
/// date. Use [`edit`](RankedList::edit) instead.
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
