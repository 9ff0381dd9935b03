//! Which handles an arena gives out and accepts.
//!
//! Every arena has an identity of its own, a copy too. But the elements that a copy inherits keep
//! their handles, so it has a table of who issued each of them.

use super::origins::{Ancestors, Origins};
use super::{Handle, Identity, ShortHandle};
use crate::arena::key::Key;
use crate::error::HandleError;

pub(in crate::arena) struct Issuer {
    identity: Identity,
    /// The identity's, kept so that a short handle costs no multiplication.
    mask: u64,
    origins: Origins,
}

impl Issuer {
    #[inline]
    pub(in crate::arena) fn new() -> Self {
        Self::of(Identity::fresh(), Origins::default())
    }

    #[inline]
    fn of(identity: Identity, origins: Origins) -> Self {
        Self { identity, mask: identity.mask(), origins }
    }

    /// The issuer for an arena that takes this one's place, and inherits no handle.
    pub(in crate::arena) fn for_replacement(&self) -> Self {
        Self::of(self.identity.for_descendant(), Origins::default())
    }

    /// The issuer for a copy, which has room to [inherit](Self::inherit) `rows` handles.
    pub(in crate::arena) fn for_copy(&self, rows: usize) -> Self {
        Self::of(
            self.identity.for_descendant(),
            Origins::new(self.identity, self.ancestors(), rows),
        )
    }

    /// The same for a copy of an arena that was saved.
    #[cfg(feature = "keep-handles")]
    pub(in crate::arena) fn for_loaded(
        saved: Identity,
        its: Option<Ancestors>,
        rows: usize,
    ) -> Self {
        Self::of(saved.mixed_with(Identity::fresh()), Origins::new(saved, its, rows))
    }

    /// Lets an element of a copy keep the handle that its source gave it, or an `earlier` ancestor.
    #[inline]
    pub(in crate::arena) fn inherit(&mut self, key: Key, earlier: Option<Identity>) {
        self.origins.insert(key, earlier);
    }

    #[cfg(any(test, feature = "keep-handles"))]
    pub(in crate::arena) fn identity(&self) -> Identity {
        self.identity
    }

    #[inline]
    pub(in crate::arena) fn ancestors(&self) -> Option<Ancestors> {
        self.origins.ancestors
    }

    #[inline]
    pub(in crate::arena) fn by_ref(&self) -> IssuerRef<'_> {
        let origins = Some(&self.origins).filter(|origins| !origins.is_empty());
        IssuerRef { identity: self.identity, origins }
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
            self.origins.issuer_of(handle.key) == Some(handle.issuer)
        }
    }

    /// Why a handle that names no element here is refused. A dead one of any ancestor is stale.
    #[inline]
    pub(in crate::arena) fn refusal(&self, Handle { issuer, .. }: Handle) -> HandleError {
        let covers = |Ancestors { least, greatest }| (least..=greatest).contains(&issuer);
        let is_ours = issuer == self.identity || self.ancestors().is_some_and(covers);
        if is_ours { HandleError::Stale } else { HandleError::Foreign }
    }

    /// The one handle that `short` can stand for here. The caller tests whether it is live, in a place
    /// where the optimiser can merge that with the next method's test.
    #[inline(always)]
    pub(in crate::arena) fn lengthen(
        &self,
        short: ShortHandle,
        is_live: impl Fn(Key) -> bool,
    ) -> Option<Handle> {
        let (mut issuer, mut mask) = (self.identity, self.mask);
        if !self.origins.is_empty() {
            unlikely();
            if let Some(inherited) = self.origins.key_in(short).filter(|key| is_live(*key)) {
                issuer = self.origins.issuer_at(inherited.row())?;
                mask = issuer.mask();
            }
        }
        Some(Handle { issuer, key: short.unmask(mask)? })
    }
}

/// What it takes to turn keys into handles. An iterator can keep it in registers.
#[derive(Clone, Copy)]
pub(in crate::arena) struct IssuerRef<'a> {
    identity: Identity,
    /// Whether there are any is the same for every key, so the optimiser can lift that out of a loop.
    origins: Option<&'a Origins>,
}

impl IssuerRef<'_> {
    #[inline]
    pub(in crate::arena) fn handle(self, key: Key) -> Handle {
        Handle { issuer: self.inherited(key).unwrap_or(self.identity), key }
    }

    /// Who issued the element's handle, if it was not this arena.
    #[inline]
    pub(in crate::arena) fn inherited(self, key: Key) -> Option<Identity> {
        self.origins?.issuer_of(key)
    }
}

impl Default for IssuerRef<'_> {
    fn default() -> Self {
        Self { identity: Identity::UNUSED, origins: None }
    }
}

/// Moves the branch that calls it out of the straight line. Unlike a call to a cold function that
/// does the work, it costs the other branch no registers.
#[cold]
#[inline]
fn unlikely() {}
