//! Editing at a handle.

use core::ops::{Index, IndexMut};

use super::WeightedList;
use crate::arena::Side;
use crate::{Handle, HandleError, InsertError, ShortHandle};

/// # By handle
///
/// An element that moves takes its weight with it.
impl<T> WeightedList<T> {
    /// Returns a mutable reference to the handle's element, or `None` if the handle is stale or
    /// foreign. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let a = list.push_back('a', 10);
    /// assert_eq!(list.get_mut(a), Some(&mut 'a'));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_mut(&mut self, handle: Handle) -> Option<&mut T> {
        self.ranked.get_mut(handle)
    }

    /// Returns a mutable reference to a short handle's element, or `None` if the short handle is
    /// stale or foreign. *O*(1).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let short = list.push_back(1, 10).short();
    /// assert_eq!(list.get_short_mut(short), Some(&mut 1));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_short_mut(&mut self, short: ShortHandle) -> Option<&mut T> {
        self.ranked.get_short_mut(short)
    }

    /// Returns mutable references to several elements at once, or `None` if any handle is stale,
    /// foreign or given twice. *O*(*N*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [a, _, c] = ['a', 'b', 'c'].map(|value| list.push_back(value, 10));
    /// assert_eq!(list.get_disjoint_mut([c, a]), Some([&mut 'c', &mut 'a']));
    /// ```
    #[doc(alias = "get_many_mut")]
    #[must_use]
    pub fn get_disjoint_mut<const N: usize>(
        &mut self,
        handles: [Handle; N],
    ) -> Option<[&mut T; N]> {
        self.ranked.get_disjoint_mut(handles)
    }

    /// Inserts `value` just before `handle`'s element, and returns the new element's handle.
    /// *O*(log *n*).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign. The error gives `value` back.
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
    /// let [_, b, _] = ['a', 'b', 'c'].map(|value| list.push_back(value, 10));
    /// let new = list.insert_before(b, 'z', 5)?;
    /// assert_eq!(list.offset_of(new), Some(10));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    #[track_caller]
    pub fn insert_before(
        &mut self,
        handle: Handle,
        value: T,
        weight: u64,
    ) -> Result<Handle, InsertError<T>> {
        self.insert_beside(handle, Side::Front, value, weight)
    }

    /// Inserts `value` just after `handle`'s element, and returns the new element's handle.
    /// *O*(log *n*).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign. The error gives `value` back.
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
    /// let [_, b, _] = ['a', 'b', 'c'].map(|value| list.push_back(value, 10));
    /// let new = list.insert_after(b, 'z', 5)?;
    /// assert_eq!(list.offset_of(new), Some(20));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    #[track_caller]
    pub fn insert_after(
        &mut self,
        handle: Handle,
        value: T,
        weight: u64,
    ) -> Result<Handle, InsertError<T>> {
        self.insert_beside(handle, Side::Back, value, weight)
    }

    /// Removes the handle's element and returns it with its weight, or returns `None` if the handle
    /// is stale or foreign. *O*(log *n*).
    ///
    /// ```
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let a = list.push_back('a', 10);
    /// assert_eq!([list.remove(a), list.remove(a)], [Some(('a', 10)), None]);
    /// ```
    #[doc(alias("delete", "unlink", "shift_remove", "swap_remove"))]
    #[inline]
    pub fn remove(&mut self, handle: Handle) -> Option<(T, u64)> {
        self.editor().remove(handle)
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [_, b, _] = ['a', 'b', 'c'].map(|value| list.push_back(value, 10));
    /// list.move_to_front(b)?;
    /// assert_eq!(list.offset_of(b), Some(0));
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [_, b, _] = ['a', 'b', 'c'].map(|value| list.push_back(value, 10));
    /// list.move_to_back(b)?;
    /// assert_eq!(list.offset_of(b), Some(20));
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [a, _, _] = ['a', 'b', 'c'].map(|value| list.push_back(value, 10));
    /// list.move_to_index(a, 1)?;
    /// assert_eq!(list.offset_of(a), Some(10));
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [a, _, c] = ['a', 'b', 'c'].map(|value| list.push_back(value, 10));
    /// list.move_before(a, c)?;
    /// assert_eq!(list.offset_of(a), Some(10));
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [a, _, c] = ['a', 'b', 'c'].map(|value| list.push_back(value, 10));
    /// list.move_after(a, c)?;
    /// assert_eq!(list.offset_of(a), Some(20));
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
    /// # use sentinel_list::WeightedList;
    /// let mut list = WeightedList::new();
    /// let [a, b] = [10, 20].map(|weight| list.push_back((), weight));
    /// list.swap(a, b)?;
    /// assert_eq!(list.offset_of(a), Some(20));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias = "swap_indices")]
    pub fn swap(&mut self, a: Handle, b: Handle) -> Result<(), HandleError> {
        self.editor().swap(a, b)
    }

    #[inline]
    #[track_caller]
    fn insert_beside(
        &mut self,
        handle: Handle,
        side: Side,
        value: T,
        weight: u64,
    ) -> Result<Handle, InsertError<T>> {
        // A refused insertion adds no weight, so a bad handle is an error even if the weight is too.
        match self.check(handle) {
            Ok(()) => self.editor_adding(weight).insert_beside(handle, side, value, weight),
            Err(reason) => Err(InsertError { value, reason }),
        }
    }
}

/// Indexes by handle, in *O*(1). Panics if the handle is stale or foreign.
impl<T> Index<Handle> for WeightedList<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, handle: Handle) -> &T {
        &self.ranked[handle]
    }
}

/// Indexes by handle, in *O*(1). Panics if the handle is stale or foreign.
impl<T> IndexMut<Handle> for WeightedList<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, handle: Handle) -> &mut T {
        &mut self.ranked[handle]
    }
}

/// Indexes by short handle, in *O*(1). Panics if the short handle is stale or foreign.
impl<T> Index<ShortHandle> for WeightedList<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, short: ShortHandle) -> &T {
        &self.ranked[short]
    }
}

/// Indexes by short handle, in *O*(1). Panics if the short handle is stale or foreign.
impl<T> IndexMut<ShortHandle> for WeightedList<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, short: ShortHandle) -> &mut T {
        &mut self.ranked[short]
    }
}
