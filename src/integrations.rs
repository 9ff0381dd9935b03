//! Traits of other crates, each behind the feature of the same name.

#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(feature = "rayon")]
mod rayon;
#[cfg(feature = "serde")]
pub(crate) mod serde;
