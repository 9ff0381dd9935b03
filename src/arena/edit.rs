//! Changing the chains, starting from the primitives in `link`. It may use `access`, `storage` and
//! `handles`.

mod clear;
mod clone;
mod compact;
mod element;
mod link;
mod reorder;
mod retain;

pub(crate) use clear::exhaust;
