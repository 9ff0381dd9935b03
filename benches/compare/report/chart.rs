//! `LinkedList` beside the other linked lists. It is drawn from the page's tables, so that the two
//! agree: a figure there is a dot, and "level" is a ring on the middle line.

use std::{fs, path::Path};

use plotters::prelude::*;

use crate::lists::{DLV, HASHLINK, INDEX, INTRUSIVE, LRU, ORX, SLOT_LIST, SLOTS, STD};

/// Okabe and Ito's colours, which colour-blind readers can tell apart, and a grey.
const PEERS: [(&str, RGBColor); 9] = [
    (STD, RGBColor(0, 114, 178)),
    (SLOT_LIST, RGBColor(0, 0, 0)),
    (SLOTS, RGBColor(213, 94, 0)),
    (INTRUSIVE, RGBColor(86, 180, 233)),
    (DLV, RGBColor(230, 159, 0)),
    (INDEX, RGBColor(0, 158, 115)),
    (ORX, RGBColor(204, 121, 167)),
    (LRU, RGBColor(240, 228, 66)),
    (HASHLINK, RGBColor(153, 153, 153)),
];

/// The chart is shown far from the page that explains its words.
const NOTES: [&str; 5] = [
    "A ring is a tie, within a tenth of 1. A ratio below 1/8 or above 12 would be drawn at the edge.",
    "\"Bare SlotMap\" is a simple list written directly on the slotmap crate.",
    "\"Intrusive\" is the crate intrusive-collections, and \"orx\" is the crate orx-linked-list.",
    "\"All moved\" means that every element was first moved to a random place in the list.",
    "So it was for \"Read unordered\", \"Compact\" and \"Sweep\", which removes one element in twenty.",
];

const FONT: (&str, u32) = ("sans-serif", 17);
const WIDTH: i32 = 800;
const TOP: i32 = 92;
const ROW_HEIGHT: i32 = 50;
const NOTE_HEIGHT: i32 = 20;

/// The axis is logarithmic.
fn x(ratio: f64) -> i32 {
    470 + (ratio.clamp(1.0 / 8.0, 12.0).log2() * 86.0) as i32
}

/// A row's title, and the cell and the colour of each peer in it.
type Line<'a> = (&'a str, Vec<(&'a str, RGBColor)>);

/// The rows of `LinkedList`'s tables that have a peer, and are for 10,000 elements.
fn lines(page: &str) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    for table in page.split("\n\n").filter(|table| table.starts_with("| LinkedList")) {
        let mut rows = table.lines().map(|row| Vec::from_iter(row.split('|').map(str::trim)));
        let heads = rows.next().unwrap_or_default();
        for row in rows.skip(1) {
            let cell = |peer| Some(row[heads.iter().position(|head| *head == peer)?]);
            let cells = PEERS.iter().filter_map(|&(peer, colour)| Some((cell(peer)?, colour)));
            lines.push((row[1], Vec::from_iter(cells.filter(|(cell, _)| !cell.is_empty()))));
        }
    }
    // A title ends with its length in brackets, if that is another.
    lines.retain(|(title, cells)| !cells.is_empty() && !title.ends_with(')'));
    lines
}

pub fn draw(page: &str, path: &Path) -> anyhow::Result<()> {
    let lines = lines(page);
    let bottom = TOP + ROW_HEIGHT * lines.len() as i32;
    let height = bottom + 46 + NOTE_HEIGHT * NOTES.len() as i32;
    let canvas = SVGBackend::new(path, (WIDTH as u32, height as u32)).into_drawing_area();
    let text = |text: &str, at| canvas.draw(&Text::new(text, at, FONT));
    let rule = |from, to, shade| canvas.draw(&PathElement::new([from, to], BLACK.mix(shade)));
    canvas.fill(&WHITE)?;
    text("Each peer's time divided by LinkedList's, at 10,000 elements", (10, 12))?;
    let mut left = 16;
    for (peer, colour) in PEERS {
        canvas.draw(&Circle::new((left, 44), 5, colour.filled()))?;
        text(peer, (left + 10, 39))?;
        left += 34 + 7 * peer.len() as i32;
    }
    text("← The peer is faster", (x(1.0) - 160, TOP - 20))?;
    text("LinkedList is faster →", (x(1.0) + 20, TOP - 20))?;
    for ratio in [0.25, 0.5, 1.0, 2.0, 4.0, 8.0] {
        rule((x(ratio), TOP), (x(ratio), bottom + 4), if ratio == 1.0 { 1.0 } else { 0.12 })?;
        text(&format!("{ratio}×"), (x(ratio) - 8, bottom + 10))?;
    }
    for (top, (title, cells)) in (TOP..).step_by(ROW_HEIGHT as usize).zip(lines) {
        rule((10, top), (WIDTH - 10, top), 0.12)?;
        text(title, (10, top + 20))?;
        // Each dot is a little lower than the last, so that equal ratios do not hide each other.
        for (y, (cell, colour)) in (top + 7..).step_by(6).zip(cells) {
            canvas.draw(&match cell.trim_matches('*') {
                "level" => Circle::new((x(1.0), y), 4, colour.stroke_width(2)),
                ratio => Circle::new((x(ratio.replace(',', "").parse()?), y), 5, colour.filled()),
            })?;
        }
    }
    for (y, note) in (bottom + 40..).step_by(NOTE_HEIGHT as usize).zip(NOTES) {
        text(note, (10, y))?;
    }
    Ok(canvas.present()?)
}

pub fn assert_published_chart_matches_page() -> anyhow::Result<()> {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
    let drawn = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ratios.svg");
    draw(&fs::read_to_string(docs.join("performance.md"))?, &drawn)?;
    let is_current = fs::read(&drawn)? == fs::read(docs.join("ratios.svg"))?;
    anyhow::ensure!(is_current, "docs/ratios.svg differs from the page: copy {}", drawn.display());
    Ok(())
}
