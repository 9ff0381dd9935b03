//! Saves a list together with its handles, so that the handles still work once the list is loaded.
//!
//! Turn on the `keep-handles` feature, and put `#[serde(with = "sentinel_list::keep_handles")]` on a
//! field that is a [`LinkedList`], [`Pool`], [`RankedList`] or [`WeightedList`]. The feature also lets
//! you serialize the ids themselves, anywhere in your data.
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
//! The loaded list follows [the same rules as a clone](crate::Handle#copies), in this process or in
//! another. Ids that worked at the time of the save still work, and ids of removed elements are
//! still refused. An id that is given out after a save is not in that file, so save again to keep
//! it. You can save and load a list any number of times.
//!
//! Two things may surprise you. A list gets a new identity each time it is loaded, so the ids of one
//! list can differ in the part after the `@`. And a loaded list often refuses a wrong id as
//! [`Stale`](crate::HandleError::Stale), so that error does not prove that the element once existed.
//!
//! **Without the attribute**, serde stores only the values, and the loaded list refuses the saved
//! ids. A file that was saved with the attribute must be loaded with it, and any other file must be
//! loaded without it.
//!
//! In a human-readable format each id is a string, so JavaScript cannot round it, and it can be the key
//! of a map. [Stored formats](crate::manual::formats) lists the formats that are tested and their limits.
//! Read [Ids beside other data](crate::manual::formats#ids-beside-other-data) before you put an id in an
//! untagged enum.
//!
//! # A list inside another type
//!
//! The attribute goes on a field. To save a list that is inside a `Vec` or an `Option`, or a list by
//! itself, wrap the list in a struct:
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
mod version;

use serde::{Deserializer, Serializer};

use crate::integrations::other_crates::check_can_nest_sequences;
pub(crate) use format::{Load, Save};

/// Writes a list of any of the four types with its handles.
///
/// The time is linear in the most elements that the list has held since it was last compacted.
///
/// # Errors
///
/// Passes on any error from the serializer or from a value. Refuses quick-xml, which could not load the list.
pub fn serialize<L: Save, S: Serializer>(list: &L, serializer: S) -> Result<S::Ok, S::Error> {
    check_can_nest_sequences::<S>("a list that is saved with `keep_handles`")?;
    list.save(serializer)
}

/// Reads what [`serialize`] wrote, in time that is linear in the size of the input.
///
/// The list can take much more memory than its file. Each slot that the file describes takes the memory
/// of one element, even if the slot is empty. An empty slot is two bytes in postcard, and less than one
/// in a format that packs bits. If the input is untrusted, limit its size or box large values.
///
/// # Errors
///
/// Returns an error that names the cause if the input is damaged, was saved without its handles, or has a
/// later format version. The values that were already read are dropped. Some formats, such as postcard,
/// discard the message.
pub fn deserialize<'de, L: Load<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<L, D::Error> {
    L::load(deserializer)
}
