//! The cursor that learns its position from the index.

use super::RankedList;
use crate::{Cursor, Handle, HandleError};

/// # Cursors
///
/// A ranked list has only cursors that read. To change the list as you go,
/// [walk it by handle](crate::manual::ranked#edit-as-you-walk).
impl<T> RankedList<T> {
    /// Returns a cursor on `handle`'s element. This takes *O*(log *n*) to look up the element's
    /// position, so that the cursor's [`index`](Cursor::index) is then *O*(1).
    ///
    /// # Errors
    ///
    /// Fails if the handle is stale or foreign.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::RankedList;
    /// let mut list = RankedList::new();
    /// let [_, b, _] = ['a', 'b', 'c'].map(|value| list.push_back(value));
    /// let mut cursor = list.cursor(b)?;
    /// cursor.move_next();
    /// assert_eq!((cursor.index(), cursor.current()), (Some(2), Some(&'c')));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[inline]
    pub fn cursor(&self, handle: Handle) -> Result<Cursor<'_, T>, HandleError> {
        let key = self.key(handle)?;
        Ok(self.list.cursor_at(key, self.position_of(key)))
    }
}
