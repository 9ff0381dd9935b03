//! Equality, order and hashing, which depend on the values and their weights alone.

use alloc::collections::{self, VecDeque};
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use crate::pool::List;
use crate::{LinkedList, Pool, RankedList, WeightedList};

#[inline]
fn same_elements<A: PartialEq<B>, B>(
    left: impl ExactSizeIterator<Item = A>,
    right: impl ExactSizeIterator<Item = B>,
) -> bool {
    left.len() == right.len() && left.zip(right).all(|(a, b)| a == b)
}

/// Equality, order and hashing within one type, over what its method `$items` yields.
macro_rules! compare_with_itself {
    ($($(#[$doc:meta])* $ours:ident by $items:ident,)*) => {$(
        $(#[$doc])*
        impl<T: PartialEq> PartialEq for $ours<T> {
            fn eq(&self, other: &Self) -> bool {
                // A pool's length is not the number of its items.
                self.len() == other.len() && same_elements(self.$items(), other.$items())
            }
        }

        impl<T: Eq> Eq for $ours<T> {}

        $(#[$doc])*
        impl<T: PartialOrd> PartialOrd for $ours<T> {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                self.$items().partial_cmp(other.$items())
            }
        }

        $(#[$doc])*
        impl<T: Ord> Ord for $ours<T> {
            fn cmp(&self, other: &Self) -> Ordering {
                self.$items().cmp(other.$items())
            }
        }

        $(#[$doc])*
        impl<T: Hash> Hash for $ours<T> {
            fn hash<H: Hasher>(&self, state: &mut H) {
                // The length keeps ([1], [2, 3]) apart from ([1, 2], [3]).
                state.write_usize(self.$items().len());
                self.$items().for_each(|item| item.hash(state));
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

compare_with_itself! {
    LinkedList by iter,
    List by iter,
    RankedList by iter,
    /// Takes the `(value, weight)` pairs front to back, as a `Vec<(T, u64)>` does.
    WeightedList by iter_weighted,
    /// Takes the lists in order, as a `Vec<Vec<T>>` does, and ignores their ids. *O*(*n*) in the
    /// number of elements and lists.
    Pool by lists,
}
eq_with_std!(LinkedList, List, RankedList);
sequence_eq! {
    LinkedList<T>, RankedList<U>;
    RankedList<T>, LinkedList<U>;
    LinkedList<T>, List<U>;
    List<T>, LinkedList<U>;
}
