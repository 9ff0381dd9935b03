//! What an index sums besides the count of its keys.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;

use super::nodes::Id;
use super::tables::{Finish, Strategy};
use super::tree::{Room, Tree};
use crate::arena::Key;

/// Tables beside a tree, which its edits keep in step.
pub(crate) trait Sums {
    /// What one key adds to the sums.
    type Weight;

    fn reserve<S: Strategy>(&mut self, room: Room) -> Result<impl Finish, TryReserveError>;

    /// The weights of `keys`, to be given to [`Self::restart`].
    fn gather(&self, keys: impl Iterator<Item = Key>) -> Vec<Self::Weight>;

    /// Frees the tables, and gives the gathered weights to new keys. Building an index sums them.
    fn restart(&mut self, keys: &[Key], weights: &[Self::Weight]);

    /// Notes the weight of a key that is about to enter the tree for the first time.
    fn record(&mut self, key: Key, weight: Self::Weight);

    fn weight(&self, key: Key) -> Self::Weight;

    /// `key` has entered `leaf`.
    fn add(&mut self, tree: &Tree, leaf: Id, key: Key);

    /// `key` has left `leaf`.
    fn subtract(&mut self, tree: &Tree, leaf: Id, key: Key);

    /// The node has other entries than it had, whose own sums are right.
    fn resum(&mut self, tree: &Tree, level: usize, id: Id);
}

/// A ranked list sums nothing more, and pays nothing.
impl Sums for () {
    type Weight = ();

    #[inline]
    fn reserve<S: Strategy>(&mut self, _: Room) -> Result<impl Finish, TryReserveError> {
        Ok(|| {})
    }

    #[inline]
    fn gather(&self, _: impl Iterator<Item = Key>) -> Vec<()> {
        Vec::new()
    }

    #[inline]
    fn restart(&mut self, _: &[Key], _: &[()]) {}

    #[inline]
    fn record(&mut self, _: Key, (): ()) {}

    #[inline]
    fn weight(&self, _: Key) {}

    #[inline]
    fn add(&mut self, _: &Tree, _: Id, _: Key) {}

    #[inline]
    fn subtract(&mut self, _: &Tree, _: Id, _: Key) {}

    #[inline]
    fn resum(&mut self, _: &Tree, _: usize, _: Id) {}
}
