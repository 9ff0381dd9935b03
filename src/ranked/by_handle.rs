//! Reading and editing at a handle.

use core::cmp::Ordering;
use core::ops::{Index, IndexMut};

use super::RankedList;
use crate::arena::{Key, Side};
use crate::{Handle, HandleError, InsertError, ShortHandle};

/// # By handle
impl<T> RankedList<T> {
    /// Returns a mutable reference to the handle's element, or `None` if the handle is stale or
    /// foreign. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [_, b, _] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// *list.get_mut(b).unwrap() = 'B';
    /// assert_eq!(list, ['a', 'B', 'c']);
    /// ```
    #[inline]
    #[must_use]
    pub fn get_mut(&mut self, handle: Handle) -> Option<&mut T> {
        self.list.get_mut(handle)
    }

    /// Returns a mutable reference to a short handle's element, or `None` if the short handle is
    /// stale or foreign. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let short = list.push_back(1).short();
    /// assert_eq!(list.get_short_mut(short), Some(&mut 1));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_short_mut(&mut self, short: ShortHandle) -> Option<&mut T> {
        self.list.get_short_mut(short)
    }

    /// Returns mutable references to several elements at once, or `None` if any handle is stale,
    /// foreign or given twice. *O*(*N*).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [a, _, c] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// assert_eq!(list.get_disjoint_mut([c, a]), Some([&mut 'c', &mut 'a']));
    /// ```
    #[doc(alias = "get_many_mut")]
    #[must_use]
    pub fn get_disjoint_mut<const N: usize>(
        &mut self,
        handles: [Handle; N],
    ) -> Option<[&mut T; N]> {
        self.list.get_disjoint_mut(handles)
    }

    /// Returns the position of the handle's element, counted from the front, or `None` if the
    /// handle is stale or foreign. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [_, _, c] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// assert_eq!(list.index_of(c), Some(2));
    /// ```
    #[doc(alias("position", "rank", "get_index_of"))]
    #[inline]
    #[must_use]
    pub fn index_of(&self, handle: Handle) -> Option<usize> {
        Some(self.position_of(self.key(handle).ok()?))
    }

    /// Compares the positions of two elements. The result is `Less` if `a` is nearer the front than
    /// `b`. *O*(log *n*).
    ///
    /// # Errors
    ///
    /// Fails if either handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [a, _, c] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// assert!(list.compare_positions(a, c)?.is_lt());
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias("is_before", "is_after", "precedes"))]
    #[inline]
    pub fn compare_positions(&self, a: Handle, b: Handle) -> Result<Ordering, HandleError> {
        Ok(self.index.compare(self.key(a)?, self.key(b)?))
    }

    /// Inserts `value` just before `handle`'s element, and returns the new element's handle.
    /// *O*(log *n*).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign. The error gives `value` back.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [_, b, _] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// let new = list.insert_before(b, 'z')?;
    /// assert_eq!(list.index_of(new), Some(1));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn insert_before(&mut self, handle: Handle, value: T) -> Result<Handle, InsertError<T>> {
        self.editor().insert_beside(handle, Side::Front, value, ())
    }

    /// Inserts `value` just after `handle`'s element, and returns the new element's handle.
    /// *O*(log *n*).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign. The error gives `value` back.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [_, b, _] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// let new = list.insert_after(b, 'z')?;
    /// assert_eq!(list.index_of(new), Some(2));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn insert_after(&mut self, handle: Handle, value: T) -> Result<Handle, InsertError<T>> {
        self.editor().insert_beside(handle, Side::Back, value, ())
    }

    /// Removes and returns the handle's element, or returns `None` if the handle is stale or
    /// foreign. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [_, b, _] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// assert_eq!([list.remove(b), list.remove(b)], [Some('b'), None]);
    /// ```
    #[doc(alias("delete", "unlink", "shift_remove", "swap_remove"))]
    #[inline]
    pub fn remove(&mut self, handle: Handle) -> Option<T> {
        self.editor().remove(handle).map(|(value, ())| value)
    }

    /// Moves the handle's element to the front. *O*(log *n*).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [_, b, _] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// list.move_to_front(b)?;
    /// assert_eq!(list, ['b', 'a', 'c']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_to_front(&mut self, handle: Handle) -> Result<(), HandleError> {
        self.move_to_index(handle, 0)
    }

    /// Moves the handle's element to the back. *O*(log *n*).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [_, b, _] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// list.move_to_back(b)?;
    /// assert_eq!(list, ['a', 'c', 'b']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_to_back(&mut self, handle: Handle) -> Result<(), HandleError> {
        self.move_to_index(handle, usize::MAX)
    }

    /// Moves the handle's element so that its position becomes `index`. If `index` is past the last
    /// position, the element moves to the back. *O*(log *n*).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [a, _, _] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// list.move_to_index(a, 1)?;
    /// assert_eq!(list, ['b', 'a', 'c']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias = "move_index")]
    pub fn move_to_index(&mut self, handle: Handle, index: usize) -> Result<(), HandleError> {
        self.editor().move_to_index(handle, index)
    }

    /// Moves `handle`'s element to just before `target`'s element. If the two handles are equal,
    /// nothing changes. *O*(log *n*).
    ///
    /// # Errors
    ///
    /// Fails if either handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [a, _, c] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// list.move_before(a, c)?;
    /// assert_eq!(list, ['b', 'a', 'c']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_before(&mut self, handle: Handle, target: Handle) -> Result<(), HandleError> {
        self.editor().move_beside(handle, target, Side::Front)
    }

    /// Moves `handle`'s element to just after `target`'s element. If the two handles are equal,
    /// nothing changes. *O*(log *n*).
    ///
    /// # Errors
    ///
    /// Fails if either handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [a, _, c] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// list.move_after(a, c)?;
    /// assert_eq!(list, ['b', 'c', 'a']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn move_after(&mut self, handle: Handle, target: Handle) -> Result<(), HandleError> {
        self.editor().move_beside(handle, target, Side::Back)
    }

    /// Swaps the positions of two elements. Each element keeps its handle. *O*(log *n*).
    ///
    /// # Errors
    ///
    /// Fails if either handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [a, _, c] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// list.swap(a, c)?;
    /// assert_eq!(list.index_of(a), Some(2));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias = "swap_indices")]
    pub fn swap(&mut self, a: Handle, b: Handle) -> Result<(), HandleError> {
        self.editor().swap(a, b)
    }

    #[inline]
    pub(crate) fn key(&self, handle: Handle) -> Result<Key, HandleError> {
        self.list.arena.key(handle)
    }

    #[inline]
    pub(super) fn position_of(&self, key: Key) -> usize {
        self.index.position(self.index.find(key))
    }
}

/// Indexes by handle, in *O*(1). Panics if the handle is stale or foreign.
impl<T> Index<Handle> for RankedList<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, handle: Handle) -> &T {
        &self.list[handle]
    }
}

/// Indexes by handle, in *O*(1). Panics if the handle is stale or foreign.
impl<T> IndexMut<Handle> for RankedList<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, handle: Handle) -> &mut T {
        &mut self.list[handle]
    }
}

/// Indexes by short handle, in *O*(1). Panics if the short handle is stale or foreign.
impl<T> Index<ShortHandle> for RankedList<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, short: ShortHandle) -> &T {
        &self.list[short]
    }
}

/// Indexes by short handle, in *O*(1). Panics if the short handle is stale or foreign.
impl<T> IndexMut<ShortHandle> for RankedList<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, short: ShortHandle) -> &mut T {
        &mut self.list[short]
    }
}
