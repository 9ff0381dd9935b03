//! Walking the chain from both ends: the engine of every borrowing iterator.
//!
//! Each type takes `EXACT`. If true, the walk knows its length and stops by counting. If false, it
//! has only an upper bound, and stops when its ends meet.

use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Deref;
use core::ptr::NonNull;
use core::sync::atomic::{AtomicBool, Ordering};

use super::stride::Strider;
use super::{Arena, Bounds, Key, Link, Namer, Node, Nodes, Run, Side};
use crate::error::HandleError;

/// The elements not yet visited: while `left` is not 0, `front` and `back` are the outermost.
#[derive(Clone, Copy)]
struct Walk<const EXACT: bool> {
    front: Strider,
    back: Strider,
    left: usize,
}

impl<const EXACT: bool> Walk<EXACT> {
    const EMPTY: Self = Self::over(Run { first: Link::TRAILER, last: Link::HEADER }, 0);

    #[inline]
    const fn over(Run { first, last }: Run, left: usize) -> Self {
        Self { front: Strider::new(first, Side::Front), back: Strider::new(last, Side::Back), left }
    }

    /// Visits the element at one end. `node_at` is given elements only, and none of them twice.
    #[inline]
    fn step<T, N>(&mut self, end: Side, node_at: impl FnOnce(Link) -> N) -> Option<(Link, N)>
    where
        N: Deref<Target = Node<T>>,
    {
        self.left = self.left.checked_sub(1)?;
        if !EXACT && self.front.link().slot() == self.back.link().slot() {
            self.left = 0;
        }
        let place = match end {
            Side::Front => &mut self.front,
            Side::Back => &mut self.back,
        };
        let link = place.link();
        let node = node_at(link);
        place.advance(node.toward(end.opposite()), self.left);
        Some((link, node))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (if EXACT { self.left } else { self.left.min(1) }, Some(self.left))
    }
}

/// From the node after the header to the node before the trailer.
#[inline]
fn whole<T>(nodes: &Nodes<T>) -> Run {
    Run { first: nodes[Link::HEADER.into()].next, last: nodes[Link::TRAILER.into()].prev }
}

impl<T> Arena<T> {
    #[inline]
    pub(crate) fn iter(&self) -> Iter<'_, T> {
        Iter { nodes: Some(&self.nodes), walk: Walk::over(whole(&self.nodes), self.len()) }
    }

    #[inline]
    pub(crate) fn iter_mut(&mut self) -> IterMut<'_, T> {
        self.entries_mut().1
    }

    /// [`Self::iter_mut`], with the means to turn its keys into handles.
    #[inline]
    pub(crate) fn entries_mut(&mut self) -> (Namer<'_>, IterMut<'_, T>) {
        let len = self.len();
        // SAFETY: the chain has `len` elements, which all hold values.
        (self.issuer.namer(), unsafe { IterMut::prefix(&mut self.nodes, len) })
    }

    pub(crate) fn range(&self, bounds: Bounds) -> Result<Iter<'_, T, false>, HandleError> {
        Ok(Iter { nodes: Some(&self.nodes), walk: self.walk_between(bounds)? })
    }

    pub(crate) fn range_mut(
        &mut self,
        bounds: Bounds,
    ) -> Result<IterMut<'_, T, false>, HandleError> {
        let walk = self.walk_between(bounds)?;
        // SAFETY: the walk is over this arena, which stays borrowed.
        Ok(unsafe { IterMut::new(NonNull::from(&mut self.nodes), walk) })
    }

    fn walk_between(&self, bounds: Bounds) -> Result<Walk<false>, HandleError> {
        Ok(self.run(bounds)?.map_or(Walk::EMPTY, |run| Walk::over(run, self.len())))
    }
}

/// Yields keys and shared references.
pub(crate) struct Iter<'a, T, const EXACT: bool = true> {
    /// `None` in the default iterator, which has no arena.
    nodes: Option<&'a Nodes<T>>,
    walk: Walk<EXACT>,
}

impl<'a, T, const EXACT: bool> Iter<'a, T, EXACT> {
    #[inline]
    fn step(&mut self, end: Side) -> Option<(Key, &'a T)> {
        let nodes = self.nodes?;
        // SAFETY: the walk visits elements of a chain that the borrow keeps from changing.
        unsafe {
            let (link, node) = self.walk.step(end, |link| nodes.get_unchecked(link.into()))?;
            Some((Key::new(link), node.value.assume_init_ref()))
        }
    }
}

impl<'a, T, const EXACT: bool> Iterator for Iter<'a, T, EXACT> {
    type Item = (Key, &'a T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.step(Side::Front)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.walk.size_hint()
    }
}

impl<T, const EXACT: bool> DoubleEndedIterator for Iter<'_, T, EXACT> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.step(Side::Back)
    }
}

