//! The handle of the element in each slot, and what can be wrong with such a table.
#![forbid(unsafe_code)]

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;
use core::{fmt, iter, mem};

use crate::arena::handles::{Ancestors, Handle, Identity, Issuer};
use crate::arena::key::{Key, RESERVED_SLOTS};
use crate::arena::storage::{Arena, Layout};

const VACANT: (u32, u32) = (0, 0);

/// The fields may hold anything.
pub(crate) struct SlotTable {
    pub(crate) identity: Identity,
    /// The least and the greatest.
    pub(crate) ancestors: Option<[Identity; 2]>,
    pub(crate) issuers: Vec<Identity>,
    /// By [row](Key::row), up to the last element: its version, and its issuer's place in `issuers`.
    /// A version of 0 means that there is no element.
    pub(crate) slots: Vec<(u32, u32)>,
}

impl<T, L: Layout> Arena<T, L> {
    pub(crate) fn slot_table(&self) -> SlotTable {
        let (mut issuers, mut places) = (Vec::new(), BTreeMap::new());
        let mut slots = Vec::with_capacity(self.nodes.len());
        let (handles, mut place) = (self.issuer.by_ref(), 0);
        for (key, _) in self.scan() {
            let Handle { issuer, .. } = handles.handle(key);
            // Neighbours mostly have the same issuer.
            if issuers.get(place) != Some(&issuer) {
                place = *places.entry(issuer).or_insert_with(|| {
                    issuers.push(issuer);
                    issuers.len() - 1
                });
            }
            while slots.len() < key.row() {
                slots.push(VACANT);
            }
            slots.push((key.version(), place as u32));
        }
        let ancestors = self.issuer.ancestors().map(|range| [range.least, range.greatest]);
        SlotTable { identity: self.issuer.identity(), ancestors, issuers, slots }
    }
}

impl SlotTable {
    /// Adds vacant slots at the end, until there is room for so many nodes.
    pub(super) fn with_room(mut self, nodes: usize) -> Self {
        let missing = nodes.saturating_sub(self.slots.len());
        self.slots.reserve_exact(missing);
        self.slots.extend(iter::repeat_n(VACANT, missing));
        self
    }

    /// The key that the table has for a slot. Unsafe code relies on its being the same each time.
    #[inline]
    pub(super) fn key(&self, slot: u32) -> Result<Key, LoadError> {
        let row = (slot as usize).checked_sub(RESERVED_SLOTS).ok_or(LoadError::Sentinel(slot))?;
        match self.slots.get(row) {
            None | Some((0, _)) => Err(LoadError::Vacant(slot)),
            Some(&(version, _)) => {
                Key::from_halves(slot, version).ok_or(LoadError::EvenVersion(slot))
            }
        }
    }

    /// Checks that `used` has the slot of each of the table's elements once, and no other. Unsafe code
    /// relies on that.
    pub(super) fn check(&self, used: impl Iterator<Item = u32>) -> Result<(), LoadError> {
        let mut is_used = vec![false; self.slots.len()];
        for slot in used {
            if mem::replace(&mut is_used[self.key(slot)?.row()], true) {
                return Err(LoadError::UsedTwice(slot));
            }
        }
        let is_left_out = |(&(version, _), is_used): (&(u32, _), bool)| version != 0 && !is_used;
        match self.slots.iter().zip(is_used).position(is_left_out) {
            Some(row) => Err(LoadError::NoValue(row + RESERVED_SLOTS)),
            None => Ok(()),
        }
    }

    /// The issuer for a copy of the saved arena.
    pub(super) fn issuer(&self) -> Result<Issuer, LoadError> {
        let known = self.ancestors.iter().flatten().chain(&self.issuers);
        let ancestors = known.fold(None, |range, &one| Some(Ancestors::with(range, one)));
        let mut issuer = Issuer::for_loaded(self.identity, ancestors, self.slots.len());
        for (&(version, place), slot) in self.slots.iter().zip(RESERVED_SLOTS as u32..) {
            if let Some(key) = Key::from_halves(slot, version) {
                let earlier = self.issuers.get(place as usize).ok_or(LoadError::NoIssuer(slot))?;
                issuer.inherit(key, Some(*earlier));
            }
        }
        Ok(issuer)
    }
}

/// Each number is a slot's.
pub(crate) enum LoadError {
    Sentinel(u32),
    Vacant(u32),
    EvenVersion(u32),
    UsedTwice(u32),
    NoValue(usize),
    NoIssuer(u32),
    TooLarge,
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sentinel(slot) => write!(f, "slot {slot} is kept for a sentinel"),
            Self::Vacant(slot) => write!(f, "slot {slot} is used, but is vacant in the table"),
            Self::EvenVersion(slot) => write!(f, "slot {slot} has an even version"),
            Self::UsedTwice(slot) => write!(f, "slot {slot} is used twice"),
            Self::NoValue(slot) => write!(f, "slot {slot} has a version, but no value"),
            Self::NoIssuer(slot) => write!(f, "slot {slot} names an issuer that is not listed"),
            Self::TooLarge => f.write_str("there are more slots than a list can hold"),
        }
    }
}
