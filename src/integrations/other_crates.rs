//! All that the serde code knows of other crates. It goes by the names of their types, since serde tells
//! little about a format and the buffers' types are private. `tests/formats` fails if a name changes.
//!
//! For `flatten`, `tag` and `untagged`, serde reads its input into a buffer and replays it. The buffer
//! calls itself human-readable whichever format filled it, and refuses to give an integer to a reader
//! that asks for text. A deserializer can be asked only once, so a buffer that may hold an id's integers
//! must be asked for "any" value. Other readers are not, since some refuse, as serde-json-core does.
#![cfg_attr(not(feature = "keep-handles"), allow(dead_code))]

use core::any::type_name;

use serde::{Deserializer, Serializer, ser};

/// The crates whose formats never read an id's text as an integer, as csv, config and figment may. Each
/// is known by its error type, which a buffer keeps from the format that filled it.
const TEXT_FORMATS: [&str; 15] = [
    "serde_json",
    "serde_json_lenient",
    "json5",
    "simd_json",
    "sonic_rs",
    "serde_norway",
    "serde_yaml",
    "serde_yaml_ng",
    "serde_yml",
    "noyalib", // serde_yml's error, from its version 0.0.13
    "serde_saphyr",
    "toml",
    "toml_edit",
    "basic_toml",
    "ron",
];

/// When quick-xml is asked for any value, it gives an element's text as a map with this one key.
pub(crate) const XML_TEXT_KEY: &str = "$text";

/// What kind of deserializer an id is read from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reader {
    /// One of [`TEXT_FORMATS`], or a buffer that it filled. It holds an id only as text.
    Text,
    /// It calls itself human-readable, but may hide a binary format.
    Hiding,
    /// Any other that calls itself human-readable.
    HumanReadable,
    /// A buffer that BSON's bytes filled, and that calls itself binary as they do. It has an id as text
    /// if the id is too large for BSON's integers, or is the key of a map.
    BsonBuffer,
    /// Any other that calls itself binary.
    Binary,
}

impl Reader {
    #[inline]
    pub(crate) fn of<'de, D: Deserializer<'de>>(deserializer: &D) -> Self {
        match deserializer.is_human_readable() {
            true if TEXT_FORMATS.iter().any(|name| is_from::<D::Error>(name)) => Self::Text,
            true if is_erased::<D::Error>() || buffer::<D>().is_some() => Self::Hiding,
            true => Self::HumanReadable,
            false if is_bson::<D::Error>() && buffer::<D>().is_some() => Self::BsonBuffer,
            false => Self::Binary,
        }
    }

    /// Whether small integers in `D` are more likely to be other data than an id. Refusing them can lose
    /// a real id, so a reader that is not known here gets the benefit of the doubt.
    pub(crate) fn holds_other_integers<'de, D: Deserializer<'de>>(self) -> bool {
        match buffer::<D>() {
            // A buffer is lent when its owner may go on to try another type, and otherwise given away.
            Some(path) => path.ends_with("::ContentRefDeserializer"),
            // erased-serde hides the format, which is most often text.
            None => self == Self::Hiding,
        }
    }
}

/// Whether `E` is the error of bson, which has no integer above `i64::MAX`.
#[inline]
pub(crate) fn is_bson<E>() -> bool {
    is_from::<E>("bson")
}

/// Refuses a format that would write `what` without an error, and never load it as it was.
#[inline]
pub(crate) fn check_can_nest_sequences<S: Serializer>(what: &str) -> Result<(), S::Error> {
    if is_from::<S::Error>("quick_xml") {
        return Err(ser::Error::custom(format_args!(
            "quick-xml cannot load {what}, because it runs nested sequences together: use another \
             format, or the plain form of a `LinkedList` or `RankedList`, which works"
        )));
    }
    Ok(())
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
    is_from::<E>("erased_serde")
}

/// Whether that crate defines `T`, or what `T` is a `Box` of.
#[inline]
fn is_from<T>(crate_name: &str) -> bool {
    let name = type_name::<T>();
    let name = name.strip_prefix("alloc::boxed::Box<").unwrap_or(name);
    name.strip_prefix(crate_name).is_some_and(|rest| rest.starts_with("::"))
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
