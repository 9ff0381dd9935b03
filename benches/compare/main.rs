//! Times each type beside its peers, then writes tables of ratios and a chart.
//!
//! `docs/performance.md` has the method and the results. To add a row, put a [`row::Row`] in a
//! table. To add a type, put its table in [`TABLES`].

// The harness.
mod chart;
mod contest;
mod markdown;
#[path = "../options.rs"]
mod options;
mod rounds;
mod row;
mod worker;

// The contenders.
mod btree;
mod element;
#[allow(unsafe_code)]
mod intrusive;
mod lists;
mod positional;
mod slots;
mod sum_tree;

// The rows.
mod bulk;
mod cache;
mod copy;
mod edit;
mod iterate;
mod pool;
mod ranked;
mod save;
mod weighted;

use std::error::Error;
use std::fs;
use std::path::Path;
use std::time::Instant;

use lists::{DLV, INDEX, INTRUSIVE, ORX, SLOTS, STD};
use options::Options;
use rounds::Line;
use row::Table;

const TABLES: &[Table] = &[LINKED_LIST, pool::TABLE, ranked::TABLE, weighted::TABLE];

const LINKED_LIST: Table = Table {
    name: "LinkedList",
    columns: &[STD, SLOTS, INTRUSIVE, DLV, INDEX, ORX],
    rows: &[iterate::ROWS, edit::ROWS, copy::ROWS, bulk::ROWS, cache::ROWS, save::ROWS],
};

fn main() -> Result<(), Box<dyn Error>> {
    if worker::serve()? {
        return Ok(());
    }
    let (options, start) = (Options::from_args(), Instant::now());
    let (mut text, mut chart) = (String::new(), None);
    for table in TABLES {
        let lines = measure(table, &options)?;
        if !lines.is_empty() {
            text += &markdown::table(table, &lines);
        }
        if table.name == LINKED_LIST.name {
            chart = chart::draw(&lines)?;
        }
    }
    print!("{text}");
    if options.measure && !text.is_empty() {
        save("ratios.md", &text)?;
        chart.map_or(Ok(()), |chart| save("ratios.svg", &chart))?;
        eprintln!("Compared in {:.0?}\n", start.elapsed());
    }
    Ok(())
}

/// Runs the table's rows that the options pick.
fn measure(table: &Table, options: &Options) -> Result<Vec<Line>, Box<dyn Error>> {
    let mut lines = Vec::new();
    for (name, row) in table.named_rows().filter(|(name, row)| options.picks(name, row.on_page)) {
        let start = Instant::now();
        let line = Line::measure(&name, row, options)?;
        if !line.outcomes.is_empty() {
            eprintln!("{:5.1} s  {name}", start.elapsed().as_secs_f64());
            lines.push(line);
        }
    }
    Ok(lines)
}

fn save(file: &str, content: &str) -> std::io::Result<()> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(file);
    fs::write(&path, content).map(|()| eprintln!("Wrote {}", path.display()))
}
