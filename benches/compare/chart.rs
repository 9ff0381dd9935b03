//! `LinkedList`'s ratios against the other linked lists as a bar chart, with a panel for each length.

use std::error::Error;
use std::path::Path;

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::SIZES;
use crate::lists::{DLV, HASHLINK, INDEX, LRU, ORX, PIE, STD};
use crate::suite::{Row, Subject};
use crate::table::with_commas;

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
const PEERS: [(&str, RGBColor); 7] = [
    (STD, RGBColor(0, 114, 178)),
    (DLV, RGBColor(230, 159, 0)),
    (INDEX, RGBColor(0, 158, 115)),
    (ORX, RGBColor(204, 121, 167)),
    (PIE, RGBColor(86, 180, 233)),
    (LRU, RGBColor(213, 94, 0)),
    (HASHLINK, RGBColor(60, 60, 60)),
];

const TITLES_WIDTH: u32 = 230;
const PANEL_WIDTH: u32 = 260;
const HEADER_HEIGHT: u32 = 60;
const ROW_HEIGHT: u32 = 44;
const FONT: (&str, u32) = ("sans-serif", 15);

fn bars(row: &Row) -> impl Iterator<Item = (RGBColor, f64)> {
    row.ratios().filter_map(|(name, ratio)| {
        PEERS.iter().find(|(peer, _)| *peer == name).map(|&(_, colour)| (colour, ratio))
    })
}

pub fn draw(rows: &[Row], path: &Path) -> Result<(), Box<dyn Error>> {
    let fills_the_panels =
        |title| rows.iter().filter(|row| row.title == title).count() == SIZES.len();
    let rows: Vec<_> = rows
        .iter()
        .filter(|row| row.subject == Subject::LinkedList && fills_the_panels(&*row.title))
        .filter(|row| bars(row).count() > 0)
        .collect();
    let mut titles: Vec<_> = rows.iter().map(|row| row.title.as_str()).collect();
    titles.dedup();

    let width = TITLES_WIDTH + PANEL_WIDTH * SIZES.len() as u32;
    let height = HEADER_HEIGHT + ROW_HEIGHT * (titles.len() as u32 + 2);
    let canvas = SVGBackend::new(path, (width, height)).into_drawing_area();
    canvas.fill(&WHITE)?;
    let heading =
        "Peer's time divided by LinkedList's. A bar to the right of 1 is a win. Bars stop at 16.";
    canvas.draw(&Text::new(heading, (10, 10), ("sans-serif", 19)))?;
    for (x, (name, colour)) in (10..).step_by(110).zip(PEERS) {
        canvas.draw(&Rectangle::new([(x, 38), (x + 12, 50)], colour.filled()))?;
        canvas.draw(&Text::new(name, (x + 18, 39), FONT))?;
    }

    let panels = canvas.margin(HEADER_HEIGHT, 0, TITLES_WIDTH, 0).split_evenly((1, SIZES.len()));
    for (panel, len) in panels.iter().zip(SIZES) {
        // The x axis is the ratio's logarithm, and each title has one unit of the y axis.
        let mut chart = ChartBuilder::on(panel)
            .caption(format!("{} elements", with_commas(len)), FONT)
            .margin(14)
            .x_label_area_size(24)
            .build_cartesian_2d(-2.0..4.0, titles.len() as f64..0.0)?;
        let label = |x: &f64| x.exp2().to_string();
        let mut mesh = chart.configure_mesh();
        mesh.disable_y_mesh().max_light_lines(0).x_labels(7).x_label_formatter(&label).draw()?;

        for (top, title) in (0..).map(f64::from).zip(&titles) {
            let row = rows.iter().filter(|row| row.title == *title && row.len == len);
            chart.draw_series(row.flat_map(|row| bars(row)).zip(0..).map(
                |((colour, ratio), n)| {
                    let y = top + 0.1 + 0.2 * f64::from(n);
                    Rectangle::new(
                        [(0.0, y), (ratio.log2().clamp(-2.0, 4.0), y + 0.18)],
                        colour.filled(),
                    )
                },
            ))?;
            if len == SIZES[0] {
                let style = TextStyle::from(FONT).pos(Pos::new(HPos::Left, VPos::Center));
                canvas.draw_text(title, &style, (10, chart.backend_coord(&(0.0, top + 0.5)).1))?;
            }
        }
        chart.draw_series([PathElement::new([(0.0, 0.0), (0.0, titles.len() as f64)], BLACK)])?;
    }
    Ok(canvas.present()?)
}
