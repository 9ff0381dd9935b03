//! A run is a few passes over the page's rows. Its results and its report are kept under its name.

pub mod chart;
pub mod figures;
mod results;
mod tables;

use std::path::{Path, PathBuf};
use std::{env, fs, process::Command, time::Instant};

use anyhow::{Result, ensure};

use crate::row::Table;
use figures::{median, spread};
use results::Line;

pub const USAGE: &str = "usage: cargo bench-page RUN [FILTER]..., cargo bench-report RUN [OTHER]";

const PASSES: usize = 5;

fn folder(run: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("bench-runs").join(run)
}

pub fn run_and_write(tables: &[Table], run: &str, picks: &[&str]) -> Result<()> {
    let (folder, start) = (folder(run), Instant::now());
    ensure!(!run.starts_with('-'), USAGE);
    ensure!(!folder.exists(), "{} exists: remove it, or pick another name", folder.display());
    for pass in 1..=PASSES {
        let mut command = Command::new(env::current_exe()?);
        command.env("CRITERION_HOME", folder.join(format!("pass-{pass}")));
        command.args(["--bench", "--quiet"]).args(picks);
        ensure!(command.status()?.success(), "pass {pass} failed");
        eprintln!("Finished pass {pass} of {PASSES} after {:.0?}", start.elapsed());
    }
    write(tables, run)?;
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["bench", "--bench", "memory", "--bench", "growth", "--"]).args(picks);
    cargo.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
    cargo.stdout(fs::File::create(folder.join("memory.md"))?);
    ensure!(cargo.status()?.success(), "the memory or growth program failed");
    eprintln!("Wrote memory.md. The run took {:.0?}.", start.elapsed());
    Ok(())
}

pub fn write(tables: &[Table], run: &str) -> Result<()> {
    let folder = folder(run);
    let lines = results::read(tables, &folder)?;
    fs::write(folder.join("complete.md"), tables::complete(&lines))?;
    let page = tables::page(&lines);
    fs::write(folder.join("page.md"), &page)?;
    chart::draw(&page, &folder.join("ratios.svg"))?;
    eprintln!("Wrote complete.md, page.md and ratios.svg in {}", folder.display());
    let ratios = lines.iter().flat_map(|line| &line.ratios).map(|&(_, ratio)| ratio);
    eprintln!("The spread is {:.2}.", spread(ratios));
    Ok(())
}

/// Prints the ratios whose winner differs between two runs, and how far apart the ratios are.
pub fn compare(tables: &[Table], run: &str, other: &str) -> Result<()> {
    let [these, those] = [run, other].map(|run| results::read(tables, &folder(run)));
    let (those, mut gaps) = (those?, Vec::new());
    for line @ Line { table, row, len, .. } in &these? {
        let Some(again) = line.at(*len, &those) else { continue };
        for (peer, this) in &line.ratios {
            let Some(that) = again.ratio(peer) else { continue };
            gaps.push(((this.median / that.median).ln().abs().exp() - 1.0) * 100.0);
            if this.verdict != that.verdict {
                println!("{table}: {}/{peer}/{len}: {this:#}, then {that:#}", row.title);
            }
        }
    }
    ensure!(!gaps.is_empty(), "the runs have no ratio in common");
    let (count, half) = (gaps.len(), median(&mut gaps));
    println!("Of {count} ratios, half differ by at most {half:.0}%.");
    let (most, all) = (gaps[count * 9 / 10], gaps[count - 1]);
    println!("Nine in ten differ by at most {most:.0}%, and the largest difference is {all:.0}%.");
    Ok(())
}
