//! A walk that yields handles in place of keys.

use super::IterMut;
use crate::arena::handles::{Handle, IssuerRef};
use crate::arena::key::Key;
use crate::arena::storage::Layout;

#[derive(Clone, Default)]
pub(crate) struct WithHandles<'a, I> {
    pub(super) keyed: I,
    pub(super) issuer: IssuerRef<'a>,
}

impl<I> WithHandles<'_, I> {
    #[inline]
    fn add_handle<V>(&self, item: Option<(Key, V)>) -> Option<(Handle, V)> {
        item.map(|(key, value)| (self.issuer.handle(key), value))
    }
}

impl<T, L: Layout> WithHandles<'_, IterMut<'_, T, L>> {
    /// [`IterMut::inspect_rest`] with handles.
    pub(crate) fn inspect_rest(&self, mut visit: impl FnMut(Handle, &T)) -> bool {
        self.keyed.inspect_rest(|key, value| visit(self.issuer.handle(key), value))
    }
}

impl<V, I: Iterator<Item = (Key, V)>> Iterator for WithHandles<'_, I> {
    type Item = (Handle, V);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let item = self.keyed.next();
        self.add_handle(item)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.keyed.size_hint()
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        let item = self.keyed.nth(n);
        self.add_handle(item)
    }

    #[inline]
    fn count(self) -> usize {
        self.keyed.count()
    }
}

impl<V, I: DoubleEndedIterator<Item = (Key, V)>> DoubleEndedIterator for WithHandles<'_, I> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let item = self.keyed.next_back();
        self.add_handle(item)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        let item = self.keyed.nth_back(n);
        self.add_handle(item)
    }
}
