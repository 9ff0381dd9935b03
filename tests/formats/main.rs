//! Saved lists in each common serde format.
