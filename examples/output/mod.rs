//! Writes an example's result, or its error.

use std::io::{self, Write};
use std::process::ExitCode;

/// Unlike `print!`, this does not panic if standard output is closed or full.
pub fn write(text: &str) -> Result<(), String> {
    let written = io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush());
    written.map_err(|error| format!("cannot write the output: {error}"))
}

/// Reports an error under the example's `name`.
pub fn exit_code(name: &str, result: Result<(), String>) -> ExitCode {
    let Err(error) = result else { return ExitCode::SUCCESS };
    eprintln!("{name}: {error}");
    ExitCode::FAILURE
}
