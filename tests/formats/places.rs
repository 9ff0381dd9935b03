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
/// - `b`, `k`: the same as `a` and `l`, and the text of a large id, which BSON holds in a map's key
///   and above `i64::MAX`.
/// - `m`: the same as `a`, and the text of a handle or a list id.
/// - `t`: only text.
/// - `y`: only text, but YAML offers a plain number as text.
/// - `-`: nothing, since the format cannot read any value back from there.
const TABLE: &[Row] = rows! {
    //                  bare             flatten          tag              untagged
    field:              "ttttytt mmaAAA" "ttttttt AAAAAA" "ttttttt AAAAAA" "tttttt- LLLLLL",
    adjacent_tag:       "ttttytt mmaAA-" "tttttt- AAAAAA" "tttttt- AAAAAA" "tttttt- LLLLLL",
    path_to_error:      "ttttytt mmaAAA" "ttttttt AAAAAA" "ttttttt AAAAAA" "tttttt- LLLLLL",
    // The id is replayed from a buffer that is given away.
    tag:                "ttttttt AAAAAA" "tttttt- AAAAAA" "tttttt- AAAAAA" "tttttt- AAAAAA",
    flattened_struct:   "ttttttt AAAAAA" "ttttttt AAAAAA" "ttttttt AAAAAA" "tttttt- AAAAAA",
    default_on_error:   "ttttttt aaabAA" "ttttttt AAAAAA" "ttttttt AAAAAA" "tttttt- AAAAAA",
    vec_skip_error:     "ttttttt aaabAA" "ttttttt AAAAAA" "ttttttt AAAAAA" "tttttt- AAAAAA",
    last_choice:        "ttttttt aaabAA" "ttttttt AAAAAA" "ttttttt AAAAAA" "tttttt- AAAAAA",
    implicit_struct:    "ttttttt AAAAAA" "ttttttt AAAAAA" "ttttttt AAAAAA" "tttttt- AAAAAA",
    // The id is replayed from a buffer that is lent.
    untagged:           "ttttttt LLLLLL" "ttttttt LLLLLL" "ttttttt LLLLLL" "tttttt- LLLLLL",
    flattened_map:      "ttttttt LLLLLL" "ttttttt LLLLLL" "ttttttt LLLLLL" "tttttt- LLLLLL",
    flattened_twice:    "ttttttt LLLLLL" "ttttttt LLLLLL" "ttttttt LLLLLL" "tttttt- LLLLLL",
    first_choice:       "ttttttt lllkLL" "ttttttt LLLLLL" "ttttttt LLLLLL" "tttttt- LLLLLL",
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
        Shape::LargeText if "bk".contains(letter) => true,
        Shape::Text | Shape::LargeText => {
            "ALty".contains(letter) || letter == 'm' && !sample.is_for_a_short_handle()
        }
        Shape::Large | Shape::Small if letter == 'y' => sample.is_for_a_short_handle(),
        Shape::AboveBson if format == BsonBytes => "ALbk".contains(letter),
        Shape::Large | Shape::AboveBson => "ALalbkm".contains(letter),
        Shape::Small => "Aabm".contains(letter),
        Shape::Other => false,
    }
}

#[test]
fn each_cell_takes_for_an_id_what_the_table_says() {
    let (samples, mut wrong) = (Sample::all(), Vec::new());
    for (place, trip, wrapper, format, letter) in cells() {
        for sample in &samples {
            let loaded = sample.comes_back_as_an_id(|value| trip(Route { wrapper, format }, value));
            // typetag hides the format from the save too.
            let cannot_save = place.contains("typetag")
                && (format, sample.shape) == (BsonBytes, Shape::AboveBson);
            if loaded != (loads(letter, format, sample) && !cannot_save) {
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
        let allowed = match format {
            BsonBytes => "ALbk-",
            _ if writes_ids_as_text(format) => "ALty-",
            _ => "ALalm-",
        };
        assert!(allowed.contains(letter), "{place}, {wrapper:?}, {format:?}");
    }
}
