//! Tests of the whole API against plain `Vec`s.
//!
//! Each operation draws its arguments from [`choice`], and applies itself to the real type and to
//! its model. One [driver] makes those choices at random, and the other makes them in every possible
//! way. Whether user code panics is a choice too.
//!
//! Imports run one way: each type's tests use its `ops`, which use its `mirror`, and all of those
//! use the shared modules here.

mod bounds;
pub(crate) mod choice;
mod count;
mod driver;
mod indexed;
mod item;
mod lending;
mod lineage;
mod unordered;

mod family;
mod list;
mod pool;
mod ranked;
mod replacing;
mod saving;
mod weighted;

pub(crate) use bounds::positions_within;
pub(crate) use count::{Work, steps};
