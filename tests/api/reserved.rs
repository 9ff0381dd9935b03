//! The guarantee that a list neither allocates nor frees within the room that it reserved.
//! `tests/out_of_memory.rs` tests it after a reservation that failed.

mod workload;

use allocation_counter::measure;
use sentinel_list::{LinkedList, Pool, RankedList, WeightedList};

use crate::support::size;
use workload::{LISTS, Subject, workload};

fn assert_needs_no_allocator(mut subject: impl Subject, room: usize) {
    // A short list has little work in a round, so it gets more rounds.
    let mut work = workload(room, size(4.max(2000 / room), 2));
    let counted = measure(|| work(&mut subject));
    // `count_current` falls with each call that frees.
    assert_eq!((counted.count_total, counted.count_current), (0, 0), "with room for {room}");
}

/// These lie on both sides of where the index splits a leaf, merges two, or gains a level. The last
/// is past the size at which `edit` would otherwise follow the links in a table.
fn capacities() -> impl Iterator<Item = usize> {
    let all = [1, 2, 3, 23, 24, 47, 48, 63, 64, 65, 88, 300, 1024, 2100, 50_000];
    all.into_iter().filter(|capacity| *capacity <= size(usize::MAX, 3) || *capacity == 65)
}

#[test]
fn a_reserved_linked_list_never_calls_the_allocator() {
    capacities().for_each(|room| assert_needs_no_allocator(LinkedList::with_capacity(room), room));
}

#[test]
fn a_reserved_pool_never_calls_the_allocator() {
    capacities().for_each(|room| assert_needs_no_allocator(Pool::with_capacity(room, LISTS), room));
}

#[test]
fn a_reserved_ranked_list_never_calls_the_allocator() {
    capacities().for_each(|room| assert_needs_no_allocator(RankedList::with_capacity(room), room));
}

#[test]
fn a_reserved_weighted_list_never_calls_the_allocator() {
    capacities()
        .for_each(|room| assert_needs_no_allocator(WeightedList::with_capacity(room), room));
}

/// All four types, each with a few holes.
#[derive(Clone)]
#[cfg_attr(feature = "keep-handles", derive(serde::Serialize, serde::Deserialize))]
struct Worn {
    #[cfg_attr(feature = "keep-handles", serde(with = "sentinel_list::keep_handles"))]
    list: LinkedList<u64>,
    #[cfg_attr(feature = "keep-handles", serde(with = "sentinel_list::keep_handles"))]
    pool: Pool<u64>,
    #[cfg_attr(feature = "keep-handles", serde(with = "sentinel_list::keep_handles"))]
    ranked: RankedList<u64>,
    #[cfg_attr(feature = "keep-handles", serde(with = "sentinel_list::keep_handles"))]
    weighted: WeightedList<u64>,
}

impl Worn {
    fn new() -> Self {
        let mut list = LinkedList::from_iter(0..size(500, 8) as u64);
        let mut pool = Pool::from_iter([list.clone(), LinkedList::new()]);
        list.retain(|value| *value % 7 != 0);
        pool.remove_list(pool.lists().last().unwrap().id()).unwrap();
        let weighted = WeightedList::from_list(list.clone(), |value| *value);
        Self { ranked: list.clone().into(), list, pool, weighted }
    }

    /// Each list takes more room than it is asked for, and must be good for all of it.
    fn reserve_and_check(self) {
        let Self { mut list, mut pool, mut ranked, mut weighted } = self;
        let more = size(100, 3);
        list.reserve(more);
        ranked.reserve(more);
        weighted.try_reserve(more).unwrap();
        pool.reserve(more, LISTS - 1);
        let rooms = [list.capacity(), ranked.capacity(), weighted.capacity()];
        let pool_room = pool.capacity() - 2 * (LISTS - 1);
        assert_needs_no_allocator(list, rooms[0]);
        assert_needs_no_allocator(ranked, rooms[1]);
        assert_needs_no_allocator(weighted, rooms[2]);
        assert_needs_no_allocator(pool, pool_room);
    }
}

#[test]
fn a_clone_never_calls_the_allocator_once_it_has_reserved() {
    Worn::new().clone().reserve_and_check();
}

