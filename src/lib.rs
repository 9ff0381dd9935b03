//! Doubly linked lists with handles: insert, remove and reorder in *O*(1) at a remembered place.
//!
//! | You have | Pick | An edit at a handle costs |
//! |---|---|---|
//! | One sequence | [`LinkedList`] | *O*(1) |
//! | Many sequences, and elements move between them | [`Pool`] | *O*(1) |
//! | One sequence, and you ask "what is at 5,000?" or "where is this one now?" | [`RankedList`] | *O*(log *n*) |
//! | Elements that differ in size, and you ask "which row is at pixel 5,000?" | [`WeightedList`] | *O*(log *n*) |
//!
//! The nodes live in a [`slotmap`] arena, between each list's permanent header and trailer. Every
//! insertion returns a [`Handle`], and a handle that is dead or belongs elsewhere is refused.
//! `LinkedList` also has the methods of std's list, and its cursors on stable Rust.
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
//! The `docs` folder of the source has a guide, the differences from std's list, and benchmarks.
//!
//! # When to pick something else
//!
//! - `Vec` or `VecDeque`, if you need no handles and edit only at the ends. They are smaller and
//!   faster.
//! - std's `LinkedList`, if values must never move in memory; or if you splice long lists into each
//!   other, which is *O*(1) there, and costs the shorter list in a pool.
//!
//! # Guarantees
//!
//! - A handle names its own element for as long as that is there, and nothing ever after. It does so
//!   [in every copy](Handle#copies): one issued before a clone works on both sides, and one issued
//!   afterwards only on its own.
//! - A [`ShortHandle`] takes eight bytes. A stale one is refused for good, and one from elsewhere but
//!   for a chance of about 2⁻³¹.
//! - If your `Drop`, `Clone`, comparison, hash, callback or iterator panics, every list is still whole,
//!   and each value is in one or has been dropped once. As with `Vec`, a second panic while the first
//!   unwinds aborts the process.
//! - Leaking an iterator or cursor, an inconsistent `Ord` and a wrong size hint cannot corrupt it.
//!
//! # Ids outside the process
//!
//! - To save a list together with its handles, use the `keep-handles` feature. Saved in any other way,
//!   it loads as a new list that refuses them.
//! - A short handle's [bits](ShortHandle::to_bits) need all 64 places. If they were rounded, cut
//!   short or otherwise altered, or come from another run, they are refused but for a chance of about
//!   2⁻³¹. A full handle from another run passes only if two identities of about 62 random bits are
//!   equal.
//! - Another run **cannot be told apart** where nothing is random: without `std`, on bare WebAssembly,
//!   and across `fork`.
//! - Ids sort the same in every run of a program that has one thread and loads none, so a `BTreeMap` of
//!   them replays alike. Their bits and hashes differ.
//!
//! # Limits
//!
//! - A `u64` element takes 32 bytes in a `LinkedList`, 40 in a `Pool`, up to 64 in a `RankedList`
//!   and up to 75 in a `WeightedList`. Spare capacity comes on top, and a copy takes up to 12 more.
//!   Only [compacting](LinkedList::compact) gives memory back.
//! - Iteration is fastest when list order matches memory order. After many moves, a list larger
//!   than the cache pays a miss for each step, until it is compacted. A `RankedList` overlaps them.
//! - Even an empty list allocates three slots, and values pass through the stack. A debug build
//!   keeps about 30 copies there, so box values of more than some tens of kilobytes.
//! - Whatever the elements borrow must outlive the list, so declare it first. std's collections
//!   escape this rule through an unstable attribute.
//! - A list holds at most [`MAX_LEN`](LinkedList::MAX_LEN) elements, about 4.3 billion.
//! - A format such as postcard spends no bytes on a `()`, so a few bytes can claim a list of billions,
//!   each of which takes a node: do not load such values from untrusted input.
//! - The crate needs atomics: the target must have read-modify-write operations. Where they are only
//!   32 bits wide, identities repeat after 2³² lists, and a foreign handle could then pass for a local one.
//!
//! # Features
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `std` | yes | `retain_unique`, and ids that differ from run to run. Without it the crate is `no_std` and needs only `alloc`. |
//! | `serde` | no | `Serialize` and `Deserialize`, in the form of a `Vec<T>`, a `Vec<Vec<T>>` for a pool, or a `Vec<(T, u64)>` for a weighted list. |
//! | `keep-handles` | no | The module `keep_handles`, which saves a list with its handles, and serde for `Handle`, `ShortHandle` and `ListId`. It turns on `serde` and `std`. |
//! | `rayon` | no | `par_iter`, `par_iter_mut`, `into_par_iter`, `collect` and `par_extend` in list order, for `LinkedList` and `RankedList`. It turns on `std`. |
//! | `arbitrary` | no | `Arbitrary` for all four types, so that a fuzz target can derive it. It turns on `std`. |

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
