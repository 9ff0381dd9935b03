//! Ids as strings in a human-readable format, where a number might be rounded, and otherwise as integers.

use alloc::string::String;
use core::fmt;
use core::marker::PhantomData;

use serde::de::value::SeqAccessDeserializer;
use serde::de::{
    self, Deserialize, Deserializer, IntoDeserializer, MapAccess, SeqAccess, Unexpected, Visitor,
};
use serde::ser::{Serialize, Serializer};

use super::readers::{holds_other_integers, may_replay_integers};
use crate::arena::Identity;
use crate::id_text::Id;
use crate::{Handle, ListId, ShortHandle};

/// Writes the text of `Display` in a human-readable format, and three integers in any other. See
/// [`keep_handles`](crate::keep_handles).
impl Serialize for Handle {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write(self, serializer)
    }
}

impl<'de> Deserialize<'de> for Handle {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer, |binary, visitor| binary.deserialize_tuple(3, visitor))
    }
}

/// Writes the id in the same form as a [`Handle`].
impl Serialize for ListId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for ListId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Handle::deserialize(deserializer).map(Self)
    }
}

/// Writes [`to_bits`](Self::to_bits): as a string of digits in a human-readable format, and as a `u64`
/// in any other.
impl Serialize for ShortHandle {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write(self, serializer)
    }
}

impl<'de> Deserialize<'de> for ShortHandle {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer, D::deserialize_u64)
    }
}

impl Serialize for Identity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write(self, serializer)
    }
}

impl<'de> Deserialize<'de> for Identity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer, D::deserialize_u64)
    }
}

/// An id that serde stores.
trait Stored: Id {
    /// Whether the id's random part is so small that ordinary numbers are far more likely to spell it.
    fn looks_like_other_data(&self) -> bool;
}

impl Stored for Handle {
    fn looks_like_other_data(&self) -> bool {
        u32::try_from(self.issuer.to_numbers()).is_ok()
    }
}

impl Stored for ShortHandle {
    fn looks_like_other_data(&self) -> bool {
        u32::try_from(self.to_bits()).is_ok()
    }
}

impl Stored for Identity {
    /// By itself, an identity is only ever in a saved list's table, where nothing else can be.
    fn looks_like_other_data(&self) -> bool {
        false
    }
}

fn write<I: Id<Numbers: Serialize>, S: Serializer>(
    id: &I,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    match serializer.is_human_readable() {
        true => serializer.collect_str(id),
        false => id.to_numbers().serialize(serializer),
    }
}

/// Asks for the form that the format writes. `numbers` asks a binary format.
fn read<'de, I: Stored<Numbers: Deserialize<'de>>, D: Deserializer<'de>>(
    deserializer: D,
    numbers: impl FnOnce(D, EitherForm<I>) -> Result<I, D::Error>,
) -> Result<I, D::Error> {
    if !deserializer.is_human_readable() {
        return numbers(deserializer, EitherForm::new(|| holds_other_integers::<D>(false)));
    }
    let visitor = EitherForm::new(|| holds_other_integers::<D>(true));
    if may_replay_integers::<D>() {
        deserializer.deserialize_any(visitor)
    } else {
        deserializer.deserialize_str(visitor)
    }
}

/// Takes an id's text or its integers, whichever the format offers.
struct EitherForm<I> {
    /// Whether integers here could be something else, as they could in an untagged enum. It is a
    /// function because the answer takes time, and a real id does not need it.
    may_be_other_data: fn() -> bool,
    id: PhantomData<I>,
}

impl<'de, I: Stored<Numbers: Deserialize<'de>>> EitherForm<I> {
    fn new(may_be_other_data: fn() -> bool) -> Self {
        Self { may_be_other_data, id: PhantomData }
    }

    fn numbers<D: Deserializer<'de>>(self, numbers: D) -> Result<I, D::Error> {
        let id = I::from_numbers(Deserialize::deserialize(numbers)?).map_err(de::Error::custom)?;
        if id.looks_like_other_data() && (self.may_be_other_data)() {
            let found = Unexpected::Other(
                "a number below 2^32, which is too small for an id here (if it is one, read it with \
                 `deserialize_with`: see \"Ids beside other data\" in sentinel-list's manual)",
            );
            return Err(de::Error::invalid_value(found, &self));
        }
        Ok(id)
    }
}

impl<'de, I: Stored<Numbers: Deserialize<'de>>> Visitor<'de> for EitherForm<I> {
    type Value = I;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(I::EXPECTED)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<I, E> {
        text.parse().map_err(|error| E::custom(format_args!("invalid id {text:?}: {error}")))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<I, E> {
        self.numbers(number.into_deserializer())
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<I, E> {
        self.numbers(number.into_deserializer())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, numbers: A) -> Result<I, A::Error> {
        self.numbers(SeqAccessDeserializer::new(numbers))
    }

    /// quick-xml gives an element's text as a map of one entry, when it is asked for any value.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<I, A::Error> {
        match map.next_entry::<String, String>() {
            Ok(Some((key, text))) if key == "$text" && map.next_key::<String>()?.is_none() => {
                self.visit_str(&text)
            }
            _ => Err(de::Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}
