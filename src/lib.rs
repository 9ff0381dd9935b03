//! Doubly linked lists in which you can insert, remove and move an element in *O*(1), at a place that you
//! remember. They suit LRU caches, schedulers, editors and playlists.
//!
//! When you insert an element, you get a [`Handle`]: a small `Copy` id that stays with the element as you
//! edit and reorder the list. If the element is gone, or belongs to another list, the list refuses the handle
//! with `None` or an error.
//!
//! ```
//! use sentinel_list::{HandleError, LinkedList};
//!
//! let mut playlist = LinkedList::from(["intro", "verse"]);
//! let chorus = playlist.push_back("chorus");
//! playlist.move_to_front(chorus)?;
//! playlist.cursor_mut(chorus)?.insert_after("bridge");
//! assert_eq!(playlist.to_string(), "[chorus -> bridge -> intro -> verse]");
//!
//! playlist.remove(chorus);
//! assert_eq!(playlist.move_to_back(chorus), Err(HandleError::Stale));
//! # Ok::<(), HandleError>(())
//! ```
//!
//! A list does not allocate for each element. It keeps them all in one growing array, from the
//! crate [`slotmap`], and each element takes one *slot* of that array.
//!
//! The [guide](manual::guide) has recipes by task. The rest of the [`manual`] covers the other types,
//! [the differences from std](manual::from_std), [saving](manual::formats) and
//! [performance](manual::performance).
//!
//! # Which type to pick
//!
//! | You have | Pick | An edit at a handle costs |
//! |---|---|---|
//! | One sequence | [`LinkedList`], which also has the methods of std's list, and cursors | *O*(1) |
//! | Many sequences, and elements move between them | [`Pool`] | *O*(1) |
//! | One sequence, and you ask "what is at position 5,000?" or "where is this element now?" | [`RankedList`] | *O*(log *n*) |
//! | Elements that differ in size, and you ask "which row is at pixel 5,000?" | [`WeightedList`] | *O*(log *n*) |
//!
//! Pick `Vec` or `VecDeque` if you need no handles and edit only at the ends. They are smaller and faster.
//!
//! Pick std's `LinkedList` if values must never move in memory, or if you often splice long lists
//! into each other. With std's list a splice is *O*(1). Here it takes time for each element that
//! moves or, in a `Pool`, for each element of the shorter list.
//!
//! # Which type has which methods
//!
//! The four types use the same names for the same work. All of them have these methods:
//!
//! | Work | Methods |
//! |---|---|
//! | At the ends | `front`, `push_back`, `push_back_with`, `pop_front` |
//! | By handle | `get`, `list[handle]`, `next_handle`, `insert_after`, `remove`, `move_before`, `swap` |
//! | On a range of handles | `drain`, `move_range_before` |
//! | Reading | `iter`, `iter_mut`, `entries`, `entries_unordered`, `find`, `contains`, `cursor`, `display` |
//! | The whole list | `retain`, `sort`, `reverse`, `insert_sorted`, `drain_all`, `clear` |
//! | Memory | `reserve`, `try_reserve`, `compact` |
//!
//! In a pool, a method that works on one list is on the [`pool::List`] that you reach as `pool[id]`.
//! That includes `drain`. The `_unordered` methods, and the others that take a handle, are on the [`Pool`]
//! itself, which moves only a range of the form `a..=b`. A [`WeightedList`] takes a weight after each value
//! that you insert, and returns the weight with each value that you remove.
//!
//! Only some types have these:
//!
//! | Methods | [`LinkedList`] | [`Pool`] | [`RankedList`] | [`WeightedList`] |
//! |---|---|---|---|---|
//! | `range`, `range_entries`, `range_mut`, `ring`, `find_sequence`, `find_sequence_in`, `matches_in` | Yes | No | Yes | Yes |
//! | `get_at`, `list[5]`, `insert_at`, `index_of`, `binary_search` | In *O*(*n*) | No | Yes | Yes |
//! | `compare_positions`, `move_to_index`, `move_to_sorted`, `drain_by_index` | No | No | Yes | Yes |
//! | `move_range_to_front`, `move_range_to_back` | No | Yes | No | No |
//! | `move_range_to_index`, `entries_by_index_mut` | No | No | Yes | No |
//! | `set_weight`, `offset_of`, `at_offset`, `overlapping` | No | No | No | Yes |
//! | `cursor_mut`, `entries_mut`, `insert_after_with`, `extract_if`, `rotate_to`, `append`, `split_off`, `retain_unordered` | Yes | Yes | In `edit` | No |
//! | `dedup`, `retain_unique`, `merge`, `rotate_left` | Yes | No | In `edit` | No |
//!
//! If you call a method that a ranked or weighted list lacks, the compiler asks for `DerefMut`.
//! [`RankedList::edit`] lends you the list as a `LinkedList`, as in `list.edit(|plain| plain.dedup())`.
//! For a method that a `WeightedList` lacks, convert the list with
//! [`into_list`](WeightedList::into_list) and back with [`from_list`](WeightedList::from_list). The
//! elements keep their handles.
//!
//! # Guarantees
//!
//! - A handle names its own element until that element is removed or the list is compacted. It never names
//!   another element, [even in a clone](Handle#copies).
//! - A [`ShortHandle`] is the same id in eight bytes. A short handle from another list is almost
//!   always refused: about 1 in 2 billion is accepted by mistake. A short handle whose element was
//!   removed is always refused by the list that it came from, and almost always by a clone or a
//!   loaded copy of that list.
//! - If your `Drop`, `Clone`, comparison, hash, callback or iterator panics, every list stays valid. Each value
//!   is either still in a list or has been dropped exactly once. As with `Vec`, a second panic while the first
//!   is unwinding aborts the process.
//! - You cannot corrupt a list by leaking an iterator or a cursor, by an inconsistent `Ord`, or by a wrong size
//!   hint.
//! - While a list stays within the room that it reserved, inserting, removing, moving and reading
//!   elements neither allocate nor free.
//!
//! ## Allocation
//!
//! That last guarantee holds for all four types, once you have called the type's own `with_capacity`,
//! `reserve` or `try_reserve`. A `try_reserve` that fails takes no room away. A list must reserve again once
//! it has outgrown its room or was compacted, and so must a clone, a loaded list and a converted
//! list. The guarantee covers every method that reads, inserts, removes or moves elements, or
//! that makes, removes, splits or appends a pool's lists, except for these:
//!
//! - Making, cloning, converting, saving, loading or dropping a list or a pool. That includes
//!   `clone_from`, which gives up the room that the list had reserved. It also includes `into_iter`,
//!   `interleave`, rayon's iterators, and the methods of `LinkedList` and its cursor that return or
//!   consume a list, such as `split_off` and `splice_after`.
//! - `sort`, `sort_by`, `sort_by_key`, `compact`, `compact_with`, `retain_unique`, `retain_unordered`,
//!   `find_sequence`, `find_sequence_in` and `matches_in`, which need memory to work in.
//! - `extend`, if the iterator's size hint claims more values than there is room for.
//!
//! Your own values may still allocate or free, and so may a panic. And a slot that has been reused 2³¹
//! times is retired, which takes one element's room from the list. The guide has
//! [a recipe for real-time code](manual::guide#real-time-code-and-small-chips).
//!
//! # Ids outside the process
//!
//! Handles, short handles and the ids of a pool's lists implement `Display` and `FromStr`. To use them after a
//! restart, [save the list with its handles](manual::guide#save-a-list-with-its-handles). A list that is saved
//! in any other way refuses the old ids once it is loaded.
//!
//! Every list has a random number, its *identity*, and every handle contains the identity of its
//! list. That is how a list refuses an id from another list or from another run of the program. Each thread
//! numbers its lists from a random start, so two lists from different threads or runs share an identity
//! with a chance of 1 in 2⁶². A short handle has room for only 31 of those bits.
//!
//! Identities are not random without the `std` feature, or on `wasm32-unknown-unknown`. There,
//! **a list may accept an id from another run** or process. Without `std`, two copies of this crate in one
//! process, as after a hot reload, count from the same number and may also accept each other's ids.
//!
//! ## Forks and system calls
//!
//! A list that is made, loaded, cloned or compacted after a `fork` has an identity of its own, on Linux,
//! Android, macOS, FreeBSD, NetBSD, OpenBSD, illumos and Solaris. Handles from before the fork work in both
//! processes. There are two limits:
//!
//! - A list or pool that existed before the fork is copied bit for bit, so both processes would give out
//!   the same ids for its new elements and lists. Clone it in the child before you add to it.
//! - A thread notices a fork by a change in its thread id on Linux, and in its process id elsewhere. It notices none
//!   after a raw `clone` system call, in a copy of a virtual machine's snapshot, or if the child has the same id as
//!   the ancestor that last made a list on that thread, as when process 1 forks into a new PID namespace. In such a
//!   child, make lists on a new thread.
//!
//! The crate registers no hook for `fork`. On Linux, a thread's first list, and its first after a fork, may ask for
//! random bytes as `HashMap::new` does, with `getrandom`, and may call `clock_gettime`. Any other list needs no system
//! call but for memory. On the BSDs, illumos and Solaris, each new identity calls `getpid`.
//!
//! # Limits
//!
//! - A `u64` element takes 32 bytes in a `LinkedList` and 40 in a `Pool`. In the worst case, it takes
//!   64 in a `RankedList` and 75 in a `WeightedList`, and those lists take up to 1.5 and 2.5 kB more
//!   in all. Spare capacity, such as the room of removed elements, comes on top of that.
//!   [Performance](manual::performance#memory) has the measured sizes. A clone takes up to 12 more
//!   bytes for each slot, to remember the original's handles. Removing elements gives no memory back,
//!   but [compacting](LinkedList::compact) does.
//! - Iteration is fastest when the order of the list matches the order in memory. After many moves,
//!   each step through a large list waits for a cache miss, until you
//!   [compact the list or scan it](manual::guide#keep-a-used-list-fast). A `RankedList` slows down much
//!   less, because it can fetch several elements from memory at once.
//! - Even an empty list allocates three slots, which never hold a value.
//! - Box values that are larger than some tens of kilobytes, or they may overflow the stack. A
//!   debug build uses stack space of about 30 times the size of a value.
//! - Whatever the elements borrow must outlive the list, so declare the borrowed data first.
//! - A list holds at most [`MAX_LEN`](LinkedList::MAX_LEN) elements, which is about 4.3 billion.
//! - A `usize` must have at least 32 bits.
//! - A target without atomic read-modify-write instructions needs the `portable-atomic` feature.
//! - Without `std`, on a target that has no 64-bit atomics, identities repeat once a program has made 2³²
//!   lists, and a list could then accept another list's handle.
//!
//! # Features
//!
//! | Feature | Default | What it adds |
//! |---|---|---|
//! | `std` | yes | `retain_unique`, and ids that differ from run to run. Without this feature the crate is `no_std`, and needs only `alloc`. |
//! | `serde` | no | `Serialize` and `Deserialize`, which [store the values](manual::formats#plain) and not the handles. |
//! | `keep-handles` | no | The module `keep_handles`, which saves a list with its handles, and serde for the ids. It turns on `serde` and `std`. |
//! | `portable-atomic` | no | Support for [chips without atomic instructions](manual::guide#real-time-code-and-small-chips), through the crate of that name. |
//! | `rayon` | no | `par_iter`, `par_iter_mut`, `into_par_iter`, `collect` and `par_extend` for `LinkedList` and `RankedList`, all in list order. One thread must walk the list first, so they help only if the work for each element is large. It turns on `std`. |
//! | `arbitrary` | no | `Arbitrary` for all four types, so that the input of a fuzz target can hold them. It turns on `std`. |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// The public types.
#[forbid(unsafe_code)]
mod list;
#[forbid(unsafe_code)]
pub mod pool;
#[forbid(unsafe_code)]
pub mod ranked;
#[forbid(unsafe_code)]
pub mod weighted;

