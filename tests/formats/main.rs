//! Lists that are saved with their handles, in each common serde format.

mod buffers;
mod format;
mod limits;
mod mix_ups;
mod other_data;
mod places;
mod recovery;
mod round_trips;
mod state;
mod stored;
mod text_crates;
mod xml;
