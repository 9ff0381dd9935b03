//! Handles, the identities in them, and a copy's table of who issued which.
//!
//! Memory safety rests on nothing here: the worst that a mistake can do is name another element.
#![forbid(unsafe_code)]

mod counter;
mod handle;
mod identity;
mod issuer;
mod mix;
mod origins;
mod short;

pub use handle::Handle;
pub(crate) use identity::Identity;
pub(super) use issuer::{Issuer, IssuerRef};
#[cfg(feature = "keep-handles")]
pub(super) use origins::Ancestors;
pub use short::ShortHandle;