#[test]
#[cfg(feature = "keep-handles")]
fn a_loaded_list_never_calls_the_allocator_once_it_has_reserved() {
    let bytes = postcard::to_allocvec(&Worn::new()).unwrap();
    postcard::from_bytes::<Worn>(&bytes).unwrap().reserve_and_check();
}

#[test]
fn moving_elements_between_reserved_linked_lists_never_calls_the_allocator() {
    let [mut list, mut other] = [(); 2].map(|()| LinkedList::with_capacity(6));
    list.extend([1, 3, 5]);
    other.extend([2, 4, 6]);
    let counted = measure(|| {
        list.merge(&mut other);
        other.append(&mut list);
        list.prepend(&mut other);
    });
    assert_eq!((counted.count_total, counted.count_current), (0, 0));
    assert_eq!(list, [1, 2, 3, 4, 5, 6]);
}

#[test]
fn a_list_that_outgrew_its_room_never_calls_the_allocator_once_it_has_reserved_again() {
    let len = size(100, 3);
    let mut ranked = RankedList::with_capacity(len);
    let mut weighted = WeightedList::with_capacity(len);
    ranked.extend(0..=len as u64);
    weighted.extend((0..=len as u64).zip(1..));
    let room = ranked.capacity();
    ranked.reserve(0);
    weighted.reserve(0);
    assert_eq!([ranked.capacity(), weighted.capacity()], [room; 2]);
    assert_needs_no_allocator(ranked, room);
    assert_needs_no_allocator(weighted, room);
}

#[test]
fn a_converted_or_compacted_list_never_calls_the_allocator_once_it_has_reserved() {
    let mut worn = Worn::new();
    worn.list.compact();
    worn.pool.compact();
    worn.ranked.compact();
    worn.weighted.compact();
    [Worn::new(), worn].into_iter().for_each(Worn::reserve_and_check);
}

#[test]
fn a_pools_two_reservations_do_not_add_up_and_one_call_with_both_numbers_does() {
    let elements = size(1000, 50);
    let allocations = |reserve: &dyn Fn(&mut Pool<u64>)| {
        let mut pool = Pool::new();
        reserve(&mut pool);
        let fill = || {
            let [id, ..] = [(); LISTS].map(|()| pool.new_list());
            pool[id].extend(0..elements as u64);
        };
        measure(fill).count_total
    };
    assert_eq!(allocations(&|pool| pool.reserve(elements, LISTS)), 0);
    let separately = |pool: &mut Pool<u64>| {
        pool.reserve(elements, 0);
        pool.reserve(0, LISTS);
    };
    assert_ne!(allocations(&separately), 0);
}

#[test]
fn with_capacity_gives_exactly_that_room_and_reserving_more_can_double_it() {
    let mut list = LinkedList::<u8>::with_capacity(100);
    let mut pool = Pool::<u8>::with_capacity(100, 0);
    let mut ranked = RankedList::<u8>::with_capacity(100);
    let mut weighted = WeightedList::<u8>::with_capacity(100);
    assert_eq!(
        [list.capacity(), pool.capacity(), ranked.capacity(), weighted.capacity()],
        [100; 4]
    );
    list.reserve(101);
    pool.reserve(101, 0);
    ranked.reserve(101);
    weighted.reserve(101);
    assert_eq!(
        [list.capacity(), pool.capacity(), ranked.capacity(), weighted.capacity()],
        [203; 4]
    );
}

#[test]
fn a_pools_capacity_includes_the_room_of_the_lists_that_are_not_yet_made() {
    let mut pool = Pool::<u8>::with_capacity(100, 2);
    for room in [104, 102] {
        assert_eq!(pool.capacity(), room);
        pool.new_list();
    }
    assert_eq!(pool.capacity(), 100);
}

#[test]
fn sorting_searching_for_a_run_and_sweeping_allocate_even_in_a_reserved_list() {
    let mut list = LinkedList::with_capacity(10);
    list.extend([2, 1]);
    assert_ne!(measure(|| list.sort()).count_total, 0);
    assert_ne!(measure(|| assert!(list.find_sequence_in(.., &[1, 2]).is_ok())).count_total, 0);
    assert_ne!(measure(|| assert!(list.matches_in(.., &[1, 2]).is_ok())).count_total, 0);
    assert_ne!(measure(|| list.retain_unordered(|_, _| false)).count_total, 0);
}
