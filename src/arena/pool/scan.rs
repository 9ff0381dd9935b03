//! Reading the values of all lists, in slot order.

use slotmap::DefaultKey;

use super::Directory;
use crate::arena::storage::{Arena, Layout, Node};

impl<T> Arena<T, Directory> {
    #[inline]
    pub(crate) fn scan_values(&self) -> ScanValues<'_, T> {
        ScanValues(self.nodes.values())
    }
}

/// It tells an element by its tag alone. Making a key for each node, as [`Arena::scan`] does, measured a
/// fifth slower.
pub(crate) struct ScanValues<'a, T>(slotmap::basic::Values<'a, DefaultKey, Node<T, Directory>>);

impl<'a, T> Iterator for ScanValues<'a, T> {
    type Item = &'a T;

    #[inline]
    fn next(&mut self) -> Option<&'a T> {
        let node = self.0.find(|node| Directory::is_element(node.owner))?;
        // SAFETY: no sentinel of a pool has an element's tag, not even the first two.
        Some(unsafe { node.value.assume_init_ref() })
    }
}

impl<T> Clone for ScanValues<'_, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
