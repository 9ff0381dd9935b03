//! Tests of the whole API against a `Vec`.
//!
//! Each [operation](ops) draws its arguments from [`choice`], and applies itself to a list and to
//! its model. One driver makes those choices at random, and the other makes them in every possible
//! way. Whether user code panics is a choice too.

mod choice;
mod exhaustive;
mod item;
mod mirror;
mod ops;
mod random;

use std::env;

/// A size that an environment variable can override.
fn setting(name: &str, default: usize) -> usize {
    let Ok(text) = env::var(name) else { return default };
    text.parse().unwrap_or_else(|_| panic!("{name} must be a whole number, not {text:?}"))
}
