//! Reading what criterion saved in each pass of a run.

use std::{collections::HashMap, fs, path::Path};

use anyhow::{Result, ensure};
use serde::Deserialize;
use walkdir::WalkDir;

use crate::lists::OURS;
use crate::row::{MILLION, PAGE_LEN, Row, Table};

pub const PASSES: usize = 10;

/// What a row measured at one length.
pub struct Line {
    pub table: &'static str,
    pub row: &'static Row,
    pub len: usize,
    /// Our time for an operation.
    pub nanoseconds: f64,
    /// Each peer's time in its fastest configuration, divided by ours.
    pub ratios: Vec<(&'static str, f64)>,
}

impl Line {
    pub fn ratio(&self, peer: &str) -> Option<f64> {
        self.ratios.iter().find(|(name, _)| *name == peer).map(|&(_, ratio)| ratio)
    }

    /// The line that `lines` has for the same row at `len`.
    pub fn at<'a>(&self, len: usize, lines: &'a [Self]) -> Option<&'a Self> {
        let wanted = (self.table, self.row.title, len);
        lines.iter().find(|line| (line.table, line.row.title, line.len) == wanted)
    }

    /// The page shows a row at [`PAGE_LEN`], or else at the only length that the row has.
    pub fn is_main_line(&self) -> bool {
        self.row.on_page && (self.len == PAGE_LEN || self.row.sizes.len() == 1)
    }

    pub fn is_on_page(&self) -> bool {
        self.is_main_line() || (self.row.on_page_at_a_million && self.len == MILLION)
    }
}

pub fn read(tables: &[Table], run: &Path) -> Result<Vec<Line>> {
    let (passes, mut lines) = (passes(run)?, Vec::new());
    for table in tables {
        for (name, row) in table.named_rows() {
            for &len in row.sizes {
                let mut times = Vec::new();
                row.visit(len, |contender, _| {
                    let passes = passes.get(&format!("{name}/{contender}/{len}"));
                    passes.into_iter().flatten().for_each(|pass| pass.lower(contender, &mut times));
                });
                let [(OURS, ours), ref peers @ ..] = times[..] else { continue };
                let ratios = peers.iter().map(|&(peer, time)| (peer, time / ours)).collect();
                let nanoseconds = ours / row.batch(len) as f64;
                lines.push(Line { table: table.0, row, len, nanoseconds, ratios });
            }
        }
    }
    ensure!(!lines.is_empty(), "{} has no result for {OURS}", run.display());
    Ok(lines)
}

/// One benchmark in one pass: each sample's number of batches, and its nanoseconds.
#[derive(Deserialize)]
struct Samples {
    iters: Vec<f64>,
    times: Vec<f64>,
}

impl Samples {
    /// Lowers the time for a batch that `fastest` has under the name, less its configuration.
    fn lower(&self, contender: &'static str, fastest: &mut Vec<(&'static str, f64)>) {
        let name = contender.split_once(" (").map_or(contender, |(name, _)| name);
        for time in self.times.iter().zip(&self.iters).map(|(time, batches)| time / batches) {
            match fastest.iter_mut().find(|(found, _)| *found == name) {
                Some((_, least)) => *least = time.min(*least),
                None => fastest.push((name, time)),
            }
        }
    }
}

/// The samples of each pass, by the benchmark's name. Every pass runs the same benchmarks, so a run that
/// was stopped has one with too few passes.
fn passes(run: &Path) -> Result<HashMap<String, Vec<Samples>>> {
    #[derive(Deserialize)]
    struct About {
        full_id: String,
    }

    let mut passes = HashMap::<_, Vec<_>>::new();
    for entry in WalkDir::new(run) {
        let path = entry?.into_path();
        if path.ends_with("new/benchmark.json") {
            let About { full_id } = serde_json::from_slice(&fs::read(&path)?)?;
            let samples = serde_json::from_slice(&fs::read(path.with_file_name("sample.json"))?)?;
            passes.entry(full_id).or_default().push(samples);
        }
    }
    let done = passes.values().map(Vec::len).min().unwrap_or(0);
    ensure!(
        done == PASSES,
        "{} lacks a pass: it has {done} of {PASSES} for some benchmarks. Remove it, and run it again.",
        run.display()
    );
    Ok(passes)
}

pub fn a_time_is_the_fastest_sample_of_any_pass_and_configuration() {
    let mut fastest = Vec::new();
    for (name, time) in [("a", 9.0), ("b (x)", 6.0), ("a", 30.0), ("b (y)", 3.0), ("b", 60.0)] {
        Samples { iters: vec![1.0, 3.0], times: vec![8.0, time] }.lower(name, &mut fastest);
    }
    assert_eq!(fastest, [("a", 3.0), ("b", 1.0)]);
}

pub fn a_run_that_was_stopped_anywhere_is_refused() -> Result<()> {
    let run = Path::new(env!("CARGO_TARGET_TMPDIR")).join("stopped-run");
    _ = fs::remove_dir_all(&run);
    fs::create_dir_all(&run)?;
    for pass in 1..=PASSES {
        for name in ["ours", "peer"] {
            let refusal = passes(&run).err().map(|error| error.to_string());
            assert!(refusal.is_some_and(|text| text.contains("lacks a pass")), "{pass}, {name}");

            let folder = run.join(format!("pass-{pass}/{name}/new"));
            fs::create_dir_all(&folder)?;
            fs::write(folder.join("benchmark.json"), format!(r#"{{"full_id": "{name}"}}"#))?;
            fs::write(folder.join("sample.json"), r#"{"iters": [1], "times": [2]}"#)?;
        }
    }
    assert_eq!(passes(&run)?.len(), 2);
    Ok(())
}
