//! What the model cannot see of a pool: messages, memory, costs and the order of drops.

use std::cell::{Cell, RefCell};
use std::hash::{BuildHasher, RandomState};
use std::hint::black_box;
use std::{iter, mem, ptr};

use allocation_counter::measure;
use sentinel_list::HandleError::{DifferentLists, Foreign, ReversedRange, Stale, StaleList};
use sentinel_list::{LinkedList, ListId, Pool, Style, pool};

use crate::support::{Fragile, Noting, forge, panic_message, rest, size, unmixed};

fn pool_of<T, const N: usize>(lists: [Vec<T>; N]) -> (Pool<T>, [ListId; N]) {
    let mut pool = Pool::default();
    let ids = lists.map(|values| {
        let id = pool.new_list();
        pool[id].extend(values);
        id
    });
    (pool, ids)
}

#[test]
fn indexing_panics_with_the_cause() {
    let (mut pool, [kept, removed]) = pool_of([vec![1], vec![2]]);
    let (other, [foreign]) = pool_of([vec![1]]);
    let stale = pool[removed].front_handle().unwrap();
    pool.remove_list(removed).unwrap();
    pool.new_list();
    for (id, reason) in [(removed, StaleList), (foreign, Foreign)] {
        assert_eq!(panic_message(|| pool[id].len()), format!("cannot index with a {reason}"));
        assert_eq!(panic_message(|| pool[id].clear()), format!("cannot index with a {reason}"));
    }
    for (handle, reason) in [(stale, Stale), (other[foreign].front_handle().unwrap(), Foreign)] {
        assert_eq!(panic_message(|| pool[handle]), format!("cannot index with a {reason}"));
        assert_eq!(panic_message(|| pool[handle] = 0), format!("cannot index with a {reason}"));
    }
    assert_eq!(pool[kept], [1]);
    assert!(StaleList.to_string().contains("its list has left the pool"));
    assert!(DifferentLists.to_string().contains("different lists"));
}

#[test]
fn moving_a_range_to_an_end_names_each_fault_and_changes_nothing() {
    let (mut pool, [list, other, removed]) = pool_of([vec![1, 2], vec![3], vec![4]]);
    let (foreign_pool, [foreign_list]) = pool_of([vec![1]]);
    let [one, three, stale] = [list, other, removed].map(|id| pool[id].front_handle().unwrap());
    let two = pool[list].back_handle().unwrap();
    let foreign = foreign_pool[foreign_list].front_handle().unwrap();
    pool.remove_list(removed).unwrap();
    let before = pool.clone();
    for move_range in [Pool::move_range_to_front, Pool::move_range_to_back] {
        for (range, reason) in [
            (stale..=two, Stale),
            (one..=stale, Stale),
            (foreign..=two, Foreign),
            (one..=foreign, Foreign),
            (one..=three, DifferentLists),
            (two..=one, ReversedRange),
        ] {
            assert_eq!(move_range(&mut pool, range.clone(), other), Err(reason));
            assert_eq!(pool.move_range_after(range, three), Err(reason));
        }
        for (id, reason) in [(removed, StaleList), (foreign_list, Foreign)] {
            assert_eq!(move_range(&mut pool, one..=two, id), Err(reason));
            assert_eq!(pool.move_to_back(one, id), Err(reason));
        }
        assert_eq!(move_range(&mut pool, one..=two, list), Ok(()));
        assert_eq!(pool, before);
    }
}

/// The list's elements have the slots and versions of the pool's sentinels.
#[test]
fn lists_and_pools_refuse_each_others_handles() {
    let (pool, [id]) = pool_of([vec![1]]);
    let list = LinkedList::from([1, 2, 3]);
    assert!(list.handles().all(|handle| pool.check(handle) == Err(Foreign)));
    assert_eq!(list.check(pool[id].front_handle().unwrap()), Err(Foreign));
}

#[test]
fn forged_bits_never_reach_a_sentinel() {
    let (pool, _) = pool_of([vec![1], vec![], vec![2, 3]]);
    let elements: Vec<_> = pool.lists().flat_map(|list| list.handles()).collect();
    let version = unmixed(elements[0].short()) >> 32 << 32;
    let forged = (0..20).filter_map(|slot| forge(version | slot));
    assert!(forged.filter_map(|short| pool.resolve(short)).eq(elements));
}

