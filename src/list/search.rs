//! Finding elements.

use core::cmp::Ordering;
use core::ops::{RangeBounds, RangeInclusive};

use crate::arena::OneList;
use crate::{Handle, HandleError, LinkedList, Matches};

/// # Search
impl<T> LinkedList<T> {
    /// Returns `true` if any element equals `value`. *O*(*n*).
    ///
    /// The elements are compared in no particular order. That makes this method many times faster
    /// than [`find`](Self::find) when many moves or removals have left the elements out of order in
    /// memory.
    #[must_use]
    pub fn contains(&self, value: &T) -> bool
    where
        T: PartialEq,
    {
        self.arena.any(OneList, |element| element == value)
    }

    /// Returns the handle of the first element for which `test` returns `true`. *O*(*n*).
    ///
    /// To start in the middle, search [`range_entries(start..)`](Self::range_entries).
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let list = LinkedList::from([1, 2, 3, 4]);
    /// assert_eq!(list.find(|value| value % 2 == 0), list.handle_at(1));
    /// assert_eq!(list.rfind(|value| value % 2 == 0), list.handle_at(3));
    /// ```
    #[must_use]
    pub fn find(&self, mut test: impl FnMut(&T) -> bool) -> Option<Handle> {
        self.entries().find(|(_, value)| test(value)).map(|(handle, _)| handle)
    }

    /// Returns the handle of the last element for which `test` returns `true`. The search starts at
    /// the back. *O*(*n*).
    ///
    /// To start in the middle, search [`range_entries(..end)`](Self::range_entries) with `rfind`.
    #[must_use]
    pub fn rfind(&self, mut test: impl FnMut(&T) -> bool) -> Option<Handle> {
        self.entries().rfind(|(_, value)| test(value)).map(|(handle, _)| handle)
    }

