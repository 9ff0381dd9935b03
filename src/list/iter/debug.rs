//! Printing what an iterator has left.

use core::fmt::{self, Debug};

use crate::arena;
use crate::handle::ListId;

/// Prints the items of a clone of the iterator, as a list.
pub(super) struct Items<I>(pub(super) I);

impl<I: Iterator<Item: Debug> + Clone> Debug for Items<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.0.clone()).finish()
    }
}

/// Prints the elements that a mutable iterator has not lent out, as a list. While another call is
/// printing the same iterator, it prints `[..]`.
pub(super) struct Unlent<'i, 'a, T, const EXACT: bool> {
    iter: &'i arena::IterMut<'a, T, EXACT>,
    /// If present, each value is paired with its handle in this list.
    list: Option<ListId>,
}

impl<'i, 'a, T, const EXACT: bool> Unlent<'i, 'a, T, EXACT> {
    pub(super) fn values(iter: &'i arena::IterMut<'a, T, EXACT>) -> Self {
        Self { iter, list: None }
    }

    pub(super) fn entries(iter: &'i arena::IterMut<'a, T, EXACT>, list: ListId) -> Self {
        Self { iter, list: Some(list) }
    }
}

impl<T: Debug, const EXACT: bool> Debug for Unlent<'_, '_, T, EXACT> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut items = f.debug_list();
        let shown = self.iter.inspect_rest(|key, value| {
            match self.list {
                Some(list) => items.entry(&(list.handle(key), value)),
                None => items.entry(value),
            };
        });
        if shown { items.finish() } else { items.finish_non_exhaustive() }
    }
}
