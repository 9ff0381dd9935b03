//! The number that a saved list starts with.

use core::fmt;

use serde::de::{self, Deserialize, Deserializer, Unexpected, Visitor};
use serde::ser::{Serialize, Serializer};

const LATEST: u32 = 2;

/// Added to the version in a binary format. postcard stores no types, so the reader of a plain list
/// takes the version for a length. This one is so large that the input runs out, which is an error.
const BINARY_MARK: u32 = 0xffff_0000;

/// A version that this release can read. One reader serves them all, so it need not say which.
/// Reading any other fails at once, before the fields that may differ.
pub(super) struct Version;

impl Serialize for Version {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mark = if serializer.is_human_readable() { 0 } else { BINARY_MARK };
        serializer.serialize_u32(mark + LATEST)
    }
}

impl<'de> Deserialize<'de> for Version {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_u32(Self)
    }
}

impl Visitor<'_> for Version {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a format version (a list that was saved without its handles has none)")
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Self, E> {
        let Ok(number) = u32::try_from(number) else {
            return Err(E::invalid_value(Unexpected::Unsigned(number), &self));
        };
        match number.checked_sub(BINARY_MARK).unwrap_or(number) {
            1..=LATEST => Ok(self),
            unknown => Err(E::custom(format_args!(
                "unknown format version {unknown}: sentinel-list reads versions up to {LATEST}, so \
                 the list was saved without its handles, or by a later release"
            ))),
        }
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Self, E> {
        match u64::try_from(number) {
            Ok(number) => self.visit_u64(number),
            Err(_) => Err(E::invalid_value(Unexpected::Signed(number), &self)),
        }
    }
}
