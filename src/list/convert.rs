//! Building a list from other collections, and them from a list. All are *O*(*n*).

use alloc::collections::{self, VecDeque};
use alloc::vec::Vec;

use crate::LinkedList;
use crate::arena::{Arena, OneList};

/// Appends the values. If the iterator panics, the values that it has already yielded stay in the
/// list.
impl<T> Extend<T> for LinkedList<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, values: I) {
        self.arena.extend(OneList, values.into_iter());
    }
}

impl<'a, T: Copy + 'a> Extend<&'a T> for LinkedList<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, values: I) {
        self.extend(values.into_iter().copied());
    }
}

impl<T> FromIterator<T> for LinkedList<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        let values = values.into_iter();
        let mut list = Self { arena: Arena::for_size_hint(values.size_hint().0) };
        list.extend(values);
        list
    }
}

impl<T, const N: usize> From<[T; N]> for LinkedList<T> {
    fn from(values: [T; N]) -> Self {
        Self::from_iter(values)
    }
}

impl<T> From<Vec<T>> for LinkedList<T> {
    fn from(values: Vec<T>) -> Self {
        Self::from_iter(values)
    }
}

impl<T> From<VecDeque<T>> for LinkedList<T> {
    fn from(values: VecDeque<T>) -> Self {
        Self::from_iter(values)
    }
}

impl<T> From<collections::LinkedList<T>> for LinkedList<T> {
    fn from(values: collections::LinkedList<T>) -> Self {
        Self::from_iter(values)
    }
}

impl<T> From<LinkedList<T>> for Vec<T> {
    fn from(list: LinkedList<T>) -> Self {
        list.arena.into_vec()
    }
}

impl<T> From<LinkedList<T>> for VecDeque<T> {
    fn from(list: LinkedList<T>) -> Self {
        Vec::from(list).into()
    }
}

impl<T> From<LinkedList<T>> for collections::LinkedList<T> {
    fn from(list: LinkedList<T>) -> Self {
        Self::from_iter(list)
    }
}
