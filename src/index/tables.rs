//! Growing the vectors that an index is made of.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;

/// How a reservation gets the memory for its tables.
pub(crate) trait Strategy {
    /// Takes the memory for `len` items in all.
    fn reserve<T>(table: &mut Vec<T>, len: usize) -> Result<impl Finish, TryReserveError>;
}

/// Grows each table in turn, in place if the allocator can. After a refusal, the earlier ones stay grown.
pub(crate) enum OneByOne {}

impl Strategy for OneByOne {
    fn reserve<T>(table: &mut Vec<T>, len: usize) -> Result<impl Finish, TryReserveError> {
        if let Some(capacity) = larger_capacity(table, len) {
            table.try_reserve_exact(capacity - table.len())?;
        }
        Ok(|| {})
    }
}

/// Holds a new table beside each old one, so that a refusal leaves nothing behind. Shrinking the tables
/// after a refusal would need less memory, but a shrink that is refused aborts.
pub(crate) enum AllOrNothing {}

impl Strategy for AllOrNothing {
    fn reserve<T>(table: &mut Vec<T>, len: usize) -> Result<impl Finish, TryReserveError> {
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
}

/// What is left to do once a reservation has its memory. Calling it cannot fail, and dropping it gives
/// back any memory that is not yet in a table.
pub(crate) trait Finish: FnOnce() {}

impl<F: FnOnce()> Finish for F {}

pub(super) fn both(first: impl Finish, second: impl Finish) -> impl Finish {
    || {
        first();
        second();
    }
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

/// Fills a table up to `len` entries, if it has fewer. A closure makes them, because passing a branch's
/// totals by value would put them on the stack of a push.
#[inline]
pub(super) fn lengthen<T: Copy>(table: &mut Vec<T>, len: usize, filler: impl Fn() -> T) {
    #[cold]
    fn fill<T: Copy>(table: &mut Vec<T>, len: usize, filler: impl Fn() -> T) {
        grow_to(table, len);
        table.resize(len, filler());
    }

    if table.len() < len {
        fill(table, len, filler);
    }
}
