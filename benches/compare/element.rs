//! The element types, and the random numbers that every contender shares.

use fastrand::Rng;

pub trait Element: 'static {
    /// Added to the title of a row.
    const LABEL: &str;

    fn new(number: usize) -> Self;

    /// Reads the element, without leaving its node.
    fn read(&self) -> u64;
}

impl Element for u64 {
    const LABEL: &str = "";

    fn new(number: usize) -> Self {
        number as u64
    }

    fn read(&self) -> u64 {
        *self
    }
}

impl Element for String {
    const LABEL: &str = ", String";

    fn new(number: usize) -> Self {
        number.to_string()
    }

    fn read(&self) -> u64 {
        self.len() as u64
    }
}

pub struct Large([u64; 16]);

impl Element for Large {
    const LABEL: &str = ", 128 bytes";

    fn new(number: usize) -> Self {
        Self([number as u64; 16])
    }

    fn read(&self) -> u64 {
        self.0[0] ^ self.0[15].rotate_left(1)
    }
}

pub fn rng() -> Rng {
    Rng::with_seed(1)
}

/// `count` random positions in a list of `len`.
pub fn picks(len: usize, count: usize) -> Vec<u32> {
    let mut rng = rng();
    (0..count).map(|_| rng.u32(..len as u32)).collect()
}
