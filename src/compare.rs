//! Equality, order and hashing, which depend on the values and their weights alone.

use alloc::collections::{self, VecDeque};
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use crate::pool::List;
use crate::{LinkedList, Pool, RankedList, WeightedList};

#[inline]
fn same_elements<'a, A, B>(
    left: impl ExactSizeIterator<Item = &'a A>,
    right: impl ExactSizeIterator<Item = &'a B>,
) -> bool
where
    A: PartialEq<B> + 'a,
    B: 'a,
{
    left.len() == right.len() && left.zip(right).all(|(a, b)| a == b)
}

/// Equality, order and hashing between two lists of one type.
macro_rules! compare_with_itself {
    ($($ours:ident),*) => {$(
        impl<T: PartialEq> PartialEq for $ours<T> {
            fn eq(&self, other: &Self) -> bool {
                same_elements(self.iter(), other.iter())
            }
        }

        impl<T: Eq> Eq for $ours<T> {}

        impl<T: PartialOrd> PartialOrd for $ours<T> {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                self.iter().partial_cmp(other)
            }
        }

        impl<T: Ord> Ord for $ours<T> {
            fn cmp(&self, other: &Self) -> Ordering {
                self.iter().cmp(other)
            }
        }

        impl<T: Hash> Hash for $ours<T> {
            fn hash<H: Hasher>(&self, state: &mut H) {
                // The length keeps ([1], [2, 3]) apart from ([1, 2], [3]).
                state.write_usize(self.len());
                self.iter().for_each(|value| value.hash(state));
            }
        }
    )*};
}

/// `==` between a sequence of `T` and a sequence of `U`.
macro_rules! sequence_eq {
    ($($left:ty, $right:ty $(, const $n:ident)?;)*) => {$(
        impl<T: PartialEq<U>, U $(, const $n: usize)?> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                same_elements(self.iter(), other.iter())
            }
        }
    )*};
}

/// `==` between each of our lists and std's sequences.
///
/// std's list is never on the left: it has one `PartialEq` impl, and a second would break type
/// inference in code that has nothing to do with this crate.
macro_rules! eq_with_std {
    ($($ours:ident),*) => {$(
        sequence_eq! {
            $ours<T>, [U; N], const N;
            $ours<T>, &[U; N], const N;
            $ours<T>, [U];
            $ours<T>, &[U];
            $ours<T>, &mut [U];
            $ours<T>, Vec<U>;
            $ours<T>, VecDeque<U>;
            $ours<T>, collections::LinkedList<U>;
            [T; N], $ours<U>, const N;
            [T], $ours<U>;
            &[T], $ours<U>;
            Vec<T>, $ours<U>;
            VecDeque<T>, $ours<U>;
        }
    )*};
}

compare_with_itself!(LinkedList, List, RankedList);
eq_with_std!(LinkedList, List, RankedList);
sequence_eq! {
    LinkedList<T>, RankedList<U>;
    RankedList<T>, LinkedList<U>;
    LinkedList<T>, List<U>;
    List<T>, LinkedList<U>;
}

/// Takes the weights into account, as well as the values.
impl<T: PartialEq> PartialEq for WeightedList<T> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter_weighted().eq(other.iter_weighted())
    }
}

impl<T: Eq> Eq for WeightedList<T> {}

/// Compares the `(value, weight)` pairs front to back, as a `Vec<(T, u64)>` does.
impl<T: PartialOrd> PartialOrd for WeightedList<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.iter_weighted().partial_cmp(other.iter_weighted())
    }
}

/// Compares the `(value, weight)` pairs front to back, as a `Vec<(T, u64)>` does.
impl<T: Ord> Ord for WeightedList<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.iter_weighted().cmp(other.iter_weighted())
    }
}

/// Takes the weights into account, as well as the values.
impl<T: Hash> Hash for WeightedList<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        self.iter_weighted().for_each(|pair| pair.hash(state));
    }
}

/// Two pools are equal if they have equal lists in the same order. *O*(*n*) in the number of
/// elements and lists.
impl<T: PartialEq> PartialEq for Pool<T> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.lists().eq(other.lists())
    }
}

impl<T: Eq> Eq for Pool<T> {}

/// Compares the lists in order, as a `Vec<Vec<T>>` does.
impl<T: PartialOrd> PartialOrd for Pool<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.lists().partial_cmp(other.lists())
    }
}

/// Compares the lists in order, as a `Vec<Vec<T>>` does.
impl<T: Ord> Ord for Pool<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.lists().cmp(other.lists())
    }
}

/// Hashes the lists in order, and not their ids.
impl<T: Hash> Hash for Pool<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.lists().len());
        self.lists().for_each(|list| list.hash(state));
    }
}
