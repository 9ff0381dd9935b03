//! The ratios as Markdown: a table for each of our types.

use crate::lists::{DLV, INDEX, ORX, PIE, STD};
use crate::positional::{BTREE, IMBL, SKIPLIST, VEC};
use crate::suite::{Row, Subject};

/// The peers with a column of their own in each table. Any others share the last.
const TABLES: [(Subject, &[&str]); 3] = [
    (Subject::LinkedList, &[STD, DLV, INDEX, ORX]),
    (Subject::Pool, &[STD, INDEX, PIE]),
    (Subject::RankedList, &[BTREE, IMBL, SKIPLIST, VEC]),
];

pub fn render(rows: &[Row]) -> String {
    let tables = TABLES.into_iter().filter_map(|(subject, columns)| {
        let rows: Vec<_> = rows.iter().filter(|row| row.subject == subject).collect();
        (!rows.is_empty()).then(|| format!("### `{subject:?}`\n\n{}", table(&rows, columns)))
    });
    tables.collect::<Vec<_>>().join("\n")
}

fn table(rows: &[&Row], columns: &[&str]) -> String {
    let mut lines = vec![
        format!("| Work | Length | Our ns | {} | Other |", columns.join(" | ")),
        format!("|---|--:|--:|{}---|", "--:|".repeat(columns.len())),
    ];
    let mut previous_title = "";
    for row in rows {
        let title = if row.title == previous_title { "" } else { &row.title };
        previous_title = &row.title;
        let cells = columns.iter().map(|column| {
            let peer = row.ratios().find(|(name, _)| name == column);
            peer.map(|(_, ratio)| cell(ratio)).unwrap_or_default()
        });
        let others = row.ratios().filter(|(name, _)| !columns.contains(name));
        let others = others.map(|(name, ratio)| format!("{name} {}", cell(ratio)));
        lines.push(format!(
            "| {title} | {} | {:.2} | {} | {} |",
            with_commas(row.len),
            row.times[0].1,
            cells.collect::<Vec<_>>().join(" | "),
            others.collect::<Vec<_>>().join(", "),
        ));
    }
    lines.join("\n") + "\n"
}

/// A ratio is bold where the peer wins.
fn cell(ratio: f64) -> String {
    match ratio {
        ..0.995 => format!("**{ratio:.2}**"),
        ..100.0 => format!("{ratio:.2}"),
        _ => with_commas(ratio.round() as usize),
    }
}

pub fn with_commas(number: usize) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", with_commas(thousands), number % 1000),
    }
}
