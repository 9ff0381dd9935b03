//! Iterators that remove.

use crate::arena::OneList;
use crate::removing::{Draining, Extracting, forward_removing_iterators};

/// An iterator that removes elements from a list, and yields their values. Made by
/// [`drain`](crate::LinkedList::drain) and [`drain_all`](crate::LinkedList::drain_all).
pub struct Drain<'a, T>(pub(crate) Draining<'a, T, OneList>);

/// An iterator that removes and yields the elements that a predicate picks. Made by
/// [`LinkedList::extract_if`](crate::LinkedList::extract_if).
///
/// Like std's `ExtractIf`, this iterator is not double-ended, because the predicate may rely on
/// seeing the elements front to back.
#[must_use = "iterators are lazy and do nothing unless consumed; `retain` removes at once"]
pub struct ExtractIf<'a, T, F>(pub(super) Extracting<'a, T, OneList, F>);

forward_removing_iterators!();
