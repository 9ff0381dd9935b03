//! Reads an example's input.

use std::ffi::OsStr;
use std::fs;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8};

/// The text of the file, or of standard input. It is UTF-8, unless a byte-order mark says UTF-16.
pub fn read(file: Option<&OsStr>) -> Result<String, String> {
    let mut piped = Vec::new();
    let (name, bytes) = match file.filter(|file| *file != "-").map(Path::new) {
        Some(path) => (path.display().to_string(), fs::read(path)),
        None => ("standard input".into(), io::stdin().read_to_end(&mut piped).map(|_| piped)),
    };
    let bytes = bytes.map_err(|error| format!("cannot read {name}: {error}"))?;
    if bytes.starts_with(&[0x1f, 0x8b]) {
        return Err(format!("{name} is compressed: pipe it through `gzip -dc`"));
    }
    let (encoding, mark) = Encoding::for_bom(&bytes).unwrap_or((UTF_8, 0));
    // UTF-16 without its mark can pass for UTF-8, but is full of zero bytes.
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    let text = text.filter(|text| !text.contains('\0'));
    text.map(String::from).ok_or(format!("{name} is not {} text", encoding.name()))
}
