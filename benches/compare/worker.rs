//! A process that holds one contender's state, and runs the batches that criterion asks for.
//!
//! With a heap of its own, no contender's nodes lie among another's, or in the holes that an earlier
//! row left. So a row gives the same result alone as in the whole suite.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::{env, hint::black_box, time::Duration};

use anyhow::Context;

use crate::row::Table;

pub const FLAG: &str = "--worker";

pub struct Worker(Child);

impl Worker {
    /// Returns once the contender's state is built.
    pub fn start(row: &str, len: usize, contender: &str) -> Self {
        let mut command = Command::new(env::current_exe().expect("this program has a path"));
        command.args([FLAG, row, &len.to_string(), contender]);
        let process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        let mut worker = Self(process.expect("a worker could not start"));
        worker.run(0);
        worker
    }

    /// Sends a line with the number of batches, and reads a line with their nanoseconds.
    pub fn run(&mut self, batches: u64) -> Duration {
        let answer = writeln!(self.0.stdin.as_ref().expect("it is piped"), "{batches}").ok();
        let mut output = BufReader::new(self.0.stdout.as_mut().expect("it is piped")).lines();
        let nanoseconds = answer.and_then(|()| output.next()?.ok()?.parse().ok());
        Duration::from_nanos(nanoseconds.expect("the contender's process ended early"))
    }
}

/// Waiting closes the worker's input, which ends it. Its exit must not overlap another's timing.
impl Drop for Worker {
    fn drop(&mut self) {
        _ = self.0.wait();
    }
}

/// The worker's side, which answers until its input ends.
pub fn serve(tables: &[Table], name: &str, len: usize, contender: &str) -> anyhow::Result<()> {
    let mut rows = tables.iter().flat_map(Table::named_rows);
    let (_, row) = rows.find(|(found, _)| found == name).context("no such row")?;
    // One core can be slow while another is not, so every worker takes the same one if it may.
    let core = core_affinity::get_core_ids().and_then(|mut cores| cores.pop());
    if let Some(core) = core.filter(|_| !row.threaded) {
        core_affinity::set_for_current(core);
    }
    if !row.fresh_heap {
        age_heap();
    }
    row.visit(len, |found, run| {
        if found == contender {
            for batches in io::stdin().lines().map_while(|line| line.ok()?.parse().ok()) {
                println!("{}", run(batches).as_nanos());
            }
        }
    });
    Ok(())
}

/// Once glibc has seen a large block freed, it keeps such memory for reuse, as it does in a program
/// that has run for a while. It never does so for a block above 32 MiB.
pub fn age_heap() {
    drop(black_box(Vec::<u8>::with_capacity(31 << 20)));
}
