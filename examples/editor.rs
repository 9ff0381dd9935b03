//! A text buffer: `cargo run --release --example editor -- [FILE]`.
//!
//! It replays an editing trace, from the file or from standard input, with one cursor over a list
//! of `char`. The final text goes to standard output, and a summary to standard error. A trace is
//! JSON, in which each patch is a position, a count to delete and a text to insert:
//!
//! ```json
//! {"startContent": "helo", "txns": [{"patches": [[3, 0, "l"]]}], "endContent": "hello"}
//! ```
//!
//! Real edits lie close together, so a cursor replays them faster than a `RankedList` would.

mod input;

use std::env;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use sentinel_list::{CursorMut, LinkedList};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an object with startContent and txns")]
struct Trace {
    start_content: String,
    txns: Vec<Transaction>,
    end_content: Option<String>,
}

#[derive(Deserialize)]
struct Transaction {
    patches: Vec<Patch>,
}

/// Position, deleted count and inserted text. The first two count code points.
type Patch = (usize, usize, String);

/// Costs the distance from the last patch plus the size of this one, however long the text is.
fn apply(caret: &mut CursorMut<'_, char>, patch: &Patch) -> Result<(), String> {
    let &(position, deleted, ref inserted) = patch;
    let len = caret.as_list().len();
    if position > len {
        return Err(format!("position {position} is past the end ({len} characters)"));
    }
    if deleted > len - position {
        return Err(format!(
            "deleting {deleted} at {position} goes past the end ({len} characters)"
        ));
    }

    // The cursor's ghost position stands for the end of the text.
    let here = caret.index().unwrap_or(len);
    (here..position).for_each(|_| caret.move_next());
    (position..here).for_each(|_| caret.move_prev());
    for _ in 0..deleted {
        caret.remove_current();
    }
    for character in inserted.chars() {
        caret.insert_before(character);
    }
    Ok(())
}

fn run() -> Result<(), String> {
    let mut arguments = env::args_os().skip(1);
    let (file, None) = (arguments.next(), arguments.next()) else {
        return Err("usage: editor [FILE]".into());
    };
    let trace: Trace = serde_json::from_str(&input::read(file.as_deref())?)
        .map_err(|error| format!("not an editing trace in JSON: {error}"))?;
    let patches: Vec<_> = trace.txns.iter().flat_map(|txn| &txn.patches).collect();

    let mut buffer: LinkedList<char> = trace.start_content.chars().collect();
    let mut caret = buffer.cursor_front_mut();
    for (number, patch) in (1_u64..).zip(&patches) {
        apply(&mut caret, patch).map_err(|error| format!("patch {number}: {error}"))?;
    }

    let text: String = buffer.iter().collect();
    let written = io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush());
    written.map_err(|error| format!("cannot write the text: {error}"))?;
    let verdict = match trace.end_content {
        Some(expected) if expected == text => "; it matches endContent",
        Some(_) => "; it DIFFERS from endContent",
        None => "",
    };
    if io::stdout().is_terminal() && !text.ends_with('\n') {
        eprintln!();
    }
    eprintln!("patches: {}; characters in the text: {}{verdict}", patches.len(), buffer.len());
    Ok(())
}

fn main() -> ExitCode {
    let Err(error) = run() else { return ExitCode::SUCCESS };
    eprintln!("editor: {error}");
    ExitCode::FAILURE
}
