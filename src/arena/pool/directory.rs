//! The layout of an arena with many lists: where each one's sentinels are, and what they store.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;

use super::prefetch::FromFarEnd;
use crate::arena::handles::Handle;
use crate::arena::key::{Key, Link, SENTINELS};
use crate::arena::place::{Gap, Side};
use crate::arena::storage::{Arena, Chain, Layout, Nodes, OneList};
use crate::error::HandleError;

/// The word in each node that ties it to its list.
///
/// | Node | `number` | `version` |
/// |---|---|---|
/// | Element | Its trailer's slot | Its trailer's, which is odd |
/// | Trailer | The list's length | 0 |
/// | Header | The list's [`ListSlot`] | 0 |
#[derive(Clone, Copy, PartialEq, Debug)]
#[repr(C)]
pub(crate) struct Tag {
    number: u32,
    version: u32,
}

impl Tag {
    #[inline]
    pub(super) const fn of_sentinel(number: usize) -> Self {
        Self { number: number as u32, version: 0 }
    }

    #[inline]
    pub(in crate::arena) fn number(self) -> usize {
        self.number as usize
    }

    /// The trailer that the tag names.
    ///
    /// # Safety
    ///
    /// It is an element's tag.
    #[inline]
    pub(super) unsafe fn trailer(self) -> Link {
        // SAFETY: an element's tag has the version of a link.
        unsafe { Link::new(self.number, self.version) }
    }
}

/// Where a list's record is. It fits a `usize` on every target, which a key does not, and so can
/// travel in a reference to a [`List`](super::List).
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct ListSlot(pub(in crate::arena) usize);

impl ListSlot {
    #[inline]
    pub(crate) fn of(id: Key) -> Self {
        Self(id.row())
    }
}

#[derive(Clone, Copy)]
struct Record {
    /// [`Key::NONE`] once the list is removed.
    id: Key,
    chain: Chain,
}

#[derive(Clone)]
pub(crate) struct Directory {
    /// An element for each list, in order. Its handle is the list's id, so ids go stale and
    /// survive a copy by the same code as other handles.
    ids: Arena<()>,
    /// At least one for each slot that `ids` has used.
    records: Vec<Record>,
}

impl Directory {
    /// A directory of the lists that `ids` has an element for.
    ///
    /// # Safety
    ///
    /// The caller [sets the chain](Self::set_chain) of each before it is used.
    #[cfg(feature = "keep-handles")]
    pub(in crate::arena) unsafe fn with_ids(ids: Arena<()>) -> Self {
        // Any vacant slot may be the next one that `add` is given.
        let mut records =
            alloc::vec![Record { id: Key::NONE, chain: Chain::FIRST }; ids.capacity()];
        ids.iter(OneList).for_each(|(id, ())| records[id.row()].id = id);
        Self { ids, records }
    }

    pub(super) fn reserve(&mut self, lists: usize) {
        self.ids.reserve(lists);
        self.records.reserve_exact(self.missing_records());
    }

    pub(super) fn try_reserve(&mut self, lists: usize) -> Result<(), TryReserveError> {
        // The records go first. If only the ids had grown, the next new list would allocate.
        self.records.try_reserve_exact(self.missing_records() + self.ids.growth_for(lists)?)?;
        self.ids.try_reserve(lists)?;
        self.records.try_reserve_exact(self.missing_records())
    }

    /// [`Arena::descend_from`], for the ids.
    pub(super) fn descend_from(&mut self, old: &Self) {
        self.ids.descend_from(&old.ids);
    }

    /// How many more records there will be once `ids` has used all its slots.
    fn missing_records(&self) -> usize {
        (self.ids.nodes.capacity() - SENTINELS).saturating_sub(self.records.len())
    }

    /// The number of lists.
    #[inline]
    pub(super) fn count(&self) -> usize {
        self.ids.len(OneList)
    }

    /// The arena whose elements are the lists, in order.
    #[inline]
    pub(crate) fn ids(&self) -> &Arena<()> {
        &self.ids
    }

