//! Recognising the deserializers that may hold either form of an id, whatever they say they hold.
//!
//! For `flatten`, `tag` and `untagged`, serde reads its input into a buffer and replays it. The buffer
//! calls itself human-readable whichever format filled it, and refuses to give an integer to a reader
//! that asks for text. So a buffer must be asked for "any" value. Asking every format for that would
//! be worse: the path extractors of web frameworks refuse, and JSON would pass a number that
//! JavaScript has rounded.
//!
//! A deserializer can be asked only once, and the buffers' types are private, which leaves only
//! their names to go by. `tests/formats` fails if a name changes.

use core::any;

/// Whether `D` is the buffer of serde or of serde_with, or an adapter around one.
pub(super) fn is_buffer<D>() -> bool {
    names::<D>(&["serde", "serde_with"], "::content::")
}

/// Whether `D` comes from erased-serde, as in typetag and serde-untagged. It may hide a buffer.
pub(super) fn is_erased<D>() -> bool {
    names::<D>(&["erased_serde"], "::Deserializer")
}

/// Whether `D` or one of its type arguments is from one of `crates`, and has `part` in its path.
fn names<D>(crates: &[&str], part: &str) -> bool {
    let name = any::type_name::<D>();
    let paths = name.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == ':'));
    let mut origins =
        paths.filter(|path| path.contains(part)).flat_map(|path| path.split_once("::"));
    // The first test only saves time.
    name.contains(part) && origins.any(|(origin, _)| crates.contains(&origin))
}
