//! The stored form is a plain sequence. What these fixtures hold must open in every release.

use std::collections::LinkedList as StdList;

use sentinel_list::{HandleError, LinkedList, Pool, RankedList, WeightedList};

const JSON: &str = r#"["b","a","c"]"#;
const POSTCARD: &[u8] = &[3, 1, b'b', 1, b'a', 1, b'c'];
const POOL_JSON: &str = "[[2,1],[],[3],[]]";
const POOL_POSTCARD: &[u8] = &[4, 2, 2, 1, 0, 1, 3, 0];
const WEIGHTED_JSON: &str = r#"[["b",300],["a",0],["c",18446744073709551315]]"#;
const WEIGHTED_POSTCARD: &[u8] =
    &[3, 1, b'b', 172, 2, 1, b'a', 0, 1, b'c', 211, 253, 255, 255, 255, 255, 255, 255, 255, 1];
const WEIGHTED: [(&str, u64); 3] = [("b", 300), ("a", 0), ("c", u64::MAX - 300)];

/// `["b", "a", "c"]`, with slots out of order and one vacant.
fn edited() -> LinkedList<&'static str> {
    let mut list = LinkedList::from(["a", "gone", "c"]);
    list.push_front("b");
    list.remove_value(&"gone");
    list
}

#[test]
fn a_list_is_written_as_its_values_in_order() {
    assert_eq!(serde_json::to_string(&edited()).unwrap(), JSON);
    assert_eq!(postcard::to_allocvec(&edited()).unwrap(), POSTCARD);
    assert_eq!(serde_json::to_string(&LinkedList::<u8>::new()).unwrap(), "[]");
}

#[test]
fn stored_lists_open_whole() {
    assert_eq!(serde_json::from_str::<LinkedList<String>>(JSON).unwrap(), ["b", "a", "c"]);
    assert_eq!(postcard::from_bytes::<LinkedList<&str>>(POSTCARD).unwrap(), ["b", "a", "c"]);
    assert!(serde_json::from_str::<LinkedList<u8>>("[]").unwrap().is_empty());
}

#[test]
fn vec_and_the_std_list_read_and_write_the_same_bytes() {
    let vec: Vec<&str> = postcard::from_bytes(POSTCARD).unwrap();
    let std_list: StdList<&str> = postcard::from_bytes(POSTCARD).unwrap();
    assert_eq!(edited(), vec);
    assert_eq!(edited(), std_list);
    assert_eq!(postcard::to_allocvec(&vec).unwrap(), POSTCARD);
    assert_eq!(postcard::to_allocvec(&std_list).unwrap(), POSTCARD);
}

#[test]
fn handles_are_not_stored() {
    let list = edited();
    let copy: LinkedList<&str> = serde_json::from_str(JSON).unwrap();
    assert_eq!(copy.check(list.front_handle().unwrap()), Err(HandleError::Foreign));
}

#[test]
fn other_input_gets_an_error() {
    let error = serde_json::from_str::<LinkedList<u8>>("7").unwrap_err();
    assert!(error.to_string().contains("expected a sequence"), "{error}");
    assert!(serde_json::from_str::<LinkedList<String>>(r#"["a", 2]"#).is_err());
    assert!(postcard::from_bytes::<LinkedList<&str>>(&POSTCARD[..4]).is_err());
}

#[test]
fn a_pool_is_written_as_its_lists_oldest_first() {
    let mut pool = Pool::<u8>::new();
    let [removed, first, _] = [(); 3].map(|()| pool.new_list());
    pool.remove_list(removed).unwrap();
    let [third, _] = [(); 2].map(|()| pool.new_list());
    pool[third].push_back(3);
    pool[first].extend([1, 2]);
    pool[first].reverse();
    assert_eq!(serde_json::to_string(&pool).unwrap(), POOL_JSON);
    assert_eq!(postcard::to_allocvec(&pool).unwrap(), POOL_POSTCARD);
}

#[test]
fn a_reordered_pool_is_saved_and_loaded_in_its_order() {
    let mut pool = Pool::<u8>::from_iter([vec![], vec![2, 1], vec![3], vec![]]);
    let ids = Vec::from_iter(pool.lists().map(|list| list.id()));
    pool.move_list_after(ids[0], ids[1]).unwrap();
    assert_eq!(serde_json::to_string(&pool).unwrap(), POOL_JSON);
    assert_eq!(serde_json::from_str::<Pool<u8>>(POOL_JSON).unwrap(), pool);
}

#[test]
fn stored_pools_open_whole_and_as_nested_vecs() {
    let nested: Vec<Vec<u8>> = postcard::from_bytes(POOL_POSTCARD).unwrap();
    let pools: [Pool<u8>; 2] =
        [serde_json::from_str(POOL_JSON).unwrap(), postcard::from_bytes(POOL_POSTCARD).unwrap()];
    assert_eq!(nested, [&[2, 1][..], &[], &[3], &[]]);
    assert!(pools.iter().all(|pool| pool.lists().eq(&nested)));
    assert_eq!(serde_json::from_str::<Pool<u8>>("[]").unwrap().lists().len(), 0);

    let error = serde_json::from_str::<Pool<u8>>("7").unwrap_err();
    assert!(error.to_string().contains("expected a sequence of sequences"), "{error}");
    assert!(serde_json::from_str::<Pool<u8>>("[[1], 2]").is_err());
}

#[test]
fn a_ranked_list_is_stored_as_the_plain_list_is() {
    assert_eq!(postcard::to_allocvec(&RankedList::from(edited())).unwrap(), POSTCARD);
    let list: RankedList<&str> = serde_json::from_str(JSON).unwrap();
    assert_eq!([list[0], list[1], list[2]], ["b", "a", "c"]);
}

#[test]
fn a_weighted_list_is_written_as_its_values_with_their_weights() {
    let mut weights = WEIGHTED.into_iter().map(|(_, weight)| weight);
    let list = WeightedList::from_list(edited(), |_| weights.next().unwrap());
    assert_eq!(serde_json::to_string(&list).unwrap(), WEIGHTED_JSON);
    assert_eq!(postcard::to_allocvec(&list).unwrap(), WEIGHTED_POSTCARD);
}

#[test]
fn stored_weighted_lists_open_whole_and_as_vecs_of_pairs() {
    let from_json: WeightedList<&str> = serde_json::from_str(WEIGHTED_JSON).unwrap();
    for list in [from_json, postcard::from_bytes(WEIGHTED_POSTCARD).unwrap()] {
        assert_eq!(list.at_offset(301), list.back_handle().zip(Some(1)));
        assert!(list.into_iter().eq(WEIGHTED));
    }
    assert_eq!(postcard::from_bytes::<Vec<(&str, u64)>>(WEIGHTED_POSTCARD).unwrap(), WEIGHTED);
}

#[test]
fn weights_that_are_missing_negative_or_too_much_in_all_get_an_error() {
    let error =
        |json: &str| serde_json::from_str::<WeightedList<char>>(json).unwrap_err().to_string();
    assert!(error(&WEIGHTED_JSON.replace(",0]", ",1]")).starts_with("weight overflow"));
    assert!(error(r#"[["a",-1]]"#).contains("expected u64"));
    assert!(error(JSON).contains("expected a tuple of size 2"));
}
