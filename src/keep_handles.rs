//! Saving a list with its handles, for `#[serde(with = "sentinel_list::keep_handles")]`. Needs the
//! `keep-handles` feature.
//!
//! It works on a field that is a [`LinkedList`], [`Pool`], [`RankedList`] or [`WeightedList`]. The
//! values may hold handles too.
//!
//! ```
//! use sentinel_list::{Handle, LinkedList};
//! use serde::{Deserialize, Serialize};
//!
//! #[derive(Serialize, Deserialize)]
//! struct Player {
//!     #[serde(with = "sentinel_list::keep_handles")]
//!     songs: LinkedList<String>,
//!     playing: Handle,
//! }
//!
//! let mut songs = LinkedList::new();
//! let playing = songs.push_back("intro".to_string());
//! let json = serde_json::to_string(&Player { songs, playing })?;
//!
//! let loaded: Player = serde_json::from_str(&json)?;
//! assert_eq!(loaded.songs[loaded.playing], "intro");
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! What is loaded is a copy, in this process or another, under [the rules that `clone`
//! has](crate::Handle#copies). Ids from before the save work, and equal those that the loaded list
//! gives. Dead ones stay dead. Later ones from either side are refused by the other. It can be saved
//! and loaded again, any number of times.
//!
//! **Without the attribute** a list is a plain sequence of values, and the loaded list refuses the saved
//! ids. Neither form can be read as the other.
//!
//! In a human-readable format each id is a string, so it survives JavaScript and can be a map's key.
//! `docs/formats.md` in the source specifies the format.
//!
//! # A list inside another type
//!
//! For a list in a `Vec` or an `Option`, or saved by itself, wrap it:
//!
//! ```
//! # use sentinel_list::LinkedList;
//! # use serde::{Deserialize, Serialize};
//! #[derive(Serialize, Deserialize)]
//! #[serde(transparent, bound(serialize = "T: Serialize", deserialize = "T: Deserialize<'de>"))]
//! struct Kept<T>(#[serde(with = "sentinel_list::keep_handles")] LinkedList<T>);
//!
//! let mut lanes = vec![Kept(LinkedList::new())];
//! let car = lanes[0].0.push_back(7);
//! let loaded: Vec<Kept<u8>> = serde_json::from_str(&serde_json::to_string(&lanes)?)?;
//! assert_eq!(loaded[0].0[car], 7);
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! [`LinkedList`]: crate::LinkedList
//! [`Pool`]: crate::Pool
//! [`RankedList`]: crate::RankedList
//! [`WeightedList`]: crate::WeightedList

mod format;
mod ids;

use serde::{Deserializer, Serializer};

pub(crate) use format::{Load, Save};

/// Writes a list of any of the four types with its handles. *O*(the most elements that it has held
/// since it was compacted).
///
/// # Errors
///
/// If the serializer or a value gives one.
pub fn serialize<L: Save, S: Serializer>(list: &L, serializer: S) -> Result<S::Ok, S::Error> {
    list.save(serializer)
}

/// Reads what [`serialize`] wrote. *O*(the input), and the list has at most a node for each byte of it.
/// A vacant node is as large as any other, so box large values, or limit the size of untrusted input.
///
/// # Errors
///
/// Any input gives a whole list, or an error that names the cause: an unknown format version, a slot
/// that is used twice, a sentinel's slot, an even version and so on. The values read until then are
/// dropped. Some formats, such as postcard, discard the message.
pub fn deserialize<'de, L: Load<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<L, D::Error> {
    L::load(deserializer)
}
