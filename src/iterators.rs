//! What the iterators of every type share.

use core::fmt::{self, Debug};

use crate::arena::{IterMut, Layout, WithHandles};

/// The part of `Iterator` that every newtype around an iterator has. Its items pass through `$pick`.
macro_rules! forward_next {
    ($item:ty, $pick:expr) => {
        type Item = $item;

        #[inline]
        fn next(&mut self) -> Option<Self::Item> {
            self.0.next().map($pick)
        }

        #[inline]
        fn size_hint(&self) -> (usize, Option<usize>) {
            self.0.size_hint()
        }
    };
}
pub(crate) use forward_next;

/// Implements the iterator traits for `$name<'a, T>`, a newtype around one of the arena's iterators,
/// whose items pass through `$pick`.
macro_rules! forward_iterator {
    ($name:ident, $item:ty, $pick:expr) => {
        impl<'a, T> Iterator for $name<'a, T> {
            $crate::iterators::forward_next!($item, $pick);

            #[inline]
            fn nth(&mut self, n: usize) -> Option<Self::Item> {
                self.0.nth(n).map($pick)
            }

            #[inline]
            fn count(self) -> usize {
                self.0.count()
            }

            fn last(mut self) -> Option<Self::Item> {
                self.next_back()
            }
        }

        impl<T> DoubleEndedIterator for $name<'_, T> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                self.0.next_back().map($pick)
            }

            #[inline]
            fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
                self.0.nth_back(n).map($pick)
            }
        }

        impl<T> core::iter::FusedIterator for $name<'_, T> {}

        impl<T> Default for $name<'_, T> {
            fn default() -> Self {
                Self(Default::default())
            }
        }
    };
}
pub(crate) use forward_iterator;

/// A scan with the number of elements that it has left, which the scan itself does not know.
#[derive(Clone)]
pub(crate) struct Counted<I> {
    scan: I,
    left: usize,
}

impl<I> Counted<I> {
    #[inline]
    pub(crate) fn new(scan: I, left: usize) -> Self {
        Self { scan, left }
    }
}

impl<I: Iterator> Iterator for Counted<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.scan.next().inspect(|_| self.left -= 1)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

/// Implements the iterator traits for a newtype around a [`Counted`], whose items pass through `$pick`.
macro_rules! forward_scan {
    ($name:ident, $item:ty, $pick:expr) => {
        impl<'a, T> Iterator for $name<'a, T> {
            $crate::iterators::forward_next!($item, $pick);
        }

        impl<T> ExactSizeIterator for $name<'_, T> {}

        impl<T> core::iter::FusedIterator for $name<'_, T> {}
    };
}
pub(crate) use forward_scan;

/// Implements `Clone` and `Debug` for either kind of newtype, if it yields no mutable references. Write
/// `<T: Debug>` if its items hold values.
macro_rules! forward_clone_and_debug {
    ($name:ident<T $(: $debug:ident)?>) => {
        impl<T> Clone for $name<'_, T> {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }

        impl<T $(: core::fmt::$debug)?> core::fmt::Debug for $name<'_, T> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let rest = $crate::iterators::Items(self.clone());
                f.debug_tuple(stringify!($name)).field(&rest).finish()
            }
        }
    };
}
pub(crate) use forward_clone_and_debug;

/// Implements the traits that the `Drain` of every type has. That is a newtype around an iterator
/// with a `rest` method, whose items pass through `$pick`.
macro_rules! forward_drain {
    ($item:ty, $pick:expr) => {
        impl<T> Iterator for Drain<'_, T> {
            $crate::iterators::forward_next!($item, $pick);
        }

        impl<T> DoubleEndedIterator for Drain<'_, T> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                self.0.next_back().map($pick)
            }
        }

        impl<T> core::iter::FusedIterator for Drain<'_, T> {}

        impl<T: core::fmt::Debug> core::fmt::Debug for Drain<'_, T> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let rest = $crate::iterators::Items(self.0.rest().map($pick));
                f.debug_tuple("Drain").field(&rest).finish()
            }
        }
    };
}
pub(crate) use forward_drain;

/// Prints the items of a clone of the iterator, as a list.
pub(crate) struct Items<I>(pub(crate) I);

impl<I: Iterator<Item: Debug> + Clone> Debug for Items<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.clone()).finish()
    }
}

/// Prints the elements that a mutable iterator has not lent out, as a list. While another call is
/// printing the same iterator, it prints `[..]`.
pub(crate) struct Unlent<'a, I>(pub(crate) &'a I);

impl<T: Debug, L: Layout, const EXACT: bool> Debug for Unlent<'_, IterMut<'_, T, L, EXACT>> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut items = f.debug_list();
        let shown = self.0.inspect_rest(|_, value| _ = items.entry(value));
        if shown { items.finish() } else { items.finish_non_exhaustive() }
    }
}

impl<T: Debug, L: Layout> Debug for Unlent<'_, WithHandles<'_, IterMut<'_, T, L>>> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut items = f.debug_list();
        let shown = self.0.inspect_rest(|handle, value| _ = items.entry(&(handle, value)));
        if shown { items.finish() } else { items.finish_non_exhaustive() }
    }
}
