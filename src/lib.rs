//! A doubly linked list with handles: insert, remove and reorder in *O*(1) at a remembered place.
//!
//! The nodes of a [`LinkedList`] live in one [`slotmap`] arena, between a permanent header and
//! trailer. Every insertion returns a [`Handle`], and a handle that is dead or belongs to another
//! list is refused. The list also has the methods of std's, and its cursors on stable Rust.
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
//! - `Vec` or `VecDeque`, if you edit only at the ends or look elements up by position. They are
//!   smaller and faster at both.
//! - std's `LinkedList`, if you splice long lists into each other, which is *O*(1) there and costs
//!   each moved element here; or if values must never move in memory.
//!
//! # Guarantees
//!
//! - A handle names one element for as long as it is in the list, and nothing ever after.
//!   [`Handle`] has the rules, including those for clones.
//! - If your `Drop`, `Clone`, comparison, hash, callback or iterator panics, the list is still whole,
//!   and each value is in it or has been dropped once. As with `Vec`, a second panic while the first
//!   unwinds aborts the process.
//! - Leaking an iterator or cursor, an inconsistent `Ord` and a wrong size hint cannot corrupt it.
//!
//! # Limits
//!
//! - A `u64` element takes 32 bytes. Only [`compact`](LinkedList::compact) gives memory back.
//! - Iteration is fastest when list order matches memory order. After many moves, a list larger
//!   than the cache pays a miss for each step, until it is compacted.
//! - Even an empty list allocates three slots, and values pass through the stack. A debug build
//!   keeps about 30 copies there, so box values of more than some tens of kilobytes.
//! - Whatever the elements borrow must outlive the list, so declare it first. std's collections
//!   escape this rule through an unstable attribute.
//! - A list holds at most [`MAX_LEN`](LinkedList::MAX_LEN) elements, about 4.3 billion.
//! - The target needs atomic read-modify-write operations. Where they are only 32 bits wide, list
//!   identities repeat after 2³² lists, and a foreign handle could then pass for a local one.
//!
//! # Features
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `std` | yes | `retain_unique`. Without it the crate is `no_std` and needs only `alloc`. |
//! | `serde` | no | `Serialize` and `Deserialize`, as a plain sequence that `Vec` can also read and write. |

#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// The public types.
mod list;
pub mod pool;
pub mod ranked;

// Their engine.
#[allow(unsafe_code)]
mod arena;

// What they share.
mod compare;
mod display;
mod error;
mod integrations;
mod iterators;
mod position;

pub use arena::{Handle, ShortHandle};
pub use display::Style;
pub use error::{HandleError, InsertError};
pub use list::{
    Bookmark, Cursor, CursorMut, Drain, Entries, EntriesMut, ExtractIf, Handles, IntoIter, Iter,
    IterMut, LinkedList, Range, RangeMut, Ring,
};
pub use pool::{ListId, Pool};
pub use position::Position;
pub use ranked::RankedList;

// These are unit tests, so that they can check private invariants and run with lowered limits.
#[cfg(test)]
#[path = "../tests/model/mod.rs"]
mod model;

/// Runs the manual's examples as doctests.
#[cfg(all(doctest, feature = "std"))]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;

    #[doc = include_str!("../docs/guide.md")]
    struct Guide;

    #[doc = include_str!("../docs/from-std.md")]
    struct FromStd;
}
