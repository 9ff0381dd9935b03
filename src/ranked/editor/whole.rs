//! The edits of a whole list. Where user code runs while the index is out of date, a guard rebuilds
//! the index even after a panic.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::{iter, mem};

use super::Editor;
use crate::arena::{OneList, Side};
use crate::index::{Index, Sums};
use crate::ranked::{Keyed, RankedList};
use crate::{Handle, LinkedList};

/// Rebuilds the index when it is dropped.
struct RebuildOnDrop<'a, T, S: Sums> {
    editor: Editor<'a, T, S>,
    /// What the list had room for before the edit.
    slots: usize,
}

impl<'a, T, S: Sums> RebuildOnDrop<'a, T, S> {
    fn new(editor: Editor<'a, T, S>) -> Self {
        Self { slots: editor.ranked.list.arena.slots(), editor }
    }
}

impl<T, S: Sums> Drop for RebuildOnDrop<'_, T, S> {
    fn drop(&mut self) {
        let Editor { ranked: RankedList { list, index }, sums } = &mut self.editor;
        if list.arena.slots() < self.slots {
            // The list has given memory back, and so does the index.
            *index = Index::of(&list.arena.keys_in_order(OneList), sums);
        } else if index.is_reserved_for(list.len()) {
            // `keys_in_order` is faster on a long scattered list, but it allocates.
            index.rebuild(list.arena.iter(OneList).map(|(key, _)| key), sums);
        } else {
            index.rebuild(list.arena.keys_in_order(OneList).into_iter(), sums);
        }
    }
}

impl<T, S: Sums> Editor<'_, T, S> {
    /// If `work` adds elements, the sums must need no weights for them.
    pub(crate) fn edit<R>(self, work: impl FnOnce(&mut LinkedList<T>) -> R) -> R {
        work(&mut RebuildOnDrop::new(self).editor.ranked.list)
    }

    /// Builds the new index during the same walk that picks the elements.
    pub(crate) fn retain(self, mut keep: impl FnMut(&mut T) -> bool) {
        let mut guard = RebuildOnDrop::new(self);
        let Editor { ranked: RankedList { list, index }, sums } = &mut guard.editor;
        let mut next = list.arena.end(OneList, Side::Front);
        let next_kept = || {
            loop {
                let key = next?;
                next = list.arena.neighbour(key, Side::Back);
                if keep(list.arena.value_mut(key)) {
                    return Some(key);
                }
                list.arena.remove(key);
            }
        };
        index.rebuild(iter::from_fn(next_kept), sums);
        mem::forget(guard);
    }

    pub(crate) fn reverse(mut self) {
        self.ranked.list.reverse();
        self.ranked.index.reverse(&mut self.sums);
    }

    /// It needs no guard, since a panic leaves the list's order as it was.
    pub(crate) fn sort_by(mut self, compare: impl FnMut(&T, &T) -> Ordering) {
        let RankedList { list, index } = self.ranked;
        list.sort_by(compare);
        index.rebuild(list.arena.keys_in_order(OneList).into_iter(), &mut self.sums);
    }

    /// Compacts the list, which gives each element a new key, and builds a new index even if `report`
    /// panics.
    pub(crate) fn compact_with(self, report: impl FnMut(&mut T, Handle, Handle)) {
        struct Compacting<'a, T, S: Sums> {
            editor: Editor<'a, T, S>,
            weights: Vec<S::Weight>,
        }

        impl<T, S: Sums> Drop for Compacting<'_, T, S> {
            fn drop(&mut self) {
                let Editor { ranked: RankedList { list, index }, sums } = &mut self.editor;
                let keys = list.arena.keys_in_order(OneList);
                sums.restart(&keys, &self.weights);
                *index = Index::of(&keys, sums);
            }
        }

        let weights = self.sums.gather(Keyed::new(self.ranked).map(|(key, _)| key));
        Compacting { editor: self, weights }.editor.ranked.list.compact_with(report);
    }
}
