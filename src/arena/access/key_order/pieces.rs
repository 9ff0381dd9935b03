//! Following many pieces of one chain at once, so that their cache misses overlap.
//!
//! The chain is cut at one slot in each block. Each *lane* follows one piece after another, and writes
//! the keys to its own share of a buffer. The pieces are then copied into their order.

use alloc::vec::Vec;
use core::{iter, mem};

use crate::arena::key::{Key, Link};

/// The successor that ends a piece. It is no key.
pub(super) const END: Link = Link::TRAILER;

/// Unit tests lower both numbers, so that small lists take every path.
const BLOCK: usize = if cfg!(test) { 3 } else { 512 };
const LANES: usize = if cfg!(test) { 3 } else { 32 };

struct Piece<'a> {
    /// [`END`] if the cut before it missed the chain.
    first: Link,
    keys: &'a [Key],
    /// The number of the piece that follows it, unless it is the last.
    next: usize,
}

pub(super) struct Pieces<'a> {
    /// The start of the chain, then what follows each block's cut, then whatever did not fit in a lane.
    all: Vec<Piece<'a>>,
    /// How many of them have been given to a lane.
    taken: usize,
}

impl<'a> Pieces<'a> {
    /// Cuts the chain that leads from `first` to [`END`], through the links that `is_element` accepts.
    pub(super) fn cut(
        first: Link,
        successors: &mut [Link],
        is_element: impl Fn(Link) -> bool,
    ) -> Self {
        const GOLDEN_RATIO: u32 = 0x9e37_79b9;

        let blocks = successors.chunks_mut(BLOCK);
        let mut pieces = Self { all: Vec::with_capacity(1 + blocks.len() + LANES), taken: 0 };
        pieces.add(first);
        for (number, block) in (0_u32..).zip(blocks) {
            // The same place in each block would miss a list that lies in a pattern, as in the odd slots.
            let place = (number.wrapping_mul(GOLDEN_RATIO) >> 23) as usize % block.len();
            let next = mem::replace(&mut block[place], END);
            // What leads to `first` is the header.
            pieces.add(if next != first && is_element(next) { next } else { END });
        }
        pieces
    }

    /// The chain's keys in order. `buffer` must be exactly as long as the chain, which is not empty.
    pub(super) fn follow(mut self, successors: Vec<Link>, buffer: &'a mut [Key]) -> Vec<Key> {
        let len = buffer.len();
        let mut lanes = Vec::from_iter(buffer.chunks_mut(len.div_ceil(LANES)).map(Lane::new));
        let mut with_room = lanes.len();
        while with_room > 0 {
            for lane in &mut lanes {
                if !lane.step(&successors) && !lane.room.is_empty() {
                    lane.change_piece(&mut self);
                    with_room -= usize::from(lane.room.is_empty());
                }
            }
        }

        // The result takes the table's place, so that the peak of memory does not rise.
        drop(successors);
        let mut order = Vec::with_capacity(len);
        let mut chain = iter::successors(self.all.first(), |piece| self.all.get(piece.next));
        while order.len() < len {
            order.extend_from_slice(chain.next().expect("the pieces hold every key").keys);
        }
        order
    }

    /// Returns the new piece's number.
    fn add(&mut self, first: Link) -> usize {
        self.all.push(Piece { first, keys: &[], next: usize::MAX });
        self.all.len() - 1
    }
}

struct Lane<'a> {
    /// What is left of its share of the buffer, from the start of its piece.
    room: &'a mut [Key],
    written: usize,
    piece: usize,
    /// The next element to write, or [`END`].
    link: Link,
}

impl<'a> Lane<'a> {
    fn new(room: &'a mut [Key]) -> Self {
        Self { room, written: 0, piece: 0, link: END }
    }

    /// Writes one key, unless the piece has ended or the room has run out.
    fn step(&mut self, successors: &[Link]) -> bool {
        let (Some(key), Some(cell)) = (self.link.key(), self.room.get_mut(self.written)) else {
            return false;
        };
        (*cell, self.link) = (key, successors[key.slot()]);
        self.written += 1;
        true
    }

    /// Hands in what it has written, and takes another piece if it has room and one is waiting.
    #[cold]
    fn change_piece(&mut self, pieces: &mut Pieces<'a>) {
        let (keys, room) = mem::take(&mut self.room).split_at_mut(mem::take(&mut self.written));
        self.room = room;
        if let Some(last) = keys.last() {
            let next =
                if self.link == END { 1 + last.slot() / BLOCK } else { pieces.add(self.link) };
            let piece = &mut pieces.all[self.piece];
            (piece.keys, piece.next) = (keys, next);
        }
        if let Some(piece) = pieces.all.get(pieces.taken).filter(|_| !self.room.is_empty()) {
            (self.piece, self.link) = (pieces.taken, piece.first);
            pieces.taken += 1;
        }
    }
}
