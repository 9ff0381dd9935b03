//! A list saved with its handles. These fixtures are of version 1, and must open in every release.
//! `tests/formats` has those of other versions and formats.

use std::collections::HashMap;
use std::rc::Rc;

use allocation_counter::measure;
use sentinel_list::HandleError::{Foreign, Stale, StaleList};
use sentinel_list::{
    Handle, LinkedList, ListId, Pool, RankedList, ShortHandle, WeightedList, keep_handles,
};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::ids::by_handle;
use crate::support::size;

const LIST_JSON: &str = r#"{
    "format": 1,
    "handles": {
        "identity": "000000000000002a",
        "ancestors": ["0000000000000015", "0000000000000015"],
        "issuers": ["0000000000000015", "000000000000002a"],
        "slots": [[1, null], [0, null], [3, 1]]
    },
    "values": [[5, "b"], [3, "a"]]
}"#;
const LIST_POSTCARD: &[u8] =
    &[1, 42, 1, 21, 21, 2, 21, 42, 3, 1, 0, 0, 0, 3, 1, 1, 2, 5, 1, b'b', 3, 1, b'a'];

const WEIGHTED_JSON: &str = r#"{
    "format": 1,
    "handles": {
        "identity": "000000000000002a",
        "ancestors": null,
        "issuers": ["000000000000002a"],
        "slots": [[1, null], [0, null], [3, null]]
    },
    "values": [[3, ["b", 300]], [5, ["a", 0]]]
}"#;
const WEIGHTED_POSTCARD: &[u8] =
    &[1, 42, 0, 1, 42, 3, 1, 0, 0, 0, 3, 0, 2, 3, 1, b'b', 172, 2, 5, 1, b'a', 0];

const POOL_JSON: &str = r#"{
    "format": 1,
    "handles": {
        "identity": "000000000000002a",
        "ancestors": null,
        "issuers": ["000000000000002a"],
        "slots": [[0, null], [0, null], [3, null], [1, null]]
    },
    "list_ids": {
        "identity": "000000000000002b",
        "ancestors": null,
        "issuers": ["000000000000002b"],
        "slots": [[5, null], [0, null], [0, null], [1, null]]
    },
    "lists": [[6, []], [3, [[6, "b"], [5, "a"]]]]
}"#;
const POOL_POSTCARD: &[u8] = &[
    1, 42, 0, 1, 42, 4, 0, 0, 0, 0, 3, 0, 1, 0, 43, 0, 1, 43, 4, 5, 0, 0, 0, 0, 0, 1, 0, 2, 6, 0,
    3, 2, 6, 1, b'b', 5, 1, b'a',
];

/// The list's `"b"` and the pool's `"a"` as a handle and a short one, and the id of the latter's list.
const IDS_JSON: &str = r#"["5v3@000000000000002a","5157329483513794566","3v5@000000000000002b"]"#;
const IDS_POSTCARD: &[u8] = &[5, 3, 42, 134, 160, 244, 243, 242, 250, 160, 201, 71, 3, 5, 43];

