//! Traits of other crates, each behind the feature of the same name, and the printers for gdb.

// The script is loaded with the program, so on bare metal it would take up room in the image.
#![cfg_attr(not(target_os = "none"), debugger_visualizer(gdb_script_file = "integrations/gdb.py"))]

#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(feature = "serde")]
pub(crate) mod other_crates;
#[cfg(feature = "rayon")]
mod rayon;
#[cfg(feature = "serde")]
pub(crate) mod serde;
