//! Positions, counted from either end, and ranges of them.

use alloc::format;
use alloc::string::String;
use core::fmt::Display;
use core::ops::{Bound, Range, RangeBounds};

/// A position in a list: a `usize`, `isize` or `i32`. Position 0 is the first element. A negative
/// position counts from the back, so -1 is the last element.
///
/// Rust gives the type `i32` to an integer whose type nothing else decides, which is why `i32` is a
/// position. So after `let i = 0`, `list[i - 1]` is the last element, where a `Vec` would panic.
/// Declare `i` as a `usize` if it must never count from the back.
///
/// The trait is sealed: other crates cannot implement it.
///
/// ```
/// # use sentinel_list::LinkedList;
/// let list = LinkedList::from(['a', 'b', 'c']);
/// assert_eq!((list[0], list[-1]), ('a', 'c'));
/// assert_eq!(list.get_at(-4), None);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a position in a list",
    label = "expected a `usize`, `isize` or `i32`",
    note = "`list[..]` takes a position, a `Handle` or a `ShortHandle`, by value",
    note = "methods that end in `_at` take a position; `get`, `get_mut` and `remove` take a `Handle`",
    note = "for a range, use `range` with handles, or `entries_by_index` on a `RankedList`"
)]
pub trait Position: Sealed {}

impl Position for usize {}
impl Position for isize {}
impl Position for i32 {}

/// The length of a list. No other crate can make one, so none can call [`Sealed::offset_in`].
#[derive(Debug)]
pub struct Len(pub(crate) usize);

/// Public in a private module, so that no other crate can implement it.
pub trait Sealed: Copy + Display {
    /// The distance from the front of a list of `len` elements, which may be past the back.
    /// `None` is before the front.
    fn offset_in(self, len: Len) -> Option<usize>;
}

impl Sealed for usize {
    fn offset_in(self, _: Len) -> Option<usize> {
        Some(self)
    }
}

impl Sealed for isize {
    fn offset_in(self, Len(len): Len) -> Option<usize> {
        usize::try_from(self).ok().or(len.checked_add_signed(self))
    }
}

impl Sealed for i32 {
    fn offset_in(self, len: Len) -> Option<usize> {
        (self as isize).offset_in(len)
    }
}

/// How many of a list's `len` elements come before one that is inserted at `position`.
#[inline]
#[track_caller]
pub(crate) fn insertion_offset(position: impl Position, len: usize) -> usize {
    let Some(offset) = position.offset_in(Len(len)) else { out_of_range(position, len) };
    offset.min(len)
}

#[cold]
#[track_caller]
pub(crate) fn out_of_range(position: impl Position, len: usize) -> ! {
    panic!("position {position} is out of range for a list of length {len}")
}

/// The positions within `range`. It panics where `VecDeque::range` would.
#[inline]
#[track_caller]
pub(crate) fn positions(range: impl RangeBounds<usize>, len: usize) -> Range<usize> {
    // No list is as long as `usize::MAX`, so a bound that saturates is refused all the same.
    let start = match range.start_bound() {
        Bound::Included(&first) => first,
        Bound::Excluded(&before) => before.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(&last) => last.saturating_add(1),
        Bound::Excluded(&after) => after,
        Bound::Unbounded => len,
    };
    if start > end || end > len {
        bad_range(range, len);
    }
    start..end
}

/// Shows the bounds as the caller wrote them.
#[cold]
#[track_caller]
fn bad_range(range: impl RangeBounds<usize>, len: usize) -> ! {
    let start = match range.start_bound() {
        Bound::Included(first) => format!("{first}"),
        Bound::Excluded(before) => format!("{before}<"),
        Bound::Unbounded => String::new(),
    };
    let end = match range.end_bound() {
        Bound::Included(last) => format!("={last}"),
        Bound::Excluded(after) => format!("{after}"),
        Bound::Unbounded => String::new(),
    };
    panic!("range {start}..{end} is reversed or out of bounds for a list of length {len}")
}
