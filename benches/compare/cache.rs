//! An LRU cache on skewed keys, with the same hasher on every side.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::mem;
use std::num::NonZeroUsize;

use fastrand::Rng;
use foldhash::fast::FixedState;
use sentinel_list::{LinkedList, ShortHandle};

use crate::contest::Contest;
use crate::edit::EDITS;
use crate::element::rng;
use crate::lists::{Cacheable, HASHLINK, INTRUSIVE, Intrusive, LRU, OURS, SLOTS, Slots};
use crate::row::Row;

pub const ROWS: &[Row] = &[Row::new("LRU cache", |contest| {
    requests::<ListCache>(contest, OURS);
    requests::<PeerCache<Slots<_>>>(contest, SLOTS);
    requests::<PeerCache<Intrusive<_>>>(contest, INTRUSIVE);
    requests::<lru::LruCache<_, _, _>>(contest, LRU);
    requests::<hashlink::LruCache<_, _, _>>(contest, HASHLINK);
})
.operations(EDITS)
.on_page()];

/// There are four times as many keys as places, and half of the requests go to a sixteenth of them.
/// The cache is full before the timing starts.
fn requests<C: Cache>(contest: &mut Contest, name: &'static str) {
    let keys = 4.0 * contest.len as f64;
    let skewed = |rng: &mut Rng| (rng.f64().powi(4) * keys) as u64;
    let full = |capacity| {
        let (mut cache, mut rng) = (C::new(capacity), rng());
        (0..3 * capacity).for_each(|_| _ = cache.request(skewed(&mut rng), 0));
        cache
    };
    contest.time_picks(name, full, |_, rng| skewed(rng), |cache, key| cache.request(key, !key));
}

trait Cache {
    fn new(capacity: usize) -> Self;

    /// Returns the key's value. On a miss it first stores `fresh`, and evicts if it must.
    fn request(&mut self, key: u64, fresh: u64) -> u64;
}

struct ListCache {
    capacity: usize,
    handles: HashMap<u64, ShortHandle, FixedState>,
    by_age: LinkedList<(u64, u64)>,
}

impl Cache for ListCache {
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

/// The same cache on another list.
struct PeerCache<L: Cacheable<(u64, u64)>> {
    capacity: usize,
    handles: HashMap<u64, L::Handle, FixedState>,
    by_age: L,
}

impl<L: Cacheable<(u64, u64)>> Cache for PeerCache<L> {
    fn new(capacity: usize) -> Self {
        let handles = HashMap::with_capacity_and_hasher(capacity, FixedState::default());
        Self { capacity, handles, by_age: L::default() }
    }

    #[inline]
    fn request(&mut self, key: u64, fresh: u64) -> u64 {
        let is_full = self.handles.len() == self.capacity;
        match self.handles.entry(key) {
            Entry::Occupied(hit) => {
                self.by_age.promote(*hit.get());
                return self.by_age.value_mut(*hit.get()).1;
            }
            Entry::Vacant(vacant) if is_full => {
                let oldest = self.by_age.last().unwrap();
                let (evicted, _) = mem::replace(self.by_age.value_mut(oldest), (key, fresh));
                self.by_age.promote(oldest);
                vacant.insert(oldest);
                self.handles.remove(&evicted);
            }
            Entry::Vacant(vacant) => {
                let handle = self.by_age.push((key, fresh));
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