impl<T, const EXACT: bool> Clone for Iter<'_, T, EXACT> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T, const EXACT: bool> Default for Iter<'_, T, EXACT> {
    fn default() -> Self {
        Self { nodes: None, walk: Walk::EMPTY }
    }
}

/// Yields keys and mutable references, which can all be held together.
///
/// It reaches nodes only through `get_disjoint_unchecked_mut`, and only nodes that it has not
/// yielded. slotmap's other accessors borrow every slot, which would end the references lent out.
pub(crate) struct IterMut<'a, T, const EXACT: bool = true> {
    /// Borrowed mutably for `'a`, or dangling if the walk is empty. It is a pointer so that
    /// `inspect_rest` can use it through `&self`.
    nodes: NonNull<Nodes<T>>,
    walk: Walk<EXACT>,
    /// Set while `inspect_rest` uses `nodes`.
    inspecting: AtomicBool,
    borrow: PhantomData<&'a mut Nodes<T>>,
}

// SAFETY: the iterator stands for a `&mut` to its values, which is `Send` if they are.
unsafe impl<T: Send, const EXACT: bool> Send for IterMut<'_, T, EXACT> {}
// SAFETY: through `&self`, only `inspect_rest` reaches the nodes. It admits one caller at a time,
// and lends only `&T`.
unsafe impl<T: Sync, const EXACT: bool> Sync for IterMut<'_, T, EXACT> {}

impl<'a, T> IterMut<'a, T> {
    /// The first `count` elements.
    ///
    /// # Safety
    ///
    /// The chain is whole, has at least `count` elements, and those hold values. Unless they are all
    /// of its elements, the caller steps from the front only.
    #[inline]
    pub(super) unsafe fn prefix(nodes: &'a mut Nodes<T>, count: usize) -> Self {
        let walk = Walk::over(whole(nodes), count);
        // SAFETY: the caller vouches for the walk, and the nodes are borrowed for `'a`.
        unsafe { Self::new(NonNull::from(nodes), walk) }
    }
}

impl<'a, T, const EXACT: bool> IterMut<'a, T, EXACT> {
    /// # Safety
    ///
    /// `walk` is empty, or it is over `nodes`, and nothing else uses the slot map or the walk's
    /// nodes while the iterator is in use.
    #[inline]
    unsafe fn new(nodes: NonNull<Nodes<T>>, walk: Walk<EXACT>) -> Self {
        Self { nodes, walk, inspecting: AtomicBool::new(false), borrow: PhantomData }
    }

    #[inline]
    fn step(&mut self, end: Side) -> Option<(Key, &'a mut T)> {
        // SAFETY: a walk that is not empty has the slot map to itself for `'a`. It visits elements
        // only and none twice, and the accessor borrows no slot but the one it is asked for.
        unsafe {
            let (link, node) = self.walk.step(end, |link| {
                let [node] = self.nodes.as_mut().get_disjoint_unchecked_mut([link.into()]);
                node
            })?;
            Some((Key::new(link), node.value.assume_init_mut()))
        }
    }

    /// Shows `visit` the elements not yet yielded, for `Debug`.
    ///
    /// The one usable accessor borrows mutably, so two calls must not overlap, whether from two
    /// threads or from inside `visit`. The second shows nothing and returns `false`.
    pub(crate) fn inspect_rest(&self, mut visit: impl FnMut(Key, &T)) -> bool {
        struct Turn<'a>(&'a AtomicBool);

        impl Drop for Turn<'_> {
            fn drop(&mut self) {
                self.0.store(false, Ordering::Release);
            }
        }

        if self.inspecting.swap(true, Ordering::Acquire) {
            return false;
        }
        let _turn = Turn(&self.inspecting);
        // SAFETY: `&self` keeps this iterator still and the flag keeps other copies away, so the copy
        // has the remaining nodes to itself. Its references do not outlive `visit`.
        unsafe { Self::new(self.nodes, self.walk) }.for_each(|(key, value)| visit(key, value));
        true
    }
}

impl<'a, T, const EXACT: bool> Iterator for IterMut<'a, T, EXACT> {
    type Item = (Key, &'a mut T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.step(Side::Front)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.walk.size_hint()
    }
}

impl<T, const EXACT: bool> DoubleEndedIterator for IterMut<'_, T, EXACT> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.step(Side::Back)
    }
}

impl<T, const EXACT: bool> FusedIterator for IterMut<'_, T, EXACT> {}

impl<T, const EXACT: bool> Default for IterMut<'_, T, EXACT> {
    fn default() -> Self {
        // SAFETY: the walk is empty.
        unsafe { Self::new(NonNull::dangling(), Walk::EMPTY) }
    }
}
