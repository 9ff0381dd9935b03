//! What only an arena of many lists needs.

mod directory;
mod list_ref;
mod lists;
mod prefetch;
mod scan;

pub(crate) use directory::{Directory, ListSlot};
pub use list_ref::List;
pub(crate) use scan::ScanValues;