#[cfg(feature = "keep-handles")]
#[forbid(unsafe_code)]
pub mod keep_handles;

// Their engines.
#[allow(unsafe_code)]
mod arena;
#[forbid(unsafe_code)]
mod index;

// What they share.
#[forbid(unsafe_code)]
mod common;
#[forbid(unsafe_code)]
mod compare;
#[forbid(unsafe_code)]
mod display;
#[forbid(unsafe_code)]
mod error;
#[forbid(unsafe_code)]
mod id_text;
#[forbid(unsafe_code)]
mod integrations;
#[forbid(unsafe_code)]
mod iterators;
#[forbid(unsafe_code)]
mod position;
#[forbid(unsafe_code)]
mod removing;

pub use arena::{Handle, ShortHandle};
pub use display::Style;
pub use error::{HandleError, InsertError};
pub use id_text::ParseIdError;
pub use list::{
    Bookmark, Cursor, CursorMut, Drain, Entries, EntriesMut, EntriesUnordered, ExtractIf, Handles,
    IntoIter, Iter, IterMut, LinkedList, Matches, Range, RangeEntries, RangeMut, Ring,
};
pub use pool::{ListId, Pool};
pub use position::Position;
pub use ranked::RankedList;
pub use weighted::WeightedList;

// These are unit tests, so that they can check private invariants and run with lowered limits.
#[cfg(test)]
#[path = "../tests/model/mod.rs"]
#[forbid(unsafe_code)]
mod model;

#[cfg(doc)]
#[forbid(unsafe_code)]
pub mod manual;

#[cfg(doctest)]
#[forbid(unsafe_code)]
mod doctests;
