//! Work on a whole list whose elements have all moved, in whatever order each contender finds fastest.
//!
//! Every peer may go through a `Vec` of its handles, which are in memory order. A peer that can scan its
//! own memory also enters that way.

use foldhash::fast::FixedState;
use hashlink::LinkedHashSet;
use index_list::ListIndex;
use orx_linked_list::DoublyEnds;
use slot_list::{List, Storage};

use crate::contest::Contest;
use crate::each::*;
use crate::element::permutation;
use crate::iterate::sum;
use crate::row::Row;

pub const ROWS: &[Row] = &[
    Row::new("Read unordered", read).on_page_at_a_million_too(),
    Row::new("Sweep", sweep).on_page_at_a_million_too(),
    Row::new("Compact", compact).on_page_at_a_million_too(),
];

fn is_kept(value: u64) -> bool {
    !value.is_multiple_of(20)
}

fn read(contest: &mut Contest) {
    let ours = |list: &mut Ours<u64>| sum(list.entries_unordered().map(|(_, value)| value));
    contest.time(OURS, Ours::scattered, ours);
    scan_slot_list(contest, "slot-list (Nodes, scan)", SlotNodes::scattered);
    scan_slot_list(contest, "slot-list (Packed, scan)", SlotPacked::scattered);
    scan_slot_list(contest, "slot-list (Split, scan)", SlotSplit::scattered);
    contest.time("bare SlotMap (scan)", Slots::<u64>::scattered, |list| sum(list.scan()));
    each!(
        [SlotNodes, SlotPacked, SlotSplit, Slots, Intrusive, Dlv, Index, OrxFixed],
        read_by_handles(contest)
    );
    contest.time("index_list (scan)", Index::<u64>::scattered, |list| {
        sum((0..list.capacity()).filter_map(|slot| list.get(ListIndex::from(slot))))
    });
    contest.time("orx (scan)", OrxFixed::<u64>::scattered, |list| sum(list.iter_x()));
    contest.time("hashlink (iter)", hashlink, |set| sum(set.iter()));
    // `retain` goes in the order of the hash table, so that it need not wait for each link.
    contest.time("hashlink (retain)", hashlink, |set| {
        let mut sum = 0_u64;
        set.retain(|value| {
            sum = sum.wrapping_add(*value);
            true
        });
        sum
    });
}

#[allow(unsafe_code)]
fn scan_slot_list<S: Storage<u64>>(
    contest: &mut Contest,
    name: &'static str,
    build: fn(usize) -> List<u64, S>,
) {
    contest.time(
        name,
        |len| build(len).into_raw(),
        |raw| {
            let storage = raw.storage();
            let full = (0..storage.slots()).filter(|&slot| !storage.is_free(slot));
            // SAFETY: a slot that is not free holds a value.
            sum(full.map(|slot| unsafe { storage.data(slot).assume_init_ref() }))
        },
    );
}

fn read_by_handles<L: Readable>(contest: &mut Contest) {
    contest.time(L::NAME, L::shuffled, |(list, handles)| {
        handles.iter().fold(0_u64, |sum, &handle| sum.wrapping_add(list.value(handle)))
    });
}

fn sweep(contest: &mut Contest) {
    once_each(contest, OURS, Ours::scattered, |list| {
        list.retain_unordered(|_, value| is_kept(*value))
    });
    each!(
        [SlotNodes, SlotPacked, SlotSplit, Slots, Intrusive, Dlv, Index, OrxFixed],
        sweep_by_handles(contest)
    );
    once_each(contest, HASHLINK, hashlink, |set| set.retain(|value| is_kept(*value)));
}

fn sweep_by_handles<L: Readable>(contest: &mut Contest) {
    once_each(contest, L::NAME, L::shuffled, |(list, handles)| {
        handles.retain(|&handle| is_kept(list.value(handle)) || list.take(handle).is_none());
    });
}

/// A peer collects its values into a new list. dlv-list's `pack_to_fit` also builds a map of its handles.
fn compact(contest: &mut Contest) {
    once_each(contest, OURS, Ours::<u64>::scattered, Ours::compact);
    each!(
        [SlotNodes, SlotPacked, SlotSplit, Slots, Intrusive, Dlv, Index, OrxFixed],
        collect_anew(contest)
    );
    if contest.len < 1 << 15 {
        collect_anew::<SlotSplit16<u64>>(contest);
    }
}

fn collect_anew<L: Readable>(contest: &mut Contest) {
    let len = contest.len;
    once_each(contest, L::NAME, L::scattered, |list| {
        let mut compact = L::with_room(len);
        list.values().for_each(|value| _ = compact.push(*value));
        *list = compact;
    });
}

/// Builds a new state for each batch.
fn once_each<S>(
    contest: &mut Contest,
    name: &'static str,
    build: fn(usize) -> S,
    mut work: impl FnMut(&mut S),
) {
    let len = contest.len;
    let rebuild = |state: &mut Option<S>| {
        *state = None;
        *state = Some(build(len));
    };
    contest.time_prepared(name, |_| None, rebuild, |state| state.as_mut().map(&mut work));
}

fn hashlink(len: usize) -> LinkedHashSet<u64, FixedState> {
    let mut set = LinkedHashSet::from_iter(0..len as u64);
    permutation(len).into_iter().for_each(|number| assert!(set.to_front(&(number as u64))));
    set
}

trait Readable: Editable<u64> {
    fn value(&mut self, handle: Self::Handle) -> u64;
}

macro_rules! readable {
    ($($($list:ident),+: $value:expr;)*) => {$($(
        impl Readable for $list<u64> {
            #[inline]
            fn value(&mut self, handle: Self::Handle) -> u64 {
                let value: fn(&mut Self, Self::Handle) -> u64 = $value;
                value(self, handle)
            }
        }
    )+)*};
}

readable! {
    SlotNodes, SlotPacked, SlotSplit, SlotSplit16, Slots, Intrusive: |list, at| list.with_value(at, |value| *value);
    Dlv, Index, OrxFixed: |list, at| *list.get(at).unwrap();
}
