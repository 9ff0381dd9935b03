//! An LRU cache on skewed keys, with the same hasher on every side.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::hash::BuildHasher;
use std::mem;
use std::num::NonZeroUsize;

use fastrand::Rng;
use foldhash::fast::FixedState;
use hashbrown::HashTable;
use sentinel_list::{LinkedList, ShortHandle};

use crate::contest::Contest;
use crate::element::rng;
use crate::intrusive::Intrusive;
use crate::lists::{Cacheable, HASHLINK, LRU, OURS, SlotNodes, SlotPacked, SlotSplit};
use crate::row::{EDITS, Row};
use crate::slots::Slots;

pub const ROWS: &[Row] = &[
    Row::new("LRU cache", map_form).operations(EDITS).on_page(),
    Row::new("LRU cache, HashTable", table_form::<false>).operations(EDITS).on_page(),
    Row::new("LRU cache, HashTable, cloned list", table_form::<true>).operations(EDITS).on_page(),
];

fn map_form(contest: &mut Contest) {
    requests::<MapCache>(contest, OURS);
    on_peer::<SlotNodes<_>>(contest);
    on_peer::<SlotPacked<_>>(contest);
    on_peer::<SlotSplit<_>>(contest);
    on_peer::<Slots<_>>(contest);
    on_peer::<Intrusive<_>>(contest);
    requests::<lru::LruCache<_, _, _>>(contest, LRU);
    requests::<hashlink::LruCache<_, _, _>>(contest, HASHLINK);
}

fn on_peer<L: Cacheable<[u64; 2]>>(contest: &mut Contest) {
    requests::<PeerCache<L>>(contest, L::NAME);
}

fn table_form<const CLONED: bool>(contest: &mut Contest) {
    requests::<TableCache<CLONED>>(contest, OURS);
    requests::<lru::LruCache<_, _, _>>(contest, LRU);
    requests::<hashlink::LruCache<_, _, _>>(contest, HASHLINK);
}

/// There are four times as many keys as places, and half of the requests go to a sixteenth of them.
/// The cache is full before the timing starts.
fn requests<C: Cache>(contest: &mut Contest, name: &'static str) {
    let keys = 4.0 * contest.len as f64;
    let skewed = |rng: &mut Rng| (rng.f64().powi(4) * keys) as u64;
    let full = |capacity| {
        let (mut cache, mut rng) = (C::new(capacity), rng());
        (0..3 * capacity).for_each(|_| _ = cache.request(skewed(&mut rng), 0));
        cache.filled();
        cache
    };
    contest.time_picks(name, full, |_, rng| skewed(rng), |cache, key| cache.request(key, !key));
}

trait Cache {
    fn new(capacity: usize) -> Self;

    /// Returns the key's value. On a miss it first stores `fresh`, and evicts if it must.
    fn request(&mut self, key: u64, fresh: u64) -> u64;

    /// Runs once, when the cache is full and before the timing starts.
    fn filled(&mut self) {}
}

struct MapCache {
    capacity: usize,
    handles: HashMap<u64, ShortHandle, FixedState>,
    by_age: LinkedList<(u64, u64)>,
}

impl Cache for MapCache {
    fn new(capacity: usize) -> Self {
        let handles = HashMap::with_capacity_and_hasher(capacity, FixedState::default());
        Self { capacity, handles, by_age: LinkedList::with_capacity(capacity) }
    }

    #[inline]
    fn request(&mut self, key: u64, fresh: u64) -> u64 {
        let vacant = match self.handles.entry(key) {
            Entry::Occupied(hit) => {
                let handle = self.by_age.resolve(*hit.get()).unwrap();
                self.by_age.move_to_front(handle).unwrap();
                return self.by_age[handle].1;
            }
            Entry::Vacant(vacant) => vacant,
        };
        match self.by_age.back_handle() {
            // As `lru` does, it gives the oldest node to the new key.
            Some(oldest) if self.by_age.len() == self.capacity => {
                let (evicted, _) = mem::replace(&mut self.by_age[oldest], (key, fresh));
                self.by_age.move_to_front(oldest).unwrap();
                vacant.insert(oldest.short());
                self.handles.remove(&evicted);
            }
            _ => _ = vacant.insert(self.by_age.push_front((key, fresh)).short()),
        }
        fresh
    }
}

