//! Which handles an arena gives out and accepts.
//!
//! Every arena has an identity of its own, a copy too. But the elements that a copy inherits keep
//! their handles, so it has a table of who issued each of them. An arena that is no copy has an
//! empty table.

use alloc::boxed::Box;
use alloc::vec;

use super::{Handle, Identity, ShortHandle};
use crate::arena::key::Key;
use crate::error::HandleError;

/// The handle of the element that was in one slot when the arena was copied.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
struct Origin {
    issuer: Identity,
    /// 0 if the slot held no element.
    version: u32,
}

pub(in crate::arena) struct Issuer {
    identity: Identity,
    /// By [row](Key::row).
    origins: Box<[Origin]>,
    /// In a copy, the first of the arenas that it descends from, and the last.
    ancestors: Option<[Identity; 2]>,
}

impl Issuer {
    #[inline]
    pub(in crate::arena) fn new() -> Self {
        Self { identity: Identity::fresh(), origins: Box::default(), ancestors: None }
    }

    /// The issuer for a copy that inherits `keys`, and has room for `rows` elements.
    pub(in crate::arena) fn for_copy(&self, rows: usize, keys: impl Iterator<Item = Key>) -> Self {
        let mut origins = vec![Origin { issuer: self.identity, version: 0 }; rows];
        let issuer = self.by_ref();
        for key in keys {
            origins[key.row()] =
                Origin { issuer: issuer.handle(key).issuer, version: key.version() };
        }
        let founder = self.ancestors.map_or(self.identity, |[founder, _]| founder);
        Self { origins: origins.into(), ancestors: Some([founder, self.identity]), ..Self::new() }
    }

    #[cfg(test)]
    pub(in crate::arena) fn identity(&self) -> Identity {
        self.identity
    }

    #[inline]
    pub(in crate::arena) fn by_ref(&self) -> IssuerRef<'_> {
        IssuerRef { identity: self.identity, origins: &self.origins }
    }

    /// The handle of an element that has just been inserted, and so is not inherited.
    #[inline]
    pub(in crate::arena) fn issue(&self, key: Key) -> Handle {
        Handle { issuer: self.identity, key }
    }

    /// Whether the handle was issued here or inherited. Its element may have left since.
    #[inline]
    pub(in crate::arena) fn accepts(&self, handle: Handle) -> bool {
        handle.issuer == self.identity || {
            unlikely();
            self.by_ref().inherited(handle.key) == Some(handle.issuer)
        }
    }

    /// Why a handle that names no element here is refused.
    ///
    /// A dead handle of any ancestor is stale. A list of the ancestors would grow with each copy, so
    /// every arena made between the first and the last passes for one.
    #[inline]
    pub(in crate::arena) fn refusal(&self, Handle { issuer, .. }: Handle) -> HandleError {
        let is_ancestor =
            self.ancestors.is_some_and(|[first, last]| (first..=last).contains(&issuer));
        if issuer == self.identity || is_ancestor {
            HandleError::Stale
        } else {
            HandleError::Foreign
        }
    }

    /// The handle that `short` stands for, if its key passes `is_live`.
    #[inline]
    pub(in crate::arena) fn resolve(
        &self,
        short: ShortHandle,
        is_live: impl Fn(Key) -> bool,
    ) -> Option<Handle> {
        let Some(&Origin { issuer, version }) = self.origins.get(short.row()) else {
            return short.issued_by(self.identity).filter(|own| is_live(own.key));
        };
        unlikely();
        let inherited = short.issued_by(issuer).filter(|old| old.key.version() == version);
        let own = short.issued_by(self.identity).filter(|own| own.key.version() != version);
        inherited.filter(|old| is_live(old.key)).or(own.filter(|own| is_live(own.key)))
    }
}

/// What it takes to turn keys into handles. An iterator can keep it in registers.
#[derive(Clone, Copy)]
pub(in crate::arena) struct IssuerRef<'a> {
    identity: Identity,
    origins: &'a [Origin],
}

impl IssuerRef<'_> {
    #[inline]
    pub(in crate::arena) fn handle(self, key: Key) -> Handle {
        // The first test is the same for every key, so the optimiser can take it out of a loop.
        let inherited = if self.origins.is_empty() { None } else { self.inherited(key) };
        Handle { issuer: inherited.unwrap_or(self.identity), key }
    }

    /// Who issued the element's handle, if it was there before the copy.
    #[inline]
    fn inherited(self, key: Key) -> Option<Identity> {
        let Origin { issuer, version } = *self.origins.get(key.row())?;
        (version == key.version()).then_some(issuer)
    }
}

impl Default for IssuerRef<'_> {
    fn default() -> Self {
        Self { identity: Identity::UNUSED, origins: &[] }
    }
}

/// Moves the branch that calls it out of the straight line. Unlike a call to a cold function that
/// does the work, it costs the other branch no registers.
#[cold]
#[inline]
fn unlikely() {}
