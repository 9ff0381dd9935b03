//! Doubly linked lists in which you can insert, remove and move an element in *O*(1), at a place that you
//! remember. They suit LRU caches, schedulers, editors and playlists.
//!
//! When you insert an element, you get a [`Handle`]: a small `Copy` id that stays with the element wherever
//! it moves. If the element is gone, or belongs to another list, the list refuses the handle with `None` or
//! an error.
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
//! The elements lie together in one [`slotmap`], so a list does not allocate for each of them.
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
//! Pick std's `LinkedList` if values must never move in memory, or if you often splice long lists into each
//! other. A splice is *O*(1) there, whereas a `Pool` takes time for each element of the shorter list.
//!
//! # Which type has which methods
//!
//! A method has the same name on every type that has it. In a pool, the methods that take a handle are
//! on the [`Pool`], and most others are on one [`pool::List`], which you reach as `pool[id]`. A
//! [`WeightedList`] takes a weight after each value that you insert, and returns the weight with each
//! value that you remove.
//!
//! | Methods | [`LinkedList`] | [`Pool`] | [`RankedList`] | [`WeightedList`] |
//! |---|---|---|---|---|
//! | At the ends: `front`, `push_back`, `push_back_with`, `pop_front` | Yes | Yes | Yes | Yes |
//! | By handle: `get`, `list[handle]`, `insert_after`, `remove`, `move_before`, `swap` | Yes | Yes | Yes | Yes |
//! | Reading: `iter`, `iter_mut`, `entries`, `find`, `contains`, `cursor`, `display` | Yes | Yes | Yes | Yes |
//! | The whole list: `retain`, `sort`, `reverse`, `insert_sorted`, `drain_all`, `clear` | Yes | Yes | Yes | Yes |
//! | Memory: `reserve`, `try_reserve`, `compact`, `compact_with` | Yes | Yes | Yes | Yes |
//! | By position: `get_at`, `list[5]`, `insert_at`, `remove_at`, `index_of`, `binary_search` | Yes, in *O*(*n*) | Use `nth` or `position` on [`handles`](pool::List::handles) | Yes | Yes |
//! | Reading from a handle: `range`, `ring` | Yes | Use a [`cursor`](Pool::cursor) | Yes | Yes |
//! | Removing a range | [`drain`](LinkedList::drain) | [`drain`](pool::List::drain) | [`drain_by_index`](RankedList::drain_by_index) | [`drain_by_index`](WeightedList::drain_by_index) |
//! | Moving a range | [`move_range_before`](LinkedList::move_range_before) | [`move_range_before`](Pool::move_range_before) | [`move_range_to_index`](RankedList::move_range_to_index) | Call `move_before` for each element |
//! | Other edits: `cursor_mut`, `extract_if`, `entries_mut`, `insert_after_with`, `rotate_to` | Yes | Yes | Use `edit` | Convert |
//! | Between lists: `append`, `prepend`, `split_off` | Yes | Yes, and the elements keep their handles | Use `edit` | Use `drain_by_index` and `extend` |
//! | `dedup`, `retain_unique`, `merge`, `rotate_left`, `range_mut` | Yes | Use a [`cursor_mut`](Pool::cursor_mut) | Use `edit` | Convert |
//! | With an index: `move_to_index`, `move_to_sorted`, `partition_point`, `compare_positions`, `entries_by_index` | Convert with `RankedList::from` | No | Yes | Yes |
//! | By weight: `set_weight`, `offset_of`, `at_offset`, `overlapping` | Convert with [`from_list`](WeightedList::from_list) | No | Convert with `into_list` and `from_list` | Yes |
//!
//! If the compiler says that a `RankedList` needs `DerefMut`, you have called a method that only
//! `LinkedList` has. Call it inside [`RankedList::edit`], as in `list.edit(|plain| plain.dedup())`. To
//! use such a method on a `WeightedList`, convert the list with [`into_list`](WeightedList::into_list),
//! and convert it back with [`from_list`](WeightedList::from_list), which asks for the weights again.
//! Both ways take *O*(*n*), and the elements keep their handles.
//!
//! # Guarantees
//!
//! - A handle names its own element until that element is removed or the list is compacted. It never names
//!   another element, [even in a clone](Handle#copies).
//! - A [`ShortHandle`] is the same id in eight bytes. A short handle whose element was removed is always
//!   refused. A short handle from another list is almost always refused: about 1 in 2 billion is accepted by
//!   mistake.
//! - If your `Drop`, `Clone`, comparison, hash, callback or iterator panics, every list stays valid. Each value
//!   is either still in a list or has been dropped exactly once. As with `Vec`, a second panic while the first
//!   is unwinding aborts the process.
//! - You cannot corrupt a list by leaking an iterator or a cursor, by an inconsistent `Ord`, or by a wrong size
//!   hint.
//!
//! # Ids outside the process
//!
//! Handles, short handles and the ids of a pool's lists implement `Display` and `FromStr`. To use them after a
//! restart, [save the list with its handles](manual::guide#save-a-list-with-its-handles). A list that is saved
//! in any other way refuses the old ids once it is loaded.
//!
//! An id from another run of the program is refused, because each list has a random number of about 62 bits,
//! which is part of its handles. A short handle has room for only some of that number, which is why it has the
//! chance of a mistake given above.
//!
//! In three cases that number is not random, so **an id from another run may be accepted**: without the `std`
//! feature, on bare WebAssembly, and after a `fork`.
//!
//! # Limits
//!
//! - A `u64` element takes 32 bytes in a `LinkedList`, 40 in a `Pool`, up to 64 in a `RankedList` and up to 75 in
//!   a `WeightedList`. Spare capacity comes on top of that. A clone takes up to 12 more bytes for each element,
//!   to remember the original's handles. Only [compacting](LinkedList::compact) gives memory back.
//! - Iteration is fastest when the order of the list matches the order in memory. After many moves, each step
//!   through a large list waits for a cache miss, until you compact the list. A `RankedList` is less affected,
//!   because its index lets it load several elements at once.
//! - Even an empty list allocates, for three nodes that hold no value.
//! - Values pass through the stack, and a debug build keeps about 30 copies of a value there. So box values that
//!   are larger than some tens of kilobytes.
//! - Whatever the elements borrow must outlive the list, so declare the borrowed data first.
//! - A list holds at most [`MAX_LEN`](LinkedList::MAX_LEN) elements, which is about 4.3 billion.
//! - The target must have atomic read-modify-write operations. If its atomics are only 32 bits wide, the numbers
//!   of lists repeat after 2³² lists, and a list could then accept another list's handle.
//!
//! # Features
//!
//! | Feature | Default | What it adds |
//! |---|---|---|
//! | `std` | yes | `retain_unique`, and ids that differ from run to run. Without this feature the crate is `no_std`, and needs only `alloc`. |
//! | `serde` | no | `Serialize` and `Deserialize`, which [store the values](manual::formats#plain) and not the handles. |
//! | `keep-handles` | no | The module `keep_handles`, which saves a list with its handles, and serde for the ids. It turns on `serde` and `std`. |
//! | `rayon` | no | `par_iter`, `par_iter_mut`, `into_par_iter`, `collect` and `par_extend` for `LinkedList` and `RankedList`, all in list order. One thread walks the list first, so they pay off when each element takes much work. It turns on `std`. |
//! | `arbitrary` | no | `Arbitrary` for all four types, so that the input of a fuzz target can hold them. It turns on `std`. |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// The public types.
mod list;
pub mod pool;
pub mod ranked;
pub mod weighted;

#[cfg(feature = "keep-handles")]
pub mod keep_handles;

// Their engines.
#[allow(unsafe_code)]
mod arena;
mod index;

// What they share.
mod common;
mod compare;
mod display;
mod error;
mod id_text;
mod integrations;
mod iterators;
mod position;
mod removing;

pub use arena::{Handle, ShortHandle};
pub use display::Style;
pub use error::{HandleError, InsertError};
pub use id_text::ParseIdError;
pub use list::{
    Bookmark, Cursor, CursorMut, Drain, Entries, EntriesMut, ExtractIf, Handles, IntoIter, Iter,
    IterMut, LinkedList, Range, RangeMut, Ring,
};
pub use pool::{ListId, Pool};
pub use position::Position;
pub use ranked::RankedList;
pub use weighted::WeightedList;

// These are unit tests, so that they can check private invariants and run with lowered limits.
#[cfg(test)]
#[path = "../tests/model/mod.rs"]
mod model;

#[cfg(doc)]
pub mod manual;

#[cfg(doctest)]
mod doctests;
