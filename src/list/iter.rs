//! The iterators. Each is a struct of its own, so the list holds no iteration state.

mod entries;
mod matches;
mod range;
mod removing;
mod ring;
mod values;

pub use entries::{Entries, EntriesMut, Handles};
pub use matches::Matches;
pub use range::{Range, RangeEntries, RangeMut};
pub use removing::{Drain, ExtractIf};
pub use ring::Ring;
pub use values::{IntoIter, Iter, IterMut};

use crate::arena::{Key, OneList};
use crate::removing::Extracting;
use crate::{Handle, HandleError, LinkedList};

/// # Iterators
///
/// Making any of these iterators takes *O*(1) and does not allocate. All of them are fused, and all
/// but [`ExtractIf`] are double-ended. The borrowing iterators over the whole list know their
/// length, so `len` and `count` are *O*(1), and `nth` walks from the nearer end. [`Range`],
/// [`RangeEntries`], [`RangeMut`], [`Drain`] and [`ExtractIf`] have no `len`.
impl<T> LinkedList<T> {
    /// Iterates over the values, front to back. *O*(1) for each step.
    ///
    /// If the order does not matter, [`entries_unordered`](Self::entries_unordered) is much faster on a
    /// large list whose elements have moved. A fresh or mostly empty list walks faster than it scans.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let list = LinkedList::from([1, 2, 3]);
    /// assert!(list.iter().rev().eq(&[3, 2, 1]));
    /// ```
    #[doc(alias = "values")]
    #[inline]
    pub fn iter(&self) -> Iter<'_, T> {
        Iter(self.arena.iter(OneList))
    }

    /// Iterates over mutable references to the values, front to back. *O*(1) for each step.
    #[doc(alias = "values_mut")]
    #[inline]
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut(self.arena.iter_mut(OneList))
    }

    /// Iterates over the handles, front to back. *O*(1) for each step.
    #[doc(alias = "keys")]
    #[inline]
    pub fn handles(&self) -> Handles<'_, T> {
        Handles(self.entries())
    }

    /// Iterates over `(Handle, &T)` pairs, front to back. *O*(1) for each step.
    ///
    /// If the order does not matter, [`entries_unordered`](Self::entries_unordered) is much faster on a
    /// large list whose elements have moved. A fresh or mostly empty list walks faster than it scans.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([4, 9, 2]);
    /// let (largest, _) = list.entries().max_by_key(|(_, value)| **value).unwrap();
    /// assert_eq!(list.remove(largest), Some(9));
    /// ```
    #[inline]
    pub fn entries(&self) -> Entries<'_, T> {
        Entries(self.arena.entries(OneList))
    }

    /// Iterates over `(Handle, &mut T)` pairs, front to back. *O*(1) for each step.
    #[inline]
    pub fn entries_mut(&mut self) -> EntriesMut<'_, T> {
        EntriesMut(self.arena.entries_mut(OneList))
    }

    /// Iterates once round the list: from `start` to the back, then from the front up to `start`.
    /// Add `.cycle()` to keep going. *O*(1) for each step.
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut players = LinkedList::new();
    /// let [_, south, _] = ['N', 'S', 'W'].map(|seat| players.push_back(seat));
    /// assert_eq!(players.ring(south)?.cycle().take(5).collect::<String>(), "SWNSW");
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn ring(&self, start: Handle) -> Result<Ring<'_, T>, HandleError> {
        Ok(Ring::new(&self.arena, self.arena.key(start)?))
    }

    /// Removes and yields the elements for which `pick` returns `true`, front to back. Elements
    /// that the iterator never reaches stay in the list. *O*(1) for each element tested.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 2, 3, 4]);
    /// let evens: Vec<_> = list.extract_if(|value| *value % 2 == 0).collect();
    /// assert_eq!(evens, [2, 4]);
    /// assert_eq!(list, [1, 3]);
    /// ```
    #[doc(alias = "drain_filter")]
    pub fn extract_if<F: FnMut(&mut T) -> bool>(&mut self, pick: F) -> ExtractIf<'_, T, F> {
        ExtractIf(Extracting::new(&mut self.arena, OneList, pick))
    }

    pub(crate) fn entries_from(&self, first: Option<Key>, count: usize) -> Entries<'_, T> {
        Entries(self.arena.entries_from(first, count))
    }

    pub(crate) fn entries_from_mut(
        &mut self,
        first: Option<Key>,
        count: usize,
    ) -> EntriesMut<'_, T> {
        EntriesMut(self.arena.entries_from_mut(first, count))
    }
}

impl<T> IntoIterator for LinkedList<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    /// Consumes the list, and iterates over its values. *O*(1) for each step.
    #[inline]
    fn into_iter(self) -> IntoIter<T> {
        IntoIter(self)
    }
}

impl<'a, T> IntoIterator for &'a LinkedList<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    #[inline]
    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut LinkedList<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    #[inline]
    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }
}
