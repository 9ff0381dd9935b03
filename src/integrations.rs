//! Traits of other crates, each behind the feature of the same name.

#[cfg(feature = "serde")]
mod serde;
