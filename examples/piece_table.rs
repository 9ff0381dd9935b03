//! A text buffer in pieces: `cargo run --release --example piece_table -- [FILE]`.
//!
//! It replays an editing [`trace`] as `editor` does, but with one element for each run of text and not
//! for each character. An edit costs *O*(log *n*) however far it is from the last. The buffer is in
//! [`pieces`].

mod input;
mod output;
mod pieces;
mod trace;

use std::process::ExitCode;

use pieces::PieceTable;

fn main() -> ExitCode {
    trace::main("piece_table", |start, patches| {
        let mut table = PieceTable::default();
        table.insert(0, start);
        for (position, deleted, inserted) in patches {
            table.delete(*position as u64, *deleted as u64);
            table.insert(*position as u64, inserted);
        }
        table.text()
    })
}
