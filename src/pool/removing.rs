//! Iterators that remove from one list of a pool.

use core::ops::RangeBounds;

use super::List;
use crate::arena::Directory;
use crate::removing::{Draining, Extracting, forward_removing_iterators};
use crate::{Handle, HandleError};

/// # Removing many
impl<T> List<T> {
    /// Removes a [range of handles](crate::LinkedList#ranges-of-handles) and yields its values. *O*(the
    /// range).
    ///
    /// Dropping the iterator removes the values that it has not yielded. If it is leaked instead,
    /// they stay in the list.
    ///
    /// # Errors
    ///
    /// If a handle is stale or foreign, its element is [in another list](HandleError::DifferentLists),
    /// or the range is reversed.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// let [_, two, _] = [1, 2, 3].map(|value| list.push_back(value));
    /// assert!(list.drain(two..)?.eq([2, 3]));
    /// assert_eq!(*list, [1]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn drain(&mut self, range: impl RangeBounds<Handle>) -> Result<Drain<'_, T>, HandleError> {
        let (list, arena) = (self.slot(), &mut self.arena);
        let ends = arena.range_ends(list, arena.bounds(range)?)?;
        Ok(Drain(Draining::new(arena, list, ends)))
    }

    /// Removes and yields the elements for which `pick` returns `true`, front to back. Elements
    /// that the iterator never reaches stay in the list. *O*(1) for each element tested.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2, 3, 4]);
    /// assert!(list.extract_if(|value| *value % 2 == 0).eq([2, 4]));
    /// assert_eq!(*list, [1, 3]);
    /// ```
    pub fn extract_if<F: FnMut(&mut T) -> bool>(&mut self, pick: F) -> ExtractIf<'_, T, F> {
        let list = self.slot();
        ExtractIf(Extracting::new(&mut self.arena, list, pick))
    }
}

/// Removes a range of elements and yields their values. Made by [`List::drain`].
pub struct Drain<'a, T>(Draining<'a, T, Directory>);

/// Removes and yields the elements that a predicate picks. Made by [`List::extract_if`].
#[must_use = "iterators are lazy and do nothing unless consumed; `retain` removes at once"]
pub struct ExtractIf<'a, T, F>(Extracting<'a, T, Directory, F>);

forward_removing_iterators!();
