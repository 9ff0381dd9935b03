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
/// Each `LinkedList` has its own storage, so these methods move the values one by one. An element
/// that moves to another list gets a new handle there, and its old handle becomes stale. The other
/// elements keep their handles. To move elements between lists and keep their handles, use a
/// [`Pool`](crate::Pool).
impl<T> LinkedList<T> {
    /// Moves all the elements of `other` to the back of this list, and leaves `other` empty.
    /// *O*(*m*), where *m* is the length of `other`.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let (mut list, mut other) = (LinkedList::from([1]), LinkedList::from([2, 3]));
    /// list.append(&mut other);
    /// assert_eq!(list, [1, 2, 3]);
    /// assert!(other.is_empty());
    /// ```
    #[doc(alias = "concat")]
    pub fn append(&mut self, other: &mut Self) {
        self.insert_list(Gap::End(OneList, Side::Back), other);
    }

    /// Moves all the elements of `other` to the front of this list, in their order, and leaves
    /// `other` empty. *O*(*m*), where *m* is the length of `other`.
    pub fn prepend(&mut self, other: &mut Self) {
        self.insert_list(Gap::End(OneList, Side::Front), other);
    }

    /// Moves the elements from position `at` onward into a new list, and returns that list.
    /// *O*(*m*) for *m* elements moved.
    ///
    /// This list keeps its capacity. So if you cut batches off the front in a loop, with `split_off` and
    /// `mem::replace`, each batch holds the room of all that was left: 160 MB in all for 10,000 `u64`s in
    /// tens. Pop each batch instead, as in the second example.
    ///
    /// # Panics
    ///
    /// Panics if `at` is more than the length.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 2, 3]);
    /// assert_eq!(list.split_off(1), [2, 3]);
    /// assert_eq!(list, [1]);
    /// ```
    ///
    /// To take up to two elements off the front, in time and memory that follow the size of the batch:
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::from([1, 2, 3]);
    /// let batch: LinkedList<_> = (0..2).map_while(|_| list.pop_front()).collect();
    /// assert_eq!(batch, [1, 2]);
    /// assert_eq!(list, [3]);
    /// ```
    #[doc(alias = "split_at")]
    #[track_caller]
    pub fn split_off(&mut self, at: usize) -> Self {
        let Some(moved) = self.len().checked_sub(at) else { out_of_range(at, self.len()) };
        let mut tail = Self::with_capacity(moved);
        let ends = self.key_at(at).zip(self.arena.end(OneList, Side::Back));
        tail.extend(Draining::new(&mut self.arena, OneList, ends.map(Into::into)));
        tail
    }

    /// Merges the sorted list `other` into this sorted list, and leaves `other` empty. Where
    /// elements are equal, those of this list come first.
    ///
    /// This takes *O*(*m* + *k*), where *m* is the length of `other`, and *k* elements of this list
    /// end up before the last element of `other`. If a comparison panics, each element is still in
    /// one of the two lists.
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

    /// Like [`merge`](Self::merge), but for lists that are sorted by `compare`. The cost is the
    /// same.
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

    /// Builds a list by taking one value from each of `parts` in turn, until every part has run
    /// out. *O*(*n*) in the number of values and parts.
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
    pub(crate) fn insert_list(&mut self, gap: Gap<OneList>, other: &mut Self) {
        self.reserve(other.len());
        self.arena.insert_all(gap, iter::from_fn(|| other.pop_front()));
    }
}

/// `&a + &b` clones the values of both lists into a new list, with new handles. *O*(*n* + *m*).
impl<T: Clone> Add for &LinkedList<T> {
    type Output = LinkedList<T>;

    fn add(self, other: Self) -> LinkedList<T> {
        self.iter().chain(other).cloned().collect()
    }
}

/// `list + values` appends the values. The list's handles stay valid. *O*(*m*) for *m* values.
impl<T, I: IntoIterator<Item = T>> Add<I> for LinkedList<T> {
    type Output = Self;

    fn add(mut self, values: I) -> Self {
        self += values;
        self
    }
}

/// `list += values` appends the values. *O*(*m*) for *m* values.
impl<T, I: IntoIterator<Item = T>> AddAssign<I> for LinkedList<T> {
    fn add_assign(&mut self, values: I) {
        self.extend(values);
    }
}
