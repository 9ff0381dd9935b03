//! Times the three types beside their peers, then writes tables of ratios and a chart.
//!
//! `docs/performance.md` has the method and the results.

mod btree;
mod bulk;
mod cache;
mod chart;
mod copy;
mod edit;
mod element;
mod fresh_heap;
mod iterate;
mod lists;
mod pool;
mod positional;
mod ranked;
mod suite;
mod table;

use std::error::Error;
use std::fs;

use element::Large;
use suite::{Row, Subject, Suite};

const SIZES: [usize; 3] = [1_000, 100_000, 1_000_000];

/// A busy neighbour can slow a machine for seconds, and so one contender but not the next. Each keeps
/// its best of this many passes, which lie minutes apart.
const PASSES: usize = 5;

fn main() -> Result<(), Box<dyn Error>> {
    if fresh_heap::serve()? {
        return Ok(());
    }
    let mut rows = pass()?;
    if rows.is_empty() {
        return Ok(());
    }
    for _ in 1..PASSES {
        for (row, again) in rows.iter_mut().zip(pass()?) {
            row.keep_faster(&again);
        }
    }
    let (table, folder) = (table::render(&rows), suite::output_folder());
    fs::write(folder.join("ratios.md"), &table)?;
    chart::draw(&rows, &folder.join("ratios.svg"))?;
    println!("\n{table}\nWrote ratios.md and ratios.svg to {}", folder.display());
    Ok(())
}

/// Runs every benchmark once. There are no rows if criterion only lists or checks them.
fn pass() -> Result<Vec<Row>, Box<dyn Error>> {
    let mut suite = Suite::from_args();
    iterate::run(&mut suite);
    iterate::other_reads(&mut suite);
    edit::run(&mut suite);
    fresh_heap::run(&mut suite);
    copy::run(&mut suite);
    bulk::run(&mut suite);
    cache::run(&mut suite);
    other_element::<String>(&mut suite);
    other_element::<Large>(&mut suite);
    suite.subject = Subject::Pool;
    pool::run(&mut suite);
    suite.subject = Subject::RankedList;
    ranked::run(&mut suite);
    suite.finish()
}

/// Shows that nothing is tuned to `u64` alone.
fn other_element<T: element::Element>(suite: &mut Suite) {
    let sizes = &SIZES[..2];
    edit::push_back::<T>(suite, sizes);
    iterate::forward::<T>(suite, sizes);
    edit::move_to_front::<T>(suite, sizes);
}
