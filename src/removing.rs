//! The iterators that remove elements as they go, from a `LinkedList` or a list of a pool.

use core::iter::FusedIterator;

use crate::arena::{Arena, Key, Layout, Side, exhaust};

/// Removes a range. Dropping it removes the rest.
pub(crate) struct Draining<'a, T, L: Layout> {
    arena: &'a mut Arena<T, L>,
    list: L::List,
    /// The first and last element still to go. They stay in the list until they are yielded, so
    /// leaking the iterator harms nothing.
    ends: Option<[Key; 2]>,
}

impl<'a, T, L: Layout> Draining<'a, T, L> {
    pub(crate) fn new(arena: &'a mut Arena<T, L>, list: L::List, ends: Option<[Key; 2]>) -> Self {
        Self { arena, list, ends }
    }

    /// Removes the whole list.
    pub(crate) fn all(arena: &'a mut Arena<T, L>, list: L::List) -> Self {
        let ends = arena.end(list, Side::Front).zip(arena.end(list, Side::Back));
        Self::new(arena, list, ends.map(Into::into))
    }

    #[inline]
    fn remove(&mut self, end: Side) -> Option<T> {
        let [first, last] = self.ends.take()?;
        let (key, rest) = match end {
            Side::Front => {
                (first, self.arena.neighbour(first, Side::Back).map(|next| [next, last]))
            }
            Side::Back => (last, self.arena.neighbour(last, Side::Front).map(|prev| [first, prev])),
        };
        self.ends = rest.filter(|_| first != last);
        Some(self.arena.remove(key))
    }

    /// The values that are still to go.
    pub(crate) fn rest(&self) -> impl Iterator<Item = &T> + Clone {
        let next = |&[key, last]: &[Key; 2]| {
            self.arena.neighbour(key, Side::Back).filter(|_| key != last).map(|next| [next, last])
        };
        core::iter::successors(self.ends, next).map(|[key, _]| self.arena.value(key))
    }
}

impl<T, L: Layout> Iterator for Draining<'_, T, L> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.remove(Side::Front)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        match self.ends {
            Some(_) => (1, Some(self.arena.len(self.list))),
            None => (0, Some(0)),
        }
    }
}

impl<T, L: Layout> DoubleEndedIterator for Draining<'_, T, L> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        self.remove(Side::Back)
    }
}

impl<T, L: Layout> FusedIterator for Draining<'_, T, L> {}

impl<T, L: Layout> Drop for Draining<'_, T, L> {
    #[inline]
    fn drop(&mut self) {
        if self.ends.is_some() {
            exhaust(self);
        }
    }
}

/// Removes the elements that a predicate picks.
pub(crate) struct Extracting<'a, T, L: Layout, F> {
    arena: &'a mut Arena<T, L>,
    /// The first of the `untested` elements.
    next: Option<Key>,
    untested: usize,
    pick: F,
}

impl<'a, T, L: Layout, F> Extracting<'a, T, L, F> {
    pub(crate) fn new(arena: &'a mut Arena<T, L>, list: L::List, pick: F) -> Self {
        Self { next: arena.end(list, Side::Front), untested: arena.len(list), arena, pick }
    }

    pub(crate) fn peek(&self) -> Option<&T> {
        self.arena.get(self.next)
    }
}

impl<T, L: Layout, F: FnMut(&mut T) -> bool> Iterator for Extracting<'_, T, L, F> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.arena.extract(&mut self.next, |value| {
            self.untested -= 1;
            (self.pick)(value)
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.untested))
    }
}

/// Implements the traits of a `Drain` and an `ExtractIf` that are newtypes around the two above.
macro_rules! forward_removing_iterators {
    () => {
        $crate::iterators::forward_drain!(T, core::convert::identity);

        impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
            type Item = T;

            #[inline]
            fn next(&mut self) -> Option<T> {
                self.0.next()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl<T, F: FnMut(&mut T) -> bool> core::iter::FusedIterator for ExtractIf<'_, T, F> {}

        impl<T: core::fmt::Debug, F> core::fmt::Debug for ExtractIf<'_, T, F> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct("ExtractIf").field("peek", &self.0.peek()).finish_non_exhaustive()
            }
        }
    };
}
pub(crate) use forward_removing_iterators;
