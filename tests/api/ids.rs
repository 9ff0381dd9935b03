//! The order of ids, their slots, and their text.

use std::collections::{BTreeMap, HashSet};

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed, TestRunner};
use sentinel_list::{Handle, LinkedList, ListId, ParseIdError, Pool, ShortHandle};

use crate::support::{size, with_handles};

pub fn by_handle(list: &LinkedList<char>) -> String {
    BTreeMap::from_iter(list.entries()).into_values().collect()
}

#[test]
fn handles_sort_the_same_after_a_rollback() {
    for rolls_back in [false, true] {
        let (mut list, [x]) = with_handles(['x']);
        list.remove(x);
        list.push_back('a');
        let snapshot = list.clone();
        if rolls_back {
            list.clone_from(&snapshot);
        }
        list.push_back('b');
        assert_eq!(by_handle(&list), "ab");
    }
}

#[test]
fn list_ids_sort_the_same_after_a_rollback() {
    let mut pool = Pool::<u8>::new();
    let [gone, kept] = [(); 2].map(|()| pool.new_list());
    pool.remove_list(gone).unwrap();
    for mut pool in [pool.clone(), pool] {
        let [reused, added] = [(); 2].map(|()| pool.new_list());
        assert!([reused, kept, added].is_sorted());
    }
}

#[test]
fn ids_sort_by_slot_then_version_then_issuer() {
    let texts = [(3, 1, 9), (3, 3, 1), (3, 3, 2), (4, 1, 1), (10, 1, 1)]
        .map(|(slot, version, issuer)| format!("{slot}v{version}@{issuer:016x}"));
    assert!(texts.iter().map(|text| text.parse::<Handle>().unwrap()).is_sorted_by(|a, b| a < b));
    assert!(texts.iter().map(|text| text.parse::<ListId>().unwrap()).is_sorted_by(|a, b| a < b));
}

#[test]
fn slots_are_distinct_and_grow_only_with_the_most_elements_at_once() {
    let mut queue = LinkedList::from_iter(0..10);
    for number in 0..size(1000, 20) {
        queue.pop_front();
        let handle = queue.push_back(number);
        assert_eq!(handle.short().slot(), handle.slot());
        assert!(format!("{handle:?}").starts_with(&format!("Handle({}v", handle.slot())));
        let slots: HashSet<_> = queue.handles().map(Handle::slot).collect();
        assert_eq!(slots, (3..13).collect());
    }
}

#[test]
fn ids_pass_through_their_text() {
    let mut pool = Pool::new();
    let list = pool.new_list();
    let handle = pool[list].push_back(1);
    assert_eq!(list.to_string().parse(), Ok(list));
    assert_eq!(handle.to_string().parse(), Ok(handle));
    assert_eq!(handle.short().to_string().parse(), Ok(handle.short()));
    assert_eq!(handle.short().to_string(), handle.short().to_bits().to_string());

    let handle: Handle = "5v3@000000000000002A".parse().unwrap();
    assert_eq!(format!("[{handle:>22}]"), "[  5v3@000000000000002a]");
}

#[test]
fn an_id_is_padded_as_a_string_is_and_never_cut_short() {
    for text in ["5v3@000000000000002a", "10v4294967295@ffffffffffffffff"] {
        let (handle, list): (Handle, ListId) = (text.parse().unwrap(), text.parse().unwrap());
        assert_eq!(format!("{handle:.5} {handle:1.5} {list:1.5}"), [text; 3].join(" "));
        assert_eq!(format!("{handle:33.5}"), format!("{text:33}"));
        assert_eq!(format!("{handle:é^33.5}"), format!("{text:é^33}"));
        assert_eq!(format!("{list:->33.5}"), format!("{text:->33}"));
        assert_eq!(format!("{:1.5}", handle.short()), handle.short().to_string());
    }
}

#[test]
fn text_that_is_no_id_is_told_what_was_expected() {
    fn message<I>(parsed: Result<I, ParseIdError>) -> String {
        parsed.err().expect("it parsed").to_string()
    }

    for (text, cause) in [
        ("", "expected an id like"),
        ("5v3", "expected an id like"),
        ("+5v3@000000000000002a", "expected an id like"),
        ("5v3@+00000000000002a", "expected an id like"),
        ("5v3@000000000000002a\n", "expected an id like"),
        ("4294967296v3@000000000000002a", "expected an id like"),
        ("5v3@0000000000000000", "expected an id like"),
        ("5v2@000000000000002a", "expected an odd one"),
        ("2v1@000000000000002a", "expected 3 or more"),
    ] {
        assert!(message(text.parse::<Handle>()).contains(cause), "{text}");
        assert!(message(text.parse::<ListId>()).contains(cause), "{text}");
    }
    for text in ["", "+1", "-1", "1.0", "0x1", "18446744073709551616"] {
        assert!(message(text.parse::<ShortHandle>()).contains("a string of digits"), "{text}");
    }
    assert!(message("0".parse::<ShortHandle>()).contains("never 0"));
}

/// Reads a handle's text by other means than the library's, and gives the text that `Display` owes.
fn canonical(text: &str) -> Option<String> {
    let number = |digits: &str, radix| {
        let digits = Some(digits).filter(|digits| !digits.is_empty())?;
        digits.chars().try_fold(0_u64, |sum, digit| {
            sum.checked_mul(radix as u64)?.checked_add(digit.to_digit(radix)?.into())
        })
    };
    let (key, issuer) = text.split_at_checked(text.len().checked_sub(16)?)?;
    let (slot, version) = key.strip_suffix('@')?.split_once('v')?;
    let (slot, version, issuer) = (number(slot, 10)?, number(version, 10)?, number(issuer, 16)?);
    let is_valid = (3..1 << 32).contains(&slot) && version < 1 << 32 && version % 2 == 1;
    (is_valid && issuer != 0).then(|| format!("{slot}v{version}@{issuer:016x}"))
}

#[test]
fn the_parser_accepts_exactly_the_documented_text() {
    let half = || prop_oneof![0..8_u64, 0..=u64::from(u32::MAX), (1_u64 << 32) - 4..(1 << 32) + 4];
    let issuer = prop_oneof![0..3_u64, any::<u64>()];
    let symbols = vec!["", "+", "-", " ", "v", "@", "0", "7", "F", "g", "é"];
    let damage = prop::option::of((any::<Index>(), 0..2_usize, select(symbols)));
    let config = Config {
        cases: size(5000, 20) as u32,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let check = |(slot, version, issuer, damage): (u64, u64, u64, Option<(Index, usize, &str)>)| {
        let mut texts = [format!("{slot}v{version}@{issuer:016x}"), issuer.to_string()];
        if let Some((at, cut, symbol)) = damage {
            for text in &mut texts {
                let at = at.index(text.len());
                text.replace_range(at..at + cut, symbol);
            }
        }
        let [full, short] = texts;
        prop_assert_eq!(full.parse::<Handle>().ok().map(|id| id.to_string()), canonical(&full));

        let is_digits = short.bytes().all(|byte| byte.is_ascii_digit());
        let bits = short.parse().ok().filter(|bits| is_digits && *bits != 0);
        prop_assert_eq!(short.parse().ok().map(ShortHandle::to_bits), bits);
        Ok(())
    };
    TestRunner::new(config).run(&(half(), half(), issuer, damage), check).unwrap();
}
