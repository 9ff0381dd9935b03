//! Running rows of contenders under criterion, and reading back its estimates.

use std::error::Error;
use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{env, fs};

use criterion::{BenchmarkId, Criterion, SamplingMode};
use fastrand::Rng;

/// The type of ours that a row is about.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Subject {
    LinkedList,
    Pool,
    RankedList,
}

/// One piece of work at one size.
pub struct Row {
    pub subject: Subject,
    pub title: String,
    pub len: usize,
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
    /// What the next rows are about.
    pub subject: Subject,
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
        let name = format!("{:?} {}", self.row.subject, self.row.title);
        let words = name.split(|c: char| !c.is_alphanumeric() && c != '_');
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
            .warm_up_time(Duration::from_millis(30))
            .measurement_time(Duration::from_millis(70))
            .sample_size(11)
            .nresamples(1001)
            .configure_from_args();
        Self { subject: Subject::LinkedList, criterion, contests: Vec::new() }
    }

    /// Starts a row, in which each round does `operations` operations on `len` elements.
    pub fn row(&mut self, title: &str, len: usize, operations: usize) {
        let row = Row { subject: self.subject, title: title.into(), len, times: Vec::new() };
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

    /// Each operation of the row is a call of `work`, with a random number below each of `bounds`.
    /// Every round has new ones, which are drawn outside the timing.
    pub fn time_at_random<S, R>(
        &mut self,
        name: &'static str,
        bounds: [usize; 2],
        setup: impl Fn() -> S,
        mut work: impl FnMut(&mut S, usize, usize) -> R,
    ) {
        let (operations, mut rng) = (self.contest().operations, Rng::with_seed(2));
        self.time_prepared(
            name,
            || (setup(), vec![[0; 2]; operations]),
            |(_, picks)| picks.fill_with(|| bounds.map(|bound| rng.usize(..bound))),
            |(state, picks)| picks.iter().for_each(|&[a, b]| _ = black_box(work(state, a, b))),
        );
    }

    fn contest(&self) -> &Contest {
        self.contests.last().expect("a row comes before its contenders")
    }

    /// Adds a contender that times a number of rounds itself.
    pub fn enter<S>(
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

pub fn timed<R>(work: impl FnOnce() -> R) -> Duration {
    let start = Instant::now();
    let _result = black_box(work());
    start.elapsed()
}