#[test]
fn a_pool_and_its_lists_print_and_compare_as_sequences() {
    let (mut pool, [a, b, c]) = pool_of([vec![1, 2], vec![], vec![1]]);
    assert_eq!(format!("{pool:?} {} {}", &pool[a], &pool[b]), "[[1, 2], [], [1]] [1 -> 2] []");
    assert_eq!(pool[a].display(Style::CHAIN).to_string(), "1 -> 2 -> None");
    assert!(format!("{a:?}").starts_with("ListId(3v1 of pool "), "{a:?}");
    assert_eq!(format!("{:?}", pool[a].cursor_back()), "Cursor([1, 2], Some(2))");
    assert_eq!(format!("{:?}", pool[a].cursor_front_mut()), "CursorMut([1, 2], Some(1))");

    assert!(pool[a] != pool[c] && pool[a] != [1, 3] && pool[a] != [1]);
    pool[c].extend(&[2]);
    assert!(pool[a] == pool[c] && pool[a] == vec![1, 2] && pool[a] == [1, 2][..]);
}

#[test]
fn a_pool_is_collected_changed_as_a_whole_and_compared() {
    let mut pool: Pool<_> = [vec![1, 2], vec![], vec![3]].into_iter().collect();
    pool.values_mut().for_each(|value| *value *= 10);
    assert_eq!(pool, Pool::from_iter([vec![10, 20], vec![], vec![30]]));
    assert_ne!(pool, Pool::from_iter([vec![10, 20], vec![30], vec![]]));
    assert_eq!(pool.values().sum::<i32>(), 60);
}

#[test]
fn lists_are_kept_in_the_order_given_and_stepped_through() {
    let (mut pool, [a, b, c]) = pool_of([vec![1], vec![2], vec![3]]);
    pool.move_list_before(c, a).unwrap();
    pool.move_list_after(a, b).unwrap();
    let last = pool.new_list();
    assert!(iter::successors(Some(c), |&id| pool.next_list(id)).eq([c, b, a, last]));
    assert_eq!(format!("{pool:?}"), "[[3], [2], [1], []]");
}

#[test]
fn a_pool_fills_to_its_capacity_without_allocating_and_again_once_emptied() {
    let (mut pool, ids) = pool_of([vec![0; 10], vec![], vec![0; 3]]);
    pool.reserve(20, 0);
    let capacity = pool.capacity();
    let counted = measure(|| {
        for _ in 0..2 {
            pool.clear_elements();
            (0..capacity).for_each(|number| _ = pool[ids[number % 3]].push_back(number));
        }
    });
    assert_eq!((counted.count_total, pool.len(), pool.capacity()), (0, capacity, capacity));
    assert_eq!(measure(|| _ = pool[ids[0]].push_back(0)).count_total, 1);
}

#[test]
fn iterators_report_what_they_have_left() {
    let (mut pool, [id, _]) = pool_of([vec![1, 2], vec![3]]);
    assert_eq!(rest(pool.lists()), "Lists([[3]]) (1, Some(1)) Some([3])");
    let (list, one) = (&mut pool[id], "(1, Some(1))");
    let b = list.back_handle().unwrap();
    assert_eq!(rest(list.iter()), format!("Iter([2]) {one} Some(2)"));
    assert_eq!(rest(list.into_iter()), format!("IterMut([2]) {one} Some(2)"));
    assert_eq!(rest(list.handles()), format!("Handles([{b:?}]) {one} Some({b:?})"));
    assert_eq!(rest(list.entries()), format!("Entries([({b:?}, 2)]) {one} Some(({b:?}, 2))"));
    assert_eq!(
        rest(list.entries_mut()),
        format!("EntriesMut([({b:?}, 2)]) {one} Some(({b:?}, 2))")
    );
    assert_eq!(rest(pool::EntriesMut::<u8>::default()), "EntriesMut([]) (0, Some(0)) None");

    let (mut pool, [id]) = pool_of([vec![1, 2]]);
    let b = pool[id].back_handle().unwrap();
    let unordered = format!("EntriesUnordered([({b:?}, 2)]) {one} Some(({b:?}, 2))");
    assert_eq!(rest(pool.entries_unordered()), unordered);
    assert_eq!(rest(pool.values()), format!("Values([2]) {one} Some(2)"));
    assert_eq!(rest(pool.values_mut()), format!("ValuesMut {{ len: 1, .. }} {one} Some(2)"));
    assert_eq!(rest(pool.clone()[id].drain(..).unwrap()), format!("Drain([2]) {one} Some(2)"));
    assert_eq!(
        rest(pool[id].extract_if(|_| true)),
        "ExtractIf { peek: Some(2), .. } (0, Some(1)) Some(2)"
    );
}

