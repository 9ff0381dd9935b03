//! Work on every element that does not need their order.

use core::convert::identity;

use crate::arena::{OneList, Scan, WithHandles};
use crate::iterators::{Counted, forward_clone_and_debug, forward_scan};
use crate::{Handle, LinkedList};

/// # In any order
///
/// These methods scan the list's memory, so they visit each element once, in no particular order. On a large
/// list [that has been used](crate::manual::guide#keep-a-used-list-fast), that is many times faster than
/// following the links. A fresh list is a little faster to read by walking, and a mostly empty one much faster.
impl<T> LinkedList<T> {
    /// Iterates over `(Handle, &T)` pairs, in no particular order. It does not allocate, and a full pass
    /// takes *O*([`capacity`](Self::capacity)).
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([4, 9, 2]);
    /// let (largest, _) = list.entries_unordered().max_by_key(|(_, value)| **value).unwrap();
    /// assert_eq!(list.remove(largest), Some(9));
    /// ```
    #[inline]
    pub fn entries_unordered(&self) -> EntriesUnordered<'_, T> {
        EntriesUnordered(Counted::new(self.arena.entries_unordered(), self.len()))
    }

    /// Drops the elements for which `keep` returns `false`, and tests them in no particular order. The
    /// other elements keep their order and their handles. *O*([`capacity`](Self::capacity)). It allocates
    /// to remember the refused elements, and drops them once all have been tested.
    ///
    /// If `keep` panics, the elements that it has refused are still removed, and the rest stay. If a
    /// value's `Drop` panics, the other refused elements are still removed.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 2, 3]);
    /// let pinned = list.push_front(4);
    /// list.retain_unordered(|handle, value| handle == pinned || *value % 2 == 1);
    /// assert_eq!(list, [4, 1, 3]);
    /// ```
    #[doc(alias("sweep", "expire"))]
    pub fn retain_unordered(&mut self, keep: impl FnMut(Handle, &mut T) -> bool) {
        self.arena.retain_unordered(keep);
    }
}

/// An iterator over the `(Handle, &T)` pairs of a list. Made by [`LinkedList::entries_unordered`].
///
/// The elements come in no particular order, so the iterator is not double-ended.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct EntriesUnordered<'a, T>(Counted<WithHandles<'a, Scan<'a, T, OneList>>>);

forward_scan!(EntriesUnordered, (Handle, &'a T), identity);

forward_clone_and_debug!(EntriesUnordered<T: Debug>);
