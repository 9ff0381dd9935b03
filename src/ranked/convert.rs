//! Building a ranked list from other collections, and taking it apart.

use alloc::vec::Vec;

use super::{Iter, RankedList};
use crate::arena::OneList;
use crate::index::Index;
use crate::{IntoIter, IterMut, LinkedList};

/// # The plain list
impl<T> RankedList<T> {
    /// Calls `work` with the plain list, and returns the result. Use this for a method that only
    /// [`LinkedList`] has, such as `dedup` or `cursor_mut`.
    ///
    /// Afterwards the index is rebuilt, in *O*(*n*). That happens even if `work` panics, or
    /// replaces the list with another list, which costs as much as converting that list. In a list
    /// that has reserved room, the rebuild takes no working memory, so it is slower if the list is
    /// long and scattered.
    ///
    /// **Do not call `edit` in a loop**, or the loop takes quadratic time. Put the loop inside one
    /// call, or [walk the list by handle](crate::manual::ranked#edit-as-you-walk).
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
}

/// Builds the index. Each element keeps its handle.
///
/// This takes *O*(*n* + *s*) time and memory, where *s* is the highest [slot](crate::Handle::slot) in
/// use. So if the list was once much longer, [compact](LinkedList::compact) it first.
impl<T> From<LinkedList<T>> for RankedList<T> {
    fn from(list: LinkedList<T>) -> Self {
        Self { index: Index::of(&list.arena.keys_in_order(OneList), &mut ()), list }
    }
}

/// The same as [`RankedList::into_list`].
impl<T> From<RankedList<T>> for LinkedList<T> {
    fn from(ranked: RankedList<T>) -> Self {
        ranked.into_list()
    }
}

/// Moves the values out, front to back. *O*(*n*).
impl<T> From<RankedList<T>> for Vec<T> {
    fn from(ranked: RankedList<T>) -> Self {
        ranked.into_list().into()
    }
}

impl<T, const N: usize> From<[T; N]> for RankedList<T> {
    fn from(values: [T; N]) -> Self {
        Self::from_iter(values)
    }
}

impl<T> From<Vec<T>> for RankedList<T> {
    fn from(values: Vec<T>) -> Self {
        Self::from_iter(values)
    }
}

/// Collects the values and builds the index, in *O*(*n*).
impl<T> FromIterator<T> for RankedList<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        LinkedList::from_iter(values).into()
    }
}

/// Appends the values, in *O*(log *n*) for each value. If the iterator panics, the values that it
/// has already yielded stay in the list.
impl<T> Extend<T> for RankedList<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, values: I) {
        for value in values {
            self.push_back(value);
        }
    }
}

impl<'a, T: Copy + 'a> Extend<&'a T> for RankedList<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, values: I) {
        self.extend(values.into_iter().copied());
    }
}

impl<T> IntoIterator for RankedList<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        self.into_list().into_iter()
    }
}

impl<'a, T> IntoIterator for &'a RankedList<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    #[inline]
    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut RankedList<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    #[inline]
    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }
}
