//! Giving memory back, and putting each list in order in memory.

use super::{ListId, Pool};
use crate::Handle;

/// # Compaction
impl<T> Pool<T> {
    /// Stores each list in memory in list order, which makes iteration fastest, and releases all
    /// spare capacity. *O*(*n*) in the number of elements and lists.
    ///
    /// Every element gets a new handle and every list gets a new id. The old handles and ids become
    /// [`Foreign`](crate::HandleError::Foreign). The lists keep their order, and [`lists`](Self::lists)
    /// gives their new ids. To update handles and ids that you have stored, use
    /// [`compact_with`](Self::compact_with).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::from_iter([vec![1, 2], vec![3]]);
    /// pool.reserve(1000, 0);
    /// pool.compact();
    /// assert_eq!(pool.capacity(), 3);
    /// ```
    #[doc(alias = "shrink_to_fit")]
    pub fn compact(&mut self) {
        self.compact_with(|_, _| {}, |_, _, _| {});
    }

    /// [Compacts](Self::compact) the pool, and reports the new ids and handles. *O*(*n*) in the
    /// number of elements and lists. The old storage is freed only after the new storage has been
    /// filled.
    ///
    /// First `list` is called with the old and the new id of each list. Then `element` is called
    /// with each value, its old handle and its new handle. If either callback panics, the pool is
    /// already compacted and has all its elements.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// let mut pool = Pool::new();
    /// let mut id = pool.new_list();
    /// let mut handle = pool[id].push_back(7);
    /// pool.compact_with(|_old, new| id = new, |_value, _old, new| handle = new);
    /// assert_eq!((pool[handle], pool.list_of(handle)), (7, Some(id)));
    /// ```
    pub fn compact_with(
        &mut self,
        mut list: impl FnMut(ListId, ListId),
        element: impl FnMut(&mut T, Handle, Handle),
    ) {
        self.arena.compact(|old, new| list(ListId(old), ListId(new)), element);
    }
}
