//! An LRU cache: `cargo run --release --example lru -- CAPACITY [FILE]`.
//!
//! It replays one key a line, from the file or from standard input, and counts the hits.

mod input;
mod output;
mod requests;

use std::collections::HashMap;
use std::hash::Hash;
use std::num::NonZeroUsize;
use std::process::ExitCode;

use sentinel_list::{LinkedList, ShortHandle};

/// The most recently used keys. To cache values too, store `(K, V)` in the list.
struct Lru<K> {
    capacity: NonZeroUsize,
    /// Newest first.
    by_age: LinkedList<K>,
    /// Short handles halve what the map stores beside each key.
    handles: HashMap<K, ShortHandle>,
}

impl<K: Hash + Eq + Clone> Lru<K> {
    fn new(capacity: NonZeroUsize) -> Self {
        Self { capacity, by_age: LinkedList::new(), handles: HashMap::new() }
    }

    /// Makes `key` the newest, and tells whether it was already there. O(1).
    fn touch(&mut self, key: K) -> bool {
        if let Some(handle) = self.handles.get(&key).and_then(|&short| self.by_age.resolve(short)) {
            self.by_age.move_to_front(handle).expect("a resolved handle is live");
            return true;
        }
        if self.by_age.len() == self.capacity.get() {
            let oldest = self.by_age.pop_back().expect("a full cache is not empty");
            self.handles.remove(&oldest);
        }
        self.handles.insert(key.clone(), self.by_age.push_front(key).short());
        false
    }
}

fn run() -> Result<(), String> {
    let (capacity, file) = requests::arguments("lru CAPACITY [FILE]")?;
    let capacity = requests::capacity(&capacity)?;
    let trace = input::read(file.as_deref())?;
    let mut cache = Lru::new(capacity);
    output::write(&requests::replay(&trace, |key| cache.touch(key)))
}

fn main() -> ExitCode {
    output::exit_code("lru", run())
}
