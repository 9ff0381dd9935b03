//! Walking a chain from both ends: the engine of every borrowing iterator.
//!
//! Each type takes `EXACT`. If true, the walk knows its length and stops by counting. If false, it
//! has only an upper bound, and stops when its ends meet.

use core::ops::Deref;

use super::stride::Strider;
use super::{Arena, Bounds, Chain, Key, Layout, Link, Named, Node, Nodes, Run, Side, Sole};
use crate::error::HandleError;

/// The elements not yet visited: while `left` is not 0, `front` and `back` are the outermost.
#[derive(Clone, Copy)]
pub(super) struct Walk<const EXACT: bool> {
    front: Strider,
    back: Strider,
    left: usize,
}

impl<const EXACT: bool> Walk<EXACT> {
    pub(super) const EMPTY: Self = Self::over(Run { first: Link::TRAILER, last: Link::HEADER }, 0);

    #[inline]
    const fn over(Run { first, last }: Run, left: usize) -> Self {
        Self { front: Strider::new(first, Side::Front), back: Strider::new(last, Side::Back), left }
    }

    /// Visits the element at one end. `node_at` is given elements only, and none of them twice.
    #[inline]
    pub(super) fn step<T, L: Layout, N>(
        &mut self,
        end: Side,
        node_at: impl FnOnce(Link) -> N,
    ) -> Option<(Link, N)>
    where
        N: Deref<Target = Node<T, L>>,
    {
        self.left = self.left.checked_sub(1)?;
        if !EXACT && self.front.link().slot() == self.back.link().slot() {
            self.left = 0;
        }
        let clock = self.left;
        let place = self.place(end);
        let link = place.link();
        let node = node_at(link);
        place.advance(node.toward(end.opposite()), clock);
        Some((link, node))
    }

    /// Passes over `count` elements at one end. If it can, it finds the place from the nearer end.
    /// `node_at` is given only elements that no step has visited.
    #[inline]
    pub(super) fn skip<T, L: Layout, N>(
        &mut self,
        end: Side,
        count: usize,
        mut node_at: impl FnMut(Link) -> N,
    ) where
        N: Deref<Target = Node<T, L>>,
    {
        let rest = self.left.saturating_sub(count);
        if EXACT && rest < count {
            let mut scout = *self;
            for _ in 1..rest {
                scout.step(end.opposite(), &mut node_at);
            }
            *self.place(end) = Strider::new(scout.place(end.opposite()).link(), end);
            self.left = rest;
        } else {
            while self.left > rest {
                self.step(end, &mut node_at);
            }
        }
    }

    #[inline]
    fn place(&mut self, end: Side) -> &mut Strider {
        match end {
            Side::Front => &mut self.front,
            Side::Back => &mut self.back,
        }
    }

    #[inline]
    pub(super) fn count(self, by_stepping: impl FnOnce() -> usize) -> usize {
        if EXACT { self.left } else { by_stepping() }
    }

    #[inline]
    pub(super) fn size_hint(&self) -> (usize, Option<usize>) {
        (if EXACT { self.left } else { self.left.min(1) }, Some(self.left))
    }
}

impl Walk<true> {
    /// # Safety
    ///
    /// `chain` is one of `nodes`.
    #[inline]
    pub(super) unsafe fn whole<T, L: Layout>(nodes: &Nodes<T, L>, chain: Chain) -> Self {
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
    pub(crate) fn entries(&self, list: L::List) -> Named<'_, Iter<'_, T, L>> {
        Named { keyed: self.iter(list), namer: self.issuer.namer() }
    }
}

impl<T> Arena<T, Sole> {
    pub(crate) fn range(&self, bounds: Bounds) -> Result<Iter<'_, T, Sole, false>, HandleError> {
        Ok(Iter { nodes: Some(&self.nodes), walk: self.walk_between(bounds)? })
    }

    pub(super) fn walk_between(&self, bounds: Bounds) -> Result<Walk<false>, HandleError> {
        Ok(self.run(Sole, bounds)?.map_or(Walk::EMPTY, |run| Walk::over(run, self.len(Sole))))
    }
}

/// Yields keys and shared references.
pub(crate) struct Iter<'a, T, L: Layout = Sole, const EXACT: bool = true> {
    /// `None` in the default iterator, which has no arena.
    nodes: Option<&'a Nodes<T, L>>,
    walk: Walk<EXACT>,
}

impl<'a, T, L: Layout, const EXACT: bool> Iter<'a, T, L, EXACT> {
    #[inline]
    fn step(&mut self, end: Side) -> Option<(Key, &'a T)> {
        let nodes = self.nodes?;
        // SAFETY: the walk visits elements of a chain that the borrow keeps from changing.
        unsafe {
            let (link, node) = self.walk.step(end, |link| nodes.get_unchecked(link.into()))?;
            Some((Key::new(link), node.value.assume_init_ref()))
        }
    }

    #[inline]
    fn jump(&mut self, end: Side, count: usize) -> Option<(Key, &'a T)> {
        let nodes = self.nodes?;
        // SAFETY: as for a step.
        self.walk.skip(end, count, |link| unsafe { nodes.get_unchecked(link.into()) });
        self.step(end)
    }
}

impl<'a, T, L: Layout, const EXACT: bool> Iterator for Iter<'a, T, L, EXACT> {
    type Item = (Key, &'a T);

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
        self.jump(Side::Front, n)
    }

    #[inline]
    fn count(self) -> usize {
        self.walk.count(|| self.fold(0, |count, _| count + 1))
    }
}

impl<T, L: Layout, const EXACT: bool> DoubleEndedIterator for Iter<'_, T, L, EXACT> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.step(Side::Back)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.jump(Side::Back, n)
    }
}

impl<T, L: Layout, const EXACT: bool> Clone for Iter<'_, T, L, EXACT> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T, L: Layout, const EXACT: bool> Default for Iter<'_, T, L, EXACT> {
    fn default() -> Self {
        Self { nodes: None, walk: Walk::EMPTY }
    }
}
