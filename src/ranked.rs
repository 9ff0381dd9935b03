//! A list with handles and fast positions: [`RankedList`], and its iterators.

// rustdoc lists the methods in the order of these modules. The blank lines keep rustfmt from sorting them.
mod basics;
mod by_handle;
mod iter;

mod cursor;
mod ranges;

mod by_position;
mod sorted;
mod whole;

mod convert;
mod drain;
mod editor;

pub use drain::Drain;
pub(crate) use drain::DrainingByIndex;
pub(crate) use editor::Editor;
pub use iter::Iter;
pub(crate) use iter::Keyed;

use core::fmt;
use core::ops::Deref;

use crate::LinkedList;
use crate::index::Index;

/// A [`LinkedList`] with an index of positions. It finds the element at a position, or the position
/// of an element, in *O*(log *n*). In return, each edit takes *O*(log *n*), because the index must
/// be updated too.
///
/// Pick a ranked list when you need positions often: for line numbers, track numbers, the ranks of
/// a leaderboard, or a place in a queue. If you mostly edit with a cursor, pick a `LinkedList`. The
/// [guide to ranked lists](crate::manual::ranked) has recipes.
///
/// A `RankedList` dereferences to a `LinkedList`, the *plain list*. So it has every method of
/// `LinkedList` that only reads, such as `len`, `get` and `find`, at the same cost. It has faster
/// versions of some, such as `get_at` and `index_of`. The slower costs that are listed for those
/// under "Methods from Deref" do not apply. To make a change that `RankedList` has no method for,
/// use [`edit`](Self::edit).
///
/// A bad handle or position has the same result as on the plain list.
///
/// The index takes at most 32 bytes for each element, plus 1.5 kB in all. That counts the most
/// elements that the list has held since it was last compacted, or its whole `capacity` if it has
/// reserved room. What it held as a plain list counts too, because the index has an entry for each slot
/// up to the highest in use. As in a `Vec`, the cost of growing is amortised.
///
/// ```
/// use sentinel_list::RankedList;
///
/// let mut playlist: RankedList<_> = (0..10_000).collect();
/// let song = playlist.handle_at(5000).unwrap();
/// playlist.remove_at(0);
/// assert_eq!(playlist.index_of(song), Some(4999));
///
/// playlist.move_to_index(song, 1)?;
/// assert!(playlist.iter().take(3).eq(&[1, 5000, 2]));
/// # Ok::<(), sentinel_list::HandleError>(())
/// ```
///
/// Calling a method such as `dedup` outside `edit` does not compile, because the call would leave
/// the index out of date:
///
/// ```compile_fail,E0596
/// let mut list = sentinel_list::RankedList::from([2, 1]);
/// list.dedup(); // write `list.edit(|plain| plain.dedup())`
/// ```
///
/// # What still walks the list
///
/// The plain list's iterators and cursors do not use the index. Each call in the left column takes
/// one step for every element that it passes. The call in the right column reaches the same place
/// in *O*(log *n*). The two `entries_by_index` methods also take a step for each element in their
/// range.
///
/// | In place of | Write |
/// |---|---|
/// | `skip` or `nth` on `entries()` or `handles()` | [`entries_by_index(i..j)`](Self::entries_by_index), or [`handle_at(i)`](Self::handle_at) |
/// | `skip` or `nth` on `iter_mut()` | [`entries_by_index_mut(i..j)`](Self::entries_by_index_mut), or [`get_at_mut(i)`](Self::get_at_mut) |
/// | `skip` or `nth` on `range(a..)`, `range_entries(a..)` or `ring(a)` | [`iter()`](Self::iter)`.skip(i)`, counting from [`index_of(a)`](Self::index_of) |
/// | `range(a..b)?.count()` | [`index_of(b)`](Self::index_of) minus `index_of(a)` |
/// | `range(a..b).is_ok()` | [`compare_positions(a, b)`](Self::compare_positions) |
/// | A cursor's `move_to(handle)` and then `index()` | A new [`cursor(handle)`](Self::cursor) |
/// | `find` or `contains` on a sorted list | [`binary_search`](Self::binary_search) |
/// | `cursor.as_list().get_at(i)`, or any position in the plain list | [`get_at(i)`](Self::get_at) on the `RankedList` itself |
#[derive(Clone)]
pub struct RankedList<T> {
    pub(crate) list: LinkedList<T>,
    pub(crate) index: Index,
}

impl<T> RankedList<T> {
    #[inline]
    fn editor(&mut self) -> Editor<'_, T, ()> {
        Editor::new(self, ())
    }
}

/// There is no `DerefMut`, because changing the plain list directly would leave the index out of
/// date. Use [`edit`](RankedList::edit) instead.
impl<T> Deref for RankedList<T> {
    type Target = LinkedList<T>;

    #[inline]
    fn deref(&self) -> &LinkedList<T> {
        &self.list
    }
}

impl<T> Default for RankedList<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: fmt::Debug> fmt::Debug for RankedList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.list.fmt(f)
    }
}
