//! The caches: LRU, segmented LRU and two orders.

use std::collections::HashMap;

use sentinel_list::{Handle, LinkedList, ListId, Pool};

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
