//! The results as Markdown.

use super::figures::{Ratio, two_digits, with_commas};
use super::results::Line;
use crate::row::SIZES;

/// Every row at every length, with the lowest and the highest pass beside each ratio.
pub fn complete(lines: &[Line]) -> String {
    let tables = lines.chunk_by(|a, b| a.table == b.table);
    tables.map(|lines| table(&Vec::from_iter(lines), |ratio| format!("{ratio:#}"))).collect()
}

/// One figure in a cell. Under each table are the cells where another length changes the winner.
pub fn page(lines: &[Line]) -> String {
    let mut text = String::new();
    for lines in lines.chunk_by(|a, b| a.table == b.table) {
        let shown = Vec::from_iter(lines.iter().filter(|line| line.is_on_page()));
        text += &table(&shown, |ratio| ratio.published().to_string());
        for line in lines.iter().filter(|line| line.row.on_page) {
            for (peer, ratio) in &line.ratios {
                let cell = line.at(SIZES[1], lines).and_then(|shown| shown.ratio(peer));
                let (cell, ratio) = (cell.map(Ratio::published), ratio.published());
                if let Some(cell) = cell.filter(|cell| cell.verdict != ratio.verdict) {
                    text += &format!("- {}, {peer}: {ratio:#}, not {cell}\n", title(line));
                }
            }
        }
        text += "\n";
    }
    text
}

/// A peer has a column if it shares a row with another peer. The rest share the last column.
fn table(lines: &[&Line], cell: fn(Ratio) -> String) -> String {
    let Some(Line { table, .. }) = lines.first() else { return String::new() };
    let (mut columns, shared) = (Vec::new(), lines.iter().filter(|line| line.ratios.len() > 1));
    for (peer, _) in shared.flat_map(|line| &line.ratios) {
        columns.extend(Some(*peer).filter(|peer| !columns.contains(peer)));
    }
    let other = |line: &Line| {
        let (peer, ratio) = line.ratios.first().filter(|(peer, _)| !columns.contains(peer))?;
        Some(format!("{peer} {}", cell(*ratio)))
    };
    let has_other = lines.iter().any(|line| other(line).is_some());
    let heads = [&[table, "Our ns"], &columns[..], &["Other"][..has_other.into()]].concat();
    let mut text = format!("| {} |\n|---|{}\n", heads.join(" | "), "--:|".repeat(heads.len() - 1));
    for line in lines {
        let mut cells = vec![title(line), two_digits(line.nanoseconds)];
        cells.extend(columns.iter().map(|peer| line.ratio(peer).map(cell).unwrap_or_default()));
        cells.extend(has_other.then(|| other(line).unwrap_or_default()));
        text += &format!("| {} |\n", cells.join(" | "));
    }
    text + "\n"
}

/// It gives the length, unless that is 100,000.
fn title(line: &Line) -> String {
    match line.len == SIZES[1] {
        true => line.row.title.into(),
        false => format!("{} ({})", line.row.title, with_commas(line.len)),
    }
}
