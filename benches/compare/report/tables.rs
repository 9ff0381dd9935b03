//! The results as Markdown.

use super::figures::{cell, is_loss, two_digits, with_commas};
use super::results::Line;
use crate::row::{MILLION, PAGE_LEN, Row, SIZES};

/// Every row at every length, with a figure for a level ratio too.
pub fn complete(lines: &[Line]) -> String {
    let tables = lines.chunk_by(|a, b| a.table == b.table);
    tables.map(|lines| table(&Vec::from_iter(lines), two_digits)).collect()
}

/// The page's tables. The last has the losses at other lengths that the rest do not show.
pub fn page(lines: &[Line]) -> String {
    let shown = Vec::from_iter(lines.iter().filter(|line| line.is_on_page()));
    let tables = shown.chunk_by(|a, b| a.table == b.table);
    let mut text = String::from_iter(tables.map(|lines| table(lines, cell)));
    text += "| Row | At a thousand | At a million |\n|---|---|---|\n";
    for line in lines.iter().filter(|line| line.is_main_line()) {
        let [short, long] = [SIZES[0], MILLION].map(|len| {
            let unshown = line.at(len, lines).filter(|other| !other.is_on_page());
            let ratios = unshown.into_iter().flat_map(|other| &other.ratios);
            let new = ratios.filter(|(peer, ratio)| is_hidden_loss(*ratio, line.ratio(peer)));
            Vec::from_iter(new.map(|(peer, ratio)| format!("{peer} {}", cell(*ratio)))).join(", ")
        });
        if short.len() + long.len() > 0 {
            text += &format!("| {}: {} | {short} | {long} |\n", line.table, line.row.title);
        }
    }
    text
}

/// Whether `ratio` is a loss where the page shows none, or is worse by half than the one that it shows.
fn is_hidden_loss(ratio: f64, shown: Option<f64>) -> bool {
    is_loss(ratio) && shown.is_none_or(|shown| !is_loss(shown) || ratio * 1.5 <= shown)
}

/// A peer has a column if it shares a row with another peer. The rest share the last column.
fn table(lines: &[&Line], cell: fn(f64) -> String) -> String {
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

/// It gives the length, unless that is [`PAGE_LEN`].
fn title(line: &Line) -> String {
    match line.len == PAGE_LEN {
        true => line.row.title.into(),
        false => format!("{} ({})", line.row.title, with_commas(line.len)),
    }
}

pub fn a_loss_at_another_length_is_listed_if_it_is_new_or_worse_by_half() {
    static ROW: Row = Row::new("Row", |_| ()).on_page();
    static LONG: Row = Row::new("Row", |_| ()).on_page_at_a_million_too();
    let line = |row, len, ratios: [f64; 4]| {
        let ratios = ["a", "b", "c", "d"].into_iter().zip(ratios).collect();
        Line { table: "Table", row, len, nanoseconds: 1.0, ratios }
    };
    let [page, with_a_million] = [&ROW, &LONG].map(|row| {
        page(&[
            line(row, SIZES[0], [0.95, 0.5, 0.14, 0.75]),
            line(row, PAGE_LEN, [2.0, 0.75, 0.14, 0.75]),
            line(row, MILLION, [0.8, 0.51, 0.013, 3.0]),
        ])
    });
    assert!(page.ends_with("| Table: Row | b **0.50** | a **0.80**, c **0.013** |\n"), "{page}");
    assert!(with_a_million.contains("| Row (1,000,000) | 1.0 | **0.80** |"), "{with_a_million}");
    assert!(
        with_a_million.ends_with("|---|\n| Table: Row | b **0.50** |  |\n"),
        "{with_a_million}"
    );
}
