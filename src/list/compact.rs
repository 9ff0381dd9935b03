//! Putting the nodes back in order, and giving memory back.

use crate::{Handle, LinkedList};

/// # Compaction
impl<T> LinkedList<T> {
    /// Stores the elements in memory in list order, which makes iteration fastest, and releases all
    /// spare capacity. *O*(*n*). The old storage is freed only after the new storage has been
    /// filled. Until it is compacted, a list that has shrunk to a few elements is somewhat slower
    /// to walk and to clear than one that never grew.
    ///
    /// Every element gets a new handle, and the old handles become
    /// [`Foreign`](crate::HandleError::Foreign). To update handles that you have stored, use
    /// [`compact_with`](Self::compact_with).
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list: LinkedList<_> = (0..1000).collect();
    /// list.retain(|value| *value < 3);
    /// list.compact();
    /// assert_eq!(list.capacity(), 3);
    /// ```
    #[doc(alias("shrink_to_fit", "shrink_to", "make_contiguous"))]
    pub fn compact(&mut self) {
        self.compact_with(|_, _, _| {});
    }

    /// [Compacts](Self::compact) the list, then calls `report` with each value, its old handle and
    /// its new handle, front to back. *O*(*n*).
    ///
    /// If `report` panics, the list is already compacted and has all its elements.
    /// [`entries`](Self::entries) then gives the new handles that were not reported.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// # use std::collections::HashMap;
    /// let mut list = LinkedList::new();
    /// let mut by_name = HashMap::from(["a", "b"].map(|name| (name, list.push_front(name))));
    ///
    /// list.compact_with(|name, _old, new| {
    ///     by_name.insert(*name, new);
    /// });
    /// assert_eq!(list[by_name["a"]], "a");
    /// ```
    pub fn compact_with(&mut self, report: impl FnMut(&mut T, Handle, Handle)) {
        self.arena.compact(report);
    }
}
