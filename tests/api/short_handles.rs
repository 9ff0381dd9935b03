//! Handles in eight bytes, and bits that only look like one.

use std::collections::HashSet;

use sentinel_list::{LinkedList, ShortHandle};

use crate::support::{forge, size, unmixed, with_handles};

#[test]
fn a_short_handle_passes_through_an_integer() {
    let (list, [handle]) = with_handles([1]);
    let short = ShortHandle::from(handle);
    assert_eq!(ShortHandle::from_bits(short.to_bits()), Some(short));
    assert_eq!(list.resolve(short), Some(handle));
    assert_eq!(ShortHandle::from_bits(0), None);
    assert_eq!(format!("{short:?}"), format!("ShortHandle({:#018x})", short.to_bits()));
}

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
        assert!(found.iter().all(|handle| [a, own].contains(handle)), "altered bits were accepted");
        assert!(found.contains(&a));
    }
}

/// These reach the sentinels, vacant slots, slots past the end, and older, later and even versions.
#[test]
fn bits_forged_for_any_slot_and_version_name_exactly_the_live_elements() {
    let (mut list, [a, b, _, _]) = with_handles([1, 2, 3, 4]);
    list.remove(b);
    let reused = list.push_back(5);
    let mut copy = list.clone();
    copy.remove(reused);
    let own = copy.push_back(6);

    for mut list in [copy.clone(), copy, list] {
        let mut found = HashSet::new();
        for real in [a, own].map(|handle| unmixed(handle.short())) {
            let near = (0..8).flat_map(|high| (0..16).map(move |low| high << 32 | low));
            for short in near.filter_map(|flipped| forge(real ^ flipped)) {
                let handle = list.resolve(short);
                let value = handle.map(|handle| list[handle]);
                assert_eq!(
                    [list.get_short(short).copied(), list.get_short_mut(short).copied()],
                    [value; 2]
                );
                assert!(handle.is_none_or(|handle| handle.short() == short));
                found.extend(handle);
            }
        }
        assert_eq!(found, list.handles().collect());
    }
}

/// What a token can become on its way through a double, a narrow integer or a faulty channel.
fn alterations(bits: u64) -> impl Iterator<Item = u64> {
    let whole = [
        bits as f64 as u64,
        bits as i64 as f64 as i64 as u64,
        bits as f32 as u64,
        u64::from(bits as u32),
        bits as i32 as u64,
        bits >> 32,
        bits & ((1 << 53) - 1),
        bits >> 11 << 11,
        bits.swap_bytes(),
        bits.wrapping_add(1),
        bits.wrapping_sub(1),
    ];
    whole.into_iter().chain((0..64).map(move |bit| bits ^ 1 << bit)).filter(move |new| *new != bits)
}

#[test]
fn altered_bits_are_refused_whether_their_element_is_live_or_dead() {
    let len = size(5000, 10);
    let mut list: LinkedList<_> = (0..len).collect();
    let mut tokens: Vec<_> = list.handles().collect();
    for _ in 0..2 {
        list.retain(|value| *value % 2 == 0);
        tokens.extend((0..len / 2).map(|half| list.push_back(2 * half + 1)));
    }
    for list in [list.clone(), list] {
        for altered in tokens.iter().flat_map(|handle| alterations(handle.short().to_bits())) {
            assert_eq!(ShortHandle::from_bits(altered).and_then(|short| list.resolve(short)), None);
        }
    }
}

#[test]
fn any_bits_but_zero_come_back_from_a_short_handle() {
    let mut rng = fastrand::Rng::with_seed(1);
    for bits in (0..size(1000, 10)).map(|_| rng.u64(1..)).chain([1, u64::MAX]) {
        assert_eq!(ShortHandle::from_bits(bits).map(ShortHandle::to_bits), Some(bits));
    }
}

#[test]
fn lists_built_alike_sort_their_short_handles_alike() {
    for _ in 0..size(100, 10) {
        let mut list = LinkedList::from(['x']);
        let b = list.push_back('b');
        list.pop_front();
        let c = list.push_back('c');
        assert!(c.short() < b.short());
    }
}

#[test]
fn short_handles_of_one_slot_are_equal_in_order_only_if_they_are_equal() {
    let mut list = LinkedList::new();
    let [first, second] = [(); 2].map(|()| {
        list.clear();
        list.push_back(()).short()
    });
    assert!(first.cmp(&second).is_ne() && first.cmp(&first).is_eq());
}

#[test]
fn lists_made_on_many_threads_refuse_each_others_handles() {
    let handles = || Vec::from_iter((0..size(3000, 10)).map(|_| LinkedList::new().push_back(())));
    let made = [(); 4].map(|()| std::thread::spawn(handles)).map(|thread| thread.join().unwrap());
    assert!(made.iter().all(|of_one_thread| of_one_thread.is_sorted()));
    assert_eq!(HashSet::<_>::from_iter(made.concat()).len(), made.concat().len());
}

#[test]
fn lists_built_alike_refuse_each_others_short_handles() {
    let lists: Vec<_> = (0..size(1000, 10)).map(|_| LinkedList::from([1])).collect();
    for list in &lists {
        let short = list.front_handle().unwrap().short();
        assert_eq!(lists.iter().filter_map(|other| other.resolve(short)).count(), 1);
    }
}
