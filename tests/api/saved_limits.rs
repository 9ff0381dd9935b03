//! The limits on saving that the manual states, and their cures.

use allocation_counter::measure;
use sentinel_list::{Handle, HandleError, LinkedList, Pool, keep_handles};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::keep_handles::KeptList;
use crate::support::size;

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap()
}

fn through_json<T: Serialize + DeserializeOwned>(value: &T) -> serde_json::Result<T> {
    serde_json::from_str(&json(value))
}

#[test]
fn a_kept_file_takes_six_bytes_for_each_slot_of_the_peak_until_the_list_is_compacted() {
    let peak = size(1_000_000, 100);
    let mut kept = KeptList(LinkedList::from_iter(0..peak));
    kept.0.clear();
    let mut handles = [0, 1, 2].map(|value| kept.0.push_back(value));
    assert!((6 * peak..6 * peak + 200).contains(&json(&kept).len()));

    kept.0.compact_with(|value, _, new| handles[*value] = new);
    assert!(json(&kept).len() < 200);
    assert!(through_json(&kept).unwrap().0.handles().eq(handles));
}

#[test]
fn a_slot_that_was_empty_at_the_save_restarts_its_version_under_a_new_issuer() {
    let mut kept = KeptList(LinkedList::new());
    let [gone, _] = [1, 2].map(|value| kept.0.push_back(value));
    kept.0.remove(gone);
    let KeptList(mut loaded) = through_json(&kept).unwrap();

    let [again, restarted] = [kept.0.push_back(3), loaded.push_back(3)];
    let starts_with = |handle: Handle, key| handle.to_string().starts_with(key);
    assert!(starts_with(gone, "3v1@") && starts_with(again, "3v3@"));
    assert!(starts_with(restarted, "3v1@"));
    assert_eq!(loaded.check(gone), Err(HandleError::Stale));
}

#[test]
fn skipping_an_empty_pool_drops_its_lists_and_skipping_one_with_no_lists_does_not() {
    #[derive(Serialize, Deserialize)]
    struct Both {
        #[serde(default, with = "keep_handles", skip_serializing_if = "Pool::is_empty")]
        lossy: Pool<u8>,
        #[serde(default, with = "keep_handles", skip_serializing_if = "has_no_lists")]
        whole: Pool<u8>,
    }

    fn has_no_lists(pool: &Pool<u8>) -> bool {
        pool.lists().len() == 0
    }

    let mut pool = Pool::new();
    let id = pool.new_list();
    let Both { lossy, whole } = through_json(&Both { lossy: pool.clone(), whole: pool }).unwrap();
    assert!(lossy.list(id).is_none());
    assert!(whole.list(id).is_some());
}

#[test]
fn a_plain_file_of_empty_lists_can_load_as_a_thousand_times_its_size() {
    type Lists = Vec<LinkedList<[[u64; 16]; 3]>>;

    let file = postcard::to_allocvec(&vec![LinkedList::<u8>::new(); 100]).unwrap();
    let counted = measure(|| assert_eq!(postcard::from_bytes::<Lists>(&file).unwrap().len(), 100));
    assert_eq!(file.len(), 101);
    assert!(counted.bytes_max > 1000 * 101, "{counted:?}");
}
