//! A one-to-one scrambling of 64 bits, in which each input bit affects every output bit and 0 stays 0.
//!
//! It is part of the stored format, and must never change. The multipliers are MurmurHash3's.

const MULTIPLIERS: [u64; 2] = [0xff51_afd7_ed55_8ccd, 0xc4ce_b9fe_1a85_ec53];

/// The inverses of [`MULTIPLIERS`] modulo 2⁶⁴, last first.
const INVERSES: [u64; 2] = [0x9cb4_b2f8_1293_37db, 0x4f74_430c_22a5_4005];

#[inline]
pub(super) const fn mix(bits: u64) -> u64 {
    scramble(bits, MULTIPLIERS)
}

#[inline]
pub(super) const fn unmix(bits: u64) -> u64 {
    scramble(bits, INVERSES)
}

#[inline]
const fn scramble(bits: u64, [first, second]: [u64; 2]) -> u64 {
    fold(fold(fold(bits).wrapping_mul(first)).wrapping_mul(second))
}

/// Its own inverse, since it shifts by more than half.
#[inline]
const fn fold(bits: u64) -> u64 {
    bits ^ (bits >> 33)
}
