//! Why a list or pool must refuse a handle that names none of its elements.

use crate::arena::Identity;
use crate::{Handle, HandleError};

#[derive(Clone, Copy)]
pub struct Lineage {
    pub own: Identity,
    /// For a copy, the first of its ancestors and the last.
    ancestors: Option<[Identity; 2]>,
}

impl Lineage {
    pub fn new(own: Identity) -> Self {
        Self { own, ancestors: None }
    }

    /// The lineage of a copy, whose identity is `own`.
    pub fn copied(self, own: Identity) -> Self {
        assert!(own != self.own, "a copy has its source's identity");
        let first = self.ancestors.map_or(self.own, |[first, _]| first);
        Self { own, ancestors: Some([first, self.own]) }
    }

    pub fn refusal(self, Handle { issuer, .. }: Handle) -> HandleError {
        let is_kin = self.ancestors.is_some_and(|[first, last]| first <= issuer && issuer <= last);
        if issuer == self.own || is_kin { HandleError::Stale } else { HandleError::Foreign }
    }
}
