//! An LRU cache on skewed keys, with the same hasher on every side.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::mem;
use std::num::NonZeroUsize;

use foldhash::fast::FixedState;
use sentinel_list::{LinkedList, ShortHandle};

use crate::SIZES;
use crate::element::rng;
use crate::lists::{HASHLINK, LRU, OURS};
use crate::suite::Suite;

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

pub fn run(suite: &mut Suite) {
    for capacity in SIZES {
        let requests = (capacity * 4).max(100_000);
        suite.row("LRU cache", capacity, requests);
        replay::<ListCache>(suite, OURS, capacity, requests);
        replay::<lru::LruCache<_, _, _>>(suite, LRU, capacity, requests);
        replay::<hashlink::LruCache<_, _, _>>(suite, HASHLINK, capacity, requests);
    }
}

/// There are four times as many keys as places, and half of the requests go to a sixteenth of them.
fn replay<C: Cache>(suite: &mut Suite, name: &'static str, capacity: usize, requests: usize) {
    let setup = || {
        let mut rng = rng();
        let skewed = |_| (rng.f64().powi(4) * 4.0 * capacity as f64) as u64;
        (C::new(capacity), (0..requests).map(skewed).collect::<Vec<_>>())
    };
    suite.time(name, setup, |(cache, keys)| {
        keys.iter().fold(0, |checksum, &key| checksum ^ cache.request(key, !key))
    });
}
