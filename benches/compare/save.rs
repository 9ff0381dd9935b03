//! Saving a list with its handles and loading it again, through postcard, beside the plain form.

use sentinel_list::LinkedList;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::contest::Contest;
use crate::lists::{Editable, OURS, Ours, Sequence};
use crate::row::{MILLION, Row};

pub const ROWS: &[Row] = &[
    Row::new("Save and load with handles", |contest| both_forms(contest, Ours::ordered)).on_page(),
    Row::new("Save and load with handles, all moved", |contest| {
        both_forms(contest, Ours::scattered)
    }),
    Row::new("Save and load with handles, ten million", |contest| {
        both_forms(contest, Ours::ordered)
    })
    .sizes(&[10 * MILLION]),
];

#[derive(Serialize, Deserialize)]
struct Kept(#[serde(with = "sentinel_list::keep_handles")] LinkedList<u64>);

fn both_forms(contest: &mut Contest, build: fn(usize) -> Ours<u64>) {
    contest.time(OURS, |len| Kept(build(len)), round_trip);
    contest.time("the plain form", build, round_trip);
}

fn round_trip<L: Serialize + DeserializeOwned>(list: &mut L) -> L {
    postcard::from_bytes(&postcard::to_allocvec(list).unwrap()).unwrap()
}
