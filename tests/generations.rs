//! A slot's generation really runs out here, which takes 2³¹ reuses:
//! `cargo test --release --test generations`.

use sentinel_list::{HandleError, LinkedList, Pool};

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
    assert!(format!("{last:?}").contains(&format!("3v{} ", u32::MAX)), "{last:?}");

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

#[test]
#[cfg_attr(debug_assertions, ignore = "it takes minutes without --release")]
fn a_pools_handle_stays_stale_after_its_slot_has_used_every_generation() {
    let mut pool = Pool::new();
    let id = pool.new_list();
    let first = pool[id].push_back(0);
    let mut last = first;
    for reuse in 1..1_u64 << 31 {
        pool.remove(last);
        last = pool[id].push_back(reuse);
    }
    assert!(format!("{last:?}").contains(&format!("5v{} ", u32::MAX)), "{last:?}");

    assert_eq!(pool.remove(last), Some((1 << 31) - 1));
    pool[id].extend([1, 2, 3]);
    assert_eq!([first, last].map(|handle| pool.check(handle)), [Err(HandleError::Stale); 2]);
    assert_eq!(pool[id], [1, 2, 3]);
}

/// The slots of the list's two sentinels run out at the same time as that of its id.
#[test]
#[cfg_attr(debug_assertions, ignore = "it takes minutes without --release")]
fn a_list_id_stays_stale_after_its_slot_has_used_every_generation() {
    let mut pool = Pool::new();
    let first = pool.new_list();
    let mut last = first;
    for _ in 1..1_u64 << 31 {
        pool.remove_list(last).unwrap();
        last = pool.new_list();
    }
    assert!(format!("{last:?}").contains(&format!("3v{} ", u32::MAX)), "{last:?}");
    let handle = pool[last].push_back(0);
    assert_eq!((pool.list_of(handle), pool[last].len()), (Some(last), 1));

    pool.remove_list(last).unwrap();
    let next = pool.new_list();
    pool[next].extend([1, 2, 3]);
    assert_eq!([first, last].map(|id| pool.remove_list(id)), [Err(HandleError::StaleList); 2]);
    assert_eq!(format!("{pool:?}"), "[[1, 2, 3]]");
}