#[test]
fn lists_drop_oldest_first_and_front_to_back_even_past_a_value_that_panics() {
    let exits: [fn(&mut Pool<Fragile<'_>>); 2] =
        [|pool| drop(mem::take(pool)), |pool| pool.clear()];
    for exit in exits {
        let log = RefCell::default();
        let values = |numbers: &[u8]| numbers.iter().map(|&n| Fragile(n, &log)).collect();
        let (mut pool, [_, b, _]) = pool_of([values(&[0]), values(&[3, 2, 1]), values(&[4])]);
        pool[b].reverse();
        assert_eq!(panic_message(|| exit(&mut pool)), "in drop");
        assert_eq!((log.take(), pool.lists().len()), (vec![0, 1, 2, 3, 4], 0));
    }
}

#[test]
#[allow(clippy::forget_non_drop, reason = "this must keep working if a type gains a destructor")]
fn forgotten_iterators_and_cursors_leave_their_edits_complete() {
    let (mut pool, [a, _]) = pool_of([vec![1, 2], vec![3]]);
    let mut values = pool[a].iter_mut();
    *values.next_back().unwrap() = 20;
    mem::forget(values);
    let mut cursor = pool[a].cursor_front_mut();
    cursor.remove_current();
    cursor.insert_after(25);
    mem::forget(cursor);
    assert_eq!(format!("{pool:?}"), "[[20, 25], [3]]");
}

#[test]
#[cfg(target_pointer_width = "64")]
fn a_u64_takes_40_bytes_and_an_empty_list_124() {
    let bytes = |elements, lists| {
        measure(|| drop(black_box(Pool::<u64>::with_capacity(elements, lists)))).bytes_total
    };
    assert_eq!(
        [bytes(1000, 0), bytes(0, 1000)].map(|total| total - bytes(0, 0)),
        [40_000, 124_000]
    );
    let mut pool = Pool::<u64>::new();
    let reserved = measure(|| pool.reserve(0, 1000)).bytes_current;
    assert_eq!(reserved, 124_000);
}

#[test]
#[cfg(target_pointer_width = "64")]
fn an_empty_list_takes_as_much_as_two_elements_and_44_bytes() {
    fn bytes<T>() -> [i64; 2] {
        let reserved = |elements, lists| {
            let mut pool = Pool::<T>::new();
            measure(|| pool.reserve(elements, lists)).bytes_current / 100
        };
        [reserved(100, 0), reserved(0, 100)]
    }

    for [element, list] in [bytes::<u8>(), bytes::<u64>(), bytes::<[u8; 256]>()] {
        assert_eq!(list, 2 * element + 44);
    }
    assert_eq!(bytes::<[u8; 256]>()[1], 612);
}

#[test]
fn what_was_reserved_is_filled_and_reused_without_allocating() {
    let rooms: [fn() -> Pool<u64>; 3] = [
        || Pool::with_capacity(20, 5),
        || {
            let mut pool = Pool::new();
            pool.reserve(20, 5);
            pool
        },
        || {
            let mut pool = Pool::new();
            pool.try_reserve(20, 5).unwrap();
            pool
        },
    ];
    let rounds = size(100, 2);
    for mut pool in rooms.map(|room| room()) {
        let counted = measure(|| {
            for _ in 0..rounds {
                let [a, b, c, d] = [(); 4].map(|()| pool.new_list());
                [a, b, c, d].into_iter().for_each(|id| pool[id].extend(0..5));
                let moved = pool[a].front_handle().unwrap();
                pool.move_to_back(moved, b).unwrap();
                pool.append(b, c).unwrap();
                let rest = pool.split_off(moved).unwrap();
                assert_eq!(pool[rest], [0, 0, 1, 2, 3, 4]);
                pool.clear();
            }
        });
        assert_eq!(counted.count_total, 0);
    }
}

#[test]
fn a_request_for_too_much_room_fails_before_any_allocation() {
    let mut pool = Pool::<u8>::new();
    for (elements, lists) in [(usize::MAX, 0), (0, usize::MAX), (2, usize::MAX / 2)] {
        assert_eq!(measure(|| assert!(pool.try_reserve(elements, lists).is_err())).count_total, 0);
        assert!(panic_message(|| pool.reserve(elements, lists)).contains("capacity overflow"));
        assert!(panic_message(|| Pool::<u8>::with_capacity(elements, lists)).contains("overflow"));
    }
}

#[test]
fn compacting_lays_each_list_out_in_order_and_leaves_no_spare_room() {
    let mut kept = None;
    let counted = measure(|| {
        let (mut pool, [a, b]) = pool_of([(0..100_u64).collect(), (0..100).collect()]);
        pool[a].retain(|value| *value % 10 == 0);
        pool[b].reverse();
        pool.compact_with(|_, _| {}, |_, _, _| {});
        kept = Some(pool);
    });
    let exact = measure(|| drop(black_box(Pool::<u64>::with_capacity(110, 2))));
    assert_eq!(counted.bytes_current as u64, exact.bytes_total);
    assert!(kept.unwrap().lists().all(|list| list.iter().map(ptr::from_ref).is_sorted()));
}

/// A scan goes in slot order and a walk in list order, so the first value compared tells them apart.
#[test]
fn a_short_list_in_a_large_pool_is_walked_and_not_scanned() {
    let first_compared = Cell::new(0);
    for (others, expected) in [(0, 0), (200, 9)] {
        let values = |len| (0..len).map(|n| Noting(n, &first_compared)).collect();
        let (mut pool, [_, id]) = pool_of([values(others), values(10)]);
        pool[id].reverse();
        assert!(pool[id].contains(&Noting(0, &first_compared)));
        assert_eq!(first_compared.get(), expected);
    }
}

#[test]
fn pools_compare_and_hash_as_their_lists_in_order() {
    let shapes: [&[&[u8]]; 8] =
        [&[], &[&[]], &[&[], &[]], &[&[], &[1]], &[&[1]], &[&[1], &[]], &[&[1], &[2]], &[&[1, 2]]];
    let pool = |shape: &[&[u8]]| Pool::from_iter(shape.iter().map(|list| list.iter().copied()));
    let state = RandomState::new();
    for (a, b) in shapes.into_iter().flat_map(|a| shapes.map(|b| (a, b))) {
        assert_eq!(pool(a).cmp(&pool(b)), a.cmp(b));
        assert_eq!(pool(a).partial_cmp(&pool(b)), Some(a.cmp(b)));
        assert_eq!(state.hash_one(pool(a)) == state.hash_one(pool(b)), a == b);
    }
    let not_a_number = Pool::from_iter([[f64::NAN]]);
    assert_eq!(not_a_number.partial_cmp(&not_a_number), None);
}

#[test]
fn list_slots_start_at_3_and_grow_only_with_the_most_lists_at_once() {
    let (mut pool, mut rng) = (Pool::new(), fastrand::Rng::with_seed(1));
    let (mut ids, mut most) = (Vec::new(), 0);
    for _ in 0..size(2000, 30) {
        if ids.is_empty() || rng.bool() {
            let id = pool.new_list();
            pool[id].extend(0..3);
            ids.push(id);
            most = most.max(ids.len());
            assert!((3..3 + most).contains(&id.slot()));
        } else {
            pool.remove_list(ids.swap_remove(rng.usize(..ids.len()))).unwrap();
        }
    }
}
