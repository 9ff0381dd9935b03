//! Saving which element is in which slot, and building an arena from that again.
//!
//! What is loaded comes from a file, so all of it is checked before any node is linked.

mod load;
mod slot_map;
mod table;

pub(crate) use load::Elements;
pub(crate) use table::SlotTable;
