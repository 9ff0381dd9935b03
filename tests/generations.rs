//! A slot's generation really runs out here, which takes 2³¹ reuses:
//! `cargo test --release --test generations`.

use sentinel_list::{HandleError, LinkedList};

#[test]
#[cfg_attr(debug_assertions, ignore = "it takes minutes without --release")]
fn a_handle_stays_stale_after_its_slot_has_used_every_generation() {
    let mut list = LinkedList::with_capacity(2);
    let first = list.push_back(0);
    let mut last = first;
    for reuse in 1..1_u64 << 31 {
        list.remove(last);
        last = list.push_back(reuse);
        assert!(last != first, "the first handle was issued again after {reuse} reuses");
    }
    assert_eq!(list.capacity(), 2);

    // `clear` frees slots in its own way, so a copy of the list takes that exit.
    let mut cleared = list.clone();
    cleared.clear();
    assert_eq!(list.remove(last), Some((1 << 31) - 1));
    assert_eq!(list.capacity(), 1, "the slot was not retired");

    for mut list in [list, cleared] {
        list.extend([1, 2, 3]);
        assert_eq!([first, last].map(|handle| list.check(handle)), [Err(HandleError::Stale); 2]);
        assert_eq!(list, [1, 2, 3]);
    }
}
