//! The ratios as a Markdown table.

use crate::lists::{DLV, INDEX, ORX, STD};
use crate::suite::Row;

/// The peers with a column of their own. Any others share the last.
const COLUMNS: [&str; 4] = [STD, DLV, INDEX, ORX];

pub fn render(rows: &[Row]) -> String {
    let mut lines = vec![
        format!("| Work | Length | Our ns | {} | Other |", COLUMNS.join(" | ")),
        format!("|---|--:|--:|{}---|", "--:|".repeat(COLUMNS.len())),
    ];
    let mut previous_title = "";
    for row in rows {
        let title = if row.title == previous_title { "" } else { &row.title };
        previous_title = &row.title;
        let columns = COLUMNS.map(|column| {
            let peer = row.ratios().find(|(name, _)| *name == column);
            peer.map(|(name, ratio)| cell(row, name, ratio)).unwrap_or_default()
        });
        let others: Vec<_> = row
            .ratios()
            .filter(|(name, _)| !COLUMNS.contains(name))
            .map(|(name, ratio)| format!("{name} {}", cell(row, name, ratio)))
            .collect();
        lines.push(format!(
            "| {title} | {} | {:.2} | {} | {} |",
            with_commas(row.len),
            row.times[0].1,
            columns.join(" | "),
            others.join(", "),
        ));
    }
    lines.join("\n") + "\n"
}

/// A ratio is bold where the peer wins, and is followed by its target where it falls short.
fn cell(row: &Row, peer: &str, ratio: f64) -> String {
    let ratio = (ratio * 100.0).round() / 100.0;
    let figure = if ratio < 1.0 { format!("**{ratio:.2}**") } else { format!("{ratio:.2}") };
    match row.targets.iter().find(|&&(name, target)| name == peer && ratio < target) {
        Some((_, target)) => format!("{figure} (<{})", (target * 100.0).round() / 100.0),
        None => figure,
    }
}

pub fn with_commas(number: usize) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", with_commas(thousands), number % 1000),
    }
}
