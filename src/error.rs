//! Why a list or pool refuses a handle.

use core::error::Error;
use core::fmt;

/// The reason that a list or pool refused a handle, a range of handles or a list's id. A method that
/// returns this error has changed nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
// In a `Result` this shares its place with a key. A single byte made the optimiser store that key in
// pieces, and the next load of it then stalled.
#[repr(u64)]
pub enum HandleError {
    /// The handle's element has been removed from the list.
    ///
    /// A clone, or a list that was loaded with its handles, may also give this reason for a handle
    /// that was never its own. See [Copies](crate::Handle#copies).
    Stale,
    /// The handle or id does not belong to this list or pool. It came from another one, or from before
    /// this one was compacted, or from before this one was saved and loaded without `keep_handles`.
    ///
    /// A [copy](crate::Handle#copies) of a list may call such a handle [`Stale`](Self::Stale) instead.
    Foreign,
    /// The range starts after it ends.
    ReversedRange,
    /// The range was to be moved next to one of its own elements.
    TargetInRange,
    /// The list has been removed from its pool.
    StaleList,
    /// The two ends of a range are in different lists of a pool, or a cursor was asked to go to an
    /// element of another list.
    DifferentLists,
}

impl fmt::Display for HandleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Stale => "stale handle: its element has left the list",
            Self::Foreign => {
                "foreign handle: it was issued by another list or pool, or before a compaction, or \
                 before the list was saved and loaded without `keep_handles`"
            }
            Self::ReversedRange => "reversed range: it starts after it ends",
            Self::TargetInRange => "the target lies inside the range being moved",
            Self::StaleList => "stale list id: its list has left the pool",
            Self::DifferentLists => "the elements are in different lists of the pool",
        })
    }
}

impl Error for HandleError {}

impl HandleError {
    #[cold]
    #[track_caller]
    pub(crate) fn refuse_index(self) -> ! {
        panic!("cannot index with a {self}")
    }
}

/// The error for an insertion next to a handle that the list refused. It gives you the value back.
///
/// The `?` operator converts this error into a [`HandleError`]. Its `Debug` output leaves the value out,
/// so `unwrap` works even if `T` does not implement `Debug`.
///
/// ```
/// use sentinel_list::{HandleError, LinkedList};
///
/// let mut list = LinkedList::new();
/// let gone = list.push_back("first");
/// list.clear();
///
/// let error = list.insert_after(gone, "second").unwrap_err();
/// assert_eq!((error.value, error.reason), ("second", HandleError::Stale));
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct InsertError<T> {
    /// The value that was not inserted.
    pub value: T,
    /// What was wrong with the handle.
    pub reason: HandleError,
}

impl<T> fmt::Debug for InsertError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("InsertError").field("reason", &self.reason).finish_non_exhaustive()
    }
}

impl<T> fmt::Display for InsertError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "cannot insert next to a {}", self.reason)
    }
}

impl<T> Error for InsertError<T> {}

impl<T> From<InsertError<T>> for HandleError {
    fn from(error: InsertError<T>) -> Self {
        error.reason
    }
}
