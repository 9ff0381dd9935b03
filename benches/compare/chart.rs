//! `LinkedList`'s ratios against the other linked lists as a bar chart, with a panel for each length.

use std::error::Error;

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::lists::{DLV, HASHLINK, INDEX, INTRUSIVE, LRU, ORX, SLOTS, STD};
use crate::markdown::with_commas;
use crate::rounds::{Line, Outcome, Spread};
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
    (HASHLINK, RGBColor(130, 130, 130)),
];

const HEADING: &str = "Peer's time divided by LinkedList's. A bar to the right of 1 is a win, \
    and a line is its spread. Bars stop at 1/8 and 8.";
const TITLES_WIDTH: u32 = 170;
const PANEL_WIDTH: u32 = 280;
const HEADER_HEIGHT: u32 = 60;
const ROW_HEIGHT: u32 = 62;
const FONT: (&str, u32) = ("sans-serif", 16);

fn bars(outcome: &Outcome) -> impl Iterator<Item = (RGBColor, Spread)> {
    PEERS.iter().filter_map(|&(peer, colour)| Some((colour, outcome.ratio(peer)?)))
}

/// An SVG of the page's rows that fill the panels, if there are any.
pub fn draw(lines: &[Line]) -> Result<Option<String>, Box<dyn Error>> {
    let lines = Vec::from_iter(lines.iter().filter(|Line { row, outcomes }| {
        let fills_the_panels = outcomes.iter().map(|outcome| outcome.len).eq(SIZES);
        row.on_page && fills_the_panels && bars(&outcomes[0]).count() > 0
    }));
    if lines.is_empty() {
        return Ok(None);
    }
    let width = TITLES_WIDTH + PANEL_WIDTH * SIZES.len() as u32;
    let height = HEADER_HEIGHT + ROW_HEIGHT * (lines.len() as u32 + 1);
    let mut svg = String::new();
    paint(SVGBackend::with_string(&mut svg, (width, height)).into_drawing_area(), &lines)?;
    Ok(Some(svg))
}

fn paint(canvas: DrawingArea<SVGBackend, Shift>, lines: &[&Line]) -> Result<(), Box<dyn Error>> {
    canvas.fill(&WHITE)?;
    canvas.draw(&Text::new(HEADING, (10, 10), ("sans-serif", 19)))?;
    for (x, (name, colour)) in (10..).step_by(120).zip(PEERS) {
        canvas.draw(&Rectangle::new([(x, 38), (x + 12, 50)], colour.filled()))?;
        canvas.draw(&Text::new(name, (x + 18, 39), FONT))?;
    }

    // The x axis is the ratio's logarithm, and each line has one unit of the y axis.
    let (x, bottom) = (|ratio: f64| ratio.log2().clamp(-3.0, 3.0), lines.len() as f64);
    let label =
        |&x: &f64| if x < 0.0 { format!("1/{}", (-x).exp2()) } else { x.exp2().to_string() };
    let panels = canvas.margin(HEADER_HEIGHT, 0, TITLES_WIDTH, 0).split_evenly((1, SIZES.len()));
    for (size, panel) in panels.iter().enumerate() {
        let mut chart = ChartBuilder::on(panel)
            .caption(format!("{} elements", with_commas(SIZES[size])), FONT)
            .margin(14)
            .x_label_area_size(24)
            .build_cartesian_2d(-3.0..3.0, bottom..0.0)?;
        let mut mesh = chart.configure_mesh();
        mesh.disable_y_mesh().max_light_lines(0).label_style(FONT);
        mesh.x_labels(7).x_label_formatter(&label).draw()?;

        let area = chart.plotting_area();
        for (top, line) in (0..).map(f64::from).zip(lines) {
            for (n, (colour, ratio)) in (1..).map(f64::from).zip(bars(&line.outcomes[size])) {
                let y = top + n / 7.0;
                let corners = [(0.0, y - 0.06), (x(ratio.median), y + 0.06)];
                area.draw(&Rectangle::new(corners, colour.filled()))?;
                area.draw(&PathElement::new([(x(ratio.low), y), (x(ratio.high), y)], BLACK))?;
            }
            area.draw(&PathElement::new([(-3.0, top), (3.0, top)], BLACK.mix(0.2)))?;
            if size == 0 {
                let style = TextStyle::from(FONT).pos(Pos::new(HPos::Left, VPos::Center));
                let (_, y) = chart.backend_coord(&(0.0, top + 0.5));
                canvas.draw_text(line.row.title, &style, (10, y))?;
            }
        }
        area.draw(&PathElement::new([(0.0, 0.0), (0.0, bottom)], BLACK))?;
    }
    Ok(canvas.present()?)
}
