//! The edits that a ranked list and a weighted one share.
//!
//! Here are those of one element. No user code runs between an edit of the list and that of the index.

mod ranges;
mod whole;

use alloc::collections::TryReserveError;
use core::cmp::Ordering;

use super::RankedList;
use crate::arena::{Gap, Key, OneList, Side};
use crate::index::{AllOrNothing, LeafPlace, OneByOne, Sums};
use crate::position::insertion_offset;
use crate::{Handle, HandleError, InsertError, Position};

/// Makes one edit to a list, to its index and to the sums beside that.
pub(crate) struct Editor<'a, T, S> {
    pub(super) ranked: &'a mut RankedList<T>,
    pub(super) sums: S,
}

impl<'a, T, S: Sums> Editor<'a, T, S> {
    #[inline]
    pub(crate) fn new(ranked: &'a mut RankedList<T>, sums: S) -> Self {
        Self { ranked, sums }
    }

    #[track_caller]
    pub(crate) fn reserve(self, additional: usize) {
        // The list goes first, for its message about a length past the limit.
        self.ranked.list.reserve(additional);
        self.cover_capacity().expect("no memory for the index");
    }

    pub(crate) fn try_reserve(mut self, additional: usize) -> Result<(), TryReserveError> {
        let RankedList { list, index } = self.ranked;
        // `capacity` promises all of the list's room, and the list cannot give any back. So it grows
        // only once the index has the memory to follow.
        let more = list.arena.growth_for(additional)?;
        let (capacity, slots) = (list.capacity() + more, list.arena.slots() + more);
        let finish = index.reserve::<AllOrNothing>(capacity, slots, &mut self.sums)?;
        list.try_reserve(additional)?;
        finish();
        // The list may have taken more than was foreseen.
        if list.arena.slots() > slots { self.cover_capacity() } else { Ok(()) }
    }

    /// Gives the index as much room as the list has now.
    fn cover_capacity(mut self) -> Result<(), TryReserveError> {
        let RankedList { list, index } = self.ranked;
        let (capacity, slots) = (list.capacity(), list.arena.slots());
        index.reserve::<OneByOne>(capacity, slots, &mut self.sums).map(|finish| finish())
    }
}

/// Insertions.
impl<T, S: Sums> Editor<'_, T, S> {
    #[inline]
    pub(crate) fn push(self, end: Side, value: T, weight: S::Weight) -> Handle {
        let at = self.ranked.index.end(end);
        self.insert(at, Gap::End(OneList, end), value, weight)
    }

    #[inline]
    pub(crate) fn push_with(
        self,
        end: Side,
        make: impl FnOnce(Handle) -> T,
        weight: S::Weight,
    ) -> Handle {
        let at = self.ranked.index.end(end);
        let new = self.ranked.list.arena.insert_with(Gap::End(OneList, end), make);
        self.enter(at, new, weight)
    }

    #[inline]
    #[track_caller]
    pub(crate) fn insert_at(self, position: impl Position, value: T, weight: S::Weight) -> Handle {
        let len = self.ranked.len();
        let (at, gap) = self.place_before(insertion_offset(position, len), len);
        self.insert(at, gap, value, weight)
    }

    #[inline]
    pub(crate) fn insert_beside(
        self,
        handle: Handle,
        side: Side,
        value: T,
        weight: S::Weight,
    ) -> Result<Handle, InsertError<T>> {
        let new = self.ranked.list.arena.insert_beside(handle, side, value)?;
        let at = self.leaf_place_beside(handle.key, side);
        Ok(self.enter(at, new, weight))
    }

    #[inline]
    pub(crate) fn insert_sorted_by(
        self,
        value: T,
        weight: S::Weight,
        mut compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Handle {
        let at = self.ranked.leaf_place_after(|element| compare(element, &value).is_le());
        let gap = match self.ranked.index.key_beside(at) {
            Some((key, side)) => Gap::Beside(key, side),
            None => Gap::End(OneList, Side::Back),
        };
        self.insert(at, gap, value, weight)
    }

    /// `at` and `gap` are the same place, in the index and in the list.
    #[inline]
    fn insert(self, at: LeafPlace, gap: Gap<OneList>, value: T, weight: S::Weight) -> Handle {
        let new = self.ranked.list.arena.insert(gap, value);
        self.enter(at, new, weight)
    }

    /// Puts an element that has just joined the list into the index.
    #[inline]
    fn enter(mut self, at: LeafPlace, new: Handle, weight: S::Weight) -> Handle {
        self.sums.record(new.key, weight);
        self.ranked.index.insert(at, new.key, &mut self.sums);
        new
    }
}

