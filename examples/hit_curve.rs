//! An LRU cache's hits at many capacities, from one pass:
//! `cargo run --release --example hit_curve -- CAPACITIES [FILE]`, as in `75,300,1200 trace.txt`.
//!
//! It replays one key a line, from the file or from standard input. A request hits in every cache
//! whose capacity is more than the key's position in order of recency.

mod input;
mod output;
mod requests;

use std::collections::HashMap;
use std::process::ExitCode;

use sentinel_list::RankedList;

/// The length of the bar for a ratio of 100%.
const BAR_WIDTH: f64 = 50.0;

/// At each position, how many requests found their key there. O(log n) for each request.
fn requests_by_position<'a>(keys: impl Iterator<Item = &'a str>) -> Vec<u64> {
    // Newest first. Only the positions matter, so the elements hold nothing.
    let mut by_age = RankedList::new();
    let (mut handles, mut counts) = (HashMap::new(), Vec::new());
    for key in keys {
        if let Some(&handle) = handles.get(key) {
            counts[by_age.index_of(handle).expect("no key ever leaves")] += 1;
            by_age.move_to_front(handle).expect("no key ever leaves");
        } else {
            handles.insert(key, by_age.push_front(()));
            counts.push(0);
        }
    }
    counts
}

fn run() -> Result<(), String> {
    let (capacities, file) = requests::arguments("hit_curve CAPACITY[,CAPACITY...] [FILE]")?;
    let capacities =
        capacities.split(',').map(requests::capacity).collect::<Result<Vec<_>, _>>()?;
    let trace = input::read(file.as_deref())?;

    let requests = requests::keys(&trace).count() as u64;
    let counts = requests_by_position(requests::keys(&trace));
    let mut table = format!("requests: {requests}\n  capacity       hits hit ratio\n");
    for capacity in capacities {
        let hits = counts.iter().take(capacity.get()).sum();
        let percent = requests::percent(hits, requests);
        let bar = "#".repeat((BAR_WIDTH * percent / 100.0).round() as usize);
        table += format!("{capacity:>10} {hits:>10} {percent:>8.2}% {bar}").trim_end();
        table += "\n";
    }
    output::write(&table)
}

fn main() -> ExitCode {
    output::exit_code("hit_curve", run())
}
