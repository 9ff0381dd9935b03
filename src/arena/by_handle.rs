//! From handles to keys and back, and the look-ups and edits that every type offers at a handle.

use super::{Arena, Gap, Handle, Key, Layout, ShortHandle, Side};
use crate::error::{HandleError, InsertError};

impl<T, L: Layout> Arena<T, L> {
    /// Checks a handle, and returns the live key inside it.
    #[inline]
    pub(crate) fn key(&self, handle: Handle) -> Result<Key, HandleError> {
        if self.contains(handle.key) && self.issuer.accepts(handle) {
            Ok(handle.key)
        } else {
            Err(self.issuer.refusal(handle))
        }
    }

    /// [`Self::key`] for indexing, which panics.
    #[inline]
    #[track_caller]
    pub(crate) fn expect_key(&self, handle: Handle) -> Key {
        match self.key(handle) {
            Ok(key) => key,
            Err(reason) => reason.refuse_index(),
        }
    }

    #[inline]
    pub(crate) fn resolve(&self, short: ShortHandle) -> Option<Handle> {
        self.issuer.resolve(short, |key| self.contains(key))
    }

    #[inline]
    pub(crate) fn handle(&self, key: Option<Key>) -> Option<Handle> {
        key.map(|key| self.issuer.by_ref().handle(key))
    }

    #[inline]
    pub(crate) fn get(&self, key: Option<Key>) -> Option<&T> {
        key.map(|key| self.value(key))
    }

    #[inline]
    pub(crate) fn get_mut(&mut self, key: Option<Key>) -> Option<&mut T> {
        key.map(|key| self.value_mut(key))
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
    pub(crate) fn handle_beside(&self, handle: Handle, side: Side) -> Option<Handle> {
        self.handle(self.neighbour(self.key(handle).ok()?, side))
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
}
