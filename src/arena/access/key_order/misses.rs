//! Judging whether one chain through the table of links would often miss the cache. If it would not, it
//! is faster than many pieces. Each test rules out lists that the other does not.

use alloc::vec;
use core::mem;

use crate::arena::key::{Key, Link};

/// Unit tests lower all these numbers, so that small lists take every path.
const SLOTS_PER_LINE: usize = if cfg!(test) { 2 } else { 8 };

/// A jump of no more slots than this is likely to stay in the cache.
const NEAR: usize = if cfg!(test) { 1 } else { 16_384 };

/// One slot in this many is read. It is a prime, so that it meets all parts of a pattern.
const SAMPLE: usize = if cfg!(test) { 1 } else { 127 };

/// Whether most of the keys, which come in a row in the list, lie in a cache line of the table that no
/// earlier one does. That is not so in a merge of sorted lists, which jumps far but soon comes back.
pub(super) fn mostly_in_new_lines(keys: &[Key], slots: usize) -> bool {
    let mut is_fetched = vec![false; slots.div_ceil(SLOTS_PER_LINE)];
    let misses = |key: &&Key| !mem::replace(&mut is_fetched[key.slot() / SLOTS_PER_LINE], true);
    keys.iter().filter(misses).count() > keys.len() / 2
}

/// Whether over a quarter of the list's links jump far, in a sample from the whole table. That is not so if
/// only a small part of the list has moved, or if its elements have moved only a little.
pub(super) fn often_jump_far(successors: &[Link], is_element: impl Fn(Link) -> bool) -> bool {
    let (mut links, mut far) = (0, 0);
    for (slot, &next) in successors.iter().enumerate().step_by(SAMPLE) {
        if is_element(next) {
            links += 1;
            far += usize::from(slot.abs_diff(next.slot() as usize) > NEAR);
        }
    }
    far > links / 4
}
