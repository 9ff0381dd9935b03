//! The other crates for JSON and YAML keep small numbers as data, as serde_json does. Unlike serde_json,
//! most of them also load an id's integer through serde-implicit.

use sentinel_list::{LinkedList, ShortHandle};
use serde::{Deserialize, Serialize};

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
        id: u32,
    },
}

fn assert_tells_numbers_from_ids(save: fn(&Either) -> String, load: fn(&str) -> Either) {
    for id in [7, u32::MAX] {
        assert_eq!(load(&format!(r#"{{"id": {id}}}"#)), Either::Row { id });
    }
    let list = LinkedList::from_iter(0..100);
    let at_limits = [1, 7, u32::MAX.into(), 1 << 32, 1 << 63, u64::MAX].map(ShortHandle::from_bits);
    for id in list.handles().map(|handle| handle.short()).chain(at_limits.map(Option::unwrap)) {
        let element = Either::Element { id: Id { id } };
        assert_eq!(load(&format!(r#"{{"id": "{id}"}}"#)), element);
        assert_eq!(load(&save(&element)), element);
    }
}

#[derive(Debug, PartialEq, serde_implicit::Deserialize)]
enum Event {
    Click {
        #[serde_implicit(tag)]
        id: ShortHandle,
    },
}

#[test]
fn an_id_loads_from_its_integer_through_serde_implicit_unless_the_integer_is_small() {
    let loaders: [fn(&str) -> Option<Event>; 6] = [
        |text| json5::from_str(text).ok(),
        |text| simd_json::from_reader(text.as_bytes()).ok(),
        |text| sonic_rs::from_str(text).ok(),
        |text| serde_yaml_ng::from_str(text).ok(),
        |text| serde_yml::from_str(text).ok(),
        |text| serde_saphyr::from_str(text).ok(),
    ];
    let click = |bits| Some(Event::Click { id: ShortHandle::from_bits(bits).unwrap() });
    for (number, load) in loaders.into_iter().enumerate() {
        for bits in [5157329483513794566, 1 << 32, i64::MAX as u64] {
            assert_eq!(load(&format!(r#"{{"id": {bits}}}"#)), click(bits), "crate {number}");
        }
        for bits in [7, u32::MAX.into()] {
            assert_eq!(load(&format!(r#"{{"id": {bits}}}"#)), None, "crate {number}");
            assert_eq!(load(&format!(r#"{{"id": "{bits}"}}"#)), click(bits), "crate {number}");
        }
    }
}

macro_rules! test_crates {
    ($($format:ident: $load:expr,)*) => {$(
        #[test]
        fn $format() {
            let save = |value: &Either| $format::to_string(value).unwrap();
            assert_tells_numbers_from_ids(save, |text| $load(text).unwrap());
        }
    )*};
}

test_crates! {
    serde_json: serde_json::from_str,
    json5: json5::from_str,
    simd_json: |text: &str| simd_json::from_reader(text.as_bytes()),
    sonic_rs: sonic_rs::from_str,
    serde_yaml: serde_yaml::from_str,
    serde_yml: serde_yml::from_str,
    serde_yaml_ng: serde_yaml_ng::from_str,
    serde_saphyr: serde_saphyr::from_str,
}
