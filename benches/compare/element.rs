//! The element types, and the random numbers that every contender shares.

use fastrand::Rng;

pub trait Element: 'static {
    fn new(number: usize) -> Self;

    /// Reads the element, without leaving its node.
    fn read(&self) -> u64;
}

impl Element for u64 {
    fn new(number: usize) -> Self {
        number as u64
    }

    fn read(&self) -> u64 {
        *self
    }
}

impl Element for String {
    fn new(number: usize) -> Self {
        number.to_string()
    }

    fn read(&self) -> u64 {
        self.len() as u64
    }
}

pub type Large = [u64; 16];

impl<const N: usize> Element for [u64; N] {
    fn new(number: usize) -> Self {
        [number as u64; N]
    }

    fn read(&self) -> u64 {
        self[0] ^ self[N - 1].rotate_left(1)
    }
}

pub fn rng() -> Rng {
    Rng::with_seed(1)
}

/// Gives new random values at each call, the same for every contender.
pub fn random_values(len: usize) -> impl FnMut() -> Vec<u64> {
    let mut rng = rng();
    move || (0..len).map(|_| rng.u64(..)).collect()
}

/// The numbers below `len` in a random order.
pub fn permutation(len: usize) -> Vec<usize> {
    let mut numbers = Vec::from_iter(0..len);
    rng().shuffle(&mut numbers);
    numbers
}