macro_rules! kept {
    ($($name:ident($list:ident)),*) => {$(
        #[derive(Serialize, Deserialize, Default)]
        #[serde(transparent, bound(serialize = "T: Serialize", deserialize = "T: Deserialize<'de>"))]
        pub struct $name<T>(#[serde(with = "keep_handles")] pub $list<T>);
    )*};
}

kept!(KeptList(LinkedList), KeptPool(Pool), KeptRanked(RankedList), KeptWeighted(WeightedList));

fn from_both<T: DeserializeOwned>(json: &str, postcard: &[u8]) -> [T; 2] {
    [serde_json::from_str(json).unwrap(), postcard::from_bytes(postcard).unwrap()]
}

fn id<T: DeserializeOwned>(text: &str) -> T {
    serde_json::from_value(json!(text)).unwrap()
}

fn ids() -> (Handle, ShortHandle, ListId) {
    serde_json::from_str(IDS_JSON).unwrap()
}

#[test]
fn ids_are_strings_in_json_and_integers_in_postcard() {
    assert_eq!(from_both::<(Handle, ShortHandle, ListId)>(IDS_JSON, IDS_POSTCARD), [ids(); 2]);
    assert_eq!(serde_json::to_string(&ids()).unwrap(), IDS_JSON);
    assert_eq!(postcard::to_allocvec(&ids()).unwrap(), IDS_POSTCARD);
    assert_eq!(ids().0.short(), ids().1);
    assert_eq!(ids().1.to_bits(), 5157329483513794566);
}

#[test]
fn the_manuals_example_of_version_2_loads_and_has_its_example_ids() {
    let page = include_str!("../../docs/formats.md");
    let between = |open, close| page.split_once(open).unwrap().1.split_once(close).unwrap().0;
    let KeptList::<String>(list) = serde_json::from_str(between("```json", "```")).unwrap();
    assert_eq!(list, ["b", "a"]);
    assert_eq!(list.front_handle(), Some(id(between("and issuer: `\"", "\""))));
    assert_eq!(list.front_handle(), list.resolve(id(between("in decimal: `\"", "\""))));
}

#[test]
fn any_id_can_be_the_key_of_a_json_map() {
    let (handle, short, list) = ids();
    let maps =
        (HashMap::from([(handle, 1)]), HashMap::from([(short, 2)]), HashMap::from([(list, 3)]));
    assert_eq!(maps, serde_json::from_str(&serde_json::to_string(&maps).unwrap()).unwrap());
}

#[test]
fn a_stored_list_opens_whole_with_its_handles() {
    let ranked = from_both(LIST_JSON, LIST_POSTCARD).map(|KeptRanked(list)| list.into_list());
    let plain = from_both(LIST_JSON, LIST_POSTCARD).map(|KeptList::<String>(list)| list);
    let ((b, short, _), a) = (ids(), id("3v1@0000000000000015"));
    for mut list in ranked.into_iter().chain(plain) {
        assert_eq!(list, ["b", "a"]);
        assert!(list.handles().eq([b, a]));
        assert_eq!(
            [list.resolve(short), list.resolve(id("10698721472146708927"))],
            [Some(b), Some(a)]
        );

        list.push_back("takes slot 4".into());
        for dead in ["4v1@000000000000002a", "4v1@0000000000000015", "5v1@0000000000000015"] {
            assert_eq!(list.check(id(dead)), Err(Stale));
        }
        assert_eq!(list.check(id("3v1@0000000000000014")), Err(Foreign));
    }
}

#[test]
fn a_stored_pool_opens_whole_with_its_handles_and_ids() {
    let (a, short, list) = ids();
    for KeptPool::<String>(mut pool) in from_both(POOL_JSON, POOL_POSTCARD) {
        assert_eq!(format!("{pool:?}"), r#"[[], ["b", "a"]]"#);
        assert!(pool.lists().map(|list| list.id()).eq([id("6v1@000000000000002b"), list]));
        assert_eq!((pool.resolve(short), pool.list_of(a)), (Some(a), Some(list)));

        // These fill the vacant slots, which a loaded arena hands out from the highest down.
        let new = [(); 3].map(|()| pool.new_list());
        assert_eq!(new.map(|id| pool[id].id()), new);
        assert_eq!(pool.remove_list(id("4v1@000000000000002b")), Err(StaleList));
    }
}

#[test]
fn a_stored_weighted_list_opens_whole_with_its_handles_and_weights() {
    for KeptWeighted::<String>(list) in from_both(WEIGHTED_JSON, WEIGHTED_POSTCARD) {
        assert_eq!(format!("{list:?}"), r#"[("b", 300), ("a", 0)]"#);
        assert_eq!(list.offset_of(ids().0), Some(300));
        assert_eq!(list.at_offset(299), Some((id("3v1@000000000000002a"), 299)));
    }
    let (at, too_heavy) = ("/values/1/1/1", json!(u64::MAX - 299));
    assert_refused::<KeptWeighted<String>>(WEIGHTED_JSON, at, too_heavy, "u64::MAX");
}

#[test]
fn what_is_written_differs_from_the_fixtures_only_in_being_a_later_version_and_copy() {
    fn check<K: Serialize + DeserializeOwned>(fixture: &str, tables: &[(&str, [&str; 2])]) {
        let written = serde_json::to_value(serde_json::from_str::<K>(fixture).unwrap()).unwrap();
        let version_2 = fixture.replace(r#""format": 1"#, r#""format": 2"#).replace("null]", "0]");
        let mut expected: Value = serde_json::from_str(&version_2).unwrap();
        for (table, ancestors) in tables {
            assert_ne!(expected[table]["identity"], written[table]["identity"]);
            expected[table]["identity"] = json!(written[table]["identity"].as_str().unwrap());
            expected[table]["ancestors"] = json!(ancestors.map(|end| format!("{end:0>16}")));
        }
        assert_eq!(written, expected);
    }

    check::<KeptList<String>>(LIST_JSON, &[("handles", ["15", "2a"])]);
    check::<KeptRanked<String>>(LIST_JSON, &[("handles", ["15", "2a"])]);
    check::<KeptWeighted<String>>(WEIGHTED_JSON, &[("handles", ["2a"; 2])]);
    check::<KeptPool<String>>(POOL_JSON, &[("handles", ["2a"; 2]), ("list_ids", ["2b"; 2])]);
}

/// Loads a fixture with one value replaced, which must fail.
#[track_caller]
fn assert_refused<K: DeserializeOwned>(fixture: &str, at: &str, value: Value, cause: &str) {
    let mut input: Value = serde_json::from_str(fixture).unwrap();
    *input.pointer_mut(at).unwrap() = value;
    let message = serde_json::from_value::<K>(input).err().expect("it loaded").to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn a_damaged_list_gets_an_error_that_names_the_cause() {
    for (at, value, cause) in [
        ("/format", json!(3), "unknown format version 3"),
        ("", json!({"format": 0, "handles": "of another shape"}), "unknown format version 0"),
        ("", json!("text"), "expected a list that was saved with its handles"),
        ("/values/1/0", json!(5), "slot 5 is used twice"),
        ("/values/0/0", json!(0), "slot 0 is kept for a sentinel"),
        ("/values/0/0", json!(2), "slot 2 is kept for a sentinel"),
        ("/values/0/0", json!(4), "slot 4 is used, but is vacant"),
        ("/values/0/0", json!(u32::MAX), "slot 4294967295 is used, but is vacant"),
        ("/values", json!([[3, "a"]]), "slot 5 has a version, but no value"),
        ("/handles/slots/2/0", json!(2), "slot 5 has an even version"),
        ("/handles/slots/2/1", json!(2), "slot 5 names an issuer that is not listed"),
        ("/handles/identity", json!("0000000000000000"), "not all 0"),
        ("/handles/identity", json!("2a"), "16 hexadecimal digits"),
        ("/handles/identity", json!(42), "16 hexadecimal digits"),
    ] {
        assert_refused::<KeptList<String>>(LIST_JSON, at, value, cause);
    }
    for (at, value, cause) in [
        ("/lists/0/1", json!([[5, "in two lists"]]), "slot 5 is used twice"),
        ("/lists/0/0", json!(3), "slot 3 is used twice"),
        ("/lists/0/0", json!(1), "slot 1 is kept for a sentinel"),
        ("/list_ids/slots/0/0", json!(4), "slot 3 has an even version"),
        ("", serde_json::from_str(LIST_JSON).unwrap(), "missing field `list_ids`"),
    ] {
        assert_refused::<KeptPool<String>>(POOL_JSON, at, value, cause);
    }
}

#[test]
fn a_damaged_id_gets_an_error_that_names_the_cause() {
    for (at, value, cause) in [
        ("/0", json!("5v2@000000000000002a"), "the id 5v2 has an even version"),
        ("/0", json!("2v1@000000000000002a"), "the id 2v1 has a sentinel's slot"),
        ("/2", json!("0v1@000000000000002a"), "the id 0v1 has a sentinel's slot"),
        ("/0", json!("5v3"), "expected an id like"),
        ("/0", json!("5v3@000000000000002"), "expected an id like"),
        ("/1", json!("0"), "never 0"),
        ("/1", json!(5157329483513794566_u64), "a string of digits"),
    ] {
        assert_refused::<(Handle, ShortHandle, ListId)>(IDS_JSON, at, value, cause);
    }
    for bytes in [[5, 2, 42], [2, 1, 42], [5, 3, 0]] {
        assert!(postcard::from_bytes::<Handle>(&bytes).is_err());
    }
}

#[test]
fn a_slot_that_is_loaded_on_its_last_version_retires() {
    let json = LIST_JSON.replace("[3, 1]", &format!("[{}, 1]", u32::MAX));
    let KeptList::<String>(mut list) = serde_json::from_str(&json).unwrap();
    let capacity = list.capacity();
    list.pop_front();
    assert_eq!(list.capacity(), capacity - 1);
}

/// The file has the identity that the counter gives next, as it would in a run where nothing is random.
#[test]
fn dead_handles_stay_dead_when_the_fresh_identity_is_the_saved_one() {
    for ahead in [1, 1, 2, 2] {
        let mut saved = serde_json::to_value(KeptList::<u8>::default()).unwrap();
        let identity = &mut saved["handles"]["identity"];
        let next = u64::from_str_radix(identity.as_str().unwrap(), 16).unwrap() + ahead;
        *identity = json!(format!("{next:016x}"));
        let dead: Handle = id(&format!("3v1@{next:016x}"));

        let KeptList(loaded) = serde_json::from_value(saved).unwrap();
        for mut list in [loaded.clone(), loaded] {
            list.push_back(0);
            assert_eq!((list.check(dead), list.resolve(dead.short())), (Err(Stale), None));
        }
    }
}

/// Where nothing is random, an earlier run has issued handles of each identity that the counter gives.
#[test]
fn compacting_a_loaded_list_or_pool_revives_no_handle_of_an_earlier_run() {
    let mut list = serde_json::from_str::<KeptList<String>>(LIST_JSON).unwrap().0;
    let mut pool = serde_json::from_str::<KeptPool<String>>(POOL_JSON).unwrap().0;
    let last = serde_json::to_value(KeptList::<u8>::default()).unwrap();
    let last = u64::from_str_radix(last["handles"]["identity"].as_str().unwrap(), 16).unwrap();
    list.compact();
    pool.compact_with(|_, _| {}, |_, _, _| {});
    for (slot, issuer) in (3..9).flat_map(|slot| (last..last + 16).map(move |next| (slot, next))) {
        let text = format!("{slot}v1@{issuer:016x}");
        assert_eq!([list.check(id(&text)), pool.check(id(&text))], [Err(Foreign); 2]);
        assert!(pool.list(id(&text)).is_none());
    }
}

/// The second length is a little over the mebibyte of slots that serde takes on trust.
#[test]
#[cfg_attr(miri, ignore = "too large")]
fn a_loaded_list_has_almost_no_spare_room() {
    for len in [600, 40_000] {
        let bytes = postcard::to_allocvec(&KeptList((0..len as u64).collect())).unwrap();
        let KeptList::<u64>(loaded) = postcard::from_bytes(&bytes).unwrap();
        assert!((len..len + 8).contains(&loaded.capacity()), "{}", loaded.capacity());
    }
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn a_loaded_pool_that_ends_in_empty_lists_has_almost_no_spare_room() {
    let mut pool = Pool::from_iter([vec![0_u32; 100_000]]);
    (0..10).for_each(|_| _ = pool.new_list());
    pool.compact_with(|_, _| {}, |_, _, _| {});
    let bytes = postcard::to_allocvec(&KeptPool(pool)).unwrap();
    let KeptPool::<u32>(loaded) = postcard::from_bytes(&bytes).unwrap();
    assert!((100_000..100_008).contains(&loaded.capacity()), "{}", loaded.capacity());
}

#[test]
fn handles_sort_the_same_after_every_load() {
    let load = |bytes: &[u8]| postcard::from_bytes::<KeptList<char>>(bytes).unwrap();
    let mut first = load(&postcard::to_allocvec(&KeptList::<char>::default()).unwrap());
    first.0.push_back('a');
    let bytes = postcard::to_allocvec(&first).unwrap();
    for _ in 0..size(1000, 10) {
        let KeptList(mut list) = load(&bytes);
        list.push_back('b');
        assert_eq!(by_handle(&list), "ab");
    }
}

/// `toml::Value` made such a file of version 1, since it could not hold the `None` in a slot.
#[test]
fn a_file_that_lacks_its_slots_is_refused() {
    let table = json!({"identity": "000000000000002a", "issuers": ["000000000000002a"]});
    assert_refused::<KeptList<String>>(LIST_JSON, "/handles", table, "missing field `slots`");
}

#[test]
fn values_that_were_read_before_an_error_are_dropped() {
    thread_local!(static SHARED: Rc<()> = Rc::new(()));

    #[derive(Deserialize)]
    #[serde(from = "String")]
    struct Counted(#[allow(dead_code, reason = "it is only counted")] Rc<()>);

    impl From<String> for Counted {
        fn from(_: String) -> Self {
            Self(SHARED.with(Rc::clone))
        }
    }

    for (value, cause) in [(json!([5, "a"]), "used twice"), (json!([3, 0]), "expected a string")] {
        assert_refused::<KeptList<Counted>>(LIST_JSON, "/values/1", value, cause);
        assert_eq!(SHARED.with(Rc::strong_count), 1);
    }
}

#[test]
fn the_loaded_list_takes_at_most_a_node_for_each_byte_of_input() {
    // The worst case: one element, in the last of many slots, which has an earlier issuer too.
    for len in [size(1000, 100), size(33_000, 100), size(300_000, 100)] {
        let mut list: LinkedList<u64> = (0..len as u64).collect();
        list.retain(|value| *value == len as u64 - 1);
        let bytes = postcard::to_allocvec(&KeptList(list.clone())).unwrap();
        let mut loaded = None;
        let counted = measure(|| loaded = postcard::from_bytes::<KeptList<u64>>(&bytes).ok());
        assert_eq!(loaded.unwrap().0, list);
        assert!(counted.bytes_max as usize <= 32 * bytes.len(), "{counted:?} for {}", bytes.len());
    }
}

#[test]
fn a_claimed_length_or_slot_drives_no_large_allocation() {
    let huge = [0xff, 0xff, 0xff, 0xff, 0x0f];
    for at in [5, 8, 16, 17] {
        let bytes = [&LIST_POSTCARD[..at], &huge, &LIST_POSTCARD[at + 1..]].concat();
        let counted = measure(|| assert!(postcard::from_bytes::<KeptList<&str>>(&bytes).is_err()));
        assert!(counted.bytes_total < 1000, "{counted:?}");
    }
}

#[test]
fn a_loaded_pool_of_many_lists_can_be_cloned_and_grown() {
    let mut pool = Pool::<u8>::new();
    let ids = Vec::from_iter((0..size(60_001, 101)).map(|_| pool.new_list()));
    let bytes = postcard::to_allocvec(&KeptPool(pool)).unwrap();
    let mut copy = postcard::from_bytes::<KeptPool<u8>>(&bytes).unwrap().0.clone();
    copy.reserve(0, 0);
    let new = copy.new_list();
    assert!(copy.lists().map(|list| list.id()).eq(ids.into_iter().chain([new])));
}

#[cfg(not(miri))]
mod through_processes {
    use std::collections::BTreeMap;

    use super::*;
    use crate::processes::{answer, ask};

    /// What the test needs of each type.
    trait Kept: Default + Serialize + DeserializeOwned {
        fn add(&mut self, number: u32) -> Handle;
        fn take(&mut self, handle: Handle) -> Option<u32>;
        fn read(&self, short: ShortHandle) -> Option<(Handle, u32)>;
    }

    macro_rules! kept_by {
        ($name:ident, |$list:ident, $number:ident| $add:expr, $value:expr) => {
            impl Kept for $name<u32> {
                fn add(&mut self, $number: u32) -> Handle {
                    let $list = &mut self.0;
                    $add
                }

                fn take(&mut self, handle: Handle) -> Option<u32> {
                    self.0.remove(handle).map($value)
                }

                fn read(&self, short: ShortHandle) -> Option<(Handle, u32)> {
                    self.0.resolve(short).map(|handle| (handle, self.0[handle]))
                }
            }
        };
    }

    kept_by!(KeptList, |list, number| list.push_front(number), u32::from);
    kept_by!(KeptRanked, |list, number| list.push_front(number), u32::from);
    kept_by!(KeptWeighted, |list, number| list.push_front(number, number.into()), |(
        number,
        weight,
    )| {
        assert_eq!(weight, u64::from(number));
        number
    });
    kept_by!(
        KeptPool,
        |pool, number| {
            let old = pool.lists().nth(number as usize % 5).map(|list| list.id());
            let id = old.unwrap_or_else(|| pool.new_list());
            pool[id].push_back(number)
        },
        u32::from
    );

    #[derive(Serialize, Deserialize, Default)]
    struct State<K> {
        list: K,
        live: BTreeMap<u32, (Handle, ShortHandle)>,
        refused: Vec<Handle>,
        added: u32,
    }

    /// Edits the list, checks every id so far, and saves it all.
    fn one_run<K: Kept>(input: &str) -> String {
        let mut state: State<K> = serde_json::from_str(input).unwrap();
        let State { list, live, refused, added } = &mut state;
        for number in *added..*added + 12 {
            let handle = list.add(number);
            live.insert(number, (handle, handle.short()));
            if let Some((old, _)) = live.remove(&(number / 2)).filter(|_| number > 0) {
                assert_eq!(list.take(old), Some(number / 2));
                refused.push(old);
            }
        }
        *added += 12;
        assert!(
            live.iter()
                .all(|(number, (handle, short))| list.read(*short) == Some((*handle, *number)))
        );
        assert!(
            refused.iter().all(|old| list.read(old.short()).is_none() && list.take(*old).is_none())
        );

        // What this run issues after the save must be refused by the next.
        let mut saved = serde_json::to_value(&state).unwrap();
        saved["refused"].as_array_mut().unwrap().push(json!(state.list.add(0)));
        saved.to_string()
    }

    fn pass_on<K: Kept>() {
        if !answer(one_run::<K>) {
            let start = serde_json::to_string(&State::<K>::default()).unwrap();
            let end = (0..4).fold(start, |saved, _| ask(&saved));
            let state: State<K> = serde_json::from_str(&one_run::<K>(&end)).unwrap();
            assert_eq!((state.added, state.live.len(), state.refused.len()), (60, 30, 34));
        }
    }

    #[test]
    fn a_linked_list_keeps_its_handles() {
        pass_on::<KeptList<u32>>();
    }

    #[test]
    fn a_pool_keeps_its_handles() {
        pass_on::<KeptPool<u32>>();
    }

    #[test]
    fn a_ranked_list_keeps_its_handles() {
        pass_on::<KeptRanked<u32>>();
    }

    #[test]
    fn a_weighted_list_keeps_its_handles() {
        pass_on::<KeptWeighted<u32>>();
    }
}
