//! Replays an editing trace in a text buffer, from a file or from standard input.
//!
//! The final text goes to standard output, and a summary to standard error. A trace is JSON, in which
//! each patch is a position, a count to delete and a text to insert:
//!
//! ```json
//! {"startContent": "helo", "txns": [{"patches": [[3, 0, "l"]]}], "endContent": "hello"}
//! ```

use std::env;
use std::io::{self, IsTerminal};
use std::process::ExitCode;

use serde::Deserialize;

use crate::{input, output};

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
pub type Patch = (usize, usize, String);

/// Makes the final text from the first one and the patches, each of which lies within the text.
type Replay = fn(&str, &[Patch]) -> String;

/// All of an example's `main`. `name` is for its messages.
pub fn main(name: &str, replay: Replay) -> ExitCode {
    output::exit_code(name, run(name, replay))
}

fn run(name: &str, replay: Replay) -> Result<(), String> {
    let mut arguments = env::args_os().skip(1);
    let (file, None) = (arguments.next(), arguments.next()) else {
        return Err(format!("usage: {name} [FILE]"));
    };
    let trace: Trace = serde_json::from_str(&input::read(file.as_deref())?)
        .map_err(|error| format!("not an editing trace in JSON: {error}"))?;
    let patches: Vec<_> = trace.txns.into_iter().flat_map(|txn| txn.patches).collect();
    let mut len = trace.start_content.chars().count();
    for (number, patch) in (1_u64..).zip(&patches) {
        len = len_after(patch, len).map_err(|error| format!("patch {number}: {error}"))?;
    }

    let text = replay(&trace.start_content, &patches);
    output::write(&text)?;
    let verdict = match trace.end_content {
        Some(expected) if expected == text => "; it matches endContent",
        Some(_) => "; it DIFFERS from endContent",
        None => "",
    };
    if io::stdout().is_terminal() && !text.ends_with('\n') {
        eprintln!();
    }
    let characters = text.chars().count();
    eprintln!("patches: {}; characters in the text: {characters}{verdict}", patches.len());
    Ok(())
}

/// Checks that the patch lies within a text of `len` characters, and returns the new length.
fn len_after(&(position, deleted, ref inserted): &Patch, len: usize) -> Result<usize, String> {
    if position > len {
        return Err(format!("position {position} is past the end ({len} characters)"));
    }
    if deleted > len - position {
        return Err(format!(
            "deleting {deleted} at {position} goes past the end ({len} characters)"
        ));
    }
    Ok(len - deleted + inserted.chars().count())
}
