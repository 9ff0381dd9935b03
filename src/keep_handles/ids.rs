//! Ids as strings in a human-readable format, where a number might be rounded, and otherwise as integers.

use alloc::string::String;
use core::fmt;
use core::marker::PhantomData;

use serde::de::value::SeqAccessDeserializer;
use serde::de::{
    self, Deserialize, Deserializer, IntoDeserializer, MapAccess, SeqAccess, Unexpected, Visitor,
};
use serde::ser::{Serialize, Serializer};

use crate::arena::Identity;
use crate::id_text::Id;
use crate::integrations::other_crates::{Reader, XML_TEXT_KEY, is_bson};
use crate::{Handle, ListId, ShortHandle};

/// Writes the text of `Display` in a human-readable format, and three integers in any other. BSON gets
/// the text if it cannot hold the integers. See [`keep_handles`](crate::keep_handles).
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
/// in any other. BSON gets the string if it cannot hold the `u64`.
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
    /// The one of its integers that has 64 bits.
    fn random_part(&self) -> u64;

    /// Whether the random part is so small that ordinary numbers are far more likely to spell it.
    fn looks_like_other_data(&self) -> bool {
        u32::try_from(self.random_part()).is_ok()
    }
}

impl Stored for Handle {
    fn random_part(&self) -> u64 {
        self.issuer.to_numbers()
    }
}

impl Stored for ShortHandle {
    fn random_part(&self) -> u64 {
        self.to_numbers()
    }
}

impl Stored for Identity {
    fn random_part(&self) -> u64 {
        self.to_numbers()
    }

    /// By itself, an identity is only ever in a saved list's table, where nothing else can be.
    fn looks_like_other_data(&self) -> bool {
        false
    }
}

fn write<I: Stored<Numbers: Serialize>, S: Serializer>(
    id: &I,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let is_too_large = is_bson::<S::Error>() && i64::try_from(id.random_part()).is_err();
    match serializer.is_human_readable() || is_too_large {
        true => serializer.collect_str(id),
        false => id.to_numbers().serialize(serializer),
    }
}

/// Asks for the form that the format writes. `numbers` asks a binary format.
fn read<'de, I: Stored<Numbers: Deserialize<'de>>, D: Deserializer<'de>>(
    deserializer: D,
    numbers: impl FnOnce(D, EitherForm<I, D>) -> Result<I, D::Error>,
) -> Result<I, D::Error> {
    let reader = Reader::of(&deserializer);
    let either = EitherForm { reader, types: PhantomData };
    match reader {
        Reader::Text => deserializer.deserialize_str(TextForm(PhantomData)),
        Reader::HumanReadable => deserializer.deserialize_str(either),
        Reader::Hiding | Reader::BsonBuffer => deserializer.deserialize_any(either),
        Reader::Binary => numbers(deserializer, either),
    }
}

/// Takes only an id's text.
struct TextForm<I>(PhantomData<I>);

impl<I: Id> Visitor<'_> for TextForm<I> {
    type Value = I;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(I::EXPECTED)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<I, E> {
        text.parse().map_err(|error| E::custom(format_args!("invalid id {text:?}: {error}")))
    }
}

/// Takes an id's text or its integers, whichever the deserializer `D` offers.
struct EitherForm<I, D> {
    reader: Reader,
    types: PhantomData<(I, D)>,
}

impl<'de, I: Stored<Numbers: Deserialize<'de>>, D: Deserializer<'de>> EitherForm<I, D> {
    fn numbers<N: Deserializer<'de>>(self, numbers: N) -> Result<I, N::Error> {
        let id = I::from_numbers(Deserialize::deserialize(numbers)?).map_err(de::Error::custom)?;
        if id.looks_like_other_data() && self.reader.holds_other_integers::<D>() {
            let found = Unexpected::Other(
                "a number below 2^32, which is too small for an id here (if it is one, read it with \
                 `deserialize_with`, as \"Read an id from its integers\" in sentinel-list's docs/formats.md shows)",
            );
            return Err(de::Error::invalid_value(found, &self));
        }
        Ok(id)
    }
}

impl<'de, I: Stored<Numbers: Deserialize<'de>>, D: Deserializer<'de>> Visitor<'de>
    for EitherForm<I, D>
{
    type Value = I;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(I::EXPECTED)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<I, E> {
        let id: I = TextForm(PhantomData).visit_str(text)?;
        if self.reader == Reader::BsonBuffer && id.looks_like_other_data() {
            return Err(E::invalid_type(Unexpected::Str(text), &"an id's integers"));
        }
        Ok(id)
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

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<I, A::Error> {
        match map.next_entry::<String, String>() {
            Ok(Some((key, text))) if key == XML_TEXT_KEY && map.next_key::<String>()?.is_none() => {
                self.visit_str(&text)
            }
            _ => Err(de::Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}
