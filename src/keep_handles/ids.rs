//! Ids as strings in a human-readable format, where a number might be rounded, and otherwise as integers.

use core::fmt;
use core::num::NonZeroU64;

use serde::de::{self, Deserialize, Deserializer, Unexpected, Visitor};
use serde::ser::{Serialize, Serializer};

use crate::arena::{Identity, Key};
use crate::{Handle, ListId, ShortHandle};

/// Needs the `keep-handles` feature. See [`keep_handles`](crate::keep_handles).
impl Serialize for Handle {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (slot, version, issuer) = (self.key.slot() as u32, self.key.version(), self.issuer.0);
        match serializer.is_human_readable() {
            true => serializer.collect_str(&format_args!("{slot}v{version}@{issuer:016x}")),
            false => (slot, version, issuer).serialize(serializer),
        }
    }
}

/// Needs the `keep-handles` feature. See [`keep_handles`](crate::keep_handles).
impl<'de> Deserialize<'de> for Handle {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let parse = |text: &str| {
            let (key, issuer) = text.split_once('@')?;
            let (slot, version) = key.split_once('v')?;
            Some((slot.parse().ok()?, version.parse().ok()?, parse_identity(issuer)?))
        };
        let (slot, version, issuer) =
            read(deserializer, "an id like \"3v1@0123456789abcdef\"", parse)?;
        let Some(key) = Key::from_halves(slot, version) else {
            let cause = if version % 2 == 0 { "an even version" } else { "a sentinel's slot" };
            return Err(de::Error::custom(format_args!("the id {slot}v{version} has {cause}")));
        };
        Ok(Self { issuer: Identity(issuer), key })
    }
}

/// Writes it as a [`Handle`] is written. Needs the `keep-handles` feature.
impl Serialize for ListId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

/// Needs the `keep-handles` feature.
impl<'de> Deserialize<'de> for ListId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Handle::deserialize(deserializer).map(Self)
    }
}

/// Writes [its bits](Self::to_bits), which in a human-readable format are a decimal string. Needs the
/// `keep-handles` feature.
impl Serialize for ShortHandle {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match serializer.is_human_readable() {
            true => serializer.collect_str(&self.to_bits()),
            false => serializer.serialize_u64(self.to_bits()),
        }
    }
}

/// Needs the `keep-handles` feature.
impl<'de> Deserialize<'de> for ShortHandle {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let bits =
            read(deserializer, "a short handle as a string of digits", |text| text.parse().ok())?;
        Self::from_bits(bits).ok_or_else(|| de::Error::custom("a short handle is never 0"))
    }
}

impl Serialize for Identity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match serializer.is_human_readable() {
            true => serializer.collect_str(&format_args!("{:016x}", self.0)),
            false => self.0.serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Identity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer, "an identity of 16 hexadecimal digits, not all 0", parse_identity)
            .map(Self)
    }
}

fn parse_identity(text: &str) -> Option<NonZeroU64> {
    NonZeroU64::new(u64::from_str_radix(text, 16).ok().filter(|_| text.len() == 16)?)
}

/// Reads the integers of an id, or in a human-readable format parses them from a string.
fn read<'de, D: Deserializer<'de>, N: Deserialize<'de>>(
    deserializer: D,
    expected: &'static str,
    parse: fn(&str) -> Option<N>,
) -> Result<N, D::Error> {
    match deserializer.is_human_readable() {
        true => deserializer.deserialize_str(Text { expected, parse }),
        false => N::deserialize(deserializer),
    }
}

struct Text<N> {
    expected: &'static str,
    parse: fn(&str) -> Option<N>,
}

impl<N> Visitor<'_> for Text<N> {
    type Value = N;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expected)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<N, E> {
        (self.parse)(text).ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
    }
}
