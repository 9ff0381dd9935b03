//! Reading what criterion saved in each pass of a run.

use std::{collections::HashMap, fs, path::Path};

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use walkdir::WalkDir;

use super::figures::{Ratio, median};
use crate::lists::OURS;
use crate::row::{Row, SIZES, Table};

/// What a row measured at one length.
pub struct Line {
    pub table: &'static str,
    pub row: &'static Row,
    pub len: usize,
    /// Our time for an operation.
    pub nanoseconds: f64,
    pub ratios: Vec<(&'static str, Ratio)>,
}

impl Line {
    pub fn ratio(&self, peer: &str) -> Option<Ratio> {
        self.ratios.iter().find(|(name, _)| *name == peer).map(|&(_, ratio)| ratio)
    }

    /// The line that `lines` has for the same row at `len`.
    pub fn at<'a>(&self, len: usize, lines: &'a [Self]) -> Option<&'a Self> {
        let wanted = (self.table, self.row.title, len);
        lines.iter().find(|line| (line.table, line.row.title, line.len) == wanted)
    }

    /// The page shows a row at 100,000 elements, or else at the only length that the row has.
    pub fn is_on_page(&self) -> bool {
        self.row.on_page && (self.len == SIZES[1] || self.row.sizes.len() == 1)
    }
}

pub fn read(tables: &[Table], run: &Path) -> Result<Vec<Line>> {
    let (times, mut lines) = (times(run)?, Vec::new());
    let complete = times.values().map(Vec::len).min() == times.values().map(Vec::len).max();
    ensure!(complete, "a pass in {} did not finish", run.display());
    for table in tables {
        for (name, row) in table.named_rows() {
            for &len in row.sizes {
                let times_of = |contender| times.get(&format!("{name}/{contender}/{len}"));
                let Some(ours) = times_of(OURS) else { continue };
                let mut ratios = Vec::new();
                row.visit(len, |peer, _| {
                    let theirs = times_of(peer).filter(|_| peer != OURS);
                    ratios.extend(theirs.map(|theirs| (peer, Ratio::of(theirs, ours))));
                });
                let nanoseconds = median(&mut ours.clone()) / row.batch(len) as f64;
                lines.push(Line { table: table.0, row, len, nanoseconds, ratios });
            }
        }
    }
    ensure!(!lines.is_empty(), "{} has no result for {OURS}", run.display());
    Ok(lines)
}

/// For each benchmark's name, criterion's median time for a batch in each pass.
fn times(run: &Path) -> Result<HashMap<String, Vec<f64>>> {
    let mut times = HashMap::<_, Vec<_>>::new();
    for entry in WalkDir::new(run).sort_by_file_name() {
        let path = entry?.into_path();
        if path.ends_with("new/benchmark.json") {
            let about: Value = serde_json::from_slice(&fs::read(&path)?)?;
            let estimates = fs::read(path.with_file_name("estimates.json"))?;
            let time = &serde_json::from_slice::<Value>(&estimates)?["median"]["point_estimate"];
            let found = about["full_id"].as_str().zip(time.as_f64());
            let (name, time) = found.with_context(|| format!("cannot read {}", path.display()))?;
            times.entry(name.to_owned()).or_default().push(time);
        }
    }
    Ok(times)
}
