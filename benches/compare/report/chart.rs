//! `LinkedList` beside the other linked lists at 100,000 elements, with a dot for each ratio that
//! the page shows, and a ring on the middle line for each that it calls level.

use std::path::Path;

use plotters::prelude::*;

use super::figures::Verdict;
use super::results::Line;
use crate::lists::{DLV, HASHLINK, INDEX, INTRUSIVE, LRU, ORX, SLOTS, STD};
use crate::row::SIZES;

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
const PEERS: [(&str, RGBColor); 8] = [
    (STD, RGBColor(0, 114, 178)),
    (SLOTS, RGBColor(213, 94, 0)),
    (INTRUSIVE, RGBColor(86, 180, 233)),
    (DLV, RGBColor(230, 159, 0)),
    (INDEX, RGBColor(0, 158, 115)),
    (ORX, RGBColor(204, 121, 167)),
    (LRU, RGBColor(240, 228, 66)),
    (HASHLINK, RGBColor(0, 0, 0)),
];

/// The chart is shown far from the page that explains its words.
const NOTES: [&str; 4] = [
    "A ring is a tie: the ratio is within a tenth of 1, or five repeats disagreed on the winner.",
    "\"Bare SlotMap\" is a simple list written directly on the slotmap crate.",
    "\"Intrusive\" is the crate intrusive-collections, and \"orx\" is the crate orx-linked-list.",
    "\"All moved\" means that every element was first moved to a random place in the list.",
];

const FONT: (&str, u32) = ("sans-serif", 17);
const WIDTH: i32 = 800;
const TOP: i32 = 92;
const ROW_HEIGHT: i32 = 44;
const NOTE_HEIGHT: i32 = 20;

/// The axis is logarithmic. A ratio below 1/6 or above 12 is drawn at the edge.
fn x(ratio: f64) -> i32 {
    470 + (ratio.clamp(1.0 / 6.0, 12.0).log2() * 86.0) as i32
}

pub fn draw(lines: &[Line], path: &Path) -> anyhow::Result<()> {
    let dots = |line: &Line| PEERS.map(|(peer, colour)| Some((line.ratio(peer)?, colour)));
    let lines = Vec::from_iter(lines.iter().filter(|line| {
        let wanted = line.table.starts_with("LinkedList") && line.len == SIZES[1];
        wanted && line.is_on_page() && dots(line).iter().any(Option::is_some)
    }));
    let bottom = TOP + ROW_HEIGHT * lines.len() as i32;
    let height = bottom + 46 + NOTE_HEIGHT * NOTES.len() as i32;
    let canvas = SVGBackend::new(path, (WIDTH as u32, height as u32)).into_drawing_area();
    let text = |text: &str, at| canvas.draw(&Text::new(text, at, FONT));
    let rule = |from, to, shade| canvas.draw(&PathElement::new([from, to], BLACK.mix(shade)));
    canvas.fill(&WHITE)?;
    text("Each peer's time divided by LinkedList's, at 100,000 elements", (10, 12))?;
    let mut left = 16;
    for (peer, colour) in PEERS {
        canvas.draw(&Circle::new((left, 44), 5, colour.filled()))?;
        text(peer, (left + 10, 39))?;
        left += 42 + 7 * peer.len() as i32;
    }
    text("← The peer is faster", (x(1.0) - 160, TOP - 20))?;
    text("LinkedList is faster →", (x(1.0) + 20, TOP - 20))?;
    for ratio in [0.25, 0.5, 1.0, 2.0, 4.0, 8.0] {
        rule((x(ratio), TOP), (x(ratio), bottom + 4), if ratio == 1.0 { 1.0 } else { 0.12 })?;
        text(&format!("{ratio}×"), (x(ratio) - 8, bottom + 10))?;
    }
    for (top, line) in (TOP..).step_by(ROW_HEIGHT as usize).zip(lines) {
        rule((10, top), (WIDTH - 10, top), 0.12)?;
        text(line.row.title, (10, top + 17))?;
        // Each dot is a little lower than the last, so that equal ratios do not hide each other.
        for (y, (ratio, colour)) in (top + 7..).step_by(6).zip(dots(line).into_iter().flatten()) {
            canvas.draw(&match ratio.verdict {
                Verdict::Level => Circle::new((x(1.0), y), 4, colour.stroke_width(2)),
                Verdict::Win | Verdict::Loss => {
                    Circle::new((x(ratio.median), y), 5, colour.filled())
                }
            })?;
        }
    }
    for (y, note) in (bottom + 40..).step_by(NOTE_HEIGHT as usize).zip(NOTES) {
        text(note, (10, y))?;
    }
    Ok(canvas.present()?)
}
