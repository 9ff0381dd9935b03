//! Changing the order of the elements.

use core::cmp::Ordering;

use crate::arena::OneList;
use crate::{Handle, LinkedList};

/// # Order
///
/// These relink the nodes, so every handle stays with its element.
impl<T> LinkedList<T> {
    /// Reverses the list. *O*(*n*).
    pub fn reverse(&mut self) {
        self.arena.reverse(OneList);
    }

    /// Moves the first `count` elements to the back. `count` wraps around the length.
    /// *O*(min(*k*, *n* − *k*)) for a wrapped count of *k*.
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

    /// Moves the last `count` elements to the front. `count` wraps around the length.
    /// *O*(min(*k*, *n* − *k*)) for a wrapped count of *k*.
    pub fn rotate_right(&mut self, count: usize) {
        if let Some(count) = count.checked_rem(self.len()) {
            self.rotate_left(self.len() - count);
        }
    }

    /// Sorts the list, keeping equal elements in their order. *O*(*n* log *n*) time and *O*(*n*)
    /// memory.
    ///
    /// # Panics
    ///
    /// Like `slice::sort`, it may panic if the order is not total. After any panic the elements are
    /// in their original order.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([3, 1]);
    /// let two = list.push_back(2);
    /// list.sort();
    /// assert_eq!(list, [1, 2, 3]);
    /// assert_eq!(list.index_of(two), Some(1));
    /// ```
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        self.sort_by(T::cmp);
    }

    /// [Sorts](Self::sort) by a comparison. Stable, and *O*(*n* log *n*).
    pub fn sort_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering) {
        self.arena.sort_by(OneList, compare);
    }

    /// [Sorts](Self::sort) by a key, which is computed for each comparison. Stable, and
    /// *O*(*n* log *n*).
    pub fn sort_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.sort_by(|a, b| key(a).cmp(&key(b)));
    }

    /// Inserts `value` into a sorted list, after its equals, and returns its handle.
    ///
    /// It searches from the back: *O*(*k*), where *k* elements are greater. So values that arrive
    /// in order cost *O*(1).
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

    /// [`insert_sorted`](Self::insert_sorted) for a list that is sorted by `compare`. *O*(*k*),
    /// where *k* elements are greater.
    pub fn insert_sorted_by(
        &mut self,
        value: T,
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Handle {
        self.arena.insert_sorted_by(OneList, value, compare)
    }
}
