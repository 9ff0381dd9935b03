//! Which work the command line picks. Cargo gives it to every benchmark, and its flags are criterion's.

use std::{env, process};

use regex::Regex;

/// criterion's flags that are followed by a value, which is therefore no filter.
const TAKE_A_VALUE: &str = "-b -c -s --baseline --baseline-lenient --color --colour --format \
    --confidence-level --load-baseline --measurement-time --noise-threshold --nresamples \
    --output-format --plotting-backend --profile-time --sample-size --save-baseline \
    --significance-level --warm-up-time";

/// Holds picks, one on each line, when criterion would refuse them as arguments.
pub const PICKS: &str = "BENCH_PICKS";

#[derive(Default)]
pub struct Options {
    pub flags: Vec<String>,
    /// Filters, lengths and `--full`.
    pub picks: Vec<String>,
}

impl Options {
    pub fn from_args() -> Self {
        let (mut options, mut is_value) = (Self::default(), false);
        options.picks.extend(env::var(PICKS).unwrap_or_default().lines().map(String::from));
        for argument in env::args().skip(1) {
            let is_flag = is_value || argument.starts_with('-') && argument != "--full";
            is_value = TAKE_A_VALUE.split(' ').any(|flag| flag == argument);
            if is_flag { &mut options.flags } else { &mut options.picks }.push(argument);
        }
        options
    }

    pub fn has(&self, flag: &str) -> bool {
        self.flags.iter().chain(&self.picks).any(|given| given.split('=').next() == Some(flag))
    }

    /// All the filters as one, if there are any. They ignore case, and a space stands for any text.
    pub fn filter(&self) -> Option<Regex> {
        let is_filter = |pick: &&String| *pick != "--full" && pick.parse::<usize>().is_err();
        let pattern = |filter: &String| match self.has("--exact") {
            true => format!("^{}$", regex::escape(filter)),
            false => format!("(?i:{})", filter.replace(' ', ".*")),
        };
        let any = self.picks.iter().filter(is_filter).map(pattern).reduce(|a, b| a + "|" + &b)?;
        Some(Regex::new(&any).unwrap_or_else(|error| {
            eprintln!("{error}");
            process::exit(2)
        }))
    }

    /// The length for a program that criterion does not run, or `None` if it is not to run now.
    #[allow(dead_code, reason = "only those programs call it")]
    pub fn len_for(&self, program: &str) -> Option<usize> {
        if self.has("--ignored") || self.filter().is_some_and(|filter| !filter.is_match(program)) {
            return None;
        }
        if self.has("--list") {
            println!("{program}: benchmark");
            return None;
        }
        let measures = self.has("--bench") && !self.has("--test");
        (!self.has("--help") && !self.has("-h")).then_some(if measures { 1_000_000 } else { 1000 })
    }
}
