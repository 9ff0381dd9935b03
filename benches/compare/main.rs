//! Times the list beside its peers, then writes a table of ratios and a chart.
//!
//! `docs/performance.md` has the method and the results.

mod bulk;
mod cache;
mod chart;
mod edit;
mod element;
mod iterate;
mod lists;
mod suite;
mod table;

use std::error::Error;
use std::fs;

use element::Large;
use suite::Suite;

const SIZES: [usize; 3] = [1_000, 100_000, 1_000_000];

fn main() -> Result<(), Box<dyn Error>> {
    let mut suite = Suite::from_args();
    iterate::run(&mut suite);
    edit::run(&mut suite);
    bulk::run(&mut suite);
    cache::run(&mut suite);
    other_element::<String>(&mut suite);
    other_element::<Large>(&mut suite);

    let rows = suite.finish()?;
    if !rows.is_empty() {
        let (table, folder) = (table::render(&rows), suite::output_folder());
        fs::write(folder.join("ratios.md"), &table)?;
        chart::draw(&rows, &folder.join("ratios.svg"))?;
        println!("\n{table}\nWrote ratios.md and ratios.svg to {}", folder.display());
    }
    Ok(())
}

/// Shows that nothing is tuned to `u64` alone.
fn other_element<T: element::Element>(suite: &mut Suite) {
    let sizes = &SIZES[..2];
    edit::push_back::<T>(suite, sizes, &[]);
    iterate::forward::<T>(suite, sizes, &[]);
    edit::move_to_front::<T>(suite, sizes, &[]);
}
