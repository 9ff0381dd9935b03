//! Checking a range between two bounds, and finding its ends.
//!
//! Most callers' kinds of bound are known at compile time. So whatever matches on a bound is always
//! inlined, which leaves only the checks that those kinds need.

use core::iter;
use core::ops::Bound::{self, Excluded, Included, Unbounded};

use crate::arena::key::Key;
use crate::arena::place::{Run, Side};
use crate::arena::storage::{Arena, Layout};
use crate::error::HandleError;

pub(crate) type Bounds = (Bound<Key>, Bound<Key>);

/// How many steps [`Arena::comes_after`] takes from a range's start for each step from its end. With
/// more, a range in order gains little, and a reversed one takes that much longer to refuse.
const STRIDE: usize = 4;

/// Refuses a reversed range. Its bounds name elements in any way, such as by key or by position.
#[inline(always)]
pub(crate) fn check_order<E: Copy + PartialEq>(
    bounds: (Bound<E>, Bound<E>),
    comes_after: impl Fn(E, E) -> bool,
) -> Result<(), HandleError> {
    match bounds {
        (Excluded(a), Excluded(b)) if a == b => Err(HandleError::ReversedRange),
        (Included(a) | Excluded(a), Included(b) | Excluded(b)) if comes_after(a, b) => {
            Err(HandleError::ReversedRange)
        }
        _ => Ok(()),
    }
}

impl<T, L: Layout> Arena<T, L> {
    /// The first and last element within `bounds`, or `None` if there are none. Unsafe code relies
    /// on the two being in `list`, and in order.
    #[inline(always)]
    pub(crate) fn range_ends(
        &self,
        list: L::List,
        (start, end): Bounds,
    ) -> Result<Option<[Key; 2]>, HandleError> {
        let first = self.innermost(list, start, Side::Front)?;
        let last = self.innermost(list, end, Side::Back)?;
        check_order((start, end), |a, b| self.comes_after(a, b))?;
        let (Some(first), Some(last)) = (first, last) else { return Ok(None) };
        // Bounds in order can only cross by one step, which leaves nothing between them.
        Ok((self.neighbour(last, Side::Back) != Some(first)).then_some([first, last]))
    }

    /// Checks the bound on the given side of a range, and returns the nearest element that it admits.
    #[inline(always)]
    fn innermost(
        &self,
        list: L::List,
        bound: Bound<Key>,
        side: Side,
    ) -> Result<Option<Key>, HandleError> {
        Ok(match bound {
            Included(key) => Some(self.check_in(list, key)?),
            Excluded(key) => self.neighbour(self.check_in(list, key)?, side.opposite()),
            Unbounded => self.end(list, side),
        })
    }

    /// Checks that the element is in `list`.
    #[inline]
    pub(crate) fn check_in(&self, list: L::List, key: Key) -> Result<Key, HandleError> {
        let is_in_list =
            self.nodes[self.element(key).into()].owner == L::owner(self.layout.chain(list));
        is_in_list.then_some(key).ok_or(HandleError::DifferentLists)
    }

    /// [`Self::range_ends`] as a run of the chain.
    #[inline(always)]
    pub(in crate::arena) fn run(
        &self,
        list: L::List,
        bounds: Bounds,
    ) -> Result<Option<Run>, HandleError> {
        let ends = self.range_ends(list, bounds)?;
        Ok(ends.map(|[first, last]| Run { first: first.link(), last: last.link() }))
    }

    /// Whether `a` is nearer the back than `b`, which is in the same list. Walking on from both settles it
    /// within a multiple of their distance, whichever comes first. Almost every range is in order, so the
    /// walk from `a` is the faster.
    #[inline]
    fn comes_after(&self, a: Key, b: Key) -> bool {
        if a == b {
            return false;
        }
        let (mut from_a, mut from_b) =
            (self.keys_beyond(a, Side::Back), self.keys_beyond(b, Side::Back));
        loop {
            for _ in 0..STRIDE {
                match from_a.next() {
                    Some(key) if key == b => return false,
                    Some(_) => {}
                    None => return true,
                }
            }
            match from_b.next() {
                Some(key) if key == a => return true,
                Some(_) => {}
                None => return false,
            }
        }
    }

