//! Checking a range between two bounds, and finding its ends.

use core::iter;
use core::ops::Bound::{self, Excluded, Included, Unbounded};

use crate::arena::key::Key;
use crate::arena::place::{Run, Side};
use crate::arena::storage::{Arena, Layout};
use crate::error::HandleError;

pub(crate) type Bounds = (Bound<Key>, Bound<Key>);

/// Refuses a reversed range. Its bounds name elements in any way, such as by key or by position.
#[inline]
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
    pub(crate) fn range_ends(
        &self,
        list: L::List,
        (start, end): Bounds,
    ) -> Result<Option<[Key; 2]>, HandleError> {
        for bound in [start, end] {
            if let Included(key) | Excluded(key) = bound {
                self.check_in(list, key)?;
            }
        }
        check_order((start, end), |a, b| self.comes_after(a, b))?;
        let innermost = |bound, side: Side| match bound {
            Included(key) => Some(key),
            Excluded(key) => self.neighbour(key, side.opposite()),
            Unbounded => self.end(list, side),
        };
        let (Some(first), Some(last)) = (innermost(start, Side::Front), innermost(end, Side::Back))
        else {
            return Ok(None);
        };
        // Bounds in order can only cross by one step, which leaves nothing between them.
        Ok((self.neighbour(last, Side::Back) != Some(first)).then_some([first, last]))
    }

    /// Checks that the element is in `list`.
    #[inline]
    pub(crate) fn check_in(&self, list: L::List, key: Key) -> Result<Key, HandleError> {
        let is_in_list =
            self.nodes[self.element(key).into()].owner == L::owner(self.layout.chain(list));
        is_in_list.then_some(key).ok_or(HandleError::DifferentLists)
    }

    /// [`Self::range_ends`] as a run of the chain.
    pub(in crate::arena) fn run(
        &self,
        list: L::List,
        bounds: Bounds,
    ) -> Result<Option<Run>, HandleError> {
        let ends = self.range_ends(list, bounds)?;
        Ok(ends.map(|[first, last]| Run { first: first.link(), last: last.link() }))
    }

    /// Whether `a` is nearer the back than `b`. Walking on from both at once settles it within
    /// their distance, whichever comes first.
    fn comes_after(&self, a: Key, b: Key) -> bool {
        let (mut from_a, mut from_b) =
            (self.keys_from(a, Side::Back), self.keys_from(b, Side::Back));
        loop {
            match (from_a.next(), from_b.next()) {
                (Some(key), _) if key == b => return false,
                (_, Some(key)) if key == a => return true,
                (None, _) => return true,
                (_, None) => return false,
                _ => {}
            }
        }
    }

    /// `start` and every element beyond it on the given side.
    #[inline]
    pub(crate) fn keys_from(&self, start: Key, side: Side) -> impl Iterator<Item = Key> {
        iter::successors(self.element(start).key(), move |key| {
            // SAFETY: `start` was checked, and each later key was read from the borrowed chain.
            unsafe { self.key_beside(key.link(), side) }
        })
    }
}