    /// Checks a list's id.
    #[inline]
    pub(crate) fn find(&self, id: Handle) -> Result<ListSlot, HandleError> {
        let list = ListSlot::of(id.key);
        // The record says what `ids` would, and is about to be read anyway.
        let is_live = self.records.get(list.0).is_some_and(|record| record.id == id.key);
        if is_live && self.ids.issuer.accepts(id) {
            return Ok(list);
        }
        Err(match self.ids.issuer.refusal(id) {
            HandleError::Stale => HandleError::StaleList,
            reason => reason,
        })
    }

    #[inline]
    pub(crate) fn id(&self, list: ListSlot) -> Handle {
        self.ids.issuer.by_ref().handle(self.record(list).id)
    }

    pub(super) fn move_beside(&mut self, list: ListSlot, target: ListSlot, side: Side) {
        self.ids.move_element(self.record(list).id, Gap::Beside(self.record(target).id, side));
    }

    /// Enters a new list.
    ///
    /// # Safety
    ///
    /// Room for one list is reserved, and the caller [sets its chain](Self::set_chain) before anything
    /// can unwind.
    #[inline]
    pub(super) unsafe fn add(&mut self) -> ListSlot {
        let id = self.ids.insert(Gap::End(OneList, Side::Back), ()).key;
        let (list, record) = (ListSlot::of(id), Record { id, chain: Chain::FIRST });
        match self.records.get_mut(list.0) {
            Some(vacant) => *vacant = record,
            None => self.records.push(record),
        }
        list
    }

    /// Strikes a list out, and returns its chain.
    ///
    /// # Safety
    ///
    /// The list is empty, and the caller releases its sentinels.
    #[inline]
    pub(super) unsafe fn remove(&mut self, list: ListSlot) -> Chain {
        let Record { id, chain } = self.record(list);
        self.ids.remove(id);
        self.records[list.0].id = Key::NONE;
        chain
    }

    /// # Safety
    ///
    /// `chain` is one of the arena's, and the caller ends with one list for each chain.
    #[inline]
    pub(super) unsafe fn set_chain(&mut self, list: ListSlot, chain: Chain) {
        self.records[list.0].chain = chain;
    }

    #[inline]
    fn record(&self, list: ListSlot) -> Record {
        let record = self.records.get(list.0).filter(|record| record.id != Key::NONE);
        *record.expect("the arena was given a removed list")
    }
}

// SAFETY: the unsafe methods above keep a record for each chain, and each trailer's tag is changed
// with every element that enters or leaves its chain. Only an element's tag has a version.
unsafe impl Layout for Directory {
    type List = ListSlot;
    type Owner = Tag;
    type Prefetch = FromFarEnd;
    const NOBODY: Tag = Tag::of_sentinel(0);

    fn with_capacity(lists: usize) -> Self {
        Self { ids: Arena::with_capacity(lists), records: Vec::with_capacity(lists) }
    }

    #[inline]
    fn chain(&self, list: ListSlot) -> Chain {
        self.record(list).chain
    }

    fn lists(&self) -> impl Iterator<Item = ListSlot> {
        self.ids.iter(OneList).map(|(id, ())| ListSlot::of(id))
    }

    #[inline]
    fn owner(chain: Chain) -> Tag {
        Tag { number: chain.trailer.slot(), version: chain.trailer.version() }
    }

    #[inline]
    fn is_element(owner: Tag) -> bool {
        owner.version != 0
    }

    #[inline]
    unsafe fn len<T>(nodes: &Nodes<T, Self>, chain: Chain) -> usize {
        // SAFETY: a chain's trailer is live.
        unsafe { nodes.get_unchecked(chain.trailer.into()) }.owner.number()
    }

    #[inline]
    unsafe fn recount<T>(nodes: &mut Nodes<T, Self>, owner: Tag, change: isize) {
        // SAFETY: the owner of a chain is its trailer, which is live.
        let trailer = unsafe { nodes.get_unchecked_mut(owner.trailer().into()) };
        trailer.owner.number = trailer.owner.number.wrapping_add(change as u32);
    }
}

#[cfg(test)]
impl Directory {
    #[track_caller]
    pub(in crate::arena) fn assert_invariants(&self) {
        self.ids.assert_invariants();
        assert!(self.ids.iter(OneList).all(|(id, ())| self.record(ListSlot::of(id)).id == id));
        let live = self.records.iter().filter(|record| record.id != Key::NONE);
        assert_eq!(live.count(), self.count(), "a removed list has a record");
    }
}
