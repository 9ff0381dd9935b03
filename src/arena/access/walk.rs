//! Walking a chain from both ends: the engine of every borrowing iterator.
//!
//! Each type takes `EXACT`. If true, the walk knows its length and stops by counting. If false, it
//! has only an upper bound, and stops when its ends meet.

use core::ops::Deref;

use super::stride::StrideGuess;
use super::{Bounds, WithHandles};
use crate::arena::key::{Key, Link};
use crate::arena::place::{Run, Side};
use crate::arena::storage::{Arena, Chain, Layout, Node, Nodes, OneList, Prefetch};
use crate::error::HandleError;

/// One end of a walk, and the prefetch that comes to meet it.
#[derive(Clone, Copy)]
struct End<P> {
    place: StrideGuess,
    prefetch: P,
}

/// The elements not yet visited: while `left` is not 0, `front` and `back` are the outermost.
#[derive(Clone, Copy)]
pub(in crate::arena) struct Walk<P, const EXACT: bool> {
    front: End<P>,
    back: End<P>,
    left: usize,
}

impl<P: Prefetch, const EXACT: bool> Walk<P, EXACT> {
    #[inline]
    pub(super) fn empty() -> Self {
        // SAFETY: there is nothing to visit.
        unsafe { Self::over(Run { first: Link::TRAILER, last: Link::HEADER }, 0) }
    }

    /// # Safety
    ///
    /// `left` is 0, or the run is in a chain and has that many elements. Unless `EXACT`, it may have fewer.
    #[inline]
    unsafe fn over(Run { first, last }: Run, left: usize) -> Self {
        let end = |near, side, far| End {
            place: StrideGuess::new(near, side),
            prefetch: Prefetch::waiting_at(far),
        };
        Self { front: end(first, Side::Front, last), back: end(last, Side::Back, first), left }
    }

    /// Visits the element at one end. `node_at` is given that element, and perhaps another that no
    /// step has visited.
    ///
    /// # Safety
    ///
    /// `node_at` returns the node that the link names, in the chain that the walk was made over, and that
    /// chain has not changed. The walk takes its next links from that node, and `unsafe` code trusts them.
    #[inline]
    pub(in crate::arena) unsafe fn step<T, L: Layout, N: Deref<Target = Node<T, L>>>(
        &mut self,
        end: Side,
        mut node_at: impl FnMut(Link) -> N,
    ) -> Option<(Link, N)> {
        self.left = self.left.checked_sub(1)?;
        #[cfg(test)]
        crate::model::Work::Step.note();
        if !EXACT && self.front.place.link().slot() == self.back.place.link().slot() {
            self.left = 0;
        }
        let left = self.left;
        let (near, far) = self.ends(end);
        let link = near.place.link();
        let node = node_at(link);
        let is_in_stride = near.place.advance(node.toward(end.opposite()), left);
        // A prefetch must know where the walk's elements end.
        if EXACT && !is_in_stride {
            near.prefetch.advance(left, |link| node_at(link).toward(end));
        }
        far.prefetch = Prefetch::waiting_at(near.place.link());
        Some((link, node))
    }

    /// Passes over `count` elements at one end. If it can, it finds the place from the nearer end.
    /// `node_at` is given only elements that no step has visited.
    ///
    /// # Safety
    ///
    /// As for [`Self::step`].
    #[inline]
    pub(in crate::arena) unsafe fn skip<T, L: Layout, N: Deref<Target = Node<T, L>>>(
        &mut self,
        end: Side,
        count: usize,
        mut node_at: impl FnMut(Link) -> N,
    ) {
        let rest = self.left.saturating_sub(count);
        if EXACT && rest < count {
            let mut inward = *self;
            for _ in 1..rest {
                // SAFETY: the caller's promise is the same, and holds for a copy of the walk.
                unsafe { inward.step(end.opposite(), &mut node_at) };
            }
            let [first, last] = match end {
                Side::Front => [inward.back, self.back],
                Side::Back => [self.front, inward.front],
            }
            .map(|end| end.place.link());
            // SAFETY: the steps from the far end have counted `rest` elements, if there are any.
            *self = unsafe { Self::over(Run { first, last }, rest) };
        } else {
            while self.left > rest {
                // SAFETY: the caller's promise is the same.
                unsafe { self.step(end, &mut node_at) };
            }
        }
    }

    /// The given end, and the other.
    #[inline]
    fn ends(&mut self, end: Side) -> (&mut End<P>, &mut End<P>) {
        match end {
            Side::Front => (&mut self.front, &mut self.back),
            Side::Back => (&mut self.back, &mut self.front),
        }
    }

    #[inline]
    pub(super) fn size_hint(&self) -> (usize, Option<usize>) {
        (if EXACT { self.left } else { self.left.min(1) }, Some(self.left))
    }
}

impl<P: Prefetch> Walk<P, true> {
    /// # Safety
    ///
    /// `chain` is one of `nodes`.
    #[inline]
    pub(in crate::arena) unsafe fn whole<T, L: Layout>(nodes: &Nodes<T, L>, chain: Chain) -> Self {
        // SAFETY: a chain's sentinels are live.
        unsafe {
            let first = nodes.get_unchecked(chain.header.into()).next;
            let last = nodes.get_unchecked(chain.trailer.into()).prev;
            Self::over(Run { first, last }, L::len(nodes, chain))
        }
    }
}

