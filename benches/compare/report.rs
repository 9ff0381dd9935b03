//! A run is several passes over the page's rows. Its results and its report are kept under its name.

mod chart;
mod figures;
mod results;
mod tables;

use std::path::{Path, PathBuf};
use std::{collections::BTreeMap, env, fs, process::Command, time::Instant};

use anyhow::{Result, ensure};

use crate::row::Table;
use figures::with_commas;
use results::PASSES;

pub const USAGE: &str = "usage: cargo bench-page RUN [FILTER]..., cargo bench-report RUN [OTHER]";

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
    Ok(())
}

/// Prints how far apart two runs' ratios are at each length. A gap is the larger over the smaller.
pub fn compare(tables: &[Table], run: &str, other: &str) -> Result<()> {
    let [these, those] = [run, other].map(|run| results::read(tables, &folder(run)));
    let (those, mut by_len) = (those?, BTreeMap::<_, Vec<_>>::new());
    for line in &these? {
        let Some(again) = line.at(line.len, &those) else { continue };
        for (peer, this) in &line.ratios {
            let Some(that) = again.ratio(peer) else { continue };
            let percent = ((this / that).max(that / this) - 1.0) * 100.0;
            let name = format!("{}: {}/{peer}", line.table, line.row.title);
            by_len.entry(line.len).or_default().push((percent, name));
        }
    }
    ensure!(!by_len.is_empty(), "the runs have no ratio in common");
    for (len, mut gaps) in by_len {
        gaps.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (count, len) = (gaps.len(), with_commas(len));
        let ((most, _), (largest, name)) = (&gaps[(count * 9).div_ceil(10) - 1], &gaps[count - 1]);
        println!("At {len} elements, nine in ten of {count} ratios differ by at most {most:.1}%.");
        println!("  The largest difference is {largest:.0}%, in {name}.");
    }
    Ok(())
}

/// `cargo test --bench compare` calls this. A test target would make a plain `cargo test` build
/// criterion and every peer.
pub fn run_tests() -> Result<()> {
    figures::a_ratio_is_level_only_within_a_tenth_of_one();
    figures::a_figure_has_two_digits();
    results::a_time_is_the_fastest_sample_of_any_pass_and_configuration();
    results::a_run_that_was_stopped_anywhere_is_refused()?;
    tables::a_loss_at_another_length_is_listed_if_it_is_new_or_worse_by_half();
    chart::assert_published_chart_matches_page()?;
    println!("The report's tests passed.");
    Ok(())
}
