//! Files that releases have written, which must open in every later one. Never write them anew.
//!
//! Each holds [`State::worn`]. Commit 28acfb6 wrote those in `fixtures/1`, where TOML is missing
//! because that release could not save an element in it.

use std::fs;
use std::path::Path;

use crate::format::Format::{self, *};
use crate::format::Wrapper::{self, *};
use crate::state::State;

fn open(file: &str, format: Format, wrapper: Wrapper) {
    println!("{file}");
    let bytes = fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures").join(file));
    let mut state: State = wrapper.load(format, &bytes.unwrap()).unwrap();
    state.assert_holds(&[1, 3, 4]);
    state.push(5);
    state.assert_holds(&[1, 3, 4, 5]);
}

#[test]
fn files_of_every_version_open_with_their_handles() {
    for version in [1, 2] {
        for (extension, format) in [
            ("json", Json),
            ("yaml", Yaml),
            ("ron", RonWithNames),
            ("msgpack", MessagePack),
            ("named.msgpack", MessagePackNamed),
            ("cbor", Cbor),
            ("bincode", Bincode),
            ("postcard", Postcard),
        ] {
            open(&format!("{version}/bare.{extension}"), format, Bare);
        }
    }
    open("2/bare.toml", Toml, Bare);
}

#[test]
fn binary_files_of_version_1_open_inside_each_wrapper() {
    for (name, wrapper) in [("flatten", Flatten), ("tag", Tag), ("untagged", Untagged)] {
        open(&format!("1/{name}.msgpack"), MessagePack, wrapper);
        open(&format!("1/{name}.named.msgpack"), MessagePackNamed, wrapper);
        open(&format!("1/{name}.cbor"), Cbor, wrapper);
    }
}
