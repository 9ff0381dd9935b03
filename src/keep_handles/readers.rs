//! What a deserializer's type tells about the ids that it may hold.
//!
//! For `flatten`, `tag` and `untagged`, serde reads its input into a buffer and replays it. The buffer
//! calls itself human-readable whichever format filled it, and refuses to give an integer to a reader
//! that asks for text. So a buffer must be asked for "any" value. Asking every format for that would
//! be worse: the path extractors of web frameworks refuse, and JSON would pass a number that
//! JavaScript has rounded.
//!
//! A deserializer can be asked only once, and the buffers' types are private, which leaves only
//! their names to go by. The table in `tests/formats/places.rs` fails if a name changes.

use core::any::type_name;

use serde::Deserializer;

/// The crates whose formats never read an id's text as an integer, as csv, config and figment may. Each
/// is known by its error type, which a buffer keeps from the format that filled it.
///
/// Add no name to this list or to the next, and move none. The names decide which integers count as an
/// id, and each change to them has broken a case that worked.
const TEXT_FORMATS: [&str; 6] =
    ["serde_json", "serde_norway", "serde_yaml", "toml", "toml_edit", "ron"];

/// More such crates. They refuse small integers too, but releases have loaded an id's other integers
/// from them through any crate's buffer, so [`may_replay_integers`] must not count them.
const LENIENT_TEXT_FORMATS: [&str; 7] = [
    "json5",
    "simd_json",
    "sonic_rs",
    "serde_yaml_ng",
    "serde_yml",
    "noyalib", // serde_yml's error, from its version 0.0.13
    "serde_saphyr",
];

/// Whether `D` may hold an id's integers although it calls itself human-readable.
#[inline]
pub(super) fn may_replay_integers<'de, D: Deserializer<'de>>() -> bool {
    match buffer::<D>() {
        // An id can only be text in a text format. But releases have loaded its integers from the
        // buffers of serde and serde_with, so files may rely on that.
        Some(path) if is_from(type_name::<D::Error>(), &TEXT_FORMATS) => {
            is_from(path, &["serde", "serde_with"])
        }
        Some(_) => true,
        None => is_erased::<D::Error>(),
    }
}

/// Whether small integers in `D` are more likely to be other data than an id. Refusing them can lose
/// a real id, so a reader that is not known here gets the benefit of the doubt.
pub(super) fn holds_other_integers<'de, D: Deserializer<'de>>(is_human_readable: bool) -> bool {
    let error = type_name::<D::Error>();
    is_from(error, &TEXT_FORMATS)
        || is_from(error, &LENIENT_TEXT_FORMATS)
        || match buffer::<D>() {
            // A buffer is lent when its owner may go on to try another type, and otherwise given away.
            Some(path) => path.ends_with("::ContentRefDeserializer"),
            // The format is hidden, and is most often text.
            None => is_erased::<D::Error>() && is_human_readable,
        }
}

/// The path of serde's buffer or of another crate's copy, if `D` is one or is an adapter around one.
#[inline]
fn buffer<D>() -> Option<&'static str> {
    const MODULE: &str = "::content::";
    // The first test only saves time, since this runs for each id.
    let name = Some(type_name::<D>()).filter(|name| name.contains(MODULE))?;
    name.split(['<', '>', ',', ' ', '&', '(', ')'])
        .find(|path| path.contains(MODULE) && path.ends_with("Deserializer"))
}

/// Whether `E` is the error of erased-serde, which typetag and serde-untagged use. It hides the
/// format, and may hide a buffer.
#[inline]
fn is_erased<E>() -> bool {
    is_from(type_name::<E>(), &["erased_serde"])
}

#[inline]
fn is_from(path: &str, crates: &[&str]) -> bool {
    crates.iter().any(|name| path.strip_prefix(name).is_some_and(|rest| rest.starts_with("::")))
}

#[cfg(test)]
mod tests {
    use super::*;

    mod content {
        pub struct ContentStream;
        pub struct ContentDeserializer<E>(E);
    }

    #[test]
    fn only_a_deserializer_in_a_module_named_content_is_a_buffer() {
        assert!(buffer::<Option<&content::ContentDeserializer<()>>>().is_some());
        assert_eq!(buffer::<serde::de::value::U8Deserializer<content::ContentStream>>(), None);
    }
}
