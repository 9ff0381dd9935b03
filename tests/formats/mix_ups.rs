//! Saving in one form and loading in the other.

use sentinel_list::{LinkedList, Pool, RankedList, WeightedList, keep_handles};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::format::Format::{self, *};

/// TOML and BSON need a struct at the top.
#[derive(Serialize, Deserialize)]
struct Plain<L> {
    list: L,
}

macro_rules! kept {
    ($($name:ident($list:ty)),*) => {$(
        #[derive(Serialize, Deserialize)]
        #[serde(rename = "Plain")]
        struct $name {
            #[serde(with = "keep_handles")]
            list: $list,
        }
    )*};
}

kept!(
    KeptList(LinkedList<u64>),
    KeptRanked(RankedList<u64>),
    KeptWeighted(WeightedList<u64>),
    KeptPool(Pool<u64>)
);

fn error<T: DeserializeOwned>(format: Format, saved: &impl Serialize) -> String {
    let loaded = format.load::<T>(&format.save(saved).unwrap());
    loaded.err().unwrap_or_else(|| panic!("{format:?} loaded the other form")).to_string()
}

/// The other formats word such an error themselves, or cannot see what type a value has.
fn passes_messages_on(format: Format) -> bool {
    matches!(format, Json | JsonValue | Toml | TomlValue | Yaml | BsonDocument)
}

#[test]
fn a_list_that_was_saved_with_its_handles_does_not_load_as_a_plain_one() {
    let values = [10, 20, 30];
    let weighted = KeptWeighted { list: values.into_iter().zip(1..).collect() };
    for format in Format::ALL {
        let errors = [
            error::<Plain<LinkedList<u64>>>(format, &KeptList { list: values.into() }),
            error::<Plain<RankedList<u64>>>(format, &KeptRanked { list: values.into() }),
            error::<Plain<WeightedList<u64>>>(format, &weighted),
            error::<Plain<Pool<u64>>>(format, &KeptPool { list: Pool::from_iter([values]) }),
        ];
        if passes_messages_on(format) {
            assert!(errors.iter().all(|error| error.contains("`keep_handles`")), "{errors:?}");
        }
    }
}

#[test]
fn a_plain_list_does_not_load_as_a_kept_one_and_the_error_says_why() {
    let check = |format, list: Value| {
        let plain = Plain { list };
        for error in [error::<KeptList>(format, &plain), error::<KeptPool>(format, &plain)] {
            let names_the_cause = error.contains("saved without its handles");
            assert!(names_the_cause || !passes_messages_on(format), "{format:?}: {error}");
        }
    };
    // Some of these start with what could be a format version, or have its number as their length.
    let lists = json!([[], ["a"], [1], [2, 1], [1, 2, 3], [10, 20], [-1], [0.5], [[1], []], [{}]]);
    for format in Format::ALL {
        lists.as_array().unwrap().iter().for_each(|list| check(format, list.clone()));
    }
}

#[test]
fn a_handle_of_a_list_that_was_saved_without_the_attribute_is_told_so() {
    let mut list = LinkedList::new();
    let handle = list.push_back(1);
    let loaded: LinkedList<u8> = Json.load(&Json.save(&list).unwrap()).unwrap();
    let error = loaded.check(handle).unwrap_err().to_string();
    assert!(error.contains("loaded without `keep_handles`"), "{error}");
}
