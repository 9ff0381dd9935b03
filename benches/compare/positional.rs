//! One interface over the contenders that work by position.

use sentinel_list::RankedList;
use skiplist::SkipList;

use crate::btree::Counted;
use crate::lists::OURS;

pub const BTREE: &str = "generic-btree";
pub const IMBL: &str = "imbl";
pub const SKIPLIST: &str = "skiplist";
pub const VEC: &str = "Vec";

pub trait Positional {
    const NAME: &str;

    /// The numbers below `len`.
    fn counting(len: usize) -> Self;
    fn read(&self, position: usize) -> u64;
    /// Removes a value and inserts it again.
    fn shift(&mut self, from: usize, to: usize);
}

impl Positional for RankedList<u64> {
    const NAME: &str = OURS;

    fn counting(len: usize) -> Self {
        (0..len as u64).collect()
    }

    #[inline]
    fn read(&self, position: usize) -> u64 {
        self[position]
    }

    #[inline]
    fn shift(&mut self, from: usize, to: usize) {
        let value = self.remove_at(from).unwrap();
        self.insert_at(to, value);
    }
}

impl Positional for Counted<64> {
    const NAME: &str = BTREE;

    fn counting(len: usize) -> Self {
        Self::with_cursors(len).0
    }

    #[inline]
    fn read(&self, position: usize) -> u64 {
        self.value_at(position)
    }

    #[inline]
    fn shift(&mut self, from: usize, to: usize) {
        let value = self.remove_at(from);
        self.insert_at(to, value);
    }
}

impl Positional for imbl::Vector<u64> {
    const NAME: &str = IMBL;

    fn counting(len: usize) -> Self {
        (0..len as u64).collect()
    }

    #[inline]
    fn read(&self, position: usize) -> u64 {
        self[position]
    }

    #[inline]
    fn shift(&mut self, from: usize, to: usize) {
        let value = self.remove(from);
        self.insert(to, value);
    }
}

impl Positional for SkipList<u64> {
    const NAME: &str = SKIPLIST;

    fn counting(len: usize) -> Self {
        let mut list = Self::with_capacity(len);
        (0..len as u64).for_each(|value| list.push_back(value));
        list
    }

    #[inline]
    fn read(&self, position: usize) -> u64 {
        self[position]
    }

    #[inline]
    fn shift(&mut self, from: usize, to: usize) {
        let value = self.remove(from);
        self.insert(value, to);
    }
}

impl Positional for Vec<u64> {
    const NAME: &str = VEC;

    fn counting(len: usize) -> Self {
        (0..len as u64).collect()
    }

    #[inline]
    fn read(&self, position: usize) -> u64 {
        self[position]
    }

    #[inline]
    fn shift(&mut self, from: usize, to: usize) {
        let value = self.remove(from);
        self.insert(to, value);
    }
}
