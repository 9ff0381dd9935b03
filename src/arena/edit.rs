//! Changing the chains, starting from `link` and `unlink`. It may use every folder but `pool`.

mod clear;
mod clone;
mod compact;
mod element;
mod link;
mod reorder;

pub(crate) use clear::exhaust;
