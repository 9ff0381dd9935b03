//! Iterators that yield handles.

use core::convert::identity;
use core::fmt;

use crate::arena::WithHandles;
use crate::iterators::{Unlent, forward_clone_and_debug, forward_iterator};
use crate::{Handle, arena};

/// An iterator over the [`Handle`]s of a list, front to back. Made by
/// [`LinkedList::handles`](crate::LinkedList::handles).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Handles<'a, T>(pub(super) Entries<'a, T>);

forward_iterator!(Handles, Handle, |(handle, _)| handle);

impl<T> ExactSizeIterator for Handles<'_, T> {}

forward_clone_and_debug!(Handles<T>);

/// An iterator over the `(Handle, &T)` pairs of a list, front to back. Made by
/// [`LinkedList::entries`](crate::LinkedList::entries).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Entries<'a, T>(pub(super) WithHandles<'a, arena::Iter<'a, T>>);

forward_iterator!(Entries, (Handle, &'a T), identity);

impl<T> ExactSizeIterator for Entries<'_, T> {}

forward_clone_and_debug!(Entries<T: Debug>);

/// An iterator over the `(Handle, &mut T)` pairs of a list, front to back. Made by
/// [`LinkedList::entries_mut`](crate::LinkedList::entries_mut).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct EntriesMut<'a, T>(pub(super) WithHandles<'a, arena::IterMut<'a, T>>);

forward_iterator!(EntriesMut, (Handle, &'a mut T), identity);

impl<T> ExactSizeIterator for EntriesMut<'_, T> {}

impl<T: fmt::Debug> fmt::Debug for EntriesMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("EntriesMut").field(&Unlent(&self.0)).finish()
    }
}
