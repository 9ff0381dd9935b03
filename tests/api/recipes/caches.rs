//! The caches: LRU, segmented LRU, two orders and the store of sessions.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};

use hashbrown::HashTable;
use sentinel_list::{Handle, LinkedList, ListId, Pool, ShortHandle};

use crate::support::size;

#[derive(Clone, Default)]
struct Lru {
    by_age: LinkedList<&'static str>,
    by_key: HashMap<&'static str, Handle>,
}

impl Lru {
    fn request<const CAPACITY: usize>(&mut self, key: &'static str) {
        let Self { by_age, by_key } = self;
        // From docs/guide.md:
        if let Some(&handle) = by_key.get(key) {
            by_age.move_to_front(handle).unwrap();
        } else {
            let handle = by_age.push_front(key);
            by_key.insert(key, handle);
        }
        while by_age.len() > CAPACITY {
            let oldest = by_age.pop_back().unwrap();
            by_key.remove(oldest);
        }
        // End of the copy.
        assert_eq!(by_key.len(), by_age.len());
    }
}

#[test]
fn an_lru_cache_meets_a_lowered_limit_at_the_next_hit_or_miss() {
    let mut full = Lru::default();
    ["a", "b", "c", "d", "d"].into_iter().for_each(|key| full.request::<4>(key));
    for key in ["a", "e"] {
        let mut cache = full.clone();
        cache.request::<2>(key);
        assert_eq!(cache.by_age, [key, "d"]);
        cache.request::<0>(key);
        assert!(cache.by_age.is_empty());
    }
}

#[derive(Clone)]
struct Segmented {
    pool: Pool<char>,
    handles: HashMap<char, Handle>,
    lists: [ListId; 2],
}

impl Segmented {
    /// Returns the keys on probation, and the protected ones.
    fn request<const SEGMENT: usize>(&mut self, keys: &str) -> [String; 2] {
        let Self { ref mut pool, ref mut handles, lists: [probation, protected] } = *self;
        for key in keys.chars() {
            // From docs/pool.md:
            if let Some(&handle) = handles.get(&key) {
                pool.move_to_front(handle, protected).unwrap();
            } else {
                let handle = pool[probation].push_front(key);
                handles.insert(key, handle);
            }
            while pool[protected].len() > SEGMENT {
                let oldest = pool[protected].back_handle().unwrap();
                pool.move_to_front(oldest, probation).unwrap();
            }
            while pool[probation].len() > SEGMENT {
                handles.remove(&pool[probation].pop_back().unwrap());
            }
            // End of the copy.
        }
        assert_eq!(handles.len(), pool.len());
        [probation, protected].map(|list| String::from_iter(&pool[list]))
    }
}

#[test]
fn both_segments_meet_a_lowered_limit_at_the_next_hit_or_miss() {
    let mut pool = Pool::new();
    let lists = [pool.new_list(), pool.new_list()];
    let mut full = Segmented { pool, handles: HashMap::new(), lists };
    assert_eq!(full.request::<3>("aabbccxyz"), ["zyx", "cba"]);
    assert_eq!(full.clone().request::<1>("a"), ["c", "a"]);
    assert_eq!(full.clone().request::<1>("n"), ["b", "c"]);
    assert_eq!(full.request::<0>("x"), ["", ""]);
}

// From docs/guide.md:
#[derive(Clone, Default)]
struct Cache {
    by_use: LinkedList<(char, Handle)>,
    by_expiry: LinkedList<Handle>,
}

impl Cache {
    fn insert(&mut self, key: char) -> Handle {
        self.by_use.push_front_with(|entry| (key, self.by_expiry.push_back(entry)))
    }

    fn remove(&mut self, entry: Handle) -> Option<char> {
        let (key, expiry) = self.by_use.remove(entry)?;
        self.by_expiry.remove(expiry);
        Some(key)
    }

    fn evict(&mut self) -> Option<char> {
        self.remove(self.by_use.back_handle()?)
    }

    fn expire_one(&mut self) -> Option<char> {
        self.remove(*self.by_expiry.front()?)
    }
}
// End of the copy.

