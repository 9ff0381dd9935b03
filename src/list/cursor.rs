//! Cursors, and the counting of positions that both kinds share.

mod mutable;
mod shared;

pub use mutable::CursorMut;
pub use shared::Cursor;

use crate::arena::{Key, Side};
use crate::{Handle, HandleError, LinkedList};

/// # Cursors
impl<T> LinkedList<T> {
    /// Returns a cursor on the first element, or on the [ghost position](Cursor) if the list is
    /// empty. *O*(1).
    #[inline]
    #[must_use]
    pub fn cursor_front(&self) -> Cursor<'_, T> {
        Cursor::at_end(self, Side::Front)
    }

    /// Returns a cursor on the last element, or on the [ghost position](Cursor) if the list is
    /// empty. *O*(1).
    #[inline]
    #[must_use]
    pub fn cursor_back(&self) -> Cursor<'_, T> {
        Cursor::at_end(self, Side::Back)
    }

    /// Returns an editing cursor on the first element, or on the [ghost position](CursorMut) if the
    /// list is empty. *O*(1).
    #[inline]
    #[must_use]
    pub fn cursor_front_mut(&mut self) -> CursorMut<'_, T> {
        CursorMut::at_end(self, Side::Front)
    }

    /// Returns an editing cursor on the last element, or on the [ghost position](CursorMut) if the
    /// list is empty. *O*(1).
    #[inline]
    #[must_use]
    pub fn cursor_back_mut(&mut self) -> CursorMut<'_, T> {
        CursorMut::at_end(self, Side::Back)
    }

    /// Returns a cursor on `handle`'s element. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    #[inline]
    pub fn cursor(&self, handle: Handle) -> Result<Cursor<'_, T>, HandleError> {
        Ok(Cursor::new(self, Some(self.arena.key(handle)?), Tally::UNKNOWN))
    }

    /// Returns an editing cursor on `handle`'s element. *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    #[inline]
    pub fn cursor_mut(&mut self, handle: Handle) -> Result<CursorMut<'_, T>, HandleError> {
        Ok(CursorMut { key: Some(self.arena.key(handle)?), tally: Tally::UNKNOWN, list: self })
    }

    /// A cursor on an element whose position the caller knows.
    #[inline]
    pub(crate) fn cursor_at(&self, key: Key, index: usize) -> Cursor<'_, T> {
        Cursor::new(self, Some(key), Tally(Some(index)))
    }
}

/// A cursor's position, counted as it moves.
///
/// It is `None` from a jump to a handle until the cursor next passes the ghost. On the ghost it means
/// nothing, and may have wrapped.
#[derive(Clone, Copy)]
struct Tally(Option<usize>);

impl Tally {
    const UNKNOWN: Self = Self(None);

    #[inline]
    fn at_end<T>(list: &LinkedList<T>, end: Side) -> Self {
        Self(Some(match end {
            Side::Front => 0,
            Side::Back => list.len().wrapping_sub(1),
        }))
    }

    /// Records a step toward `side` from an element, or from the ghost.
    #[inline]
    fn step<T>(&mut self, list: &LinkedList<T>, from: Option<Key>, side: Side) {
        match (from, side) {
            (None, _) => *self = Self::at_end(list, side.opposite()),
            (Some(_), Side::Front) => self.shift(-1),
            (Some(_), Side::Back) => self.shift(1),
        }
    }

    /// Records a change in the number of elements before the cursor.
    #[inline]
    fn shift(&mut self, by: isize) {
        self.0 = self.0.map(|index| index.wrapping_add_signed(by));
    }

    #[inline]
    fn index<T>(self, list: &LinkedList<T>, key: Option<Key>) -> Option<usize> {
        key.map(|key| self.0.unwrap_or_else(|| list.index_of_key(key)))
    }
}
