//! The formats, and the attributes under which serde buffers its input.

use std::error::Error;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize};

pub type Outcome<T> = Result<T, Box<dyn Error>>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Json,
    JsonValue,
    Toml,
    TomlValue,
    Yaml,
    Ron,
    RonWithNames,
    MessagePack,
    MessagePackNamed,
    Cbor,
    BsonDocument,
    Bincode,
    Postcard,
    BsonBytes,
    BsonRaw,
    Bson3Bytes,
    Bson3Raw,
    Bson3Document,
    // It cannot make every trip, so it is not in `ALL`.
    MessagePackValue,
}

use Format::*;

impl Format {
    pub const ALL: [Self; 18] = [
        Json,
        JsonValue,
        Toml,
        TomlValue,
        Yaml,
        Ron,
        RonWithNames,
        MessagePack,
        MessagePackNamed,
        Cbor,
        BsonDocument,
        Bincode,
        Postcard,
        BsonBytes,
        BsonRaw,
        Bson3Bytes,
        Bson3Raw,
        Bson3Document,
    ];

    pub fn describes_itself(self) -> bool {
        !matches!(self, Bincode | Postcard)
    }

    pub fn save<T: Serialize>(self, value: &T) -> Outcome<Vec<u8>> {
        Ok(match self {
            Json => serde_json::to_vec(value)?,
            JsonValue => serde_json::to_value(value)?.to_string().into(),
            Toml => toml::to_string(value)?.into(),
            TomlValue => toml::to_string(&toml::Value::try_from(value)?)?.into(),
            Yaml => serde_norway::to_string(value)?.into(),
            Ron => ron::to_string(value)?.into(),
            RonWithNames => {
                let config = ron::ser::PrettyConfig::new().struct_names(true).compact_arrays(true);
                ron::ser::to_string_pretty(value, config)?.into()
            }
            MessagePack => rmp_serde::to_vec(value)?,
            MessagePackNamed | MessagePackValue => rmp_serde::to_vec_named(value)?,
            Cbor => {
                let mut bytes = Vec::new();
                ciborium::into_writer(value, &mut bytes)?;
                bytes
            }
            BsonDocument => bson::to_vec(&bson::to_document(value)?)?,
            BsonBytes => bson::to_vec(value)?,
            BsonRaw => bson::to_raw_document_buf(value)?.into_bytes(),
            Bson3Bytes => bson3::serialize_to_vec(value)?,
            Bson3Raw => bson3::serialize_to_raw_document_buf(value)?.into_bytes(),
            Bson3Document => bson3::serialize_to_document(value)?.to_vec()?,
            Bincode => bincode::serialize(value)?,
            Postcard => postcard::to_allocvec(value)?,
        })
    }

    pub fn load<T: DeserializeOwned>(self, bytes: &[u8]) -> Outcome<T> {
        Ok(match self {
            Json => serde_json::from_slice(bytes)?,
            JsonValue => serde_json::from_value(serde_json::from_slice(bytes)?)?,
            Toml => toml::from_slice(bytes)?,
            TomlValue => toml::from_slice::<toml::Value>(bytes)?.try_into()?,
            Yaml => serde_norway::from_slice(bytes)?,
            Ron | RonWithNames => ron::de::from_bytes(bytes)?,
            MessagePack | MessagePackNamed => rmp_serde::from_slice(bytes)?,
            Cbor => ciborium::from_reader(bytes)?,
            BsonDocument => bson::from_document(bson::from_slice(bytes)?)?,
            BsonBytes | BsonRaw => bson::from_slice(bytes)?,
            Bson3Bytes | Bson3Raw => bson3::deserialize_from_slice(bytes)?,
            Bson3Document => {
                bson3::deserialize_from_document(bson3::Document::from_reader(bytes)?)?
            }
            MessagePackValue => rmpv::ext::from_value(rmpv::decode::read_value(&mut &*bytes)?)?,
            Bincode => bincode::deserialize(bytes)?,
            Postcard => postcard::from_bytes(bytes)?,
        })
    }
}

/// TOML, BSON and the wrappers need a struct at the top.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Field<T> {
    pub value: T,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wrapper {
    Bare,
    Flatten,
    Tag,
    Untagged,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Flattened<T> {
    title: String,
    #[serde(flatten)]
    pub inner: T,
}

impl<T> Flattened<T> {
    pub fn new(inner: T) -> Self {
        Self { title: "saved".into(), inner }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(tag = "version")]
enum Tagged<T> {
    First(T),
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged<T> {
    Only(T),
}

impl Wrapper {
    pub const ALL: [Self; 4] = [Self::Bare, Self::Flatten, Self::Tag, Self::Untagged];

    pub fn save<T: Serialize>(self, format: Format, inner: &T) -> Outcome<Vec<u8>> {
        match self {
            Self::Bare => format.save(inner),
            Self::Flatten => format.save(&Flattened::new(inner)),
            Self::Tag => format.save(&Tagged::First(inner)),
            Self::Untagged => format.save(&Untagged::Only(inner)),
        }
    }

    pub fn load<T: DeserializeOwned>(self, format: Format, bytes: &[u8]) -> Outcome<T> {
        match self {
            Self::Bare => format.load(bytes),
            Self::Flatten => format.load(bytes).map(|Flattened { inner, .. }| inner),
            Self::Tag => format.load(bytes).map(|Tagged::First(inner)| inner),
            Self::Untagged => format.load(bytes).map(|Untagged::Only(inner)| inner),
        }
    }
}

/// Reads its value through erased-serde.
pub struct Erased<T>(pub T);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Erased<T> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let mut input = <dyn erased_serde::Deserializer>::erase(input);
        erased_serde::deserialize(&mut input).map(Self).map_err(serde::de::Error::custom)
    }
}
