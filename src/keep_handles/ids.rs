//! Ids as strings in a human-readable format, where a number might be rounded, and otherwise as integers.

use core::marker::PhantomData;
use core::{any, fmt};

use serde::de::value::SeqAccessDeserializer;
use serde::de::{self, Deserialize, Deserializer, IntoDeserializer, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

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
fn read<'de, I: Id<Numbers: Deserialize<'de>>, D: Deserializer<'de>>(
    deserializer: D,
    numbers: impl FnOnce(D, EitherForm<I>) -> Result<I, D::Error>,
) -> Result<I, D::Error> {
    let visitor = EitherForm(PhantomData);
    if !deserializer.is_human_readable() {
        numbers(deserializer, visitor)
    } else if is_buffer::<D>() {
        deserializer.deserialize_any(visitor)
    } else {
        deserializer.deserialize_str(visitor)
    }
}

/// Whether `D` replays what serde has buffered for `flatten`, `tag` or `untagged`. The buffer calls
/// itself human-readable whichever format filled it, so it may hold either form of an id.
///
/// The buffer's type is private, which leaves only its name to go by. `tests/formats` fails if that
/// changes. Asking every format for "any" value would be worse: CSV would guess that some ids are
/// numbers, XML would give a map, and JSON would pass a number that JavaScript has rounded.
fn is_buffer<D>() -> bool {
    any::type_name::<D>().contains("::content::Content")
}

/// Takes an id's text or its integers, whichever the format offers.
struct EitherForm<I>(PhantomData<I>);

impl<'de, I: Id<Numbers: Deserialize<'de>>> EitherForm<I> {
    fn numbers<D: Deserializer<'de>>(numbers: D) -> Result<I, D::Error> {
        I::from_numbers(Deserialize::deserialize(numbers)?).map_err(de::Error::custom)
    }
}

impl<'de, I: Id<Numbers: Deserialize<'de>>> Visitor<'de> for EitherForm<I> {
    type Value = I;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(I::EXPECTED)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<I, E> {
        text.parse().map_err(|error| E::custom(format_args!("invalid id {text:?}: {error}")))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<I, E> {
        Self::numbers(number.into_deserializer())
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<I, E> {
        Self::numbers(number.into_deserializer())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, numbers: A) -> Result<I, A::Error> {
        Self::numbers(SeqAccessDeserializer::new(numbers))
    }
}
