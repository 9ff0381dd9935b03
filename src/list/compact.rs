//! Putting the nodes back in order, and giving memory back.

use crate::{Handle, LinkedList};

/// # Compaction
impl<T> LinkedList<T> {
    /// Lays the elements out in memory in list order, which makes iteration fastest, and releases
    /// all spare capacity. *O*(*n*), with the old and the new storage both held for that time.
    ///
    /// Every handle issued so far becomes [`Foreign`](crate::HandleError::Foreign). Use
    /// [`compact_with`](Self::compact_with) to learn the new ones.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list: LinkedList<_> = (0..1000).collect();
    /// list.retain(|value| *value < 3);
    /// list.compact();
    /// assert_eq!(list.capacity(), 3);
    /// ```
    #[doc(alias = "shrink_to_fit")]
    pub fn compact(&mut self) {
        self.compact_with(|_, _, _| {});
    }

    /// [Compacts](Self::compact) the list, then calls `report` with each value, its old handle and
    /// its new handle, front to back. *O*(*n*).
    ///
    /// If `report` panics, the list is already whole and compact, and
    /// [`entries`](Self::entries) gives the handles that were not reported.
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
