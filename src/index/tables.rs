//! Growing the vectors that an index is made of.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;

/// Memory that was taken for some tables. Calling it moves them there, which cannot fail, and dropping it
/// gives the memory back. So a reservation either happens whole or leaves nothing behind.
pub(crate) trait Grow: FnOnce() {}

impl<F: FnOnce()> Grow for F {}

pub(super) fn both(first: impl Grow, second: impl Grow) -> impl Grow {
    || {
        first();
        second();
    }
}

/// Takes the memory for `len` items in all.
pub(super) fn reserve<T>(table: &mut Vec<T>, len: usize) -> Result<impl Grow, TryReserveError> {
    let mut larger = Vec::new();
    if let Some(capacity) = larger_capacity(table, len) {
        larger.try_reserve_exact(capacity)?;
    }
    Ok(move || {
        if larger.capacity() > 0 {
            larger.append(table);
            *table = larger;
        }
    })
}

/// Makes room for `len` items in all.
pub(super) fn grow_to<T>(table: &mut Vec<T>, len: usize) {
    if let Some(capacity) = larger_capacity(table, len) {
        table.reserve_exact(capacity - table.len());
    }
}

/// A table grows by an eighth, since doubling could leave the index twice as large as it need be.
fn larger_capacity<T>(table: &Vec<T>, len: usize) -> Option<usize> {
    let capacity = table.capacity();
    (len > capacity).then(|| len.max(capacity + capacity / 8))
}

/// Fills a table up to `len` entries, if it has fewer.
#[inline]
pub(super) fn lengthen<T: Copy>(table: &mut Vec<T>, len: usize, filler: T) {
    #[cold]
    fn fill<T: Copy>(table: &mut Vec<T>, len: usize, filler: T) {
        grow_to(table, len);
        table.resize(len, filler);
    }

    if table.len() < len {
        fill(table, len, filler);
    }
}
