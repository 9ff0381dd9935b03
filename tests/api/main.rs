//! Tests through the public API, in one binary so that they link once.
//!
//! The model tests in `tests/model` cover what each operation does. These cover what they cannot:
//! messages, costs, types, sizes and agreement with std.

mod aliasing;
#[cfg(feature = "arbitrary")]
mod arbitrary;
mod behaviours;
mod comparisons;
mod copies;
mod forget;
mod forks;
mod formatting;
mod ids;
mod index_memory;
#[cfg(feature = "keep-handles")]
mod keep_handles;
mod layouts;
mod memory;
mod panics;
mod pool;
mod positions;
mod processes;
mod ranked;
mod recipes;
mod refusals;
mod replacing;
mod reserved;
mod same_names;
#[cfg(feature = "keep-handles")]
mod saved_limits;
#[cfg(feature = "serde")]
mod serde;
mod short_handles;
mod sizes;
mod slotmap_facts;
mod std_parity;
mod support;
mod types;
mod weighted;
