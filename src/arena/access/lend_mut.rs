//! Lending mutable references to values: one, several, or all along a scan or a walk.

use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ptr::NonNull;

use slotmap::DefaultKey;

use super::walk::{Walk, iterate_by_walking};
use super::{Bounds, WithHandles};
use crate::arena::atomic::{AtomicBool, Ordering};
use crate::arena::handles::Handle;
use crate::arena::key::{Key, Link};
use crate::arena::place::Side;
use crate::arena::storage::{Arena, Chain, Layout, Node, Nodes, OneList, Parts};
use crate::error::HandleError;

impl<T, L: Layout> Arena<T, L> {
    #[inline]
    pub(crate) fn value_mut(&mut self, key: Key) -> &mut T {
        // SAFETY: an element is live and holds a value.
        unsafe { self.node_mut(self.element(key)).value.assume_init_mut() }
    }

    /// Several values at once, or `None` if a key is dead or given twice.
    pub(crate) fn values_mut<const N: usize>(&mut self, keys: [Key; N]) -> Option<[&mut T; N]> {
        keys.iter().all(|key| self.contains(*key)).then_some(())?;
        // SAFETY: each key names an element, which holds a value. Only the values are lent.
        unsafe {
            let nodes =
                self.parts_mut().nodes.get_disjoint_mut(keys.map(|key| key.link().into()))?;
            Some(nodes.map(|node| node.value.assume_init_mut()))
        }
    }

    pub(crate) fn get_disjoint_mut<const N: usize>(
        &mut self,
        handles: [Handle; N],
    ) -> Option<[&mut T; N]> {
        if !handles.iter().all(|handle| self.issuer.accepts(*handle)) {
            return None;
        }
        self.values_mut(handles.map(|handle| handle.key))
    }

    #[inline]
    pub(crate) fn scan_mut(&mut self) -> WithHandles<'_, ScanMut<'_, T, L>> {
        // SAFETY: the scan lends only values.
        let Parts { nodes, issuer, .. } = unsafe { self.parts_mut() };
        WithHandles { keyed: ScanMut(nodes.iter_mut()), issuer: issuer.by_ref() }
    }

    #[inline]
    pub(crate) fn iter_mut(&mut self, list: L::List) -> IterMut<'_, T, L> {
        self.entries_mut(list).keyed
    }

    #[inline]
    pub(crate) fn entries_mut(&mut self, list: L::List) -> WithHandles<'_, IterMut<'_, T, L>> {
        // SAFETY: the layout gives a chain of this arena, and the iterator lends only values.
        unsafe {
            let Parts { nodes, issuer, layout, .. } = self.parts_mut();
            WithHandles { keyed: IterMut::over(nodes, layout.chain(list)), issuer: issuer.by_ref() }
        }
    }
}

impl<T> Arena<T, OneList> {
    /// [`Self::entries_from`], mutably.
    pub(crate) fn entries_from_mut(
        &mut self,
        first: Option<Key>,
        count: usize,
    ) -> WithHandles<'_, IterMut<'_, T>> {
        let walk = self.walk_from(first, count);
        let mut entries = self.entries_mut(OneList);
        entries.keyed.walk = walk;
        entries
    }

    #[inline(always)]
    pub(crate) fn range_mut(
        &mut self,
        bounds: Bounds,
    ) -> Result<IterMut<'_, T, OneList, false>, HandleError> {
        let walk = self.walk_between(bounds)?;
        // SAFETY: the walk is over this arena, which stays borrowed and lends only values.
        Ok(unsafe { IterMut::new(NonNull::from(&mut self.parts_mut().nodes), walk) })
    }
}

/// Yields the keys and values of all lists, in slot order.
pub(crate) struct ScanMut<'a, T, L: Layout>(slotmap::basic::IterMut<'a, DefaultKey, Node<T, L>>);

impl<'a, T, L: Layout> Iterator for ScanMut<'a, T, L> {
    type Item = (Key, &'a mut T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (key, node) = self.0.find_map(|(slot, node)| Some((node.key(slot.into())?, node)))?;
        // SAFETY: a node that has a key is an element, and holds a value.
        Some((key, unsafe { node.value.assume_init_mut() }))
    }
}

