//! Work by offset.

#[path = "../../examples/pieces/mod.rs"]
mod pieces;

use std::mem;

use fastrand::Rng;
use ftree::FenwickTree;
use ropey::Rope;
use sentinel_list::{Handle, WeightedList};

use crate::contest::Contest;
use crate::element::rng;
use crate::lists::{Editable, OURS, Ours, Sequence};
use crate::ranked::{FEW, MANY};
use crate::row::Row;
use crate::sum_tree::Summed;
use pieces::PieceTable;

const SUM_TREE: &str = "SumTree";
const FENWICK: &str = "ftree";
const ROPEY: &str = "ropey";

pub const ROWS: &[Row] = &[
    Row::new("At an offset", |contest| at_offset(contest, Ours::ordered))
        .operations(MANY)
        .on_page(),
    Row::new("At an offset, all moved", |contest| at_offset(contest, Ours::scattered))
        .operations(MANY),
    Row::new("Offset of a handle", |contest| offset_of(contest, Ours::ordered))
        .operations(MANY)
        .on_page(),
    Row::new("Offset of a handle, all moved", |contest| offset_of(contest, Ours::scattered))
        .operations(MANY),
    Row::new("Set a weight", set_weight).operations(MANY).on_page(),
    Row::new("Remove and insert by position", shift).operations(FEW).on_page(),
    Row::new("Replay edits in a piece table", replay).on_page(),
];

/// Makes the plain list, and so decides where in memory each element lies.
type Layout = fn(usize) -> Ours<u64>;

fn weight(rng: &mut Rng) -> u64 {
    rng.u64(1..100)
}

fn weights(len: usize) -> Vec<u64> {
    let mut rng = rng();
    (0..len).map(|_| weight(&mut rng)).collect()
}

fn ours(plain: Ours<u64>) -> WeightedList<u64> {
    let mut weights = weights(plain.len()).into_iter();
    WeightedList::from_list(plain, |_| weights.next().unwrap())
}

fn summed(len: usize) -> Summed {
    Summed::new(weights(len))
}

/// The tree, and the weights that went into it. They are signed, so that any change is one addition.
fn fenwick(len: usize) -> (FenwickTree<i64>, Vec<i64>) {
    let weights = Vec::from_iter(weights(len).into_iter().map(u64::cast_signed));
    (weights.iter().copied().collect(), weights)
}

/// A caller has its handle at hand, as a peer's has its position, so picking one is not timed. They
/// come from a table, since `handle_at` would bring the index into the cache.
fn with_handles(plain: Ours<u64>) -> (WeightedList<u64>, Vec<Handle>) {
    let handles = plain.handles().collect();
    (ours(plain), handles)
}

fn at_offset(contest: &mut Contest, layout: Layout) {
    contest.time_picks(
        OURS,
        |len| ours(layout(len)),
        |list, rng| rng.u64(..list.total_weight()),
        |list, offset| list.at_offset(offset),
    );
    let pick = |tree: &mut Summed, rng: &mut Rng| rng.u64(..tree.total_weight());
    contest.time_picks(SUM_TREE, summed, pick, |tree, offset| {
        let (value, within) = tree.at_offset(offset);
        (std::ptr::from_ref(value), within)
    });
    contest.time_picks(
        FENWICK,
        fenwick,
        |(tree, _), rng| rng.i64(0..tree.prefix_sum(tree.len(), 0)),
        |(tree, _), offset| tree.index_of_with_remainder(offset),
    );
}

fn offset_of(contest: &mut Contest, layout: Layout) {
    let (bounds, setup) = ([contest.len], |len| with_handles(layout(len)));
    contest.time_at_handles(OURS, setup, |list, handle| list.offset_of(handle));
    contest.time_at_random(SUM_TREE, bounds, summed, |tree, [at]| tree.offset_of(at));
    contest.time_at_random(FENWICK, bounds, fenwick, |(tree, _), [at]| tree.prefix_sum(at, 0));
}

/// A Fenwick tree only adds, so it needs the old weight from a table of its user's.
fn set_weight(contest: &mut Contest) {
    let len = contest.len;
    contest.time_picks(
        OURS,
        |len| with_handles(Ours::ordered(len)),
        |(_, handles), rng| (handles[rng.usize(..len)], weight(rng)),
        |(list, _), (handle, weight)| list.set_weight(handle, weight),
    );
    contest.time_picks(
        SUM_TREE,
        summed,
        |_, rng| (rng.usize(..len), weight(rng)),
        |tree, (at, weight)| tree.set_weight(at, weight),
    );
    contest.time_picks(
        FENWICK,
        fenwick,
        |_, rng| (rng.usize(..len), weight(rng).cast_signed()),
        |(tree, weights), (at, weight)| {
            tree.add_at(at, weight - mem::replace(&mut weights[at], weight))
        },
    );
}

fn shift(contest: &mut Contest) {
    let bounds = [contest.len; 2];
    let setup = |len| ours(Ours::ordered(len));
    contest.time_at_random(OURS, bounds, setup, |list, [from, to]| {
        let (value, weight) = list.remove_at(from).unwrap();
        list.insert_at(to, value, weight)
    });
    contest.time_at_random(SUM_TREE, bounds, summed, |tree, [from, to]| tree.shift(from, to));
}

#[derive(Clone, Copy)]
enum Edit {
    Insert { position: usize, text: &'static str },
    Delete { position: usize, count: usize },
}

/// What someone does to an empty text: mostly typing and backspacing, with a jump to a place nearby
/// before one edit in five.
fn edits(count: usize) -> Vec<Edit> {
    let (mut rng, mut caret, mut len) = (rng(), 0_usize, 0);
    let edit = |_| {
        if rng.u8(..5) == 0 {
            caret = rng.usize(caret.saturating_sub(200)..=len.min(caret + 200));
        }
        let size = if rng.u8(..20) == 0 { rng.usize(2..20) } else { 1 };
        if rng.u8(..6) == 0 && size <= caret {
            (caret, len) = (caret - size, len - size);
            return Edit::Delete { position: caret, count: size };
        }
        (caret, len) = (caret + size, len + size);
        Edit::Insert { position: caret - size, text: &"the quick brown fox"[..size] }
    };
    (0..count).map(edit).collect()
}

/// The length is the number of edits. Each contender ends by making the text.
fn replay(contest: &mut Contest) {
    contest.time(OURS, edits, |edits| {
        let mut table = PieceTable::default();
        for &edit in &*edits {
            match edit {
                Edit::Insert { position, text } => table.insert(position as u64, text),
                Edit::Delete { position, count } => table.delete(position as u64, count as u64),
            }
        }
        table.text()
    });
    contest.time(ROPEY, edits, |edits| {
        let mut rope = Rope::new();
        for &edit in &*edits {
            match edit {
                Edit::Insert { position, text } => rope.insert(position, text),
                Edit::Delete { position, count } => rope.remove(position..position + count),
            }
        }
        String::from(rope)
    });
}
