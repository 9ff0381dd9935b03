//! Refusing a total weight above `u64::MAX`.

use core::fmt;

/// A weight that a total has no room for.
#[derive(Debug)]
pub(crate) struct Overflow {
    total: u64,
    weight: u64,
}

impl Overflow {
    #[cold]
    #[track_caller]
    pub(super) fn panic(self) -> ! {
        panic!("{self}")
    }
}

impl fmt::Display for Overflow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { total, weight } = self;
        write!(f, "weight overflow: adding {weight} to a total of {total} would pass u64::MAX")
    }
}

#[inline]
pub(super) fn add(total: u64, weight: u64) -> Result<u64, Overflow> {
    total.checked_add(weight).ok_or(Overflow { total, weight })
}

#[inline]
#[track_caller]
pub(super) fn assert_room(total: u64, weight: u64) {
    if let Err(overflow) = add(total, weight) {
        overflow.panic();
    }
}
