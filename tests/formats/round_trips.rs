//! What this release saves, it loads.

use sentinel_list::ShortHandle;
use serde::{Deserialize, Serialize};

use crate::format::{Field, Format, Wrapper};
use crate::state::{KeptField, KeptWhole, State};

/// Whether the format can read any struct back from inside the wrapper.
fn is_possible(format: Format, wrapper: Wrapper) -> bool {
    wrapper == Wrapper::Bare || format.describes_itself() && format != Format::RonWithNames
}

#[test]
fn the_cases_that_are_left_out_fail_for_ordinary_structs_too() {
    #[derive(Default, Serialize, Deserialize)]
    struct Outer {
        inner: Inner,
    }

    #[derive(Default, Serialize, Deserialize)]
    struct Inner {
        number: u8,
    }

    for format in Format::ALL {
        for wrapper in Wrapper::ALL {
            let saved = wrapper.save(format, &Outer::default());
            let loaded = saved.and_then(|bytes| wrapper.load::<Outer>(format, &bytes));
            assert_eq!(loaded.is_ok(), is_possible(format, wrapper), "{format:?}, {wrapper:?}");
        }
    }
}

#[test]
fn every_type_and_id_makes_two_round_trips_in_every_format_and_wrapper() {
    for format in Format::ALL {
        for wrapper in Wrapper::ALL.into_iter().filter(|wrapper| is_possible(format, *wrapper)) {
            println!("{format:?}, {wrapper:?}");
            let (mut state, mut values) = (State::worn(), vec![1, 3, 4]);
            for next in [5, 6] {
                state = wrapper.load(format, &wrapper.save(format, &state).unwrap()).unwrap();
                state.assert_holds(&values);
                state.push(next);
                values.push(next);
            }
        }
    }
}

/// Such a list has no ancestors, which is the one `None` that a text format is given.
#[test]
fn a_list_that_is_no_copy_makes_the_trip_as_a_field_and_as_the_whole_file() {
    for format in Format::ALL {
        for values in [&[][..], &[1]] {
            println!("{format:?}, {values:?}");
            let field = KeptField { list: values.iter().copied().collect() };
            let KeptField { list } = format.load(&format.save(&field).unwrap()).unwrap();
            assert!(list.entries().eq(field.list.entries()));

            let whole = KeptWhole(field.list);
            let KeptWhole(list) = format.load(&format.save(&whole).unwrap()).unwrap();
            assert!(list.entries().eq(whole.0.entries()));
        }
    }
}

#[test]
fn ron_is_given_the_documented_struct_names() {
    let text = String::from_utf8(Format::RonWithNames.save(&State::worn()).unwrap()).unwrap();
    for field in ["weighted: SavedList(", "pool: SavedPool(", "list_ids: Table("] {
        assert!(text.contains(field), "{text}");
    }
}

#[test]
fn bson_is_given_an_id_as_text_only_if_it_cannot_hold_the_integer() {
    let saved = |bits| {
        let value = ShortHandle::from_bits(bits).unwrap();
        let bytes = Format::BsonBytes.save(&Field { value }).unwrap();
        bson::Document::from_reader(&*bytes).unwrap().remove("value").unwrap()
    };
    assert_eq!(saved((1 << 63) - 1), bson::Bson::Int64(i64::MAX));
    assert_eq!(saved(1 << 63), bson::Bson::String("9223372036854775808".into()));
}

#[test]
fn what_one_of_bsons_writers_saves_each_of_its_readers_loads() {
    use Format::*;
    let all = [BsonBytes, BsonRaw, BsonDocument, Bson3Bytes, Bson3Raw, Bson3Document];
    for (writer, reader) in all.into_iter().flat_map(|writer| all.map(|reader| (writer, reader))) {
        let mut state = State::worn();
        for wrapper in Wrapper::ALL.repeat(2) {
            state = wrapper.load(reader, &wrapper.save(writer, &state).unwrap()).unwrap();
            state.assert_holds(&[1, 3, 4]);
        }
    }
}