/// The table holds only handles, and compares keys through the list, so each key is stored once.
struct TableCache<const CLONED: bool> {
    capacity: usize,
    handles: HashTable<ShortHandle>,
    by_age: LinkedList<(u64, u64)>,
}

impl<const CLONED: bool> Cache for TableCache<CLONED> {
    fn new(capacity: usize) -> Self {
        let handles = HashTable::with_capacity(capacity);
        Self { capacity, handles, by_age: LinkedList::with_capacity(capacity) }
    }

    #[inline]
    fn request(&mut self, key: u64, fresh: u64) -> u64 {
        let Self { capacity, handles, by_age } = self;
        let hash = |key: u64| FixedState::default().hash_one(key);
        let key_of = |list: &LinkedList<(u64, u64)>, short| list.get_short(short).unwrap().0;
        if let Some(&hit) = handles.find(hash(key), |&short| key_of(by_age, short) == key) {
            let handle = by_age.resolve(hit).unwrap();
            by_age.move_to_front(handle).unwrap();
            return by_age[handle].1;
        }
        let newest = match by_age.back_handle() {
            Some(oldest) if by_age.len() == *capacity => {
                let (evicted, _) = mem::replace(&mut by_age[oldest], (key, fresh));
                by_age.move_to_front(oldest).unwrap();
                let entry = handles.find_entry(hash(evicted), |&short| short == oldest.short());
                entry.unwrap().remove().0
            }
            _ => by_age.push_front((key, fresh)).short(),
        };
        handles.insert_unique(hash(key), newest, |&short| hash(key_of(by_age, short)));
        fresh
    }

    /// Nodes are reused and never removed, so every handle stays one that the original list issued.
    fn filled(&mut self) {
        if CLONED {
            self.by_age = self.by_age.clone();
        }
    }
}

/// [`MapCache`] on another list.
struct PeerCache<L: Cacheable<[u64; 2]>> {
    capacity: usize,
    handles: HashMap<u64, L::Handle, FixedState>,
    by_age: L,
}

impl<L: Cacheable<[u64; 2]>> Cache for PeerCache<L> {
    fn new(capacity: usize) -> Self {
        let handles = HashMap::with_capacity_and_hasher(capacity, FixedState::default());
        Self { capacity, handles, by_age: L::with_room(capacity) }
    }

    #[inline]
    fn request(&mut self, key: u64, fresh: u64) -> u64 {
        let is_full = self.handles.len() == self.capacity;
        match self.handles.entry(key) {
            Entry::Occupied(hit) => {
                self.by_age.promote(*hit.get());
                return self.by_age.with_value(*hit.get(), |entry| entry[1]);
            }
            Entry::Vacant(vacant) if is_full => {
                let oldest = self.by_age.last().unwrap();
                let replace = |old: &mut _| mem::replace(old, [key, fresh]);
                let [evicted, _] = self.by_age.with_value(oldest, replace);
                self.by_age.promote(oldest);
                vacant.insert(oldest);
                self.handles.remove(&evicted);
            }
            Entry::Vacant(vacant) => {
                let handle = self.by_age.push([key, fresh]);
                self.by_age.promote(*vacant.insert(handle));
            }
        }
        fresh
    }
}

impl Cache for lru::LruCache<u64, u64, FixedState> {
    fn new(capacity: usize) -> Self {
        Self::with_hasher(NonZeroUsize::new(capacity).unwrap(), FixedState::default())
    }

    #[inline]
    fn request(&mut self, key: u64, fresh: u64) -> u64 {
        *self.get_or_insert(key, || fresh)
    }
}

impl Cache for hashlink::LruCache<u64, u64, FixedState> {
    fn new(capacity: usize) -> Self {
        Self::with_hasher(capacity, FixedState::default())
    }

    #[inline]
    fn request(&mut self, key: u64, fresh: u64) -> u64 {
        if let Some(&value) = self.get(&key) {
            return value;
        }
        self.insert(key, fresh);
        fresh
    }
}
