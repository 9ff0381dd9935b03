//! Iterators over one list of a pool.

use core::convert::identity;
use core::fmt;

use super::List;
use crate::Handle;
use crate::arena::{self, Directory, WithHandles};
use crate::iterators::{Unlent, forward_clone_and_debug, forward_iterator};

/// # Iterators
///
/// Making any of these iterators takes *O*(1) and does not allocate. All of them are double-ended
/// and fused, and know their length.
///
/// To read all the lists of a large pool whose elements have moved, [`Pool::values`](super::Pool::values) and
/// [`Pool::entries_unordered`](super::Pool::entries_unordered) are much faster. They scan the whole storage, so
/// they do not suit a mostly empty pool.
impl<T> List<T> {
    /// Iterates over the values, front to back. *O*(1) for each step.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert!(list.iter().rev().eq(&[2, 1]));
    /// ```
    #[inline]
    pub fn iter(&self) -> Iter<'_, T> {
        Iter(self.arena.iter(self.slot()))
    }

    /// Iterates over mutable references to the values, front to back. *O*(1) for each step.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// list.iter_mut().for_each(|value| *value *= 10);
    /// assert_eq!(*list, [10, 20]);
    /// ```
    #[inline]
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut(self.arena.iter_mut(self.slot()))
    }

    /// Iterates over the handles, front to back. *O*(1) for each step.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// let handles = [1, 2].map(|value| list.push_back(value));
    /// assert!(list.handles().eq(handles));
    /// ```
    #[doc(alias = "keys")]
    #[inline]
    pub fn handles(&self) -> Handles<'_, T> {
        Handles(self.entries())
    }

    /// Iterates over `(Handle, &T)` pairs, front to back. *O*(1) for each step.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// let handle = list.push_back(1);
    /// assert!(list.entries().eq([(handle, &1)]));
    /// ```
    #[inline]
    pub fn entries(&self) -> Entries<'_, T> {
        Entries(self.arena.entries(self.slot()))
    }

    /// Iterates over `(Handle, &mut T)` pairs, front to back. *O*(1) for each step.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// let handle = list.push_back(1);
    /// assert!(list.entries_mut().eq([(handle, &mut 1)]));
    /// ```
    #[inline]
    pub fn entries_mut(&mut self) -> EntriesMut<'_, T> {
        EntriesMut(self.arena.entries_mut(self.slot()))
    }
}

impl<'a, T> IntoIterator for &'a List<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    #[inline]
    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut List<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    #[inline]
    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }
}

/// An iterator over the values of a list, front to back. Made by [`List::iter`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T>(arena::Iter<'a, T, Directory>);

forward_iterator!(Iter, &'a T, |(_, value)| value);

impl<T> ExactSizeIterator for Iter<'_, T> {}

forward_clone_and_debug!(Iter<T: Debug>);

/// An iterator over mutable references to the values of a list, front to back. Made by
/// [`List::iter_mut`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterMut<'a, T>(arena::IterMut<'a, T, Directory>);

forward_iterator!(IterMut, &'a mut T, |(_, value)| value);

impl<T> ExactSizeIterator for IterMut<'_, T> {}

impl<T: fmt::Debug> fmt::Debug for IterMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IterMut").field(&Unlent(&self.0)).finish()
    }
}

/// An iterator over the [`Handle`]s of a list, front to back. Made by [`List::handles`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Handles<'a, T>(Entries<'a, T>);

forward_iterator!(Handles, Handle, |(handle, _)| handle);

impl<T> ExactSizeIterator for Handles<'_, T> {}

forward_clone_and_debug!(Handles<T>);

/// An iterator over the `(Handle, &T)` pairs of a list, front to back. Made by [`List::entries`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Entries<'a, T>(WithHandles<'a, arena::Iter<'a, T, Directory>>);

forward_iterator!(Entries, (Handle, &'a T), identity);

impl<T> ExactSizeIterator for Entries<'_, T> {}

forward_clone_and_debug!(Entries<T: Debug>);

/// An iterator over the `(Handle, &mut T)` pairs of a list, front to back. Made by
/// [`List::entries_mut`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct EntriesMut<'a, T>(WithHandles<'a, arena::IterMut<'a, T, Directory>>);

forward_iterator!(EntriesMut, (Handle, &'a mut T), identity);

impl<T> ExactSizeIterator for EntriesMut<'_, T> {}

impl<T: fmt::Debug> fmt::Debug for EntriesMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("EntriesMut").field(&Unlent(&self.0)).finish()
    }
}
