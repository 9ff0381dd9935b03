//! Finding elements and lending their values, with no change to a link.

mod cursor;
mod element;
mod key_order;
mod lend_mut;
mod range;
mod scan;
mod stride;
pub(super) mod walk;
mod with_handles;

pub(crate) use cursor::ReadCursor;
pub(crate) use lend_mut::{IterMut, ScanMut};
pub(crate) use range::{Bounds, check_order};
pub(crate) use scan::Scan;
pub(super) use stride::opaque;
pub(crate) use walk::Iter;
pub(crate) use with_handles::WithHandles;
