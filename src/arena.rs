//! The engine of every list: nodes, sentinels and the links between them. All of the crate's
//! `unsafe` is here, and [`storage`] states the invariants that it rests on.
//!
//! From the bottom up, the modules are `atomic`, `fork`, `key`, `place`, `handles`, `storage`, `access`,
//! `edit`, `pool` and `saved`. The exports here are for the rest of the crate.

mod access;
mod atomic;
mod edit;
#[cfg(feature = "std")]
mod fork;
mod handles;
mod key;
mod place;
mod pool;
#[cfg(feature = "keep-handles")]
mod saved;
mod storage;

#[cfg(test)]
mod invariants;

pub(crate) use access::{
    Bounds, Iter, IterMut, ReadCursor, Scan, ScanMut, WithHandles, check_order,
};
pub(crate) use edit::exhaust;
pub(crate) use handles::Identity;
pub use handles::{Handle, ShortHandle};
pub(crate) use key::Key;
pub(crate) use place::{Gap, Side};
pub use pool::List;
pub(crate) use pool::{Directory, ListSlot, ScanValues};
#[cfg(feature = "keep-handles")]
pub(crate) use saved::{Elements, SlotTable};
pub(crate) use storage::{Arena, Layout, OneList};
