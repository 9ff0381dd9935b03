//! Handles in eight bytes, and bits that only look like one.

use std::collections::HashSet;

use sentinel_list::{LinkedList, ShortHandle};

use crate::support::{size, with_handles};

#[test]
fn a_short_handle_passes_through_an_integer() {
    let (list, [handle]) = with_handles([1]);
    let short = ShortHandle::from(handle);
    assert_eq!(ShortHandle::from_bits(short.to_bits()), Some(short));
    assert_eq!(list.resolve(short), Some(handle));
    assert_eq!(ShortHandle::from_bits(0), None);
    assert_eq!(format!("{short:?}"), format!("ShortHandle({:#018x})", short.to_bits()));
}

/// The low half is the slot, so these reach the sentinels, vacant slots and slots past the end. The
/// high half is the masked version, so they reach older, later and even versions too.
#[test]
fn forged_bits_near_a_real_short_handle_name_a_live_element_or_nothing() {
    let (mut list, [a, b, c, _]) = with_handles([1, 2, 3, 4]);
    list.remove(b);
    list.remove(c);
    let reused = list.push_back(5);
    let mut copy = list.clone();
    copy.remove(reused);
    let own = copy.push_back(6);

    for list in [list, copy] {
        let mut found = HashSet::new();
        for real in [a, own].map(|handle| handle.short().to_bits()) {
            let near = (0..8).flat_map(|high| (0..16).map(move |low| high << 32 | low));
            for flipped in near.chain((0..64).map(|bit| 1 << bit)) {
                let Some(short) = ShortHandle::from_bits(real ^ flipped) else { continue };
                if let Some(handle) = list.resolve(short) {
                    assert_eq!(handle.short(), short);
                    found.insert(handle);
                }
            }
        }
        assert_eq!(found, list.handles().collect());
    }
}

#[test]
fn lists_built_alike_refuse_each_others_short_handles() {
    let lists: Vec<_> = (0..size(1000, 10)).map(|_| LinkedList::from([1])).collect();
    for list in &lists {
        let short = list.front_handle().unwrap().short();
        assert_eq!(lists.iter().filter_map(|other| other.resolve(short)).count(), 1);
    }
}
