//! The atomic types: core's, or portable-atomic's for a chip that has no atomic instructions. A target
//! that the crate cannot serve gets its one error here.

#[cfg(all(target_has_atomic = "32", not(feature = "portable-atomic")))]
use core::sync::atomic as source;
pub(super) use core::sync::atomic::Ordering;

#[cfg(all(feature = "portable-atomic", not(target_pointer_width = "16")))]
use portable_atomic as source;
pub(super) use source::AtomicBool;
#[cfg(not(target_has_atomic = "64"))]
pub(super) use source::AtomicU32 as AtomicCounter;
#[cfg(target_has_atomic = "64")]
pub(super) use source::AtomicU64 as AtomicCounter;

#[cfg(any(
    target_pointer_width = "16",
    not(any(target_has_atomic = "32", feature = "portable-atomic"))
))]
mod source {
    #[cfg(target_pointer_width = "16")]
    compile_error!("sentinel-list needs a `usize` of at least 32 bits");
    #[cfg(not(target_pointer_width = "16"))]
    compile_error!(
        "this target has no atomic read-modify-write instructions, so sentinel-list needs its \
         `portable-atomic` feature"
    );

    /// The compiler goes on after that error. This type keeps it from reporting each missing method too.
    pub struct Missing<T>(T);
    pub type AtomicBool = Missing<bool>;
    pub type AtomicU32 = Missing<u32>;

    #[rustfmt::skip]
    impl<T> Missing<T> {
        pub const fn new(value: T) -> Self { Self(value) }
        pub fn store(&self, _: T, _: super::Ordering) {}
        pub fn swap(&self, value: T, _: super::Ordering) -> T { value }
        pub fn fetch_add(&self, value: T, _: super::Ordering) -> T { value }
    }
}
