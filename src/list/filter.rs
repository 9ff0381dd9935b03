//! Removing elements by what they hold.

use crate::LinkedList;
use crate::arena::{OneList, Side};

/// # Filtering
///
/// These methods visit the elements front to back. The elements that stay keep their handles.
impl<T> LinkedList<T> {
    /// Drops the elements for which `keep` returns `false`. *O*(*n*).
    ///
    /// If the order does not matter, [`retain_unordered`](Self::retain_unordered) is much faster on a
    /// large list whose elements have moved. A mostly empty list walks faster than it scans, and so can a
    /// large fresh one.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut lives = LinkedList::from([3, 1, 2]);
    /// lives.retain(|left| {
    ///     *left -= 1;
    ///     *left > 0
    /// });
    /// assert_eq!(lives, [2, 1]);
    /// ```
    #[doc(alias = "retain_mut")]
    pub fn retain(&mut self, keep: impl FnMut(&mut T) -> bool) {
        self.arena.retain(OneList, keep);
    }

    /// Removes and returns the first element equal to `value`, or returns `None` if there is none.
    /// *O*(*n*).
    pub fn remove_value(&mut self, value: &T) -> Option<T>
    where
        T: PartialEq,
    {
        self.remove(self.find(|candidate| candidate == value)?)
    }

    /// Removes consecutive equal elements, and keeps the first element of each run. *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 1, 2, 1]);
    /// list.dedup();
    /// assert_eq!(list, [1, 2, 1]);
    /// ```
    pub fn dedup(&mut self)
    where
        T: PartialEq,
    {
        self.dedup_by(|later, kept| later == kept);
    }

    /// Removes consecutive elements that have equal keys, and keeps the first element of each run.
    /// *O*(*n*).
    pub fn dedup_by_key<K: PartialEq>(&mut self, mut key: impl FnMut(&mut T) -> K) {
        self.dedup_by(|later, kept| key(later) == key(kept));
    }

    /// Drops each element for which `same(element, previous)` returns `true`, where `previous` is
    /// the last element kept. The arguments come in the same order as in `Vec::dedup_by`. *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut counts = LinkedList::from([('a', 1), ('a', 2), ('b', 1)]);
    /// counts.dedup_by(|later, kept| {
    ///     let same = later.0 == kept.0;
    ///     if same {
    ///         kept.1 += later.1;
    ///     }
    ///     same
    /// });
    /// assert_eq!(counts, [('a', 3), ('b', 1)]);
    /// ```
    pub fn dedup_by(&mut self, mut same: impl FnMut(&mut T, &mut T) -> bool) {
        let Some(mut kept) = self.arena.end(OneList, Side::Front) else { return };
        while let Some(later) = self.arena.neighbour(kept, Side::Back) {
            if self.arena.values_mut([later, kept]).is_some_and(|[later, kept]| same(later, kept)) {
                self.arena.remove(later);
            } else {
                kept = later;
            }
        }
    }

    /// Removes every element that equals an earlier element, anywhere in the list. Expected
    /// *O*(*n*) time and *O*(*n*) memory. Needs the `std` feature.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([3, 1, 3, 2, 1]);
    /// list.retain_unique();
    /// assert_eq!(list, [3, 1, 2]);
    /// ```
    #[cfg(feature = "std")]
    pub fn retain_unique(&mut self)
    where
        T: core::hash::Hash + Eq,
    {
        let mut seen = std::collections::HashSet::new();
        let repeats = self.arena.iter(OneList).filter(|(_, value)| !seen.insert(*value));
        let repeats: alloc::vec::Vec<_> = repeats.map(|(key, _)| key).collect();
        for key in repeats {
            self.arena.remove(key);
        }
    }
}
