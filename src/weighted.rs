//! A list of elements that differ in size: [`WeightedList`], and its iterators.

// rustdoc lists the methods in the order of these modules. The blank lines keep rustfmt from sorting them.
mod basics;
mod by_handle;
mod iter;
mod offsets;
mod ranges;

mod by_position;
mod sorted;
mod whole;

mod convert;
mod overflow;
mod overlapping;

pub use iter::{IntoIter, IterWeighted};
pub use overlapping::Overlapping;
pub use ranges::Drain;

use core::fmt;
use core::ops::Deref;

use crate::RankedList;
use crate::index::Weights;
use crate::ranked::Editor;
use overflow::assert_room;

/// A [`RankedList`] in which each element has a weight, such as the height of a row. It answers
/// "which row is at pixel 5,000?" and "at which pixel does this row start?" in *O*(log *n*),
/// however the rows are edited.
///
/// Picture the elements laid end to end, each as long as its weight. An *offset* is a distance from
/// the front. If the first two elements weigh 40 and 300, they cover the offsets `0..40` and
/// `40..340`. An element of weight 0 has a position in the list, but covers no offsets.
///
/// A weight can be the height of a row, the bytes in a line, the characters in a piece of text, or
/// the quantity of an order. The [guide to weighted lists](crate::manual::weighted) has recipes.
///
/// ```
/// use sentinel_list::WeightedList;
///
/// let mut rows = WeightedList::from([("title", 40), ("photo", 300)]);
/// let caption = rows.push_back("caption", 20);
/// rows.push_front("banner", 60);
/// assert_eq!(rows.offset_of(caption), Some(400));
/// assert_eq!(rows.at_offset(405), Some((caption, 5)));
/// assert_eq!(rows.index_of(caption), Some(3));
/// ```
///
/// A `WeightedList` dereferences to a `RankedList`. So it has every method of `RankedList` and
/// `LinkedList` that only reads, such as `len`, `get`, `iter` and `index_of`. Those methods see the
/// values without their weights. Where "Methods from Deref" lists a method twice, the first and
/// faster version is the one that runs. A bad handle or position has the same result as on a
/// `RankedList`.
///
/// The weights and their sums take up to 11 more bytes for each element, plus 1 kB in all. The elements
/// are counted as they are for the index of a `RankedList`.
///
/// The total weight is at most `u64::MAX`. An insertion or a `set_weight` that would make the total
/// higher panics before it changes anything, even in a release build. `extend` panics at the first such
/// pair and keeps the earlier ones, and loading returns an error.
///
/// There is no `edit` method, because an element added through the plain list would have no weight.
/// To make a change that `WeightedList` has no method for, convert the list with
/// [`into_list`](Self::into_list), and convert it back with [`from_list`](Self::from_list).
///
/// ```compile_fail,E0596
/// let mut list = sentinel_list::WeightedList::from([('a', 1)]);
/// list.edit(|plain| plain.push_back('b'));
/// ```
#[derive(Clone)]
pub struct WeightedList<T> {
    ranked: RankedList<T>,
    pub(crate) weights: Weights,
}

impl<T> WeightedList<T> {
    #[inline]
    fn editor(&mut self) -> Editor<'_, T, &mut Weights> {
        Editor::new(&mut self.ranked, &mut self.weights)
    }

    /// An editor for an insertion, once the total is known to have room for `weight`.
    #[inline]
    #[track_caller]
    fn editor_adding(&mut self, weight: u64) -> Editor<'_, T, &mut Weights> {
        assert_room(self.total_weight(), weight);
        self.editor()
    }
}

/// There is no `DerefMut`, because changing the ranked list directly would leave the weights out of
/// date.
impl<T> Deref for WeightedList<T> {
    type Target = RankedList<T>;

    #[inline]
    fn deref(&self) -> &RankedList<T> {
        &self.ranked
    }
}

impl<T> Default for WeightedList<T> {
    fn default() -> Self {
        Self::new()
    }
}

/// Prints each value with its weight, as a `Vec<(T, u64)>` prints.
impl<T: fmt::Debug> fmt::Debug for WeightedList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter_weighted()).finish()
    }
}
