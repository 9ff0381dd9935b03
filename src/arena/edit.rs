//! Changing the chains, starting from the primitives in `link`.

mod clear;
mod clone;
mod compact;
mod element;
mod link;
mod reorder;
mod retain;

pub(crate) use clear::exhaust;
