//! Stretches of the chain between two bounds: checking them and moving them.

use core::iter;
use core::ops::Bound::{self, Excluded, Included, Unbounded};

use super::{Arena, Gap, Key, Link, Run, Side};
use crate::error::HandleError;

pub(crate) type Bounds = (Bound<Key>, Bound<Key>);

impl<T> Arena<T> {
    /// The first and last element within `bounds`, or `None` if there are none. Unsafe code relies
    /// on the two being in order.
    pub(crate) fn span(&self, (start, end): Bounds) -> Result<Option<[Key; 2]>, HandleError> {
        match (start, end) {
            (Excluded(a), Excluded(b)) if a == b => return Err(HandleError::ReversedRange),
            (Included(a) | Excluded(a), Included(b) | Excluded(b)) if self.comes_after(a, b) => {
                return Err(HandleError::ReversedRange);
            }
            _ => {}
        }
        let innermost = |bound, side: Side| match bound {
            Included(key) => Some(key),
            Excluded(key) => self.neighbour(key, side.opposite()),
            Unbounded => self.end(side),
        };
        let (Some(first), Some(last)) = (innermost(start, Side::Front), innermost(end, Side::Back))
        else {
            return Ok(None);
        };
        // Bounds in order can only cross by one step, which leaves nothing between them.
        Ok((self.neighbour(last, Side::Back) != Some(first)).then_some([first, last]))
    }

    /// [`Self::span`] as a run of the chain.
    pub(super) fn run(&self, bounds: Bounds) -> Result<Option<Run>, HandleError> {
        let span = self.span(bounds)?;
        Ok(span.map(|[first, last]| Run { first: self.element(first), last: self.element(last) }))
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
            unsafe { self.node(key.link()) }.toward(side).key()
        })
    }

    /// Moves the elements within `bounds` to one side of `target`, which must not be among them.
    pub(crate) fn relocate_span(
        &mut self,
        bounds: Bounds,
        target: Key,
        side: Side,
    ) -> Result<(), HandleError> {
        let Some([first, last]) = self.span(bounds)? else { return Ok(()) };
        for key in self.keys_from(first, Side::Back) {
            if key == target {
                return Err(HandleError::TargetInRange);
            }
            if key == last {
                break;
            }
        }
        let run = Run { first: self.element(first), last: self.element(last) };
        // SAFETY: `span` returns its ends in order, and the walk did not find the target between.
        unsafe { self.relink(run, self.anchor(Gap::Beside(target, side))) };
        Ok(())
    }

    /// Makes `key` the front, by moving the elements before it to the back.
    pub(crate) fn rotate_to(&mut self, key: Key) {
        if let Some(last) = self.neighbour(key, Side::Front) {
            // SAFETY: there is an element before `key`, so the run from the front to that one is in
            // the chain. It does not hold the trailer.
            unsafe {
                let run = Run { first: self.node(Link::HEADER).next, last: last.link() };
                self.relink(run, self.anchor(Gap::End(Side::Back)));
            }
        }
    }
}
