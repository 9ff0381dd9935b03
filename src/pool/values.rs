//! Every element of a pool, whichever list it is in.

use core::convert::identity;
use core::fmt;

use super::Pool;
use crate::Handle;
use crate::arena::{Directory, Scan, ScanMut, ScanValues, WithHandles};
use crate::iterators::{Counted, forward_clone_and_debug, forward_scan};

/// # Iterators
impl<T> Pool<T> {
    /// Iterates over the elements of all the lists, in no particular order. Like a `HashMap`'s
    /// iterator, this iterator scans the whole storage, so a full pass takes
    /// *O*([`capacity`](Self::capacity) + the number of lists). To visit the elements in list order, use
    /// `lists().flatten()`.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let pool = Pool::from_iter([vec![1, 2], vec![3]]);
    /// assert_eq!(pool.values().sum::<i32>(), 6);
    /// ```
    #[inline]
    pub fn values(&self) -> Values<'_, T> {
        Values(Counted::new(self.arena.scan_values(), self.len()))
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
        let len = self.len();
        ValuesMut(Counted::new(self.arena.scan_mut(), len))
    }

    /// Like [`values`](Self::values), but yields `(Handle, &T)` pairs. The cost is the same.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::from_iter([vec![1, 9], vec![3]]);
    /// let (largest, _) = pool.entries_unordered().max_by_key(|(_, value)| **value).unwrap();
    /// assert_eq!(pool.remove(largest), Some(9));
    /// ```
    #[inline]
    pub fn entries_unordered(&self) -> EntriesUnordered<'_, T> {
        EntriesUnordered(Counted::new(self.arena.entries_unordered(), self.len()))
    }

    /// Drops the elements of all the lists for which `keep` returns `false`, and tests them in no
    /// particular order. A list that becomes empty stays in the pool. It scans the whole storage, as
    /// [`values`](Self::values) does. It allocates, and handles a panic, as
    /// [a `LinkedList`'s](crate::LinkedList::retain_unordered) does.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::from_iter([vec![1, 2, 3], vec![4]]);
    /// pool.retain_unordered(|_handle, value| *value % 2 == 1);
    /// assert_eq!(pool, Pool::from_iter([vec![1, 3], vec![]]));
    /// ```
    #[doc(alias("sweep", "expire"))]
    pub fn retain_unordered(&mut self, keep: impl FnMut(Handle, &mut T) -> bool) {
        self.arena.retain_unordered(keep);
    }
}

/// An iterator over every element of a pool. Made by [`Pool::values`].
///
/// The elements come in no particular order, so the iterator is not double-ended.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Values<'a, T>(Counted<ScanValues<'a, T>>);

forward_scan!(Values, &'a T, identity);

forward_clone_and_debug!(Values<T: Debug>);

/// A mutable iterator over every element of a pool. Made by [`Pool::values_mut`].
///
/// The elements come in no particular order, so the iterator is not double-ended.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ValuesMut<'a, T>(Counted<WithHandles<'a, ScanMut<'a, T, Directory>>>);

forward_scan!(ValuesMut, &'a mut T, |(_, value)| value);

/// Prints only how many values are left.
impl<T> fmt::Debug for ValuesMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ValuesMut").field("len", &self.len()).finish_non_exhaustive()
    }
}

/// An iterator over the `(Handle, &T)` pairs of a pool. Made by [`Pool::entries_unordered`].
///
/// The elements come in no particular order, so the iterator is not double-ended.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct EntriesUnordered<'a, T>(Counted<WithHandles<'a, Scan<'a, T, Directory>>>);

forward_scan!(EntriesUnordered, (Handle, &'a T), identity);

forward_clone_and_debug!(EntriesUnordered<T: Debug>);
