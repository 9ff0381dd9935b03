//! Running rows of contenders under criterion, and reading back its estimates.

use std::error::Error;
use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{env, fs};

use criterion::{BenchmarkId, Criterion, SamplingMode};

/// The least ratio wanted against each contender: its time divided by ours.
pub type Targets = &'static [(&'static str, f64)];

/// One piece of work at one size.
pub struct Row {
    pub title: String,
    pub len: usize,
    pub targets: Targets,
    /// Nanoseconds for each operation. Ours comes first.
    pub times: Vec<(&'static str, f64)>,
}

impl Row {
    /// Gives each contender the better of its times in two passes.
    pub fn keep_faster(&mut self, again: &Self) {
        for ((_, time), (_, other)) in self.times.iter_mut().zip(&again.times) {
            *time = time.min(*other);
        }
    }

    /// Each other contender's time divided by ours.
    pub fn ratios(&self) -> impl Iterator<Item = (&'static str, f64)> {
        self.times[1..].iter().map(|&(name, time)| (name, time / self.times[0].1))
    }
}

pub struct Suite {
    criterion: Criterion,
    /// Each row so far, with the contenders that the command line's filter let run.
    contests: Vec<Contest>,
}

struct Contest {
    row: Row,
    operations: usize,
    entrants: Vec<&'static str>,
}

impl Contest {
    /// Criterion's name for the row, which is also a folder name.
    fn group(&self) -> String {
        let words = self.row.title.split(|c: char| !c.is_alphanumeric() && c != '_');
        words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-").to_lowercase()
    }

    fn median(&self, name: &str) -> Result<f64, Box<dyn Error>> {
        let folder = output_folder().join(self.group()).join(name).join(self.row.len.to_string());
        let estimates: serde_json::Value =
            serde_json::from_slice(&fs::read(folder.join("new/estimates.json"))?)?;
        let round = estimates["median"]["point_estimate"].as_f64().ok_or("no median")?;
        Ok(round / self.operations as f64)
    }
}

pub fn output_folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("criterion")
}

/// Whether criterion will save new estimates, and not just list, check or profile the benchmarks.
fn is_measuring() -> bool {
    let given = |flag| env::args().any(|argument| argument.starts_with(flag));
    let others = ["--test", "--list", "--profile-time", "--discard-baseline", "--load-baseline"];
    given("--bench") && !others.into_iter().any(given)
}

impl Suite {
    pub fn from_args() -> Self {
        let criterion = Criterion::default()
            .output_directory(&output_folder())
            .warm_up_time(Duration::from_millis(70))
            .measurement_time(Duration::from_millis(250))
            .sample_size(11)
            .nresamples(2000)
            .configure_from_args();
        Self { criterion, contests: Vec::new() }
    }

    /// Starts a row, in which each round does `operations` operations on `len` elements.
    pub fn row(&mut self, title: &str, len: usize, operations: usize, targets: Targets) {
        let row = Row { title: title.into(), len, targets, times: Vec::new() };
        self.contests.push(Contest { row, operations, entrants: Vec::new() });
    }

    /// Adds a contender to the row. Its rounds of `work` run back to back on one state.
    pub fn time<S, R>(
        &mut self,
        name: &'static str,
        setup: impl Fn() -> S,
        mut work: impl FnMut(&mut S) -> R,
    ) {
        self.enter(name, setup, |state, rounds| {
            timed(|| (0..rounds).for_each(|_| drop(black_box(work(black_box(state))))))
        });
    }

    /// Like [`Self::time`], but `prepare` runs before each round. Neither it nor the drop of the
    /// round's result is timed.
    pub fn time_prepared<S, R>(
        &mut self,
        name: &'static str,
        setup: impl Fn() -> S,
        mut prepare: impl FnMut(&mut S),
        mut work: impl FnMut(&mut S) -> R,
    ) {
        self.enter(name, setup, |state, rounds| {
            let round = |_| {
                prepare(state);
                timed(|| work(black_box(state)))
            };
            (0..rounds).map(round).sum()
        });
    }

    fn enter<S>(
        &mut self,
        name: &'static str,
        setup: impl Fn() -> S,
        mut sample: impl FnMut(&mut S, u64) -> Duration,
    ) {
        let contest = self.contests.last_mut().expect("a row comes before its contenders");
        // Set up on first use, so that a benchmark that is filtered out costs nothing.
        let mut state = None;
        let mut group = self.criterion.benchmark_group(contest.group());
        group.sampling_mode(SamplingMode::Flat);
        group.bench_function(BenchmarkId::new(name, contest.row.len), |bencher| {
            let state = state.get_or_insert_with(&setup);
            bencher.iter_custom(|rounds| sample(state, rounds));
        });
        if state.is_some() {
            contest.entrants.push(name);
        }
    }

    /// The rows that this run measured. Estimates left by earlier runs are never read.
    pub fn finish(self) -> Result<Vec<Row>, Box<dyn Error>> {
        let mut rows = Vec::new();
        for mut contest in self.contests {
            if is_measuring() && contest.entrants.first() == Some(&crate::lists::OURS) {
                for &name in &contest.entrants {
                    contest.row.times.push((name, contest.median(name)?));
                }
                rows.push(contest.row);
            }
        }
        Ok(rows)
    }
}

fn timed<R>(work: impl FnOnce() -> R) -> Duration {
    let start = Instant::now();
    let _result = black_box(work());
    start.elapsed()
}
