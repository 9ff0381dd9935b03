//! Files that releases have written, which must open in every later one. Never write them anew.
//!
//! Each holds [`State::worn`]. Commit 28acfb6 wrote those in `fixtures/1`, where TOML is missing
//! because that release could not save an element in it. In `fixtures/2`, commit 2d37d49 wrote
//! those in BSON and those inside a wrapper.

use std::fs;
use std::path::Path;

use crate::format::Format::{self, *};
use crate::format::Wrapper::{self, *};
use crate::state::State;

/// Opens the file, and then saves it again in every format.
fn open(file: &str, format: Format, wrapper: Wrapper) {
    println!("{file}");
    let bytes = fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures").join(file));
    let mut state: State = wrapper.load(format, &bytes.unwrap()).unwrap();
    state.assert_holds(&[1, 3, 4]);
    state.push(5);
    state.assert_holds(&[1, 3, 4, 5]);
    for format in Format::ALL {
        format.load::<State>(&format.save(&state).unwrap()).unwrap().assert_holds(&[1, 3, 4, 5]);
    }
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

const WRAPPERS: [(&str, Wrapper); 4] =
    [("bare", Bare), ("flatten", Flatten), ("tag", Tag), ("untagged", Untagged)];

#[test]
fn binary_files_of_every_version_open_inside_each_wrapper() {
    for version in [1, 2] {
        for &(name, wrapper) in &WRAPPERS[1..] {
            open(&format!("{version}/{name}.msgpack"), MessagePack, wrapper);
            open(&format!("{version}/{name}.named.msgpack"), MessagePackNamed, wrapper);
            open(&format!("{version}/{name}.cbor"), Cbor, wrapper);
        }
    }
}

#[test]
fn bson_files_open_with_each_reader() {
    for (name, wrapper) in WRAPPERS {
        for reader in [BsonBytes, BsonDocument, Bson3Bytes, Bson3Document] {
            open(&format!("2/{name}.bson"), reader, wrapper);
            open(&format!("2/{name}.document.bson"), reader, wrapper);
        }
    }
}
