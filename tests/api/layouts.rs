//! The fast paths at their real sizes, and the points where each hands over to the plain one.

use std::cell::Cell;
use std::ops::RangeInclusive;
use std::ptr;
use std::rc::Rc;

use allocation_counter::{AllocationInfo, measure};
use sentinel_list::{LinkedList, Pool};

use crate::support::{
    Noting, assert_holds, panic_message, scatter, scatter_one_in, size, snapshot,
};

const WORD: usize = size_of::<usize>();

/// The most `usize` elements whose nodes fit in a mebibyte, which the arena takes for the cache.
const CACHED_LEN: usize = (1 << 20) / (16 + WORD);

/// Checks every kind of walk against stepping by handle, which takes no short cut.
#[track_caller]
fn assert_walks_agree(list: &mut LinkedList<usize>) {
    let handles: Vec<_> =
        std::iter::successors(list.front_handle(), |&handle| list.next_handle(handle)).collect();
    let values: Vec<_> = handles.iter().map(|&handle| list[handle]).collect();
    assert_holds(list, &values);
    assert!(list.handles().eq(handles.iter().copied()));
    assert!(list.entries_mut().rev().map(|(handle, _)| handle).eq(handles.iter().rev().copied()));
    assert!(list.range_mut(..).unwrap().eq(&values));

    let mut cursor = list.cursor_front();
    for value in values.iter().map(Some).chain([None]) {
        assert_eq!(cursor.current(), value);
        cursor.move_next();
    }
    cursor.move_prev();
    for value in values.iter().rev() {
        cursor.move_prev();
        assert_eq!(cursor.current(), Some(value));
    }
    for n in [values.len() / 3, values.len() / 2, values.len() * 2 / 3] {
        assert!(list.iter().skip(n).eq(&values[n..]));
        assert!(list.iter_mut().rev().skip(n).eq(values.iter().rev().skip(n)));
    }
}

/// A walk guesses its stride, pauses for up to 64 steps after a wrong guess, and guesses anew.
#[test]
fn a_walk_follows_a_break_at_any_point_in_any_stride() {
    let len = size(200, 12);
    for break_at in 0..len {
        let mut list: LinkedList<_> = (0..len).collect();
        list.rotate_left(break_at);
        assert_walks_agree(&mut list);

        list.sort_by_key(|&n| if n < break_at { n } else { 2 * len - n });
        assert_walks_agree(&mut list);

        list.retain(|n| *n % 3 == 0 || *n > break_at);
        assert_walks_agree(&mut list);

        // Slots that are neighbours now differ in their versions.
        list.extend(0..break_at);
        list.clear();
        list.extend(0..len);
        assert_walks_agree(&mut list);
    }
}

/// After eight steps of a walk in a pool, a prefetch sets out from the other end. It must keep off the
/// values that are lent out, whenever the walk changes ends.
#[test]
fn a_walk_over_interleaved_lists_can_change_ends_at_any_point() {
    let len = size(70, 22);
    let mut pool = Pool::new();
    let ids = [(); 3].map(|()| pool.new_list());
    for n in 0..len {
        pool[ids[0]].push_back(n);
        pool[ids[1 + n % 2]].extend(0..1 + n % 3);
    }
    for turn in 0..len {
        let mut values = pool[ids[0]].iter_mut();
        let mut lent: Vec<_> = values.by_ref().take(turn).collect();
        let back: Vec<_> = values.by_ref().rev().take(len / 2).collect();
        lent.extend(values.chain(back.into_iter().rev()));
        lent.into_iter().enumerate().for_each(|(n, value)| *value += n + 1);
        assert!(pool[ids[0]].iter().copied().eq((0..len).map(|n| n + (turn + 1) * (n + 1))));
    }
}

/// `contains`, `reverse` and `clear` scan the slots until fewer than one in eight is in use.
#[test]
fn bulk_work_is_right_at_every_density() {
    let mut list: LinkedList<_> = (0..size(200, 24)).collect();
    scatter(&mut list);
    let mut expected = Vec::from(list.clone());
    while let Some(gone) = list.pop_back() {
        expected.pop();
        assert!(!list.contains(&gone) && expected.iter().all(|value| list.contains(value)));
        list.reverse();
        expected.reverse();
        assert_holds(&list, &expected);

        let mut cleared = list.clone();
        cleared.clear();
        cleared.extend(&expected);
        assert_holds(&cleared, &expected);
        assert!(list.handles().all(|handle| cleared.check(handle).is_err()));
    }
}

