//! Searching, filtering and ordering one list of a pool by its values.

use core::cmp::Ordering;

use super::List;
use crate::Handle;

/// # Search and order
///
/// Every element that stays in the list keeps its handle.
impl<T> List<T> {
    /// Returns `true` if any element equals `value`. The elements are compared in no particular
    /// order. *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert!(list.contains(&2) && !list.contains(&3));
    /// ```
    #[must_use]
    pub fn contains(&self, value: &T) -> bool
    where
        T: PartialEq,
    {
        self.arena.any(self.slot(), |element| element == value)
    }

    /// Returns the handle of the first element for which `test` returns `true`. *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2, 3]);
    /// assert_eq!(list.find(|value| value % 2 == 1), list.front_handle());
    /// ```
    #[must_use]
    pub fn find(&self, mut test: impl FnMut(&T) -> bool) -> Option<Handle> {
        self.entries().find(|(_, value)| test(value)).map(|(handle, _)| handle)
    }

    /// Returns the handle of the last element for which `test` returns `true`. The search starts at
    /// the back. *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2, 3]);
    /// assert_eq!(list.rfind(|value| value % 2 == 1), list.back_handle());
    /// ```
    #[must_use]
    pub fn rfind(&self, mut test: impl FnMut(&T) -> bool) -> Option<Handle> {
        self.entries().rfind(|(_, value)| test(value)).map(|(handle, _)| handle)
    }

    /// Drops the elements for which `keep` returns `false`. `keep` sees the elements front to back.
    /// *O*(*n*). To filter all the lists in any order, use [`Pool::retain_unordered`](super::Pool::retain_unordered).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2, 3]);
    /// list.retain(|value| *value != 2);
    /// assert_eq!(*list, [1, 3]);
    /// ```
    #[doc(alias = "retain_mut")]
    pub fn retain(&mut self, keep: impl FnMut(&mut T) -> bool) {
        self.arena.retain(self.slot(), keep);
    }

    /// Reverses the list. *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2, 3]);
    /// list.reverse();
    /// assert_eq!(*list, [3, 2, 1]);
    /// ```
    pub fn reverse(&mut self) {
        self.arena.reverse(self.slot());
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
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([3, 1, 2]);
    /// list.sort();
    /// assert_eq!(*list, [1, 2, 3]);
    /// ```
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        self.sort_by(T::cmp);
    }

    /// [Sorts](Self::sort) the list with a comparison function. The sort is stable.
    /// *O*(*n* log *n*).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([3, 1, 2]);
    /// list.sort_by(|a, b| b.cmp(a));
    /// assert_eq!(*list, [3, 2, 1]);
    /// ```
    pub fn sort_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering) {
        self.arena.sort_by(self.slot(), compare);
    }

    /// [Sorts](Self::sort) the list by the key that `key` returns for each element. The sort is
    /// stable, and calls `key` again for each comparison. *O*(*n* log *n*).
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend(["three", "two", "one"]);
    /// list.sort_by_key(|word| word.len());
    /// assert_eq!(*list, ["two", "one", "three"]);
    /// ```
    pub fn sort_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.sort_by(|a, b| key(a).cmp(&key(b)));
    }

    /// Inserts `value` into a sorted list, after any equal elements, and returns the new element's
    /// handle. The search starts at the back, and takes *O*(*k*) if *k* elements are greater than
    /// `value`.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 3]);
    /// list.insert_sorted(2);
    /// assert_eq!(*list, [1, 2, 3]);
    /// ```
    pub fn insert_sorted(&mut self, value: T) -> Handle
    where
        T: Ord,
    {
        self.insert_sorted_by(value, T::cmp)
    }

    /// Like [`insert_sorted`](Self::insert_sorted), but for a list that is sorted by `compare`.
    /// *O*(*k*), where *k* elements are greater than `value`.
    ///
    /// ```
    /// # use sentinel_list::Pool;
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([3, 1]);
    /// list.insert_sorted_by(2, |a, b| b.cmp(a));
    /// assert_eq!(*list, [3, 2, 1]);
    /// ```
    pub fn insert_sorted_by(
        &mut self,
        value: T,
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Handle {
        self.arena.insert_sorted_by(self.slot(), value, compare)
    }
}
