//! The edits of a range, whether it is given by positions or by handles.

use core::ops::{Range, RangeBounds};

use super::Editor;
use crate::arena::{Bounds, Side, check_order};
use crate::index::Sums;
use crate::position::positions;
use crate::ranked::DrainingByIndex;
use crate::{Handle, HandleError};

impl<'a, T, S: Sums> Editor<'a, T, S> {
    #[inline]
    pub(crate) fn drain(
        self,
        range: impl RangeBounds<Handle>,
    ) -> Result<DrainingByIndex<'a, T, S>, HandleError> {
        let range = self.positions_within(self.ranked.list.arena.bounds(range)?)?;
        Ok(DrainingByIndex::new(self, range))
    }

    /// Moves the range to one side of `target`. The errors come in the plain list's order.
    pub(crate) fn move_range(
        self,
        range: impl RangeBounds<Handle>,
        target: Handle,
        side: Side,
    ) -> Result<(), HandleError> {
        let (bounds, target) = (self.ranked.list.arena.bounds(range)?, self.ranked.key(target)?);
        let (range, target) = (self.positions_within(bounds)?, self.ranked.position_of(target));
        if range.contains(&target) {
            return Err(HandleError::TargetInRange);
        }
        self.move_range_into(range, target + usize::from(matches!(side, Side::Back)));
        Ok(())
    }

    #[track_caller]
    pub(crate) fn move_range_to_index(self, range: impl RangeBounds<usize>, index: usize) {
        let range = positions(range, self.ranked.len());
        let index = index.min(self.ranked.len() - range.len());
        let gap = if index < range.start { index } else { index + range.len() };
        self.move_range_into(range, gap);
    }

    /// Moves `range` to just before the element that is now at position `gap`, which is not inside it.
    /// If the elements that it passes are fewer, they move the other way instead.
    fn move_range_into(mut self, range: Range<usize>, gap: usize) {
        let (first, second) = match gap <= range.start {
            true => (gap..range.start, range),
            false => (range.clone(), range.end..gap),
        };
        let (start, last) = (first.start, second.end.wrapping_sub(1));
        let (from, to) = if first.len() < second.len() { (start, last) } else { (last, start) };
        for _ in 0..first.len().min(second.len()) {
            let at = self.ranked.index.locate(from);
            self.move_from(at, self.ranked.index.key(at), to);
        }
    }

    /// It asks the index which bound comes first, where the plain list would walk from one to the other.
    fn positions_within(&self, (start, end): Bounds) -> Result<Range<usize>, HandleError> {
        let [start, end] = [start, end].map(|bound| bound.map(|key| self.ranked.position_of(key)));
        check_order((start, end), |a, b| a > b)?;
        Ok(positions((start, end), self.ranked.len()))
    }
}
