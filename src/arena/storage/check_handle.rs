//! Checking a handle or key against the slots.

use super::{Arena, Layout};
use crate::arena::handles::{Handle, ShortHandle};
use crate::arena::key::{Key, Link};
use crate::error::HandleError;

impl<T, L: Layout> Arena<T, L> {
    /// Whether `key` names an element. One from another arena may name a sentinel here.
    #[inline]
    pub(crate) fn contains(&self, key: Key) -> bool {
        // Half of `Node::key`. No key fails the other half, and testing it costs two instructions.
        self.nodes.get(key.link().into()).is_some_and(|node| L::is_element(node.owner))
    }

    /// Checks a caller's key. The result is an element of a chain.
    #[inline]
    pub(in crate::arena) fn element(&self, key: Key) -> Link {
        assert!(self.contains(key), "the arena was given a dead key");
        key.link()
    }

    /// Checks a handle, and returns the live key inside it.
    #[inline]
    pub(crate) fn key(&self, handle: Handle) -> Result<Key, HandleError> {
        if self.contains(handle.key) && self.issuer.accepts(handle) {
            Ok(handle.key)
        } else {
            Err(self.issuer.refusal(handle))
        }
    }

    #[inline(always)]
    pub(crate) fn resolve(&self, short: ShortHandle) -> Option<Handle> {
        let handle = self.issuer.lengthen(short, |key| self.contains(key))?;
        self.contains(handle.key).then_some(handle)
    }

    #[inline]
    pub(crate) fn handle(&self, key: Option<Key>) -> Option<Handle> {
        key.map(|key| self.issuer.by_ref().handle(key))
    }
}
