//! An LFU cache: `cargo run --release --example lfu -- CAPACITY [FILE]`.
//!
//! It replays one key a line, from the file or from standard input, and counts the hits. It evicts
//! the key with the fewest requests since it entered, and among those the one requested longest ago.

mod input;
mod requests;

use std::collections::HashMap;
use std::hash::Hash;
use std::num::NonZeroUsize;
use std::process::ExitCode;

use sentinel_list::{Handle, ListId, Pool};

struct Cached<K> {
    key: K,
    count: u64,
}

/// The most frequently used keys.
struct Lfu<K> {
    capacity: NonZeroUsize,
    /// A list for each count that some key has, with the key requested longest ago at its front.
    pool: Pool<Cached<K>>,
    lists: HashMap<u64, ListId>,
    handles: HashMap<K, Handle>,
    lowest_count: u64,
}

impl<K: Hash + Eq + Clone> Lfu<K> {
    fn new(capacity: NonZeroUsize) -> Self {
        let (lists, handles) = (HashMap::new(), HashMap::new());
        Self { capacity, pool: Pool::new(), lists, handles, lowest_count: 1 }
    }

    /// Counts a request for `key`, and tells whether it was already there. O(1).
    fn touch(&mut self, key: K) -> bool {
        if let Some(&handle) = self.handles.get(&key) {
            self.promote(handle);
            return true;
        }
        if self.pool.len() == self.capacity.get() {
            self.evict();
        }
        let list = self.list_for(1);
        self.handles.insert(key.clone(), self.pool[list].push_back(Cached { key, count: 1 }));
        self.lowest_count = 1;
        false
    }

    /// The element changes lists, and the handle in the map still names it.
    fn promote(&mut self, handle: Handle) {
        let count = self.pool[handle].count;
        self.pool[handle].count += 1;
        let list = self.list_for(count + 1);
        self.pool.move_to_back(handle, list).expect("the maps hold only live handles and ids");
        if self.remove_list_if_empty(count) && count == self.lowest_count {
            self.lowest_count += 1;
        }
    }

    fn evict(&mut self) {
        let list = self.lists[&self.lowest_count];
        let victim = self.pool[list].pop_front().expect("no list is empty");
        self.handles.remove(&victim.key);
        self.remove_list_if_empty(victim.count);
    }

    fn list_for(&mut self, count: u64) -> ListId {
        *self.lists.entry(count).or_insert_with(|| self.pool.new_list())
    }

    fn remove_list_if_empty(&mut self, count: u64) -> bool {
        let list = self.lists[&count];
        let is_empty = self.pool[list].is_empty();
        if is_empty {
            self.lists.remove(&count);
            self.pool.remove_list(list).expect("the map holds only live ids");
        }
        is_empty
    }
}

fn run() -> Result<(), String> {
    let (capacity, file) = requests::arguments("lfu CAPACITY [FILE]")?;
    let capacity = requests::capacity(&capacity)?;
    let trace = input::read(file.as_deref())?;
    let mut cache = Lfu::new(capacity);
    requests::replay(&trace, |key| cache.touch(key));
    Ok(())
}

fn main() -> ExitCode {
    let Err(error) = run() else { return ExitCode::SUCCESS };
    eprintln!("lfu: {error}");
    ExitCode::FAILURE
}
