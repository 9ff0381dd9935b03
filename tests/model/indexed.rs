//! What the models of a ranked list and a weighted one share: the arguments that they draw, and the
//! operations on ranges that are the same for both.

use std::borrow::Borrow;
use std::ops::{Bound, Range};
use std::vec::Vec;

use super::bounds::{self, Bounds, Checked};
use super::choice::{below, extra, flip};
use super::item::{Entry, Item, hazard};
use super::lending::{take_all, write_through};
use super::lineage::Lineage;
use crate::arena::Identity;
use crate::{Handle, HandleError, LinkedList, RangeMut};

type MoveRange<L> = fn(&mut L, Bounds, Handle) -> Checked<()>;

/// A list of type `L`, and what its model knows of each element.
pub struct Mirror<L, E> {
    pub list: L,
    pub entries: Vec<E>,
    pub lineage: Lineage,
    /// Handles of this list's past, and of other lists. The first is stale, and the second foreign.
    pub known: Vec<Handle>,
}

impl<L, E: Borrow<Entry>> Mirror<L, E> {
    pub fn of_empty(identity: Identity, list: L, stale: Handle) -> Self {
        let known = std::vec![stale, LinkedList::new().push_back(())];
        Self { list, entries: Vec::new(), lineage: Lineage::new(identity), known }
    }

    pub fn find(&self, handle: Handle) -> Result<usize, HandleError> {
        let at = self.entries.iter().position(|entry| entry.borrow().handle == Some(handle));
        at.ok_or(self.lineage.refusal(handle))
    }

    /// Any handle, good or bad, and what the list must make of it.
    pub fn handle(&self) -> (Handle, Result<usize, HandleError>) {
        let handle = match below(self.entries.len() + 2) {
            0 => self.known[extra(self.known.len())],
            1 => self.known[1],
            n => self.entries[n - 2].borrow().handle.expect("the last check learnt every handle"),
        };
        (handle, self.find(handle))
    }

    /// Any position up to two past either end, and its distance from the front.
    pub fn position(&self) -> (isize, Option<usize>) {
        let len = self.entries.len() as isize;
        let position = below(2 * self.entries.len() + 4) as isize - len - 2;
        (position, usize::try_from(if position < 0 { position + len } else { position }).ok())
    }

    /// Any range of positions, and some way to write it.
    pub fn range(&self) -> ((Bound<usize>, Bound<usize>), Range<usize>) {
        let start = below(self.entries.len() + 1);
        let end = start + below(self.entries.len() + 1 - start);
        let from = match (extra(2), start.checked_sub(1)) {
            (0, _) => Bound::Included(start),
            (_, before) => before.map_or(Bound::Unbounded, Bound::Excluded),
        };
        let to = match (extra(3), end.checked_sub(1)) {
            (1, Some(last)) => Bound::Included(last),
            (2, _) if end == self.entries.len() => Bound::Unbounded,
            _ => Bound::Excluded(end),
        };
        ((from, to), start..end)
    }

    /// Any range of handles, good or bad, and its positions.
    pub fn handle_range(&self) -> (Bounds, Checked<Range<usize>>) {
        let (bounds, positions) = bounds::range(self.entries.len(), || self.handle());
        (bounds, positions.and_then(|inner| inner))
    }

    pub fn check_range_mut(&mut self, range_mut: fn(&mut L, Bounds) -> Checked<RangeMut<Item>>) {
        let (bounds, positions) = self.handle_range();
        let lent = range_mut(&mut self.list, bounds);
        assert_eq!(lent.as_ref().err(), positions.as_ref().err());
        let (Ok(lent), Ok(positions)) = (lent, positions) else { return };
        let expected = self.entries[positions].iter().map(|entry| entry.borrow().data);
        // Every order of steps from two ends is too many for a long range.
        if extra(2) == 0 && expected.len() > 3 {
            return assert!(lent.map(|item| item.data()).eq(expected));
        }
        write_through(take_all(lent, expected, |item| item.data()));
    }

    pub fn check_move_range(&mut self, [before, after]: [MoveRange<L>; 2]) {
        let (bounds, positions) = bounds::range(self.entries.len(), || self.handle());
        let ((target, found), is_after) = (self.handle(), flip());
        let result = if is_after { after } else { before }(&mut self.list, bounds, target);
        assert_eq!(result, bounds::move_range(&mut self.entries, positions, found, is_after));
    }
}

/// A test for `retain`, which may panic. It rejects one item in every few, and takes that item out
/// of the entries that it is given.
pub fn keep_most<E: Borrow<Entry>>() -> impl FnMut(&mut Vec<E>, &Item) -> bool {
    let (step, mut calls) = (2 + below(2) + extra(20), 0);
    move |entries, item| {
        hazard();
        calls += 1;
        entries.retain(|entry| calls % step != 0 || entry.borrow().data != item.data());
        calls % step != 0
    }
}

/// A key for `sort_by_key`, which may panic.
pub fn risky_rank(item: &Item) -> usize {
    hazard();
    item.data().rank
}

/// Defines the operations on ranges for the `World` of a `$list`. `$check_drain` takes a drain, the
/// entries, and the positions that the drain is for.
macro_rules! range_ops {
    ($list:ident, $check_drain:ident) => {
        pub fn drain_range(world: &mut World) {
            let (bounds, range) = world.range();
            let World { list, entries, .. } = world;
            let is_all = range.len() == entries.len() && flip();
            $check_drain(
                if is_all { list.drain_all() } else { list.drain_by_index(bounds) },
                entries,
                range,
            );
        }

        pub fn drain_handles(world: &mut World) {
            let (bounds, range) = world.handle_range();
            match world.list.drain(bounds) {
                Ok(drain) => $check_drain(drain, &mut world.entries, range.unwrap()),
                Err(error) => assert_eq!(Err(error), range),
            }
        }

        pub fn range_mut(world: &mut World) {
            world.check_range_mut($list::range_mut);
        }

        pub fn move_handles(world: &mut World) {
            world.check_move_range([$list::move_range_before, $list::move_range_after]);
        }
    };
}
pub(super) use range_ops;