    /// Finds the first run of consecutive elements that equals `needle`, and returns the run as a
    /// range of handles. The result is `None` if there is no such run, or if `needle` is empty. At
    /// most 2(*n* + *m*) comparisons and *O*(*m*) memory, where *m* is the length of `needle`. To find
    /// every run, use [`matches_in`](Self::matches_in).
    ///
    /// Pass the range to a method such as [`range`](Self::range) or [`drain`](Self::drain). The
    /// range's own `contains` and `is_empty` compare the handles' slots, and not their places in
    /// the list. To compare places, use [`compare_positions`](crate::RankedList::compare_positions).
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut text: LinkedList<char> = "a big dog".chars().collect();
    /// let found = text.find_sequence(&['b', 'i', 'g', ' ']).unwrap();
    /// text.drain(found)?;
    /// assert_eq!(text.iter().collect::<String>(), "a dog");
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias("windows", "subsequence"))]
    #[must_use]
    pub fn find_sequence(&self, needle: &[T]) -> Option<RangeInclusive<Handle>>
    where
        T: PartialEq,
    {
        self.find_sequence_in(.., needle).expect("the range has no handle to refuse")
    }

    /// Like [`find_sequence`](Self::find_sequence), but finds the first run that lies wholly within
    /// a [range](Self#ranges-of-handles). That run is the first item of
    /// [`matches_in`](Self::matches_in), at the same cost, and no element after it is compared.
    ///
    /// Each call checks the range again, which walks the range unless it has an open end. So to find
    /// every run, use `matches_in`.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, or if the range is reversed, even if `needle` is empty.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let [_, b, c, d] = [1, 2, 1, 2].map(|value| list.push_back(value));
    /// assert_eq!(list.find_sequence_in(b.., &[1, 2])?, Some(c..=d));
    /// assert_eq!(list.find_sequence_in(b..d, &[1, 2])?, None);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    ///
    /// Removing a run can form a new one. To find that too, resume the search a run's length before
    /// the gap, or at the front if that is nearer. The loop can also insert a replacement before the
    /// run, and is sure to end if the replacement is shorter than the run.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// use std::ops::Bound::{Included, Unbounded};
    ///
    /// let (mut text, pair) = (LinkedList::from_iter("(())x(()))".chars()), ['(', ')']);
    /// let mut start = Unbounded;
    /// while let Some(run) = text.find_sequence_in((start, Unbounded), &pair)? {
    ///     let earlier = text.range_entries(..*run.start())?.rev().take(pair.len()).last();
    ///     start = earlier.map_or(Unbounded, |(handle, _)| Included(handle));
    ///     text.drain(run)?;
    /// }
    /// assert_eq!(text, ['x', ')']);
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    pub fn find_sequence_in(
        &self,
        range: impl RangeBounds<Handle>,
        needle: &[T],
    ) -> Result<Option<RangeInclusive<Handle>>, HandleError>
    where
        T: PartialEq,
    {
        Ok(self.matches_in(range, needle)?.next())
    }

    /// Iterates over the runs that equal `needle` and lie wholly within a
    /// [range](Self#ranges-of-handles), front to back. Runs do not overlap: as in [`str::matches`], the
    /// search goes on after each run's last element. An empty needle has no runs. The guide uses this
    /// method to [replace every run](crate::manual::guide#replace-every-run).
    ///
    /// The range is checked once, by this call. That takes *O*(1) if the range has an open end, and
    /// otherwise *O*(*k*) for a range of *k* elements. The iterator then searches only as far as the
    /// run that you ask for. Finding all the runs makes at most 2(*k* + *m*) comparisons and takes
    /// *O*(*m*) memory, where *m* is the length of `needle`.
    ///
    /// # Errors
    ///
    /// Fails if a handle is stale or foreign, or if the range is reversed, even if `needle` is empty.
    ///
    /// # Examples
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let mut list = LinkedList::new();
    /// let [a, b, c, d, e] = [7; 5].map(|value| list.push_back(value));
    /// assert!(list.matches_in(.., &[7, 7])?.eq([a..=b, c..=d]));
    /// assert!(list.matches_in(b..e, &[7, 7])?.eq([b..=c]));
    /// # Ok::<(), sentinel_list::HandleError>(())
    /// ```
    #[doc(alias("find_all", "find_iter", "replace_all"))]
    #[inline]
    pub fn matches_in<'a>(
        &'a self,
        range: impl RangeBounds<Handle>,
        needle: &'a [T],
    ) -> Result<Matches<'a, T>, HandleError>
    where
        T: PartialEq,
    {
        Ok(Matches::new(&self.arena, self.arena.range(self.arena.bounds(range)?)?, needle))
    }

    /// Searches a sorted list, and returns the handle of the first element equal to `value`.
    ///
    /// The search makes *O*(log *n*) comparisons, but still takes *O*(*n*) steps along the list. So
    /// it is faster than [`find`](Self::find) when comparing is costly. If the list is not sorted,
    /// the search may miss an element that is there.
    ///
    /// ```
    /// # use sentinel_list::LinkedList;
    /// let list = LinkedList::from([1, 3, 3, 5]);
    /// assert_eq!(list.binary_search(&3), list.handle_at(1));
    /// assert_eq!(list.binary_search(&4), None);
    /// ```
    #[must_use]
    pub fn binary_search(&self, value: &T) -> Option<Handle>
    where
        T: Ord,
    {
        self.binary_search_by(|element| element.cmp(value))
    }

    /// Like [`binary_search`](Self::binary_search), but with a comparison function. `compare`
    /// returns `Less` for an element that comes before the target, `Equal` for a match, and
    /// `Greater` for an element that comes after the target. *O*(log *n*) comparisons and *O*(*n*)
    /// steps.
    #[doc(alias = "binary_search_by_key")]
    #[must_use]
    pub fn binary_search_by(&self, mut compare: impl FnMut(&T) -> Ordering) -> Option<Handle> {
        let mut found = None;
        // The first `count` items of `candidates` are still in question.
        let (mut candidates, mut count) = (self.entries(), self.len());
        while count > 0 {
            let half = count / 2;
            let mut after_middle = candidates.clone();
            let (handle, middle) = after_middle.nth(half)?;
            match compare(middle) {
                Ordering::Less => (candidates, count) = (after_middle, count - half - 1),
                Ordering::Equal => (found, count) = (Some(handle), half),
                Ordering::Greater => count = half,
            }
        }
        found
    }
}
