//! Drawing a range of handles, with every kind of bound.

use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::ops::Range;
use std::vec::Vec;

use super::choice::{flip, one_in};
use crate::{Handle, HandleError};

pub type Bounds = (Bound<Handle>, Bound<Handle>);
pub type Checked<T> = Result<T, HandleError>;

fn bound(handle: impl Fn() -> (Handle, Checked<usize>)) -> (Bound<Handle>, Checked<Bound<usize>>) {
    if one_in(5) {
        return (Unbounded, Ok(Unbounded));
    }
    let (handle, found) = handle();
    if flip() {
        (Included(handle), found.map(Included))
    } else {
        (Excluded(handle), found.map(Excluded))
    }
}

/// A range of handles, and its positions. The outer error is a bad handle, the inner a reversal.
/// `handle` gives any handle of a list of length `len`, good or bad, with its position.
pub fn range(
    len: usize,
    handle: impl Fn() -> (Handle, Checked<usize>),
) -> (Bounds, Checked<Checked<Range<usize>>>) {
    let ((start, from), (end, to)) = (bound(&handle), bound(&handle));
    ((start, end), from.and_then(|from| Ok(positions_within(len, from, to?))))
}

/// The positions that lie within two bounds in a list of length `len`.
pub fn positions_within(len: usize, from: Bound<usize>, to: Bound<usize>) -> Checked<Range<usize>> {
    match (from, to) {
        (Excluded(a), Excluded(b)) if a == b => Err(HandleError::ReversedRange),
        (Included(a) | Excluded(a), Included(b) | Excluded(b)) if a > b => {
            Err(HandleError::ReversedRange)
        }
        _ => {
            let all: Vec<usize> = (0..len).collect();
            let inside = &all[(from, to)];
            Ok(inside.first().map_or(0..0, |&first| first..first + inside.len()))
        }
    }
}

/// What moving a range to one side of `target` must do to `entries`, and return.
pub fn move_range<E>(
    entries: &mut Vec<E>,
    positions: Checked<Checked<Range<usize>>>,
    target: Checked<usize>,
    is_after: bool,
) -> Checked<()> {
    let (positions, target) = (positions?, target?);
    let positions = positions?;
    if positions.contains(&target) {
        return Err(HandleError::TargetInRange);
    }
    let gone_before = if positions.start < target { positions.len() } else { 0 };
    let (moved, at) =
        (Vec::from_iter(entries.drain(positions)), target - gone_before + usize::from(is_after));
    entries.splice(at..at, moved);
    Ok(())
}
