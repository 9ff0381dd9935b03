//! The command line, which cargo gives to every benchmark.

use std::{env, process};

const USAGE: &str = "usage: cargo bench [-- [--full] [WORDS]... [LENGTH]...]";

#[derive(Default)]
pub struct Options {
    /// False under `cargo test`, which only checks that each benchmark runs.
    pub measure: bool,
    full: bool,
    filters: Vec<String>,
    /// The lengths to run, if not all.
    pub lengths: Vec<usize>,
}

impl Options {
    pub fn from_args() -> Self {
        let mut options = Self::default();
        for argument in env::args().skip(1) {
            match (argument.as_str(), argument.parse()) {
                ("--bench", _) => options.measure = true,
                ("--full", _) => options.full = true,
                (_, Ok(len)) => options.lengths.push(len),
                (words, _) if !words.starts_with('-') => options.filters.push(words.to_lowercase()),
                // `cargo test --all-targets` passes on what is meant for the tests.
                _ if !env::args().any(|argument| argument == "--bench") => {}
                _ => {
                    eprintln!("unknown option {argument}\n{USAGE}");
                    process::exit(2);
                }
            }
        }
        options
    }

    /// Whether to run the work called `name`. A filter picks each name that holds all of its words.
    pub fn picks(&self, name: &str, on_page: bool) -> bool {
        if self.filters.is_empty() {
            return on_page || self.full || !self.measure;
        }
        let name = name.to_lowercase();
        self.filters.iter().any(|filter| filter.split(' ').all(|word| name.contains(word)))
    }
}
