//! Building a ranked list from other collections, and taking it apart.

use alloc::vec::Vec;

use super::{Iter, RankedList};
use crate::arena::OneList;
use crate::index::Index;
use crate::{IntoIter, IterMut, LinkedList};

/// Builds the index in *O*(*n*). Each element keeps its handle.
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
