//! Running a row's contenders in turn, and the statistics of their times.

use std::error::Error;

use crate::contest::Contest;
use crate::options::Options;
use crate::row::{Row, SIZES};
use crate::worker::Worker;

const ROUNDS: usize = 11;

/// What a row measured.
pub struct Line {
    pub row: &'static Row,
    pub outcomes: Vec<Outcome>,
}

/// What a row measured at one length.
pub struct Outcome {
    pub len: usize,
    /// Our time for an operation.
    pub nanoseconds: Spread,
    /// Each peer's time over ours in the same round.
    pub ratios: Vec<(&'static str, Spread)>,
}

/// A figure across the rounds. `low` and `high` leave out a fifth of them at each end.
#[derive(Clone, Copy)]
pub struct Spread {
    pub low: f64,
    pub median: f64,
    pub high: f64,
}

impl Spread {
    fn of(mut figures: Vec<f64>) -> Self {
        figures.sort_by(f64::total_cmp);
        let last = figures.len() - 1;
        let [low, median, high] = [last / 5, last / 2, last - last / 5].map(|rank| figures[rank]);
        Self { low, median, high }
    }
}

impl Line {
    pub fn measure(
        name: &str,
        row: &'static Row,
        options: &Options,
    ) -> Result<Self, Box<dyn Error>> {
        let (mut sizes, rounds) = match options.measure {
            true => (row.sizes.to_vec(), ROUNDS),
            false => (vec![row.sizes[0].min(SIZES[0])], 1),
        };
        sizes.retain(|len| options.lengths.is_empty() || options.lengths.contains(len));
        let outcomes = sizes.into_iter().map(|len| {
            Outcome::measure(name, row, len, rounds)
                .map_err(|error| format!("{name}, at {len}: {error}"))
        });
        Ok(Self { row, outcomes: outcomes.collect::<Result<_, _>>()? })
    }
}

impl Outcome {
    fn measure(name: &str, row: &Row, len: usize, rounds: usize) -> Result<Self, Box<dyn Error>> {
        let mut contenders = Vec::new();
        Contest::visit(row, len, |contender, _| contenders.push(contender));
        let count = contenders.len();
        let (mut workers, mut times) = (Vec::new(), vec![Vec::new(); count]);
        for round in 0..rounds {
            if round == 0 || row.fresh_heap {
                workers.clear();
                for contender in &contenders {
                    workers.push(Worker::start(name, len, contender)?);
                }
            }
            // Each round has another starter, so that no contender keeps one place in the order.
            for turn in (round..round + count).map(|turn| turn % count) {
                times[turn].push(workers[turn].take_turn()?);
            }
        }
        let ours = times.remove(0);
        let ratio = |theirs: Vec<f64>| theirs.iter().zip(&ours).map(|(a, b)| a / b).collect();
        let ratios = times.into_iter().map(ratio).map(Spread::of);
        let ratios = contenders.into_iter().skip(1).zip(ratios).collect();
        Ok(Self { len, nanoseconds: Spread::of(ours), ratios })
    }

    pub fn ratio(&self, peer: &str) -> Option<Spread> {
        self.ratios.iter().find(|(name, _)| *name == peer).map(|&(_, ratio)| ratio)
    }
}
