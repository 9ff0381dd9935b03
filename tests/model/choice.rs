//! The source of every decision that a test makes. It is per thread, so that a `Drop` can ask it.

use std::cell::RefCell;
use std::vec::Vec;

use fastrand::Rng;

enum Source {
    Random(Rng),
    /// Replays `digits`, then answers 0 to each new question.
    Every {
        digits: Vec<Digit>,
        asked: usize,
    },
}

struct Digit {
    answer: usize,
    options: usize,
}

std::thread_local! {
    static SOURCE: RefCell<Source> = const { RefCell::new(Source::Random(Rng::with_seed(0))) };
}

pub fn seed(seed: u64) {
    SOURCE.set(Source::Random(Rng::with_seed(seed)));
}

/// Runs `case` once for each way of answering its questions, and returns how many there were.
pub fn in_every_way(mut case: impl FnMut()) -> usize {
    let mut digits = Vec::new();
    for cases in 1.. {
        SOURCE.set(Source::Every { digits, asked: 0 });
        case();
        digits = match SOURCE.replace(Source::Random(Rng::with_seed(0))) {
            Source::Every { digits, .. } => digits,
            Source::Random(_) => unreachable!("the case seeded its own choices"),
        };
        let Some(last) = digits.iter().rposition(|digit| digit.answer + 1 < digit.options) else {
            return cases;
        };
        digits.truncate(last + 1);
        digits[last].answer += 1;
    }
    unreachable!()
}

/// Any number below `options`.
pub fn below(options: usize) -> usize {
    SOURCE.with_borrow_mut(|source| match source {
        Source::Random(rng) => rng.usize(..options),
        Source::Every { digits, asked } => {
            if *asked == digits.len() {
                digits.push(Digit { answer: 0, options });
            }
            *asked += 1;
            digits[*asked - 1].answer
        }
    })
}

/// A number below `options` in a random run. An exhaustive run has no time for it, and gets 0.
pub fn extra(options: usize) -> usize {
    if is_random() { below(options) } else { 0 }
}

pub fn flip() -> bool {
    below(2) == 1
}

/// A flip that a random run wins once in `odds`.
pub fn one_in(odds: usize) -> bool {
    if is_random() { below(odds) == 0 } else { flip() }
}

fn is_random() -> bool {
    SOURCE.with_borrow(|source| matches!(source, Source::Random(_)))
}
