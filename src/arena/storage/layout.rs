//! What differs between an arena of one list and an arena of many.

use core::iter;

use super::Nodes;
use crate::arena::key::{Link, SENTINELS};
use crate::arena::place::Side;

/// The two sentinels of a list.
#[derive(Clone, Copy)]
pub(crate) struct Chain {
    pub(in crate::arena) header: Link,
    pub(in crate::arena) trailer: Link,
}

impl Chain {
    /// The chain that every arena is made with. A pool leaves it empty.
    pub(in crate::arena) const FIRST: Self = Self { header: Link::HEADER, trailer: Link::TRAILER };

    #[inline]
    pub(in crate::arena) fn sentinel(self, end: Side) -> Link {
        match end {
            Side::Front => self.header,
            Side::Back => self.trailer,
        }
    }
}

/// How an arena finds its lists, tells their elements apart and counts them.
///
/// # Safety
///
/// The arena's invariants rest on every answer being true, in a clone of the layout too. Only
/// [`Self::chain`] may panic once it is made, since the rest run in the middle of an edit.
pub(crate) unsafe trait Layout: Clone + Send + Sync {
    /// How a caller names a list.
    type List: Copy;

    /// What each node stores to say which list it is in.
    type Owner: Copy + PartialEq + Send + Sync;

    /// What fetches nodes ahead of a walk.
    type Prefetch: Prefetch + Send + Sync;

    /// The owner stored in the sentinels of [`Chain::FIRST`].
    const NOBODY: Self::Owner;

    /// The layout of an arena that has only the first chain, with room for so many more.
    fn with_capacity(lists: usize) -> Self;

    /// The list's live sentinels. It panics if there is no such list.
    fn chain(&self, list: Self::List) -> Chain;

    /// Every list that may hold elements, once each, in the same order until the lists change.
    fn lists(&self) -> impl Iterator<Item = Self::List>;

    /// What the chain's elements store.
    fn owner(chain: Chain) -> Self::Owner;

    /// Whether a node that stores `owner`, in any slot after the first two, is an element.
    fn is_element(owner: Self::Owner) -> bool;

    /// The number of elements in `chain`.
    ///
    /// # Safety
    ///
    /// `chain` is one of `nodes`.
    unsafe fn len<T>(nodes: &Nodes<T, Self>, chain: Chain) -> usize;

    /// Records that a list has gained or lost elements.
    ///
    /// # Safety
    ///
    /// `owner` is that of a chain of `nodes`.
    unsafe fn recount<T>(nodes: &mut Nodes<T, Self>, owner: Self::Owner, change: isize);
}

/// The layout of an arena with one list, and the name of that list. It stores nothing.
#[derive(Clone, Copy)]
pub(crate) struct OneList;

// SAFETY: the first chain is the only one, so every occupied slot after the first two is one of its
// elements.
unsafe impl Layout for OneList {
    type List = Self;
    type Owner = ();
    type Prefetch = ();
    const NOBODY: () = ();

    #[inline]
    fn with_capacity(_: usize) -> Self {
        Self
    }

    #[inline]
    fn chain(&self, _: Self) -> Chain {
        Chain::FIRST
    }

    #[inline]
    fn lists(&self) -> impl Iterator<Item = Self> {
        iter::once(Self)
    }

    #[inline]
    fn owner(_: Chain) {}

    #[inline]
    fn is_element((): ()) -> bool {
        true
    }

    #[inline]
    unsafe fn len<T>(nodes: &Nodes<T, Self>, _: Chain) -> usize {
        nodes.len() - SENTINELS
    }

    #[inline]
    unsafe fn recount<T>(_: &mut Nodes<T, Self>, (): (), _: isize) {}
}

/// What goes to meet one end of a walk.
///
/// # Safety
///
/// [`Self::advance`] reaches only the elements that it says. Any other may be lent out.
pub(crate) unsafe trait Prefetch: Copy {
    /// One that starts from `far`, the other end of the walk.
    fn waiting_at(far: Link) -> Self;

    /// Takes a turn, when the walk has `left` elements to visit and its far end has not moved.
    /// `nearer` is given only those elements, and returns the next link toward the walk.
    fn advance(&mut self, left: usize, nearer: impl FnOnce(Link) -> Link);
}

// SAFETY: it reaches nothing.
unsafe impl Prefetch for () {
    #[inline]
    fn waiting_at(_: Link) {}

    #[inline]
    fn advance(&mut self, _: usize, _: impl FnOnce(Link) -> Link) {}
}
