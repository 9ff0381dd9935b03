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
#[inline]
pub(super) fn is_buffer<D>() -> bool {
    names::<D>(&["serde", "serde_with"], "::content::")
}

/// Whether `D` comes from erased-serde, as in typetag and serde-untagged. It may hide a buffer.
#[inline]
pub(super) fn is_erased<D>() -> bool {
    names::<D>(&["erased_serde"], "erased_serde::de::Deserializer")
}

/// Whether `D` or one of its type arguments is from one of `crates`, and has `part` in its path.
#[inline]
fn names<D>(crates: &[&str], part: &str) -> bool {
    let name = any::type_name::<D>();
    let is_ours = |path: &str| {
        crates.iter().any(|ours| path.strip_prefix(ours).is_some_and(|rest| rest.starts_with("::")))
    };
    // The first test only saves time, since this runs for each id.
    name.contains(part)
        && name.split(['<', ' ', '&', '(']).any(|path| is_ours(path) && path.contains(part))
}
