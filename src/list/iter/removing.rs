//! Iterators that remove.

use crate::arena::OneList;
use crate::removing::{Draining, Extracting, forward_removing_iterators};

/// Removes a range of elements and yields their values. Made by
/// [`LinkedList::drain`](crate::LinkedList::drain).
pub struct Drain<'a, T>(pub(crate) Draining<'a, T, OneList>);

/// Removes and yields the elements that a predicate picks. Made by
/// [`LinkedList::extract_if`](crate::LinkedList::extract_if).
#[must_use = "iterators are lazy and do nothing unless consumed; `retain` removes at once"]
pub struct ExtractIf<'a, T, F>(pub(super) Extracting<'a, T, OneList, F>);

forward_removing_iterators!();
