//! Iterators over part of a list.

use core::convert::identity;
use core::fmt;

use crate::Handle;
use crate::arena::{self, OneList, WithHandles};
use crate::iterators::{Unlent, forward_clone_and_debug, forward_iterator};

/// An iterator over the values in a range of handles. Made by
/// [`LinkedList::range`](crate::LinkedList::range).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Range<'a, T>(pub(crate) arena::Iter<'a, T, OneList, false>);

forward_iterator!(Range, &'a T, |(_, value)| value);

forward_clone_and_debug!(Range<T: Debug>);

/// An iterator over the `(Handle, &T)` pairs in a range of handles. Made by
/// [`LinkedList::range_entries`](crate::LinkedList::range_entries).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RangeEntries<'a, T>(pub(crate) WithHandles<'a, arena::Iter<'a, T, OneList, false>>);

forward_iterator!(RangeEntries, (Handle, &'a T), identity);

forward_clone_and_debug!(RangeEntries<T: Debug>);

/// An iterator over mutable references to the values in a range of handles. Made by
/// [`LinkedList::range_mut`](crate::LinkedList::range_mut).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RangeMut<'a, T>(pub(crate) arena::IterMut<'a, T, OneList, false>);

forward_iterator!(RangeMut, &'a mut T, |(_, value)| value);

impl<T: fmt::Debug> fmt::Debug for RangeMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("RangeMut").field(&Unlent(&self.0)).finish()
    }
}
