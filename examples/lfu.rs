//! An LFU cache: `cargo run --release --example lfu -- CAPACITY [FILE]`.
//!
//! It replays one key a line, from the file or from standard input, and counts the hits. It evicts
//! the key with the fewest requests since it entered, and among those the one requested longest ago.

mod input;
mod output;
mod requests;

use std::collections::HashMap;
use std::hash::Hash;
use std::num::NonZeroUsize;
use std::process::ExitCode;

use sentinel_list::{Handle, HandleError, ListId, Pool};

struct Cached<K> {
    key: K,
    count: u64,
}

/// The most frequently used keys.
struct Lfu<K> {
    capacity: NonZeroUsize,
    /// A list for each count that some key has, lowest first. In each, the key that was requested
    /// longest ago is at the front.
    pool: Pool<Cached<K>>,
    /// An empty list before the others, from which each new key sets out with a count of 0.
    entrance: ListId,
    handles: HashMap<K, Handle>,
}

impl<K: Hash + Eq + Clone> Lfu<K> {
    fn new(capacity: NonZeroUsize) -> Self {
        let mut pool = Pool::new();
        Self { capacity, entrance: pool.new_list(), pool, handles: HashMap::new() }
    }

    /// Counts a request for `key`, and tells whether it was already there. O(1).
    fn touch(&mut self, key: K) -> bool {
        let found = self.handles.get(&key).copied();
        let handle = found.unwrap_or_else(|| self.admit(key));
        self.promote(handle).expect("the map holds only live handles");
        found.is_some()
    }

    fn admit(&mut self, key: K) -> Handle {
        if self.pool.len() == self.capacity.get() {
            let lowest = self.pool.next_list(self.entrance).expect("a full cache has a list");
            let victim = self.pool[lowest].pop_front().expect("only the entrance is empty");
            self.handles.remove(&victim.key);
            self.remove_if_empty(lowest);
        }
        let handle = self.pool[self.entrance].push_back(Cached { key: key.clone(), count: 0 });
        self.handles.insert(key, handle);
        handle
    }

    /// The element goes to the list for the next count, and the handle in the map still names it.
    fn promote(&mut self, handle: Handle) -> Result<(), HandleError> {
        let pool = &mut self.pool;
        let from = pool.list_of(handle).ok_or(HandleError::Stale)?;
        pool[handle].count += 1;
        let has_count =
            |id: &ListId| pool[*id].front().is_some_and(|first| first.count == pool[handle].count);
        let to = pool.next_list(from).filter(has_count).unwrap_or_else(|| pool.new_list());
        pool.move_list_after(to, from)?;
        pool.move_to_back(handle, to)?;
        self.remove_if_empty(from);
        Ok(())
    }

    fn remove_if_empty(&mut self, list: ListId) {
        if list != self.entrance && self.pool[list].is_empty() {
            self.pool.remove_list(list).expect("the list was just read");
        }
    }
}

fn run() -> Result<(), String> {
    let (capacity, file) = requests::arguments("lfu CAPACITY [FILE]")?;
    let capacity = requests::capacity(&capacity)?;
    let trace = input::read(file.as_deref())?;
    let mut cache = Lfu::new(capacity);
    output::write(&requests::replay(&trace, |key| cache.touch(key)))
}

fn main() -> ExitCode {
    output::exit_code("lfu", run())
}
