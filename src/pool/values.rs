//! Every element of a pool, whichever list it is in.

use core::fmt;
use core::iter::FusedIterator;

use super::Pool;
use crate::arena::{Directory, ScanMut, ScanValues};
use crate::iterators::Items;

/// # Iterators
impl<T> Pool<T> {
    /// Iterates over the elements of all the lists, in no particular order. Like a `HashMap`'s
    /// iterator, this iterator scans the whole storage, so a full pass takes
    /// *O*([`capacity`](Self::capacity)). To visit the elements in list order, use
    /// `lists().flatten()`.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let pool = Pool::from_iter([vec![1, 2], vec![3]]);
    /// assert_eq!(pool.values().sum::<i32>(), 6);
    /// ```
    #[inline]
    pub fn values(&self) -> Values<'_, T> {
        Values { left: self.len(), scan: self.arena.scan_values() }
    }

    /// Like [`values`](Self::values), but yields mutable references. The cost is the same.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::from_iter([vec![1, 2], vec![3]]);
    /// pool.values_mut().for_each(|value| *value *= 10);
    /// assert_eq!(pool, Pool::from_iter([vec![10, 20], vec![30]]));
    /// ```
    #[inline]
    pub fn values_mut(&mut self) -> ValuesMut<'_, T> {
        ValuesMut { left: self.len(), scan: self.arena.scan_mut() }
    }
}

/// An iterator over every element of a pool. Made by [`Pool::values`].
///
/// The elements come in no particular order, so the iterator is not double-ended.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Values<'a, T> {
    scan: ScanValues<'a, T>,
    left: usize,
}

impl<'a, T> Iterator for Values<'a, T> {
    type Item = &'a T;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.scan.next().inspect(|_| self.left -= 1)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<T> ExactSizeIterator for Values<'_, T> {}

impl<T> FusedIterator for Values<'_, T> {}

impl<T> Clone for Values<'_, T> {
    fn clone(&self) -> Self {
        Self { scan: self.scan.clone(), left: self.left }
    }
}

impl<T: fmt::Debug> fmt::Debug for Values<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Values").field(&Items(self.clone())).finish()
    }
}

/// A mutable iterator over every element of a pool. Made by [`Pool::values_mut`].
///
/// The elements come in no particular order, so the iterator is not double-ended.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ValuesMut<'a, T> {
    scan: ScanMut<'a, T, Directory>,
    left: usize,
}

impl<'a, T> Iterator for ValuesMut<'a, T> {
    type Item = &'a mut T;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.scan.next().inspect(|_| self.left -= 1)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<T> ExactSizeIterator for ValuesMut<'_, T> {}

impl<T> FusedIterator for ValuesMut<'_, T> {}

/// Prints only how many values are left.
impl<T> fmt::Debug for ValuesMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ValuesMut").field("len", &self.left).finish_non_exhaustive()
    }
}
