//! A piece table: a text as a list of pieces of all that was ever typed.

use sentinel_list::{Handle, WeightedList};

const LIVE: &str = "the piece is in the list";

/// Positions and counts are in code points, and lie within the text.
#[derive(Default)]
pub struct PieceTable {
    /// It only grows. Its characters have one size, so cutting a piece needs no scan.
    typed: Vec<char>,
    /// Where each piece starts in `typed`. Its weight is its length, which is never 0.
    pub pieces: WeightedList<u64>,
    /// Where the last edit ended, and the piece that ends there. Most edits follow on from the last,
    /// and so need no search.
    caret: (u64, Option<Handle>),
}

impl PieceTable {
    pub fn insert(&mut self, position: u64, text: &str) {
        if text.is_empty() {
            return;
        }
        let start = self.typed.len() as u64;
        self.typed.extend(text.chars());
        let added = self.typed.len() as u64 - start;
        let piece = match self.cut(position) {
            // Typing at the end of the newest piece extends it.
            Some(piece) if self.pieces[piece] + self.len(piece) == start => {
                self.pieces.set_weight(piece, self.len(piece) + added).expect(LIVE);
                piece
            }
            Some(piece) => self.pieces.insert_after(piece, start, added).expect(LIVE),
            None => self.pieces.push_front(start, added),
        };
        self.caret = (position + added, Some(piece));
    }

    pub fn delete(&mut self, position: u64, mut count: u64) {
        if count == 0 {
            return;
        }
        let mut last = self.cut(position + count);
        while let Some(piece) = last.filter(|_| count > 0) {
            let len = self.len(piece);
            if count < len {
                self.pieces.set_weight(piece, len - count).expect(LIVE);
                break;
            }
            last = self.pieces.prev_handle(piece);
            self.pieces.remove(piece);
            count -= len;
        }
        self.caret = (position, last);
    }

    pub fn text(&self) -> String {
        let pieces = self.pieces.iter_weighted();
        pieces.flat_map(|(&start, len)| &self.typed[start as usize..][..len as usize]).collect()
    }

    /// The piece that ends at `position`, which may have to be cut there. `None` at the front.
    fn cut(&mut self, position: u64) -> Option<Handle> {
        if position == self.caret.0 {
            return self.caret.1;
        }
        let (piece, within) = self.pieces.at_offset(position.checked_sub(1)?)?;
        let (kept, len) = (within + 1, self.len(piece));
        if kept < len {
            self.pieces.set_weight(piece, kept).expect(LIVE);
            self.pieces.insert_after(piece, self.pieces[piece] + kept, len - kept).expect(LIVE);
        }
        Some(piece)
    }

    fn len(&self, piece: Handle) -> u64 {
        self.pieces.weight(piece).expect(LIVE)
    }
}