/// Removals.
impl<T, S: Sums> Editor<'_, T, S> {
    #[inline]
    pub(crate) fn remove(&mut self, handle: Handle) -> Option<(T, S::Weight)> {
        let key = self.ranked.key(handle).ok()?;
        let at = self.ranked.index.find(key);
        Some(self.take(at, key))
    }

    #[inline]
    pub(crate) fn remove_at(&mut self, position: impl Position) -> Option<(T, S::Weight)> {
        let at = self.ranked.leaf_place_at(position)?;
        let key = self.ranked.index.key(at);
        Some(self.take(at, key))
    }

    /// `at` is the place of `key`.
    #[inline]
    fn take(&mut self, at: LeafPlace, key: Key) -> (T, S::Weight) {
        self.ranked.index.remove(at, key, &mut self.sums);
        (self.ranked.list.arena.remove(key), self.sums.weight(key))
    }
}

/// Moves.
impl<T, S: Sums> Editor<'_, T, S> {
    #[inline]
    pub(crate) fn move_to_index(mut self, handle: Handle, index: usize) -> Result<(), HandleError> {
        let key = self.ranked.key(handle)?;
        let (from, last) = (self.ranked.index.find(key), self.ranked.len() - 1);
        self.move_from(from, key, index.min(last));
        Ok(())
    }

    /// `from` is the place of `key`, and `to` the position that it is to have.
    #[inline]
    fn move_from(&mut self, from: LeafPlace, key: Key, to: usize) {
        self.ranked.index.remove(from, key, &mut self.sums);
        let (at, gap) = self.place_before(to, self.ranked.len() - 1);
        self.ranked.index.insert(at, key, &mut self.sums);
        self.ranked.list.arena.move_element(key, gap);
    }

    pub(crate) fn move_beside(
        self,
        handle: Handle,
        target: Handle,
        side: Side,
    ) -> Result<(), HandleError> {
        self.ranked.list.arena.move_beside(handle, target, side)?;
        self.follow_move(handle.key, target.key, side);
        Ok(())
    }

    pub(crate) fn move_to_sorted_by(
        self,
        handle: Handle,
        mut compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Result<(), HandleError> {
        let (key, arena) = (self.ranked.key(handle)?, &self.ranked.list.arena);
        let (value, previous) = (arena.value(key), arena.neighbour(key, Side::Front));
        // The element stays where it is for the search, in case a comparison panics. It is out of
        // order there, so the one before it answers for it.
        let at = self.ranked.index.partition_point(|other| {
            let other = if other == key { previous } else { Some(other) };
            other.is_none_or(|other| compare(arena.value(other), value).is_le())
        });
        if let Some((target, side)) = self.ranked.index.key_beside(at) {
            self.ranked.list.arena.move_element(key, Gap::Beside(target, side));
            self.follow_move(key, target, side);
        }
        Ok(())
    }

    pub(crate) fn swap(mut self, a: Handle, b: Handle) -> Result<(), HandleError> {
        self.ranked.list.swap(a, b)?;
        self.ranked.index.swap(a.key, b.key, &mut self.sums);
        Ok(())
    }

    /// Moves `key` in the index, as it has just been moved in the list.
    #[inline]
    fn follow_move(mut self, key: Key, target: Key, side: Side) {
        if key != target {
            self.ranked.index.remove(self.ranked.index.find(key), key, &mut self.sums);
            self.ranked.index.insert(self.leaf_place_beside(target, side), key, &mut self.sums);
        }
    }
}

/// From a place in the list to the same place in the index, and back.
impl<T, S> Editor<'_, T, S> {
    /// The place after the first `position` of the `len` keys in the index.
    #[inline]
    fn place_before(&self, position: usize, len: usize) -> (LeafPlace, Gap<OneList>) {
        let index = &self.ranked.index;
        if position == len {
            return (index.end(Side::Back), Gap::End(OneList, Side::Back));
        }
        let at = index.locate(position);
        (at, Gap::Beside(index.key(at), Side::Front))
    }

    #[inline]
    fn leaf_place_beside(&self, key: Key, side: Side) -> LeafPlace {
        match side {
            Side::Front => self.ranked.index.find(key),
            Side::Back => self.ranked.index.find(key).after(),
        }
    }
}
