//! Iterators that remove from one list of a pool.

use core::ops::RangeBounds;

use super::List;
use crate::arena::Directory;
use crate::removing::{Draining, Extracting, forward_removing_iterators};
use crate::{Handle, HandleError};

/// # Removing many
impl<T> List<T> {
    /// Removes a [range of elements](crate::LinkedList#ranges-of-handles), and returns an iterator
    /// over their values. Unlike `Vec::drain`, this method returns a `Result`, so write
    /// `for value in list.drain(a..b)?`. Without the `?`, the loop runs once, over the `Result`,
    /// and the values are dropped. To drain the whole list, use [`drain_all`](Self::drain_all),
    /// which cannot fail. *O*(*k*) for the *k* elements between the ends of the range, even if the
    /// range is reversed.
    ///
    /// If you drop the iterator early, it removes and drops the remaining values. If you leak the
    /// iterator, as with `mem::forget`, those values stay in the list.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, if a handle's element is
    /// [in another list](HandleError::DifferentLists), or if the range is reversed.
    ///
    /// # Examples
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
    ///
    /// To keep at most the first two elements, as `Vec::truncate` does:
    ///
    /// ```
    /// # let mut pool = sentinel_list::Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2, 3, 4]);
    /// if let Some(third) = list.handles().nth(2) {
    ///     list.drain(third..)?;
    /// }
    /// assert_eq!(*list, [1, 2]);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias("splice", "replace", "replace_range", "remove_range", "truncate"))]
    #[inline]
    pub fn drain(&mut self, range: impl RangeBounds<Handle>) -> Result<Drain<'_, T>, HandleError> {
        let (list, arena) = (self.slot(), &mut self.arena);
        let ends = arena.range_ends(list, arena.bounds(range)?)?;
        Ok(Drain(Draining::new(arena, list, ends)))
    }

    /// Removes every element and yields the values, front to back. The list stays in the pool.
    /// *O*(*n*).
    ///
    /// If you drop the iterator early, it removes and drops the remaining values. If you leak the
    /// iterator, as with `mem::forget`, those values stay in the list.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert!(list.drain_all().eq([1, 2]));
    /// assert!(list.is_empty());
    /// ```
    pub fn drain_all(&mut self) -> Drain<'_, T> {
        let list = self.slot();
        Drain(Draining::all(&mut self.arena, list))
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

/// An iterator that removes elements from a list, and yields their values. Made by [`List::drain`]
/// and [`List::drain_all`].
pub struct Drain<'a, T>(Draining<'a, T, Directory>);

/// An iterator that removes and yields the elements that a predicate picks. Made by
/// [`List::extract_if`].
///
/// Like std's `ExtractIf`, this iterator is not double-ended, because the predicate may rely on
/// seeing the elements front to back.
#[must_use = "iterators are lazy and do nothing unless consumed; `retain` removes at once"]
pub struct ExtractIf<'a, T, F>(Extracting<'a, T, Directory, F>);

forward_removing_iterators!();
