//! Cursors, and the place-keeping that both kinds share.

mod mutable;
mod shared;

pub use mutable::CursorMut;
pub use shared::Cursor;

use crate::arena::{Key, Side};
use crate::{Handle, HandleError, LinkedList};

/// # Cursors
impl<T> LinkedList<T> {
    /// A cursor on the first element, or on the ghost position if the list is empty. *O*(1).
    #[inline]
    #[must_use]
    pub fn cursor_front(&self) -> Cursor<'_, T> {
        Cursor { place: Place::end(self, Side::Front), list: self }
    }

    /// A cursor on the last element, or on the ghost position if the list is empty. *O*(1).
    #[inline]
    #[must_use]
    pub fn cursor_back(&self) -> Cursor<'_, T> {
        Cursor { place: Place::end(self, Side::Back), list: self }
    }

    /// An editing cursor on the first element, or on the ghost position if the list is empty. *O*(1).
    #[inline]
    #[must_use]
    pub fn cursor_front_mut(&mut self) -> CursorMut<'_, T> {
        CursorMut { place: Place::end(self, Side::Front), list: self }
    }

    /// An editing cursor on the last element, or on the ghost position if the list is empty. *O*(1).
    #[inline]
    #[must_use]
    pub fn cursor_back_mut(&mut self) -> CursorMut<'_, T> {
        CursorMut { place: Place::end(self, Side::Back), list: self }
    }

    /// A cursor on `handle`'s element. *O*(1).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign.
    #[inline]
    pub fn cursor(&self, handle: Handle) -> Result<Cursor<'_, T>, HandleError> {
        Ok(Cursor { place: Place::of(self, handle)?, list: self })
    }

    /// An editing cursor on `handle`'s element. *O*(1).
    ///
    /// # Errors
    ///
    /// If the handle is stale or foreign.
    #[inline]
    pub fn cursor_mut(&mut self, handle: Handle) -> Result<CursorMut<'_, T>, HandleError> {
        Ok(CursorMut { place: Place::of(self, handle)?, list: self })
    }
}

/// Where a cursor stands.
#[derive(Clone, Copy)]
struct Place {
    /// `None` is the ghost position.
    key: Option<Key>,
    /// `None` from a jump to a handle until the cursor next passes the ghost. On the ghost it means
    /// nothing, and may have wrapped.
    index: Option<usize>,
}

impl Place {
    #[inline]
    fn end<T>(list: &LinkedList<T>, end: Side) -> Self {
        let index = match end {
            Side::Front => 0,
            Side::Back => list.len().wrapping_sub(1),
        };
        Self { key: list.arena.end(end), index: Some(index) }
    }

    #[inline]
    fn of<T>(list: &LinkedList<T>, handle: Handle) -> Result<Self, HandleError> {
        Ok(Self { key: Some(list.arena.key(handle)?), index: None })
    }

    /// The place one step toward `side`.
    #[inline]
    fn step<T>(mut self, list: &LinkedList<T>, side: Side) -> Self {
        let Some(key) = self.key else { return Self::end(list, side.opposite()) };
        self.key = list.arena.neighbour(key, side);
        self.shift(match side {
            Side::Front => -1,
            Side::Back => 1,
        });
        self
    }

    /// Records a change in the number of elements before this place.
    #[inline]
    fn shift(&mut self, by: isize) {
        self.index = self.index.map(|index| index.wrapping_add_signed(by));
    }

    #[inline]
    fn index<T>(self, list: &LinkedList<T>) -> Option<usize> {
        let key = self.key?;
        Some(self.index.unwrap_or_else(|| list.index_of_key(key)))
    }
}
