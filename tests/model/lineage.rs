//! Why a list or pool must refuse a handle that names none of its elements.

use crate::arena::Identity;
use crate::{Handle, HandleError};

#[derive(Clone, Copy)]
pub struct Lineage {
    pub own: Identity,
    /// For a copy, the least identity of its ancestors and the greatest.
    ancestors: Option<[Identity; 2]>,
}

impl Lineage {
    pub fn new(own: Identity) -> Self {
        Self { own, ancestors: None }
    }

    /// The lineage of a copy, whose identity is `own`.
    pub fn copied(self, own: Identity) -> Self {
        assert!(own != self.own, "a copy has its source's identity");
        let [least, greatest] = self.ancestors.unwrap_or([self.own; 2]);
        Self { own, ancestors: Some([least.min(self.own), greatest.max(self.own)]) }
    }

    pub fn refusal(self, Handle { issuer, .. }: Handle) -> HandleError {
        let is_kin = self.ancestors.is_some_and(|[first, last]| first <= issuer && issuer <= last);
        if issuer == self.own || is_kin { HandleError::Stale } else { HandleError::Foreign }
    }
}
