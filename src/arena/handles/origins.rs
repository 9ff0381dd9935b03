//! A copy's table of the handles that it inherited.

use alloc::boxed::Box;
use alloc::vec;

use super::{Identity, ShortHandle};
use crate::arena::key::Key;

/// The least and the greatest identity of the arenas that a copy descends from.
///
/// A list of them would grow with each copy, so every identity between the two passes for one.
#[derive(Clone, Copy)]
pub(crate) struct Ancestors {
    pub(crate) least: Identity,
    pub(crate) greatest: Identity,
}

impl Ancestors {
    /// The range that covers `known` and `another`.
    pub(crate) fn with(known: Option<Self>, another: Identity) -> Self {
        let Self { least, greatest } = known.unwrap_or(Self { least: another, greatest: another });
        Self { least: least.min(another), greatest: greatest.max(another) }
    }
}

/// Both tables go by [row](Key::row). In an arena that is no copy, they are empty.
#[derive(Default)]
pub(super) struct Origins {
    pub(super) ancestors: Option<Ancestors>,
    /// Of the element that was in each slot, or 0 if there was none.
    versions: Box<[u32]>,
    /// Who issued its handle. It is left empty if there is only one ancestor.
    issuers: Box<[Identity]>,
}

impl Origins {
    /// Tables with room for `rows` elements, and none in them yet. `parent` is the last ancestor.
    pub(super) fn new(parent: Identity, earlier: Option<Ancestors>, rows: usize) -> Self {
        let ancestors = Ancestors::with(earlier, parent);
        let issuers = if ancestors.least == ancestors.greatest { 0 } else { rows };
        Self {
            ancestors: Some(ancestors),
            versions: vec![0; rows].into(),
            issuers: vec![parent; issuers].into(),
        }
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.versions.is_empty()
    }

    /// Enters an element that the parent issued, or else an `earlier` ancestor.
    #[inline]
    pub(super) fn insert(&mut self, key: Key, earlier: Option<Identity>) {
        self.versions[key.row()] = key.version();
        if let Some((issuer, entry)) = earlier.zip(self.issuers.get_mut(key.row())) {
            *entry = issuer;
        }
    }

    /// The element that the short handle's slot held when the arena was copied.
    #[inline(always)]
    pub(super) fn key_in(&self, short: ShortHandle) -> Option<Key> {
        let with_version = |version| Key::from_halves(short.slot() as u32, version);
        let row = with_version(1)?.row(); // Any odd version gives the same row.
        with_version(*self.versions.get(row)?)
    }

    /// Who issued the element's handle, if it was inherited.
    #[inline(always)]
    pub(super) fn issuer_of(&self, key: Key) -> Option<Identity> {
        self.versions.get(key.row()).filter(|version| **version == key.version())?;
        self.issuer_at(key.row())
    }

    #[inline]
    pub(super) fn issuer_at(&self, row: usize) -> Option<Identity> {
        self.issuers.get(row).copied().or(self.ancestors.map(|only| only.least))
    }
}