    /// The elements beyond `start` on the given side, nearest first.
    #[inline]
    pub(crate) fn keys_beyond(&self, start: Key, side: Side) -> impl Iterator<Item = Key> {
        let mut link = self.element(start);
        iter::from_fn(move || {
            // SAFETY: `start` was checked, and each later key was read from the borrowed chain.
            let key = unsafe { self.key_beside(link, side) }?;
            link = key.link();
            Some(key)
        })
    }

    /// `start` and every element beyond it on the given side.
    #[inline]
    pub(crate) fn keys_from(&self, start: Key, side: Side) -> impl Iterator<Item = Key> {
        // This iterator must stay small: cloning a tree of lists has one on the stack for each level.
        let mut beyond = self.keys_beyond(start, side);
        iter::successors(Some(start), move |_| beyond.next())
    }
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;
    use crate::arena::storage::OneList;
    use crate::model::{positions_within, steps};
    use crate::{LinkedList, Pool};

    /// Long enough that either walk can pass the stride twice, wherever the other ends.
    const LONGEST: usize = if cfg!(miri) { 3 } else { 5 * STRIDE };

    fn keys<T, L: Layout>(arena: &Arena<T, L>, list: L::List) -> Vec<Key> {
        arena.iter(list).map(|(key, _)| key).collect()
    }

    fn bounds_at<E: Copy>(places: impl Iterator<Item = E>) -> Vec<Bound<E>> {
        places.flat_map(|at| [Included(at), Excluded(at)]).chain([Unbounded]).collect()
    }

    fn assert_every_range_has_its_ends<T, L: Layout>(arena: &Arena<T, L>, list: L::List) {
        let keys = keys(arena, list);
        let bounds = bounds_at(0..keys.len());
        for (start, end) in
            bounds.iter().flat_map(|&start| bounds.iter().map(move |&end| (start, end)))
        {
            let inside = positions_within(keys.len(), start, end).map(|inside| &keys[inside]);
            let expected = inside.map(|inside| Some([*inside.first()?, *inside.last()?]));
            let found = arena.range_ends(list, (start.map(|at| keys[at]), end.map(|at| keys[at])));
            assert_eq!(found, expected, "{start:?} to {end:?} of {}", keys.len());
        }
        for (a, b) in (0..keys.len()).flat_map(|a| (0..keys.len()).map(move |b| (a, b))) {
            assert_eq!(arena.comes_after(keys[a], keys[b]), a > b);
        }
    }

    #[test]
    fn every_pair_of_bounds_in_a_list_gives_its_ends_or_is_reversed() {
        for len in 0..=LONGEST {
            let mut list = LinkedList::from_iter(0..len);
            // The order of the slots must not count.
            list.sort_by_key(|value| value * 7 % 5);
            assert_every_range_has_its_ends(&list.arena, OneList);
        }
    }

    #[test]
    fn every_pair_of_bounds_in_a_pool_gives_its_ends_or_is_reversed_or_in_another_list() {
        for len in 0..=LONGEST {
            let mut pool = Pool::from_iter([0..2, 0..len, 0..2]);
            let id = pool.lists().nth(1).unwrap().id();
            pool[id].sort_by_key(|value| value * 7 % 5);
            let (arena, list) = (&pool.arena, pool[id].slot());
            assert_every_range_has_its_ends(arena, list);

            let others = arena.layout.lists().filter(|other| *other != list);
            let mut foreign = bounds_at(others.flat_map(|other| keys(arena, other)));
            foreign.retain(|bound| *bound != Unbounded);
            for own in bounds_at(keys(arena, list).into_iter()) {
                for bounds in foreign.iter().flat_map(|&other| [(own, other), (other, own)]) {
                    assert_eq!(arena.range_ends(list, bounds), Err(HandleError::DifferentLists));
                }
            }
        }
    }

    #[test]
    fn checking_a_range_costs_a_multiple_of_the_distance_between_its_ends() {
        let list = LinkedList::from_iter(0..if cfg!(miri) { 50 } else { 10_000 });
        let handles = Vec::from_iter(list.handles());
        for distance in 1..=LONGEST {
            let (a, b) = (handles[5], handles[5 + distance]);
            let in_order = steps(|| assert!(list.range(a..=b).is_ok()));
            let reversed = steps(|| assert!(list.range(b..=a).is_err()));
            // A step reads two nodes, and finding the ends takes a few more.
            assert!((distance..=3 * distance + 4).contains(&in_order), "{in_order}");
            assert!((distance..=2 * (STRIDE + 1) * distance + 4).contains(&reversed), "{reversed}");
        }
    }
}
