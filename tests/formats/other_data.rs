//! Ids beside ordinary data, where serde tries one type and then another. `places.rs` has the
//! table of what loads as an id. These tests check what a cell of that table cannot show.

use std::fmt::Debug;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use sentinel_list::{Handle, LinkedList, ListId, Pool, ShortHandle};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::format::Format::{self, *};
use crate::format::{Field, Wrapper};

const MILLISECONDS: u64 = 1_700_000_000_000;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Either<I, D> {
    Id(I),
    Data(D),
}

/// Asserts that `value` comes back as itself, in every format that an untagged enum can use.
#[track_caller]
fn assert_comes_back<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T) {
    let saved = Field { value };
    for format in Format::ALL.into_iter().filter(|format| format.describes_itself()) {
        let loaded: Field<T> = format.load(&format.save(&saved).unwrap()).unwrap();
        assert_eq!(loaded, saved, "{format:?}");
    }
}

#[test]
fn real_ids_come_back_as_ids_and_numbers_below_2_to_the_32_as_numbers() {
    let number = || prop_oneof![0..300_u32, any::<u32>(), u32::MAX - 2..];
    let cases = (0..20_usize, 0..4_usize, [number(), number(), number()]);
    let config =
        Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() };
    let check = |(earlier, reuses, numbers): (usize, usize, [u32; 3])| {
        let mut pool = Pool::from_iter(vec![[()]; earlier]);
        for _ in 0..reuses {
            let list = pool.new_list();
            pool[list].push_back(());
            pool.remove_list(list).unwrap();
        }
        let list = pool.new_list();
        let handle = pool[list].push_back(());
        assert_comes_back([Either::Id(handle), Either::Data(numbers)]);
        assert_comes_back([Either::Id(list), Either::Data(numbers)]);
        assert_comes_back([Either::Id(handle.short()), Either::Data(u64::from(numbers[0]))]);
        Ok(())
    };
    TestRunner::new(config).run(&cases, check).unwrap();
}

#[test]
fn a_number_where_only_an_id_can_be_is_refused_with_the_reason_in_a_text_format() {
    for format in [Json, Yaml, Toml, MessagePack, Cbor] {
        let cases = [Wrapper::Flatten, Wrapper::Tag].map(|at| [(at, 7), (at, MILLISECONDS)]);
        for (wrapper, bits) in cases.concat() {
            let bytes = wrapper.save(format, &Field { value: bits }).unwrap();
            let loaded = wrapper.load::<Field<ShortHandle>>(format, &bytes);
            if matches!(format, MessagePack | Cbor) {
                assert_eq!(loaded.unwrap().value.to_bits(), bits);
            } else {
                let error = loaded.unwrap_err();
                assert!(error.to_string().contains("a string of digits"), "{format:?}: {error}");
            }
        }
    }
}

#[test]
fn a_short_handle_that_javascript_has_rounded_is_refused_under_every_attribute() {
    for wrapper in Wrapper::ALL {
        let bytes = wrapper.save(Json, &Field { value: 12345678901234567000_u64 }).unwrap();
        assert!(wrapper.load::<Field<ShortHandle>>(Json, &bytes).is_err(), "{wrapper:?}");
    }
}

#[test]
fn an_id_with_small_numbers_loads_outside_a_buffer_and_under_a_tag() {
    let handle: Handle = "5v3@000000000000002a".parse().unwrap();
    let saved = Field { value: (handle, ShortHandle::from_bits(7).unwrap()) };
    for format in Format::ALL {
        let loaded: Field<_> = format.load(&format.save(&saved).unwrap()).unwrap();
        assert_eq!(loaded, saved, "{format:?}");
    }
    let as_text = Field { value: (handle.to_string(), "7") };
    for format in [MessagePack, Cbor] {
        let load = |bytes: Vec<u8>| Wrapper::Tag.load::<Field<_>>(format, &bytes).ok();
        assert_eq!(load(Wrapper::Tag.save(format, &as_text).unwrap()).as_ref(), Some(&saved));
        assert_eq!(load(Wrapper::Tag.save(format, &saved).unwrap()).as_ref(), Some(&saved));
    }
}

/// `docs/formats.md` lists these cases, and gives this cure.
#[test]
fn digits_and_a_binary_formats_large_numbers_are_taken_for_ids_unless_the_enum_is_tagged() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "kind", content = "value")]
    enum Tagged<I, D> {
        Id(I),
        Data(D),
    }

    fn check<I, D>(data: D, is_text: bool)
    where
        I: Serialize + DeserializeOwned + PartialEq + Debug,
        D: Serialize + DeserializeOwned + PartialEq + Debug,
    {
        for format in [Json, Yaml, MessagePack, Cbor] {
            let loaded = format.load(&format.save(&data).unwrap()).unwrap();
            let is_taken = is_text || matches!(format, MessagePack | Cbor);
            assert_eq!(matches!(loaded, Either::<I, D>::Id(_)), is_taken, "{format:?}");
        }
        assert_comes_back(Tagged::<I, D>::Data(data));
    }

    check::<ShortHandle, _>(1_u64 << 32, false);
    check::<ShortHandle, _>(MILLISECONDS, false);
    check::<ShortHandle, _>(String::from("90210"), true);
    check::<Handle, _>([3, 1, MILLISECONDS], false);
    check::<ListId, _>([3, 1, MILLISECONDS], false);
    check::<ListId, _>(LinkedList::new().push_back(()), true);
}
