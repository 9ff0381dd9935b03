//! Moving elements between lists.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::iter;
use core::ops::{Add, AddAssign};

use crate::LinkedList;
use crate::arena::{Gap, OneList, Side};
use crate::position::out_of_range;
use crate::removing::Draining;

/// # Between lists
///
/// Each list has its own arena, so these move the values one by one. Elements that stay where they
/// are keep their handles. The handle of one that moves is stale in the list that it left. In a
/// [`Pool`](crate::Pool), it stays valid.
impl<T> LinkedList<T> {
    /// Moves all of `other` to the back of this list, leaving it empty. *O*(*m*) for *m* moved.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let (mut list, mut other) = (LinkedList::from([1]), LinkedList::from([2, 3]));
    /// list.append(&mut other);
    /// assert_eq!(list, [1, 2, 3]);
    /// assert!(other.is_empty());
    /// ```
    pub fn append(&mut self, other: &mut Self) {
        self.splice(Gap::End(OneList, Side::Back), other);
    }

    /// Moves all of `other` to the front of this list, in its order, leaving it empty. *O*(*m*) for
    /// *m* moved.
    pub fn prepend(&mut self, other: &mut Self) {
        self.splice(Gap::End(OneList, Side::Front), other);
    }

    /// Moves the elements from position `at` onward into a new list. *O*(*m*) for *m* moved.
    ///
    /// # Panics
    ///
    /// If `at` is more than the length.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 2, 3]);
    /// assert_eq!(list.split_off(1), [2, 3]);
    /// assert_eq!(list, [1]);
    /// ```
    #[track_caller]
    pub fn split_off(&mut self, at: usize) -> Self {
        let Some(moved) = self.len().checked_sub(at) else { out_of_range(at, self.len()) };
        let mut tail = Self::with_capacity(moved);
        let ends = self.key_at(at).zip(self.arena.end(OneList, Side::Back));
        tail.extend(Draining::new(&mut self.arena, OneList, ends.map(Into::into)));
        tail
    }

    /// Merges sorted `other` into this sorted list, leaving it empty. Among equals, this list's
    /// elements come first.
    ///
    /// *O*(*m* + *k*), where *m* are moved and *k* of this list come before the last of them. If a
    /// comparison panics, each element is in one of the two lists.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 4, 5]);
    /// list.merge(&mut LinkedList::from([2, 3, 6]));
    /// assert_eq!(list, [1, 2, 3, 4, 5, 6]);
    /// ```
    pub fn merge(&mut self, other: &mut Self)
    where
        T: Ord,
    {
        self.merge_by(other, T::cmp);
    }

    /// [`merge`](Self::merge) for lists that are sorted by `compare`, at the same cost.
    pub fn merge_by(&mut self, other: &mut Self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        self.reserve(other.len());
        let mut next = self.arena.end(OneList, Side::Front);
        while let (Some(ours), Some(theirs)) = (next, other.arena.end(OneList, Side::Front)) {
            if compare(self.arena.value(ours), other.arena.value(theirs)).is_le() {
                next = self.arena.neighbour(ours, Side::Back);
            } else {
                self.arena.insert(Gap::Beside(ours, Side::Front), other.arena.remove(theirs));
            }
        }
        self.append(other);
    }

    /// Builds a list by taking one value from each part in turn, until all have run out. *O*(*n*)
    /// in the number of values and parts.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let list = LinkedList::interleave([vec![1, 4, 6], vec![2], vec![3, 5]]);
    /// assert_eq!(list, [1, 2, 3, 4, 5, 6]);
    /// ```
    #[must_use]
    pub fn interleave<I: IntoIterator<Item = T>>(parts: impl IntoIterator<Item = I>) -> Self {
        let mut unfinished = Vec::new();
        // Pushing one by one, unlike `collect`, does not trust the size hint.
        parts.into_iter().for_each(|part| unfinished.push(part.into_iter()));
        let mut list = Self::new();
        while !unfinished.is_empty() {
            unfinished.retain_mut(|part| part.next().map(|value| list.push_back(value)).is_some());
        }
        list
    }

    /// Moves all of `other` into `gap`.
    pub(crate) fn splice(&mut self, gap: Gap<OneList>, other: &mut Self) {
        self.reserve(other.len());
        self.arena.insert_all(gap, iter::from_fn(|| other.pop_front()));
    }
}

/// `&a + &b` clones both into a new list, which has handles of its own. *O*(*n* + *m*).
impl<T: Clone> Add for &LinkedList<T> {
    type Output = LinkedList<T>;

    fn add(self, other: Self) -> LinkedList<T> {
        self.iter().chain(other).cloned().collect()
    }
}

/// `list + values` appends the values, and keeps the list's handles. *O*(*m*).
impl<T, I: IntoIterator<Item = T>> Add<I> for LinkedList<T> {
    type Output = Self;

    fn add(mut self, values: I) -> Self {
        self += values;
        self
    }
}

/// `list += values` appends the values. *O*(*m*).
impl<T, I: IntoIterator<Item = T>> AddAssign<I> for LinkedList<T> {
    fn add_assign(&mut self, values: I) {
        self.extend(values);
    }
}
