//! Changing the chains, starting from `link` and `unlink`. It may use `access`, `storage` and
//! `handles`.

mod clear;
mod clone;
mod compact;
mod element;
mod link;
mod reorder;

pub(crate) use clear::exhaust;
