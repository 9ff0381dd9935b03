//! Reads an example's input.

use std::ffi::OsStr;
use std::fs;
use std::io::{self, Read};
use std::path::Path;

/// The text of the file, or of standard input. It is UTF-8, unless a byte-order mark says UTF-16.
pub fn read(file: Option<&OsStr>) -> Result<String, String> {
    let mut piped = Vec::new();
    let (name, bytes) = match file.filter(|file| *file != "-").map(Path::new) {
        Some(path) => (path.display().to_string(), fs::read(path)),
        None => ("standard input".into(), io::stdin().read_to_end(&mut piped).map(|_| piped)),
    };
    let bytes = bytes.map_err(|error| format!("cannot read {name}: {error}"))?;
    let (text, encoding, malformed) = encoding_rs::UTF_8.decode(&bytes);
    if malformed {
        return Err(format!("{name} is not {} text", encoding.name()));
    }
    Ok(text.into_owned())
}
