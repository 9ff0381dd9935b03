//! What quick-xml saves, it loads.

use quick_xml::de::from_str;
use quick_xml::se::to_string_with_root;
use sentinel_list::{
    Handle, LinkedList, ListId, Pool, RankedList, ShortHandle, WeightedList, keep_handles,
};
use serde::{Deserialize, Serialize};

use crate::format::{Field, Flattened};

#[track_caller]
fn assert_refused(value: impl Serialize, what: &str) {
    let flattened = Flattened::new(Field { value: &value });
    for saved in [
        to_string_with_root("root", &value),
        to_string_with_root("root", &flattened.inner),
        to_string_with_root("root", &flattened),
    ] {
        let message = saved.unwrap_err().to_string();
        assert!(message.contains("quick-xml cannot load") && message.contains(what), "{message}");
        assert!(message.contains("the plain form of a `LinkedList` or `RankedList`"), "{message}");
    }
}

#[test]
fn a_kept_list_of_each_type_is_refused_at_the_save() {
    macro_rules! kept {
        ($list:ty, $values:expr) => {{
            #[derive(Serialize)]
            struct Kept(#[serde(with = "keep_handles")] $list);
            Kept($values.collect())
        }};
    }

    for len in [0, 3] {
        assert_refused(kept!(LinkedList<u8>, 0..len), "`keep_handles`");
        assert_refused(kept!(RankedList<u8>, 0..len), "`keep_handles`");
        assert_refused(kept!(WeightedList<u8>, (0..len).zip(1..)), "`keep_handles`");
        assert_refused(kept!(Pool<u8>, (0..len).map(|end| 0..end)), "`keep_handles`");
    }
}

#[test]
fn a_plain_pool_or_weighted_list_is_refused_since_its_sequences_would_run_together() {
    assert_refused(Pool::from_iter([[1, 2], [3, 4]]), "a `Pool`");
    assert_refused(WeightedList::from_iter([(1, 2), (3, 4)]), "a `WeightedList`");

    let xml = to_string_with_root("root", &Field { value: vec![vec![1, 2]] }).unwrap();
    assert_eq!(from_str::<Field<Vec<Vec<u8>>>>(&xml).unwrap().value, [[1], [2]]);
}

#[test]
fn behind_erased_serde_the_save_is_not_refused() {
    let pool: &dyn erased_serde::Serialize = &Field { value: Pool::from_iter([[1, 2]]) };
    let xml = to_string_with_root("root", pool).unwrap();
    assert_eq!(from_str::<Field<Pool<u8>>>(&xml).unwrap().value, Pool::from_iter([[1], [2]]));
}

#[test]
fn a_plain_linked_or_ranked_list_makes_the_trip() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Plain {
        #[serde(default)]
        list: LinkedList<u8>,
        #[serde(default)]
        ranked: RankedList<u8>,
    }

    for len in [0, 1, 3] {
        let saved = Plain { list: (0..len).collect(), ranked: (0..len).collect() };
        assert_eq!(
            from_str::<Plain>(&to_string_with_root("root", &saved).unwrap()).unwrap(),
            saved
        );
    }
}

#[test]
fn a_plain_list_of_plain_lists_runs_together_as_a_vec_of_vecs_does() {
    let lists = LinkedList::from([LinkedList::from([1, 2]), LinkedList::from([3])]);
    let xml = to_string_with_root("root", &Field { value: &lists }).unwrap();
    let of_vecs = to_string_with_root("root", &Field { value: vec![vec![1, 2], vec![3]] });
    assert_eq!(xml, of_vecs.unwrap());
    assert_ne!(from_str::<Field<LinkedList<LinkedList<u8>>>>(&xml).unwrap().value, lists);
}

#[test]
fn ids_make_the_trip_as_elements_and_attributes_and_under_flatten() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Ids {
        #[serde(rename = "@list")]
        list: ListId,
        handle: Handle,
        short: ShortHandle,
    }

    let mut pool = Pool::new();
    let list = pool.new_list();
    let handle = pool[list].push_back(());
    let ids = Ids { list, handle, short: handle.short() };
    assert_eq!(from_str::<Ids>(&to_string_with_root("root", &ids).unwrap()).unwrap(), ids);

    let flattened = Flattened::new(Field { value: ids });
    let xml = to_string_with_root("root", &flattened).unwrap();
    assert_eq!(from_str::<Flattened<Field<Ids>>>(&xml).unwrap(), flattened);
}