#[test]
fn a_cleared_list_refills_in_one_line_in_memory() {
    let mut list: LinkedList<u64> = (0..100).collect();
    scatter(&mut list);
    list.clear();
    list.extend(0..100);
    let addresses: Vec<_> = list.iter().map(|value| ptr::from_ref(value).addr()).collect();
    assert!(addresses.windows(2).all(|pair| pair[0].abs_diff(pair[1]) == 32));
}

#[test]
fn a_queue_scatters_if_it_is_served_in_batches_of_varying_size() {
    let jumps_after = |batches: RangeInclusive<usize>| {
        let (mut queue, mut rng) = (LinkedList::from_iter(0..40), fastrand::Rng::with_seed(1));
        for _ in 0..size(400, 100) {
            let batch = rng.usize(batches.clone());
            (0..batch).for_each(|_| _ = queue.pop_front());
            queue.extend(0..batch);
        }
        let slots = Vec::from_iter(queue.handles().map(|handle| handle.slot()));
        slots.windows(2).filter(|pair| pair[0].abs_diff(pair[1]) > 1).count()
    };
    assert!(jumps_after(1..=1) <= 1);
    assert!(jumps_after(1..=9) > 20);
}

#[test]
fn a_cleared_list_refills_its_slots_in_the_documented_order() {
    for (capacity, expected) in [(5, [7, 5, 3, 6, 4]), (100, [5, 3, 7, 6, 4])] {
        let mut list = LinkedList::with_capacity(capacity);
        let [_, b, _, d, e] = [(); 5].map(|()| list.push_back(()));
        list.remove(b);
        list.remove(d);
        list.move_to_front(e).unwrap();
        list.clear();
        assert_eq!([(); 5].map(|()| list.push_back(()).slot()), expected);
    }
}

/// Past the cache size, these switch to a table once they have jumped often enough, and a sort
/// lifts the values out. Unit tests take the same paths with small lists.
#[test]
fn sorting_and_compacting_are_right_on_both_sides_of_the_cache_size() {
    let limit = if cfg!(miri) { 20 } else { CACHED_LEN };
    for (len, one_in) in [(limit, 1), (limit + 1, 1), (limit + 1, 100), (limit + 1, limit)] {
        let mut list: LinkedList<_> = (0..len).collect();
        scatter_one_in(one_in, &mut list);
        let mut expected = snapshot(&list);
        assert_eq!(Vec::from(list.clone()), list);

        let mut reported = Vec::new();
        list.clone().compact_with(|value, old, _| reported.push((old, *value)));
        assert_eq!(reported, expected);

        list.sort_by_key(|value| value % 1000);
        expected.sort_by_key(|(_, value)| value % 1000);
        assert_eq!(snapshot(&list), expected);
        assert_walks_agree(&mut list);
    }
}

