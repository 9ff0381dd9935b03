//! What loads as an id: every kind of id and of other data, in every place, wrapper and format.
//! "Ids beside other data" in `docs/formats.md` describes this table.

mod sample;
mod trips;

use crate::format::Format::{self, *};
use crate::format::Wrapper;
use sample::{Sample, Shape};
use trips::{Route, Trip};

const TEXT: [Format; 7] = [Json, JsonValue, Toml, TomlValue, Yaml, Ron, RonWithNames];
const BINARY: [Format; 6] =
    [MessagePack, MessagePackNamed, Cbor, BsonBytes, BsonDocument, MessagePackValue];

/// A place's name, the function that saves and loads there, and its cells.
type Row = (&'static str, Trip, [&'static str; 4]);

macro_rules! rows {
    ($($place:ident: $($group:literal)*,)*) => {
        &[$((stringify!($place), trips::$place, [$($group),*])),*]
    };
}

/// Each row is a place for an id. It has a group of cells for each of [`Wrapper::ALL`], and in each
/// group a letter for each format in [`TEXT`] and [`BINARY`]. The letter says what loads as an id:
///
/// - `A`: an id's text, and its integers.
/// - `L`: an id's text, and its integers if they are large.
/// - `a`, `l`: the same integers, but no text.
/// - `m`: the same as `a`, and the text of a handle or a list id.
/// - `t`: only text.
/// - `y`: only text, but YAML offers a plain number as text.
/// - `-`: nothing, since the format cannot read any value back from there.
const TABLE: &[Row] = rows! {
    //                  bare             flatten          tag              untagged
    field:              "ttLLytt mmaAAA" "LLLLLLL AAAAAA" "LLLLLLL AAAAAA" "LLLLLL- LLLLLL",
    adjacent_tag:       "ttLLytt mmaAA-" "LLLLLL- AAAAAA" "LLLLLL- AAAAAA" "LLLLLL- LLLLLL",
    path_to_error:      "ttLLytt mmaAAA" "LLLLLLL AAAAAA" "LLLLLLL AAAAAA" "LLLLLL- LLLLLL",
    // The id is replayed from a buffer that is given away.
    tag:                "LLLLLLL AAAAAA" "LLLLLL- AAAAAA" "LLLLLL- AAAAAA" "LLLLLL- AAAAAA",
    flattened_struct:   "LLLLLLL AAAAAA" "LLLLLLL AAAAAA" "LLLLLLL AAAAAA" "LLLLLL- AAAAAA",
    default_on_error:   "LLLLLLL aaaaAA" "LLLLLLL AAAAAA" "LLLLLLL AAAAAA" "LLLLLL- AAAAAA",
    vec_skip_error:     "LLLLLLL aaaaAA" "LLLLLLL AAAAAA" "LLLLLLL AAAAAA" "LLLLLL- AAAAAA",
    last_choice:        "LLLLLLL aaaaAA" "LLLLLLL AAAAAA" "LLLLLLL AAAAAA" "LLLLLL- AAAAAA",
    implicit_struct:    "ttttttt AAAAAA" "ttttttt AAAAAA" "ttttttt AAAAAA" "tttttt- AAAAAA",
    // The id is replayed from a buffer that is lent.
    untagged:           "LLLLLLL LLLLLL" "LLLLLLL LLLLLL" "LLLLLLL LLLLLL" "LLLLLL- LLLLLL",
    flattened_map:      "LLLLLLL LLLLLL" "LLLLLLL LLLLLL" "LLLLLLL LLLLLL" "LLLLLL- LLLLLL",
    flattened_twice:    "LLLLLLL LLLLLL" "LLLLLLL LLLLLL" "LLLLLLL LLLLLL" "LLLLLL- LLLLLL",
    first_choice:       "LLLLLLL llllLL" "LLLLLLL LLLLLL" "LLLLLLL LLLLLL" "LLLLLL- LLLLLL",
    implicit_tuple:     "ttttttt LLLLLL" "ttttttt LLLLLL" "ttttttt LLLLLL" "tttttt- LLLLLL",
    // erased-serde hides the format.
    erased:             "LLLLLLL mmaALL" "LLLLLLL LLLLLL" "LLLLLLL LLLLLL" "LLLLLL- LLLLLL",
    serde_untagged_item: "LLLLLLL mmaALL" "LLLLLLL LLLLLL" "LLLLLLL LLLLLL" "LLLLLL- LLLLLL",
    typetag_field:      "LLLLLLL mmaALL" "LLLLLL- LLLLLL" "LLLLLL- LLLLLL" "LLLLLL- LLLLLL",
    tag_inside_typetag: "AAAAA-- AAAAAA" "AAAAAA- AAAAAA" "AAAAAA- AAAAAA" "AAAAAA- AAAAAA",
};

fn cells() -> impl Iterator<Item = (&'static str, Trip, Wrapper, Format, char)> {
    TABLE.iter().flat_map(|&(place, trip, groups)| {
        Wrapper::ALL.into_iter().zip(groups).flat_map(move |(wrapper, group)| {
            let letters = Vec::from_iter(group.replace(' ', "").chars());
            assert_eq!(letters.len(), TEXT.len() + BINARY.len(), "{place}");
            let formats = TEXT.into_iter().chain(BINARY);
            formats.zip(letters).map(move |(format, letter)| (place, trip, wrapper, format, letter))
        })
    })
}

fn writes_ids_as_text(format: Format) -> bool {
    TEXT.contains(&format) || format == BsonDocument
}

fn loads(letter: char, format: Format, sample: &Sample) -> bool {
    let shape =
        if sample.is_id() && writes_ids_as_text(format) { Shape::Text } else { sample.shape };
    match shape {
        Shape::Anything => letter != '-',
        Shape::Text => "ALty".contains(letter) || letter == 'm' && !sample.is_for_a_short_handle(),
        Shape::Large | Shape::Small if letter == 'y' => sample.is_for_a_short_handle(),
        Shape::Large => "ALalm".contains(letter),
        Shape::Small => "Aam".contains(letter),
        Shape::Other => false,
    }
}

#[test]
fn each_cell_takes_for_an_id_what_the_table_says() {
    let (samples, mut wrong) = (Sample::all(), Vec::new());
    for (place, trip, wrapper, format, letter) in cells() {
        for sample in &samples {
            let loaded = sample.comes_back_as_an_id(|value| trip(Route { wrapper, format }, value));
            if loaded != loads(letter, format, sample) {
                let outcome = if loaded { "loads" } else { "is refused" };
                wrong.push(format!("{place} | {wrapper:?} | {format:?} | {sample} | {outcome}"));
            }
        }
    }
    assert!(wrong.is_empty(), "these differ from the table:\n{}", wrong.join("\n"));
}

/// Whoever edits the table to match the code must not lose an id that has large numbers.
#[test]
fn each_cell_takes_the_form_that_its_format_writes() {
    for (place, _, wrapper, format, letter) in cells() {
        let allowed = if writes_ids_as_text(format) { "ALty-" } else { "ALalm-" };
        assert!(allowed.contains(letter), "{place}, {wrapper:?}, {format:?}");
    }
}
