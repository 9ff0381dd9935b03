//! Lists that are saved with their handles, in each common serde format.

mod format;
mod mix_ups;
mod round_trips;
mod state;
mod stored;