/// A scan goes in slot order and a walk in list order, so the first value compared tells them apart.
#[test]
fn a_list_that_has_shrunk_is_walked_and_not_scanned() {
    let first_compared = Cell::new(0);
    for (len, expected) in [(11, 0), (10, 9)] {
        let mut list = LinkedList::with_capacity(80);
        (0..len).for_each(|n| _ = list.push_front(Noting(n, &first_compared)));
        assert!(list.contains(&Noting(0, &first_compared)));
        assert_eq!(first_compared.get(), expected);
    }
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn only_a_large_dense_scattered_list_pays_for_a_table() {
    let for_order = |len: usize, capacity: usize, moved: usize| {
        let mut list = LinkedList::with_capacity(capacity);
        list.extend(0..len);
        let moved: Vec<_> = list.handles().step_by(8).take(moved).collect();
        moved.into_iter().for_each(|handle| list.move_to_front(handle).unwrap());
        cost_of_a_vec(list).count_total
    };
    let large = CACHED_LEN + 1;
    assert_eq!(for_order(large, large, 1000), BY_TABLE);
    assert_eq!(for_order(large, large, 100), BY_LINKS);
    assert_eq!(for_order(large, 9 * large, 1000), BY_LINKS);
    assert_eq!(for_order(CACHED_LEN, large, 1000), BY_LINKS);
}

/// The allocations of `Vec::from` tell how it found the order. It always makes the keys and the values. Then
/// come the table and a test of its cache lines, and then the pieces, the lanes and their buffer.
const BY_LINKS: u64 = 2;
const BY_TABLE: u64 = BY_LINKS + 2;
const BY_PIECES: u64 = BY_TABLE + 3;

/// It checks the result too.
fn cost_of_a_vec(list: LinkedList<usize>) -> AllocationInfo {
    let (walked, mut values) = (Vec::from_iter(list.iter().copied()), Vec::new());
    let cost = measure(|| values = Vec::from(list));
    assert!(values == walked);
    cost
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn only_a_list_that_would_often_miss_the_cache_is_followed_in_pieces_and_in_little_more_memory() {
    const LEN: usize = 60_000;
    let random = || fastrand::usize(..LEN);
    let shapes: [(&dyn Fn(usize) -> usize, _); 5] = [
        (&|_| random(), BY_PIECES),
        (&|n| if n < LEN / 10 { n } else { LEN + random() }, BY_PIECES),
        // Only the start has moved; each element has moved a little; and two lists were merged.
        (&|n| if n < LEN / 5 { random() } else { LEN + n }, BY_TABLE),
        (&|n| n + random() / 10, BY_TABLE),
        (&|n| n % (LEN / 2), BY_TABLE),
    ];
    fastrand::seed(1);
    for (rank, way) in shapes {
        let mut list = LinkedList::from_iter(0..LEN);
        let mut handles = Vec::from_iter(list.handles());
        handles.sort_by_cached_key(|&handle| rank(list[handle]));
        handles.into_iter().for_each(|handle| list.move_to_back(handle).unwrap());
        let cost = cost_of_a_vec(list);
        assert_eq!(cost.count_total, way);
        // A key and an entry of the table take 8 bytes each.
        assert!(cost.bytes_max as usize <= 16 * LEN * 101 / 100, "{cost:?}");
    }
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn only_small_values_in_a_large_list_are_sorted_outside_their_nodes() {
    fn is_lifted<const WORDS: usize>(len: usize) -> bool {
        let mut list: LinkedList<_> = (0..len).map(|n| [n; WORDS]).collect();
        let (home, mut seen_at_home) = (ptr::from_ref(&list[0]), false);
        list.sort_by(|a, b| {
            seen_at_home |= ptr::eq(a, home) || ptr::eq(b, home);
            a.cmp(b)
        });
        !seen_at_home
    }

    assert!(is_lifted::<1>(CACHED_LEN + 1) && !is_lifted::<1>(CACHED_LEN));
    assert!(
        is_lifted::<{ 32 / WORD }>(2 * CACHED_LEN) && !is_lifted::<{ 32 / WORD + 1 }>(CACHED_LEN)
    );
}

/// Values that need dropping are cloned in list order until the nodes outgrow the cache, and others
/// always in slot order. A panic at any point drops exactly the copies made.
#[test]
fn cloning_is_right_on_both_sides_of_the_cache_size() {
    struct Rationed<'a>(usize, Rc<()>, &'a Cell<(usize, usize)>);

    impl Clone for Rationed<'_> {
        fn clone(&self) -> Self {
            let (left, _) = self.2.get();
            self.2.set((left.checked_sub(1).expect("in clone"), self.0));
            Self(self.0, Rc::clone(&self.1), self.2)
        }
    }

    // The two sentinels count as nodes.
    let limit = if cfg!(miri) { 20 } else { (1 << 20) / (16 + 3 * WORD) - 2 };
    for (len, last_cloned) in [(limit, 0), (limit + 1, if cfg!(miri) { 0 } else { limit })] {
        let (shared, ration) = (Rc::new(()), Cell::new((len, 0)));
        let mut list: LinkedList<_> =
            (0..len).map(|n| Rationed(n, Rc::clone(&shared), &ration)).collect();
        list.reverse();
        assert!(list.clone().iter().map(|value| value.0).eq((0..len).rev()));
        assert_eq!(ration.get(), (0, last_cloned));
        for allowed in [0, len / 2, len - 1] {
            ration.set((allowed, 0));
            assert_eq!(panic_message(|| list.clone()), "in clone");
            assert_eq!(Rc::strong_count(&shared), len + 1);
        }
    }
}

#[test]
fn plain_values_are_cloned_once_each_and_no_sentinel_or_vacant_slot_is() {
    struct Counted<'a>(&'a Cell<usize>);

    impl Clone for Counted<'_> {
        fn clone(&self) -> Self {
            self.0.set(self.0.get() + 1);
            Self(self.0)
        }
    }

    let clones = Cell::new(0);
    let (mut list, mut pool) = (LinkedList::new(), sentinel_list::Pool::new());
    let [_, id] = [(); 2].map(|()| pool.new_list());
    list.extend((0..5).map(|_| Counted(&clones)));
    pool[id].extend((0..5).map(|_| Counted(&clones)));
    for left in (0..5).rev() {
        list.pop_front();
        pool[id].pop_back();
        assert_eq!((list.clone().len(), clones.take()), (left, left));
        assert_eq!((pool.clone().len(), clones.take()), (left, left));
    }
}