/// Yields keys and mutable references, which can all be held together.
///
/// It reaches nodes only through `get_disjoint_unchecked_mut`, and only nodes that it has not
/// yielded. slotmap's other accessors borrow every slot, which would end the references lent out.
pub(crate) struct IterMut<'a, T, L: Layout = OneList, const EXACT: bool = true> {
    /// Borrowed mutably for `'a`, or dangling if the walk is empty. It is a pointer so that
    /// `inspect_rest` can use it through `&self`.
    nodes: NonNull<Nodes<T, L>>,
    walk: Walk<L::Prefetch, EXACT>,
    /// Set while `inspect_rest` uses `nodes`.
    inspecting: AtomicBool,
    borrow: PhantomData<&'a mut Nodes<T, L>>,
}

// SAFETY: the iterator stands for a `&mut` to its values, which is `Send` if they are.
unsafe impl<T: Send, L: Layout, const EXACT: bool> Send for IterMut<'_, T, L, EXACT> {}
// SAFETY: through `&self`, only `inspect_rest` reaches the nodes. It admits one caller at a time,
// and lends only `&T`.
unsafe impl<T: Sync, L: Layout, const EXACT: bool> Sync for IterMut<'_, T, L, EXACT> {}

impl<'a, T, L: Layout> IterMut<'a, T, L> {
    /// # Safety
    ///
    /// `chain` is one of `nodes`.
    #[inline]
    pub(in crate::arena) unsafe fn over(nodes: &'a mut Nodes<T, L>, chain: Chain) -> Self {
        // SAFETY: the caller vouches for the chain, and the nodes are borrowed for `'a`.
        unsafe {
            let walk = Walk::whole(nodes, chain);
            Self::new(NonNull::from(nodes), walk)
        }
    }
}

impl<'a, T, L: Layout, const EXACT: bool> IterMut<'a, T, L, EXACT> {
    /// # Safety
    ///
    /// `walk` is empty, or it is over `nodes`, and nothing else uses the slot map or the walk's
    /// nodes while the iterator is in use.
    #[inline]
    unsafe fn new(nodes: NonNull<Nodes<T, L>>, walk: Walk<L::Prefetch, EXACT>) -> Self {
        Self { nodes, walk, inspecting: AtomicBool::new(false), borrow: PhantomData }
    }

    #[inline]
    fn step(&mut self, end: Side) -> Option<(Key, &'a mut T)> {
        // SAFETY: a walk that is not empty was made over this slot map, and has it to itself for `'a`. It
        // reaches only elements that it has not yielded, and what it borrows of another than `link` ends at once.
        unsafe {
            let (link, node) = self.walk.step(end, |link| Self::lend(self.nodes, link))?;
            Some((Key::new(link), node.value.assume_init_mut()))
        }
    }

    #[inline]
    fn skip_and_step(&mut self, end: Side, count: usize) -> Option<(Key, &'a mut T)> {
        // SAFETY: as for a step, and none of these references outlives the skip.
        unsafe { self.walk.skip(end, count, |link| Self::lend(self.nodes, link)) };
        self.step(end)
    }

    /// Borrows one node, and no other slot.
    ///
    /// # Safety
    ///
    /// `link` is live, and nothing else uses its node or is using the slot map.
    #[inline]
    unsafe fn lend(mut nodes: NonNull<Nodes<T, L>>, link: Link) -> &'a mut Node<T, L> {
        // SAFETY: the caller's promise is the accessor's condition.
        let [node] = unsafe { nodes.as_mut().get_disjoint_unchecked_mut([link.into()]) };
        node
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

iterate_by_walking!(IterMut yields &'a mut T);

impl<T, L: Layout, const EXACT: bool> FusedIterator for IterMut<'_, T, L, EXACT> {}

impl<T, L: Layout, const EXACT: bool> Default for IterMut<'_, T, L, EXACT> {
    fn default() -> Self {
        // SAFETY: the walk is empty.
        unsafe { Self::new(NonNull::dangling(), Walk::empty()) }
    }
}
