//! The `rayon` feature.
//!
//! A chain cannot be split without walking it. So, as rayon does for std's list, each parallel
//! iterator first gathers its items in a `Vec`, in *O*(*n*) on one thread. That pays when the work on
//! each item is large. The iterators are indexed, and keep list order.

use alloc::vec::Vec;

use rayon::iter::{FromParallelIterator, IntoParallelIterator, ParallelExtend, ParallelIterator};
use rayon::vec::IntoIter;

use crate::{LinkedList, RankedList};

macro_rules! parallel {
    ($list:ident) => {
        /// Iterates in parallel, in list order. The values are first moved into a `Vec`, in
        /// *O*(*n*) on one thread. Needs the `rayon` feature.
        impl<T: Send> IntoParallelIterator for $list<T> {
            type Item = T;
            type Iter = IntoIter<T>;

            fn into_par_iter(self) -> Self::Iter {
                Vec::from(self).into_par_iter()
            }
        }

        /// Iterates in parallel, in list order. The references are first collected into a `Vec`, in
        /// *O*(*n*) on one thread. Needs the `rayon` feature.
        impl<'a, T: Sync> IntoParallelIterator for &'a $list<T> {
            type Item = &'a T;
            type Iter = IntoIter<&'a T>;

            fn into_par_iter(self) -> Self::Iter {
                Vec::from_iter(self).into_par_iter()
            }
        }

        /// Iterates in parallel, in list order. The references are first collected into a `Vec`, in
        /// *O*(*n*) on one thread. Needs the `rayon` feature.
        impl<'a, T: Send> IntoParallelIterator for &'a mut $list<T> {
            type Item = &'a mut T;
            type Iter = IntoIter<&'a mut T>;

            fn into_par_iter(self) -> Self::Iter {
                Vec::from_iter(self).into_par_iter()
            }
        }

        /// Collects the values in the iterator's order. Needs the `rayon` feature.
        impl<T: Send> FromParallelIterator<T> for $list<T> {
            fn from_par_iter<I: IntoParallelIterator<Item = T>>(values: I) -> Self {
                Vec::from_par_iter(values).into()
            }
        }

        /// Appends the values in the iterator's order. If the iterator panics, the list is
        /// unchanged. Needs the `rayon` feature.
        impl<T: Send> ParallelExtend<T> for $list<T> {
            fn par_extend<I: IntoParallelIterator<Item = T>>(&mut self, values: I) {
                self.extend(Vec::from_par_iter(values));
            }
        }

        impl<'a, T: Copy + Send + Sync + 'a> ParallelExtend<&'a T> for $list<T> {
            fn par_extend<I: IntoParallelIterator<Item = &'a T>>(&mut self, values: I) {
                self.par_extend(values.into_par_iter().copied());
            }
        }
    };
}

parallel!(LinkedList);
parallel!(RankedList);
