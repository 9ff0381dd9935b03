//! A text buffer: `cargo run --release --example editor -- [FILE]`.
//!
//! It replays an editing [`trace`] with one cursor over a list of `char`. Real edits lie close
//! together, so a cursor replays them faster than a `RankedList` would.

mod input;
mod output;
mod trace;

use std::process::ExitCode;

use sentinel_list::{CursorMut, LinkedList};
use trace::Patch;

/// Costs the distance from the last patch plus the size of this one, however long the text is.
fn apply(caret: &mut CursorMut<'_, char>, &(position, deleted, ref inserted): &Patch) {
    // The cursor's ghost position stands for the end of the text.
    let here = caret.index().unwrap_or(caret.as_list().len());
    (here..position).for_each(|_| caret.move_next());
    (position..here).for_each(|_| caret.move_prev());
    for _ in 0..deleted {
        caret.remove_current();
    }
    for character in inserted.chars() {
        caret.insert_before(character);
    }
}

fn main() -> ExitCode {
    trace::main("editor", |start, patches| {
        let mut buffer: LinkedList<char> = start.chars().collect();
        let mut caret = buffer.cursor_front_mut();
        patches.iter().for_each(|patch| apply(&mut caret, patch));
        buffer.iter().collect()
    })
}
