//! What the arena relies on, and slotmap does not promise. A failure here is a reason not to
//! upgrade it.

use slotmap::{DefaultKey, Key, SlotMap};

fn version_and_slot(key: DefaultKey) -> (u64, u64) {
    let bits = key.data().as_ffi();
    (bits >> 32, bits & 0xffff_ffff)
}

#[test]
fn a_key_is_an_odd_version_above_a_slot_number_and_slots_are_reused_last_in_first_out() {
    let mut map = SlotMap::new();
    let keys = [(); 2].map(|()| map.insert(()));
    assert_eq!(keys.map(version_and_slot), [(1, 1), (1, 2)]);
    keys.into_iter().for_each(|key| map.remove(key).unwrap());
    assert_eq!([(); 2].map(|()| version_and_slot(map.insert(()))), [(3, 2), (3, 1)]);
}

/// `tests/generations.rs` follows a slot all the way to `u32::MAX`.
#[test]
fn each_occupant_of_a_slot_has_a_version_two_above_the_last() {
    let mut map = SlotMap::new();
    for version in (1..100).step_by(2) {
        let key = map.insert(());
        assert_eq!(version_and_slot(key), (version, 1));
        map.remove(key);
    }
}

#[test]
fn a_detached_slot_is_never_reused_even_in_a_clone() {
    let mut map = SlotMap::new();
    let key = map.insert(());
    map.detach(key);
    for mut map in [map.clone(), map] {
        map.retain(|_, _| false);
        assert_eq!(version_and_slot(map.insert(())), (1, 2));
        assert!(!map.contains_key(key));
    }
}

#[test]
fn scans_go_in_slot_order_and_no_slot_number_exceeds_the_capacity() {
    let mut map = SlotMap::with_capacity(3);
    let keys = [0, 1, 2].map(|value| map.insert(value));
    assert!(map.values_mut().eq(&[0, 1, 2]));
    assert_eq!(version_and_slot(keys[2]).1, map.capacity() as u64);
}

#[test]
fn scans_rise_after_slots_are_reused_and_a_clone_has_the_same_keys_and_length() {
    let mut map = SlotMap::new();
    let keys = [(); 5].map(|()| map.insert(()));
    [1, 3, 0].into_iter().for_each(|at| map.remove(keys[at]).unwrap());
    map.detach(keys[2]);
    (0..2).for_each(|_| _ = map.insert(()));
    for map in [map.clone(), map] {
        assert_eq!(map.len(), 3);
        assert!(map.iter().map(|(key, ())| version_and_slot(key)).eq([(3, 1), (3, 4), (1, 5)]));
    }
}

#[test]
fn reserving_counts_a_detached_slot_as_free_and_new_slots_are_numbered_in_turn() {
    let mut map = SlotMap::with_capacity(1);
    let key = map.insert(());
    map.detach(key);
    map.reserve(1 + 8);
    let capacity = map.capacity();
    assert!((0..8).map(|_| version_and_slot(map.insert(())).1).eq(2..10));
    assert_eq!(map.capacity(), capacity);
}

#[test]
fn the_capacity_counts_vacant_and_detached_slots_even_in_a_clone() {
    let mut map = SlotMap::new();
    let [vacant, detached] = [(); 2].map(|()| map.insert(()));
    map.remove(vacant);
    map.detach(detached);
    assert!(map.capacity() >= 2 && map.clone().capacity() >= 2);
}

#[test]
#[cfg(feature = "keep-handles")]
fn deserializing_gives_each_slot_in_turn_its_version_and_frees_the_vacant_ones() {
    let mut map: SlotMap<DefaultKey, u8> =
        serde_json::from_str("[[null, 0], [7, 1], [null, 0], [8, 4294967295], [null, 0]]").unwrap();
    assert!(map.keys().map(version_and_slot).eq([(1, 1), (u32::MAX.into(), 3)]));
    assert_eq!([0; 3].map(|value| version_and_slot(map.insert(value))), [(1, 4), (1, 2), (1, 5)]);
}
