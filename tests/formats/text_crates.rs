//! In each crate for JSON, TOML or YAML, an id is only text, as it is in serde_json.

use sentinel_list::{Handle, LinkedList, ShortHandle};
use serde::{Deserialize, Serialize};

use crate::format::{Erased, Field, Flattened};
use crate::state::State;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Id {
    id: ShortHandle,
}

/// The id's own buffer is given away, so only the format can tell that a small number is no id.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Either {
    Element {
        #[serde(flatten)]
        id: Id,
    },
    Row {
        id: u64,
    },
    Handle {
        id: Handle,
    },
    Date {
        id: [u64; 3],
    },
}

fn assert_tells_numbers_from_ids(save: fn(&Either) -> String, load: fn(&str) -> Either) {
    for id in [7, u32::MAX.into(), 1 << 32, 1_700_000_000_000, i64::MAX as u64] {
        assert_eq!(load(&format!(r#"{{"id": {id}}}"#)), Either::Row { id });
        assert_eq!(load(&format!(r#"{{"id": [12, 5, {id}]}}"#)), Either::Date { id: [12, 5, id] });
    }
    let list = LinkedList::from_iter(0..100);
    let at_limits = [1, 7, u32::MAX.into(), 1 << 32, 1 << 63, u64::MAX].map(ShortHandle::from_bits);
    for id in list.handles().map(|handle| handle.short()).chain(at_limits.map(Option::unwrap)) {
        let element = Either::Element { id: Id { id } };
        assert_eq!(load(&format!(r#"{{"id": "{id}"}}"#)), element);
        assert_eq!(load(&save(&element)), element);
    }
    let handle = Either::Handle { id: list.front_handle().unwrap() };
    assert_eq!(load(&save(&handle)), handle);
}

#[derive(Debug, PartialEq, serde_implicit::Deserialize)]
enum Event {
    Click {
        #[serde_implicit(tag)]
        id: ShortHandle,
    },
}

fn assert_only_text_loads_through_serde_implicit(load: fn(&str) -> Option<Event>) {
    for bits in [7, u32::MAX.into(), 1 << 32, 5157329483513794566, i64::MAX as u64] {
        let click = Event::Click { id: ShortHandle::from_bits(bits).unwrap() };
        assert_eq!(load(&format!(r#"{{"id": "{bits}"}}"#)), Some(click));
        assert_eq!(load(&format!(r#"{{"id": {bits}}}"#)), None);
    }
}

macro_rules! test_crates {
    ($($format:ident: $load:expr,)*) => {$(
        #[test]
        fn $format() {
            let save = |value: &Either| $format::to_string(value).unwrap();
            assert_tells_numbers_from_ids(save, |text| $load(text).unwrap());
            assert_only_text_loads_through_serde_implicit(|text| $load(text).ok());

            let file = $format::to_string(&Flattened::new(State::worn())).unwrap();
            let loaded: Flattened<State> = $load(&file).unwrap();
            loaded.inner.assert_holds(&[1, 3, 4]);
        }
    )*};
}

test_crates! {
    serde_json: serde_json::from_str,
    serde_json_lenient: serde_json_lenient::from_str,
    json5: json5::from_str,
    simd_json: |text: &str| simd_json::from_reader(text.as_bytes()),
    sonic_rs: sonic_rs::from_str,
    serde_yaml: serde_yaml::from_str,
    serde_yml: serde_yml::from_str,
    serde_yaml_ng: serde_yaml_ng::from_str,
    serde_saphyr: serde_saphyr::from_str,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Target {
    Id(ShortHandle),
    Millis(u64),
}

const MILLIS: Field<Target> = Field { value: Target::Millis(1_700_000_000_000) };

#[test]
fn serde_json_lenient_keeps_a_time_beside_an_id() {
    let file = serde_json_lenient::to_string(&MILLIS).unwrap();
    assert_eq!(serde_json_lenient::from_str::<Field<Target>>(&file).unwrap(), MILLIS);
}

/// It reads no JSON, so it cannot share the other crates' test.
#[test]
fn basic_toml() {
    fn trip<T: Serialize + serde::de::DeserializeOwned>(value: &T) -> T {
        basic_toml::from_str(&basic_toml::to_string(value).unwrap()).unwrap()
    }

    assert_eq!(trip(&MILLIS), MILLIS);
    let handle = LinkedList::new().push_back(());
    for value in [
        Either::Element { id: Id { id: handle.short() } },
        Either::Handle { id: handle },
        Either::Row { id: 7 },
        Either::Row { id: 1 << 32 },
        Either::Date { id: [12, 5, 1 << 32] },
    ] {
        assert_eq!(trip(&value), value);
    }
}

#[test]
fn behind_erased_serde_a_text_format_still_gives_a_large_number_as_an_id() {
    let file = serde_json::to_string(&MILLIS).unwrap();
    let Erased(Field { value }) = serde_json::from_str(&file).unwrap();
    assert!(matches!(value, Target::Id(_)));
}
