//! Places in a list.

use crate::arena::key::{Key, Link};

/// An end of the list, or the direction toward that end.
#[derive(Clone, Copy)]
pub(crate) enum Side {
    Front,
    Back,
}

impl Side {
    #[inline]
    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Front => Self::Back,
            Self::Back => Self::Front,
        }
    }
}

/// A place where an element can go.
#[derive(Clone, Copy)]
pub(crate) enum Gap<List> {
    /// Before a list's first element, or after its last.
    End(List, Side),
    /// Just before or just after an element.
    Beside(Key, Side),
}

impl<List> Gap<List> {
    /// The gap on one side of an element of `list`. `None` is a cursor's ghost position, which
    /// comes after the last element and before the first.
    #[inline]
    pub(crate) fn beside(list: List, key: Option<Key>, side: Side) -> Self {
        key.map_or(Self::End(list, side.opposite()), |key| Self::Beside(key, side))
    }
}

/// The elements from `first` to `last` along a chain, both included.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub(super) first: Link,
    pub(super) last: Link,
}

impl Run {
    #[inline]
    pub(super) fn single(link: Link) -> Self {
        Self { first: link, last: link }
    }
}

/// The nodes on either side of a run, or of the place where one can go. `prev` is never a trailer.
#[derive(Clone, Copy)]
pub(crate) struct Neighbours {
    pub(super) prev: Link,
    pub(super) next: Link,
}
