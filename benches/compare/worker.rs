//! A process that holds one contender's state, and takes a turn when it is asked to.
//!
//! With a heap of its own, no contender's nodes lie among another's, or in the holes that an earlier
//! row left. So a row gives the same result alone as in the whole suite.
//!
//! To profile one contender, run `compare --worker 'Pool: Append long to short' 1000 std`. Each line
//! of its input is a turn, and it answers with the nanoseconds for an operation.

use std::env;
use std::error::Error;
use std::hint::black_box;
use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

use crate::TABLES;
use crate::contest::{Batches, Contest};
use crate::row::Table;

const FLAG: &str = "--worker";

/// About how long the timed part of a turn lasts, unless one batch takes longer.
const TIMED: Duration = Duration::from_millis(6);

pub struct Worker {
    process: Child,
    answers: BufReader<ChildStdout>,
}

impl Worker {
    /// Returns once the contender's state is built.
    pub fn start(row: &str, len: usize, contender: &str) -> Result<Self, Box<dyn Error>> {
        let mut process = Command::new(env::current_exe()?)
            .args([FLAG, row, &len.to_string(), contender])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let answers = BufReader::new(process.stdout.take().expect("it is piped"));
        let mut worker = Self { process, answers };
        worker.answer().map(|_ready| worker)
    }

    /// The nanoseconds for an operation.
    pub fn take_turn(&mut self) -> Result<f64, Box<dyn Error>> {
        writeln!(self.process.stdin.as_ref().expect("it is piped"))?;
        Ok(self.answer()?.parse()?)
    }

    fn answer(&mut self) -> Result<String, Box<dyn Error>> {
        Ok((&mut self.answers).lines().next().ok_or("its process ended early")??)
    }
}

/// Waiting closes the worker's input, which ends it. Its exit must not overlap another's turn.
impl Drop for Worker {
    fn drop(&mut self) {
        _ = self.process.wait();
    }
}

/// Takes turns until the input ends, if this process is a worker. Tells whether it was.
pub fn serve() -> Result<bool, Box<dyn Error>> {
    let arguments = Vec::from_iter(env::args());
    let [_, flag, row, len, wanted] = &arguments[..] else { return Ok(false) };
    if flag != FLAG {
        return Ok(false);
    }
    let mut rows = TABLES.iter().flat_map(Table::named_rows);
    let (_, row) = rows.find(|(name, _)| name == row).ok_or("no such row")?;
    let len = len.parse()?;
    if !row.threaded {
        keep_to_one_core();
    }
    if !row.fresh_heap {
        age_heap();
    }
    Contest::visit(row, len, |name, run| {
        if name == wanted {
            run(0);
            println!("ready");
            for _ in io::stdin().lines().map_while(Result::ok) {
                let batches = if row.fresh_heap { 1 } else { warm_up(run, len) };
                let operations = f64::from(batches) * row.batch(len) as f64;
                println!("{}", run(batches).as_nanos() as f64 / operations);
            }
        }
    });
    Ok(true)
}

/// One core can be slow while another is not, so every worker takes the same, where the system lets it.
fn keep_to_one_core() {
    if let Some(core) = core_affinity::get_core_ids().and_then(|mut cores| cores.pop()) {
        core_affinity::set_for_current(core);
    }
}

/// Once glibc has seen a large block freed, it keeps such memory for reuse, as it does in a program
/// that has run for a while. It never does so for a block above 32 MiB.
fn age_heap() {
    drop(black_box(Vec::<u8>::with_capacity(31 << 20)));
}

/// Runs batches until the cache holds this contender's state and not the last one's, which takes
/// longer the larger it is. Returns how many batches fill [`TIMED`].
fn warm_up(run: Batches, len: usize) -> u32 {
    let enough = Duration::from_millis(3) + Duration::from_nanos(25 * len as u64);
    let (start, mut done) = (Instant::now(), 0);
    while start.elapsed() < enough {
        let batches = done / 4 + 1;
        run(batches);
        done += batches;
    }
    ((TIMED * done).div_duration_f64(start.elapsed()) as u32).max(1)
}