impl<T, L: Layout> Arena<T, L> {
    #[inline]
    pub(crate) fn iter(&self, list: L::List) -> Iter<'_, T, L> {
        // SAFETY: the layout gives a chain of this arena.
        let walk = unsafe { Walk::whole(&self.nodes, self.layout.chain(list)) };
        Iter { nodes: Some(&self.nodes), walk }
    }

    #[inline]
    pub(crate) fn entries(&self, list: L::List) -> WithHandles<'_, Iter<'_, T, L>> {
        WithHandles { keyed: self.iter(list), issuer: self.issuer.by_ref() }
    }
}

impl<T> Arena<T, OneList> {
    #[inline(always)]
    pub(crate) fn range(&self, bounds: Bounds) -> Result<Iter<'_, T, OneList, false>, HandleError> {
        Ok(Iter { nodes: Some(&self.nodes), walk: self.walk_between(bounds)? })
    }

    #[inline(always)]
    pub(crate) fn range_entries(
        &self,
        bounds: Bounds,
    ) -> Result<WithHandles<'_, Iter<'_, T, OneList, false>>, HandleError> {
        Ok(WithHandles { keyed: self.range(bounds)?, issuer: self.issuer.by_ref() })
    }

    /// `count` elements from `first` on. It walks them once to find the last, since safety rests on
    /// the count, and panics if the list ends first.
    pub(crate) fn entries_from(
        &self,
        first: Option<Key>,
        count: usize,
    ) -> WithHandles<'_, Iter<'_, T>> {
        let keyed = Iter { nodes: Some(&self.nodes), walk: self.walk_from(first, count) };
        WithHandles { keyed, issuer: self.issuer.by_ref() }
    }

    pub(super) fn walk_from(&self, first: Option<Key>, count: usize) -> Walk<(), true> {
        let Some((first, steps)) = first.zip(count.checked_sub(1)) else { return Walk::empty() };
        let mut beyond = self.keys_beyond(first, Side::Back);
        let last = (0..steps).try_fold(first, |_, _| beyond.next());
        let last = last.expect("the list ends too soon");
        // SAFETY: the elements have just been counted.
        unsafe { Walk::over(Run { first: first.link(), last: last.link() }, count) }
    }

    #[inline(always)]
    pub(super) fn walk_between(&self, bounds: Bounds) -> Result<Walk<(), false>, HandleError> {
        let Some(run) = self.run(OneList, bounds)? else { return Ok(Walk::empty()) };
        // SAFETY: the run is within the list.
        Ok(unsafe { Walk::over(run, self.len(OneList)) })
    }
}

/// Yields keys and shared references.
pub(crate) struct Iter<'a, T, L: Layout = OneList, const EXACT: bool = true> {
    /// `None` in the default iterator, which has no arena.
    nodes: Option<&'a Nodes<T, L>>,
    walk: Walk<L::Prefetch, EXACT>,
}

impl<'a, T, L: Layout, const EXACT: bool> Iter<'a, T, L, EXACT> {
    #[inline]
    fn step(&mut self, end: Side) -> Option<(Key, &'a T)> {
        let nodes = self.nodes?;
        // SAFETY: the walk was made over `nodes`, and visits elements of a chain that the borrow keeps from
        // changing.
        unsafe {
            let (link, node) = self.walk.step(end, |link| nodes.get_unchecked(link.into()))?;
            Some((Key::new(link), node.value.assume_init_ref()))
        }
    }

    #[inline]
    fn skip_and_step(&mut self, end: Side, count: usize) -> Option<(Key, &'a T)> {
        let nodes = self.nodes?;
        // SAFETY: as for a step.
        unsafe { self.walk.skip(end, count, |link| nodes.get_unchecked(link.into())) };
        self.step(end)
    }
}

/// The iterator traits, for a type that has a `walk`, a `step` and a `skip_and_step`.
macro_rules! iterate_by_walking {
    ($walker:ident yields $value:ty) => {
        impl<'a, T, L: Layout, const EXACT: bool> Iterator for $walker<'a, T, L, EXACT> {
            type Item = (Key, $value);

            #[inline]
            fn next(&mut self) -> Option<Self::Item> {
                self.step(Side::Front)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.walk.size_hint()
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<Self::Item> {
                self.skip_and_step(Side::Front, n)
            }

            #[inline]
            fn count(self) -> usize {
                if EXACT { self.size_hint().0 } else { self.fold(0, |count, _| count + 1) }
            }
        }

        impl<T, L: Layout, const EXACT: bool> DoubleEndedIterator for $walker<'_, T, L, EXACT> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                self.step(Side::Back)
            }

            #[inline]
            fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
                self.skip_and_step(Side::Back, n)
            }
        }
    };
}
pub(super) use iterate_by_walking;

iterate_by_walking!(Iter yields &'a T);

impl<T, L: Layout, const EXACT: bool> Clone for Iter<'_, T, L, EXACT> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T, L: Layout, const EXACT: bool> Default for Iter<'_, T, L, EXACT> {
    fn default() -> Self {
        Self { nodes: None, walk: Walk::empty() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_skip_walks_from_the_nearer_end() {
        let mut arena = Arena::with_capacity(8);
        arena.extend(OneList, 0..8);
        for (count, expected) in [(2, &[0, 1][..]), (4, &[0, 1, 2, 3]), (5, &[7, 6]), (7, &[])] {
            let mut reached = alloc::vec::Vec::new();
            let note = |link: Link| {
                reached.push(*arena.value(link.key().unwrap()));
                &arena.nodes[link.into()]
            };
            // SAFETY: `note` looks the link up in the walk's own arena.
            unsafe { arena.iter(OneList).walk.skip(Side::Front, count, note) };
            assert_eq!(reached, expected);
        }
    }
}
