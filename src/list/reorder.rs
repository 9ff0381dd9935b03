//! Changing the order of the elements.

use core::cmp::Ordering;

use crate::arena::OneList;
use crate::{Handle, LinkedList};

/// # Order
///
/// These methods change only the links between the elements, so each element keeps its handle.
impl<T> LinkedList<T> {
    /// Reverses the list. *O*(*n*).
    pub fn reverse(&mut self) {
        self.arena.reverse(OneList);
    }

    /// Moves the first `count` elements to the back. `count` may be more than the length, and is
    /// then taken modulo the length. *O*(min(*k*, *n* − *k*)), where *k* is `count % len`.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 2, 3]);
    /// list.rotate_left(4);
    /// assert_eq!(list, [2, 3, 1]);
    /// ```
    pub fn rotate_left(&mut self, count: usize) {
        if let Some(front) = count.checked_rem(self.len()).and_then(|count| self.key_at(count)) {
            self.arena.rotate_to(OneList, front);
        }
    }

    /// Moves the last `count` elements to the front. `count` may be more than the length, and is
    /// then taken modulo the length. *O*(min(*k*, *n* − *k*)), where *k* is `count % len`.
    pub fn rotate_right(&mut self, count: usize) {
        if let Some(count) = count.checked_rem(self.len()) {
            self.rotate_left(self.len() - count);
        }
    }

    /// Sorts the list. The sort is stable: equal elements keep their order. *O*(*n* log *n*) time
    /// and *O*(*n*) memory.
    ///
    /// # Panics
    ///
    /// Like `slice::sort`, this method may panic if the comparison is not a total order. After any
    /// panic, the elements are still in their original order.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([3, 1]);
    /// let two = list.push_back(2);
    /// list.sort();
    /// assert_eq!(list, [1, 2, 3]);
    /// assert_eq!(list.index_of(two), Some(1));
    /// ```
    #[doc(alias = "sort_unstable")]
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        self.sort_by(T::cmp);
    }

    /// [Sorts](Self::sort) the list with a comparison function. The sort is stable.
    /// *O*(*n* log *n*).
    #[doc(alias = "sort_unstable_by")]
    pub fn sort_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering) {
        self.arena.sort_by(OneList, compare);
    }

    /// [Sorts](Self::sort) the list by the key that `key` returns for each element. The sort is
    /// stable, and calls `key` again for each comparison. *O*(*n* log *n*).
    ///
    /// To compute a costly key only once for each element, sort the handles and then move the elements:
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from(["c", "B", "a"]);
    /// let mut handles: Vec<_> = list.handles().collect();
    /// # let mut calls = 0;
    /// handles.sort_by_cached_key(|&handle| {
    ///     # calls += 1;
    ///     list[handle].to_lowercase()
    /// });
    /// for handle in handles {
    ///     list.move_to_back(handle)?;
    /// }
    /// assert_eq!(list, ["a", "B", "c"]);
    /// # assert_eq!(calls, 3);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias("sort_unstable_by_key", "sort_by_cached_key"))]
    pub fn sort_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.sort_by(|a, b| key(a).cmp(&key(b)));
    }

    /// Inserts `value` into a sorted list, after any equal elements, and returns the new element's
    /// handle.
    ///
    /// The search starts at the back, and takes *O*(*k*) if *k* elements are greater than `value`.
    /// So values that arrive in order cost *O*(1) each.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 3, 5]);
    /// let three = list.insert_sorted(3);
    /// assert_eq!(list.index_of(three), Some(2));
    /// ```
    pub fn insert_sorted(&mut self, value: T) -> Handle
    where
        T: Ord,
    {
        self.insert_sorted_by(value, T::cmp)
    }

    /// Like [`insert_sorted`](Self::insert_sorted), but for a list that is sorted by `compare`.
    /// *O*(*k*), where *k* elements are greater than `value`.
    #[doc(alias = "insert_sorted_by_key")]
    pub fn insert_sorted_by(
        &mut self,
        value: T,
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Handle {
        self.arena.insert_sorted_by(OneList, value, compare)
    }
}
