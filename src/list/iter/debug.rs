//! Printing what an iterator has left.

use core::fmt::{self, Debug};

use crate::arena::{self, Namer};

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
    /// If present, each value is paired with its handle.
    namer: Option<Namer<'a>>,
}

impl<'i, 'a, T, const EXACT: bool> Unlent<'i, 'a, T, EXACT> {
    pub(super) fn values(iter: &'i arena::IterMut<'a, T, EXACT>) -> Self {
        Self { iter, namer: None }
    }

    pub(super) fn entries(iter: &'i arena::IterMut<'a, T, EXACT>, namer: Namer<'a>) -> Self {
        Self { iter, namer: Some(namer) }
    }
}

impl<T: Debug, const EXACT: bool> Debug for Unlent<'_, '_, T, EXACT> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut items = f.debug_list();
        let shown = self.iter.inspect_rest(|key, value| {
            match self.namer {
                Some(namer) => items.entry(&(namer.handle(key), value)),
                None => items.entry(value),
            };
        });
        if shown { items.finish() } else { items.finish_non_exhaustive() }
    }
}
