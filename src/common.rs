//! Operations that several types build from the arena's checked ones. They need none of its private
//! parts, and so stay out of the code that an audit must read.

use core::cmp::Ordering;
use core::ops::Bound::{self, Excluded, Included, Unbounded};
use core::ops::RangeBounds;

use crate::arena::{Arena, Bounds, Gap, Key, Layout, Side};
use crate::{Handle, HandleError, InsertError, ShortHandle};

impl<T, L: Layout> Arena<T, L> {
    /// [`Self::key`] for indexing, which panics.
    #[inline]
    #[track_caller]
    pub(crate) fn expect_key(&self, handle: Handle) -> Key {
        match self.key(handle) {
            Ok(key) => key,
            Err(reason) => reason.refuse_index(),
        }
    }

    /// [`Self::resolve`] for indexing, which panics.
    #[inline]
    #[track_caller]
    pub(crate) fn expect_short(&self, short: ShortHandle) -> Key {
        let Some(handle) = self.resolve(short) else { refuse_short_index() };
        handle.key
    }

    #[inline]
    pub(crate) fn get_mut(&mut self, key: Option<Key>) -> Option<&mut T> {
        key.map(|key| self.value_mut(key))
    }

    #[inline]
    pub(crate) fn handle_beside(&self, handle: Handle, side: Side) -> Option<Handle> {
        self.handle(self.neighbour(self.key(handle).ok()?, side))
    }

    /// The end that is nearer to `key`, and the number of elements between them. It walks outward
    /// both ways at once.
    pub(crate) fn nearer_end(&self, key: Key) -> (Side, usize) {
        let mut behind = self.keys_beyond(key, Side::Back);
        let mut steps = 0;
        for _ in self.keys_beyond(key, Side::Front) {
            if behind.next().is_none() {
                return (Side::Back, steps);
            }
            steps += 1;
        }
        (Side::Front, steps)
    }

    #[inline(always)]
    pub(crate) fn insert_beside(
        &mut self,
        handle: Handle,
        side: Side,
        value: T,
    ) -> Result<Handle, InsertError<T>> {
        match self.key(handle) {
            Ok(key) => Ok(self.insert(Gap::Beside(key, side), value)),
            Err(reason) => Err(InsertError { value, reason }),
        }
    }

    /// Adds `values` at the back.
    #[inline]
    pub(crate) fn extend(&mut self, list: L::List, values: impl Iterator<Item = T>) {
        // The hint may be wrong, so failing to meet it is no error.
        let _ = self.try_reserve(values.size_hint().0);
        self.insert_all(Gap::End(list, Side::Back), values);
    }

    /// Inserts `value` after the last element that is not greater.
    pub(crate) fn insert_sorted_by(
        &mut self,
        list: L::List,
        value: T,
        mut compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Handle {
        let before = self.iter(list).rfind(|(_, element)| compare(element, &value).is_le());
        self.insert(Gap::beside(list, before.map(|(key, _)| key), Side::Back), value)
    }

    /// Moves `next` toward the back until it has passed an element that `pick` picks, and removes
    /// that one.
    #[inline]
    pub(crate) fn extract(
        &mut self,
        next: &mut Option<Key>,
        mut pick: impl FnMut(&mut T) -> bool,
    ) -> Option<T> {
        loop {
            // As in std, it moves on first, so an element whose test panics stays in the list.
            let key = (*next)?;
            *next = self.neighbour(key, Side::Back);
            if pick(self.value_mut(key)) {
                return Some(self.remove(key));
            }
        }
    }

    pub(crate) fn retain(&mut self, list: L::List, mut keep: impl FnMut(&mut T) -> bool) {
        let mut next = self.end(list, Side::Front);
        while self.extract(&mut next, |value| !keep(value)).is_some() {}
    }

    #[inline]
    pub(crate) fn move_beside(
        &mut self,
        handle: Handle,
        target: Handle,
        side: Side,
    ) -> Result<(), HandleError> {
        self.move_element(self.key(handle)?, Gap::Beside(self.key(target)?, side));
        Ok(())
    }

    /// Makes `key` the front of its list, by moving the elements before it to the back.
    #[inline]
    pub(crate) fn rotate_to(&mut self, list: L::List, key: Key) {
        self.move_open_range(list, (Unbounded, Excluded(key)), list, Side::Back);
    }

    /// Checks the handles at the ends of a range.
    #[inline(always)]
    pub(crate) fn bounds(&self, range: impl RangeBounds<Handle>) -> Result<Bounds, HandleError> {
        Ok((self.bound(range.start_bound())?, self.bound(range.end_bound())?))
    }

    #[inline(always)]
    fn bound(&self, bound: Bound<&Handle>) -> Result<Bound<Key>, HandleError> {
        match bound {
            Included(&handle) => self.key(handle).map(Included),
            Excluded(&handle) => self.key(handle).map(Excluded),
            Unbounded => Ok(Unbounded),
        }
    }
}

/// A short handle does not say who issued it, so the message has to name both causes.
#[cold]
#[track_caller]
fn refuse_short_index() -> ! {
    panic!(
        "cannot index with a stale or foreign short handle: its element has left the list, or it \
         was issued by another list or pool, or before a compaction, or before the list was saved \
         and loaded without `keep_handles`"
    )
}
