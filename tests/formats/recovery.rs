//! The recipes in `docs/formats.md` that open a file whose ids are refused.

use std::collections::BTreeMap;
use std::fmt::Debug;

use sentinel_list::{Handle, LinkedList, ShortHandle};
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize};

use crate::format::Format::{self, *};
use crate::format::{Erased, Field, Wrapper};

#[derive(Deserialize)]
#[serde(transparent)]
struct AnyHandle(#[serde(deserialize_with = "from_integers")] Handle);

#[derive(Deserialize)]
#[serde(transparent)]
struct AnyShort(#[serde(deserialize_with = "from_bits")] ShortHandle);

// From docs/formats.md:
fn from_integers<'de, D: Deserializer<'de>>(input: D) -> Result<Handle, D::Error> {
    let (slot, version, issuer) = <(u32, u32, u64)>::deserialize(input)?;
    format!("{slot}v{version}@{issuer:016x}").parse().map_err(Error::custom)
}

fn from_bits<'de, D: Deserializer<'de>>(input: D) -> Result<ShortHandle, D::Error> {
    ShortHandle::from_bits(u64::deserialize(input)?).ok_or(Error::custom("0 is no short handle"))
}
// End of the copy.

#[derive(Deserialize)]
struct Flattening<T> {
    value: T,
    #[serde(flatten)]
    _rest: BTreeMap<String, serde::de::IgnoredAny>,
}

/// What each place that refuses a small id makes of `id`, when it is read as an `L`.
fn in_each_place<L: DeserializeOwned>(
    format: Format,
    id: impl Serialize,
) -> [Result<L, String>; 4] {
    #[derive(Deserialize)]
    struct Rest<T> {
        #[serde(rename = "title")]
        _title: String,
        #[serde(flatten)]
        rest: BTreeMap<String, T>,
    }

    let save = |wrapper: Wrapper| wrapper.save(format, &Field { value: &id }).unwrap();
    let [untagged, flat, tag] = [Wrapper::Untagged, Wrapper::Flatten, Wrapper::Tag].map(save);
    [
        Wrapper::Untagged.load(format, &untagged).map(|Field { value }| value),
        format.load(&flat).map(|Rest { mut rest, .. }| rest.remove("value").unwrap()),
        Wrapper::Flatten.load(format, &flat).map(|Flattening { value, .. }| value),
        Wrapper::Tag.load(format, &tag).map(|Field { value: Erased(value) }| value),
    ]
    .map(|loaded| loaded.map_err(|error| error.to_string()))
}

#[test]
fn a_small_id_that_is_refused_loads_through_its_integers_and_the_error_says_so() {
    fn check<I, L>(id: I, unwrap: fn(L) -> I)
    where
        I: Serialize + DeserializeOwned + Copy + PartialEq + Debug,
        L: DeserializeOwned,
    {
        for format in [MessagePack, MessagePackNamed, Cbor] {
            let [_, errors @ ..] = in_each_place::<I>(format, id).map(Result::unwrap_err);
            // An untagged enum puts its own message in place of ours.
            assert!(errors.iter().all(|error| error.contains("deserialize_with")), "{errors:?}");
            assert!(errors.iter().all(|error| error.contains(SECTION)), "{errors:?}");
            assert_eq!(in_each_place(format, id).map(|loaded| unwrap(loaded.unwrap())), [id; 4]);
        }
    }

    const SECTION: &str = "Read an id from its integers";
    assert!(include_str!("../../docs/formats.md").contains(&format!("### {SECTION}\n")));
    check("5v1@0000000000000002".parse().unwrap(), |AnyHandle(id)| id);
    check("3000000000".parse().unwrap(), |AnyShort(id)| id);
}

#[test]
fn a_binary_file_is_refused_through_a_json_value_and_loads_through_its_own_crate() {
    let saved = Field { value: LinkedList::new().push_back(()) };
    for wrapper in [Wrapper::Flatten, Wrapper::Tag, Wrapper::Untagged] {
        let file = wrapper.save(Cbor, &saved).unwrap();
        let json = Json.save(&Cbor.load::<serde_json::Value>(&file).unwrap()).unwrap();
        assert!(wrapper.load::<Field<Handle>>(JsonValue, &json).is_err());
        assert_eq!(wrapper.load::<Field<Handle>>(Cbor, &file).unwrap(), saved);
    }
}

#[test]
fn serde_json_core_behind_erased_serde_loads_an_id_through_its_text() {
    #[derive(Deserialize)]
    struct Parsed {
        #[serde(deserialize_with = "parse")]
        value: Handle,
    }

    fn parse<'de, D: Deserializer<'de>>(input: D) -> Result<Handle, D::Error> {
        <&str>::deserialize(input)?.parse().map_err(Error::custom)
    }

    let saved = Field { value: LinkedList::new().push_back(()) };
    let json = Json.save(&saved).unwrap();
    assert_eq!(serde_json_core::from_slice::<Field<Handle>>(&json).unwrap().0, saved);
    assert!(serde_json_core::from_slice::<Erased<Field<Handle>>>(&json).is_err());
    let (Erased(Parsed { value }), _) = serde_json_core::from_slice(&json).unwrap();
    assert_eq!(value, saved.value);
}