#[test]
fn two_orders_agree_through_any_mix_of_evicting_and_expiring() {
    let mut original = Cache::default();
    let [a, b, _, _] = ['a', 'b', 'a', 'c'].map(|key| original.insert(key));
    original.by_use.move_to_front(a).unwrap();
    for mut cache in [original.clone(), original] {
        assert_eq!(cache.evict(), Some('b'));
        assert_eq!(cache.remove(b), None);
        assert_eq!(cache.expire_one(), Some('a'));
        assert_eq!(cache.evict(), Some('a'));
        assert_eq!(cache.expire_one(), Some('c'));
        assert_eq!([cache.evict(), cache.expire_one()], [None; 2]);
        assert!(cache.by_expiry.is_empty());
    }
}

#[test]
fn a_bare_pop_stops_the_other_order_as_the_guide_warns() {
    let mut cache = Cache::default();
    cache.insert('a');
    cache.insert('b');
    cache.by_use.pop_back();
    assert_eq!([cache.expire_one(), cache.expire_one()], [None; 2]);
}

// From docs/guide.md:
#[derive(Clone, Default)]
struct Sessions {
    by_use: LinkedList<(String, u64)>, // each key with its deadline
    by_key: HashTable<ShortHandle>,
    hasher: RandomState,
}

impl Sessions {
    fn from_saved(by_use: LinkedList<(String, u64)>) -> Self {
        let hasher = RandomState::new();
        let mut by_key = HashTable::with_capacity(by_use.len());
        let hash = |short: &ShortHandle| hasher.hash_one(&by_use[*short].0);
        for (handle, _) in by_use.entries_unordered() {
            by_key.insert_unique(hash(&handle.short()), handle.short(), hash);
        }
        Self { by_use, by_key, hasher }
    }

    fn touch(&mut self, key: &str, deadline: u64) {
        let Self { by_use, by_key, hasher } = self;
        let hash = hasher.hash_one(key);
        if let Some(&short) = by_key.find(hash, |short| by_use[*short].0 == key) {
            by_use[short].1 = deadline;
            by_use.move_to_front(by_use.resolve(short).unwrap()).unwrap();
        } else {
            let short = by_use.push_front((key.into(), deadline)).short();
            by_key.insert_unique(hash, short, |short| hasher.hash_one(&by_use[*short].0));
        }
    }

    fn expire(&mut self, now: u64) {
        self.by_use.retain_unordered(|handle, (key, deadline)| {
            if *deadline <= now {
                let is_ours = |short: &ShortHandle| *short == handle.short();
                self.by_key.find_entry(self.hasher.hash_one(key), is_ours).unwrap().remove();
            }
            *deadline > now
        });
    }
}
// End of the copy.

#[test]
fn sessions_match_a_vec_through_touches_expiry_copies_loads_and_compaction() {
    let (mut sessions, mut model) = (Sessions::default(), Vec::new());
    let mut rng = fastrand::Rng::with_seed(1);
    sessions.expire(u64::MAX);
    for now in 0..size(3000, 60) as u64 {
        match rng.u8(..12) {
            0 => sessions = sessions.clone(),
            1 => sessions = Sessions::from_saved(sessions.by_use.iter().cloned().collect()),
            2 => {
                sessions.by_use.compact();
                sessions = Sessions::from_saved(sessions.by_use);
            }
            3 => {
                sessions.expire(now);
                model.retain(|(_, deadline)| *deadline > now);
            }
            _ => {
                let (key, deadline) = ("k".repeat(rng.usize(..40)), now + rng.u64(..60));
                sessions.touch(&key, deadline);
                model.retain(|(other, _)| *other != key);
                model.insert(0, (key, deadline));
            }
        }
        assert_eq!(sessions.by_use, model);
        assert_eq!(sessions.by_key.len(), model.len());
    }
}

#[test]
fn both_entries_expire_if_a_saved_list_repeats_a_key() {
    let mut sessions = Sessions::from_saved([("a".into(), 1), ("a".into(), 2)].into());
    for (now, left) in [(0, 2), (1, 1), (2, 0), (2, 0)] {
        sessions.expire(now);
        assert_eq!([sessions.by_use.len(), sessions.by_key.len()], [left; 2]);
    }
}
