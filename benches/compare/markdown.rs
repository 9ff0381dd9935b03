//! A table of ratios as Markdown, with a line for each row and its lengths side by side in each cell.

use crate::rounds::{Line, Outcome, Spread};
use crate::row::{SIZES, Table};

pub fn table(table: &Table, lines: &[Line]) -> String {
    let has_entries = |peer: &&str| lines.iter().any(|line| peers(line).any(|name| name == *peer));
    let columns = Vec::from_iter(table.columns.iter().copied().filter(has_entries));
    let heads: String = columns.iter().map(|peer| format!(" {peer} |")).collect();
    let mut text = format!("| `{}` | Our ns |{heads} Other |\n", table.name);
    text += &format!("|{}\n", "---|".repeat(columns.len() + 3));
    for line in lines {
        let mut cells = vec![title(line), side_by_side(line, |at| number(at.nanoseconds.median))];
        cells.extend(columns.iter().map(|peer| ratios(line, peer)));
        let others = peers(line).filter(|peer| !columns.contains(peer));
        let others = others.map(|peer| format!("{peer} {}", ratios(line, peer)));
        cells.push(Vec::from_iter(others).join("; "));
        text += &format!("| {} |\n", cells.join(" | "));
    }
    text + "\n"
}

fn peers(line: &Line) -> impl Iterator<Item = &'static str> {
    line.outcomes[0].ratios.iter().map(|&(peer, _)| peer)
}

/// It names the lengths, unless they are the usual ones.
fn title(line: &Line) -> String {
    if line.outcomes.iter().map(|at| at.len).eq(SIZES) {
        return line.row.title.into();
    }
    format!("{} ({})", line.row.title, side_by_side(line, |at| with_commas(at.len)))
}

fn side_by_side(line: &Line, figure: impl Fn(&Outcome) -> String) -> String {
    Vec::from_iter(line.outcomes.iter().map(figure)).join(" / ")
}

fn ratios(line: &Line, peer: &str) -> String {
    if !peers(line).any(|name| name == peer) {
        return String::new();
    }
    side_by_side(line, |at| at.ratio(peer).map_or("–".into(), ratio))
}

/// The median, and how far from it the spread reaches. A loss is bold.
fn ratio(Spread { low, median, high }: Spread) -> String {
    let reach = (median - low).max(high - median) / median * 100.0;
    let median = number(median);
    match (low > 1.0, high < 1.0) {
        (true, _) => format!("{median}±{reach:.0}%"),
        (_, true) => format!("**{median}**±{reach:.0}%"),
        _ => format!("level±{reach:.0}%"),
    }
}

/// About as many digits as a measurement can support.
fn number(figure: f64) -> String {
    match figure {
        ..0.01 => format!("{figure:.3}"),
        ..2.0 => format!("{figure:.2}"),
        ..20.0 => format!("{figure:.1}"),
        _ => with_commas(figure.round() as usize),
    }
}

pub fn with_commas(number: usize) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", with_commas(thousands), number % 1000),
    }
}
