//! How the passes become one figure, and how a figure is written.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Win,
    Level,
    Loss,
}

/// A peer's time divided by ours.
#[derive(Clone, Copy)]
pub struct Ratio {
    pub median: f64,
    pub verdict: Verdict,
    range: [f64; 2],
}

impl Ratio {
    /// Each of the peer's times is divided by ours in the same pass.
    pub fn of(theirs: &[f64], ours: &[f64]) -> Self {
        let mut ratios = Vec::from_iter(theirs.iter().zip(ours).map(|(a, b)| a / b));
        let median = median(&mut ratios);
        let range = [ratios[0], ratios[ratios.len() - 1]];
        let verdict = match range {
            [lowest, _] if lowest > 1.0 && median > 1.1 => Verdict::Win,
            [_, highest] if highest < 1.0 && median < 0.9 => Verdict::Loss,
            _ => Verdict::Level,
        };
        Self { median, verdict, range }
    }

    pub fn is_disputed(&self) -> bool {
        self.verdict == Verdict::Level && !(0.9..=1.1).contains(&self.median)
    }

    /// The page claims a win only if every pass agrees, but admits a loss on the median alone.
    pub fn published(self) -> Self {
        let is_loss = self.is_disputed() && self.median < 1.0;
        Self { verdict: if is_loss { Verdict::Loss } else { self.verdict }, ..self }
    }
}

/// A loss is bold. The alternate form, `{:#}`, always has the median, and the range of the passes.
impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (figure, [lowest, highest]) = (two_digits(self.median), self.range.map(two_digits));
        match self.verdict {
            Verdict::Win => write!(f, "{figure}")?,
            Verdict::Level if f.alternate() => write!(f, "level {figure}")?,
            Verdict::Level => write!(f, "level")?,
            Verdict::Loss => write!(f, "**{figure}**")?,
        }
        if f.alternate() { write!(f, " ({lowest}–{highest})") } else { Ok(()) }
    }
}

/// How noisy a run was: the median, over its ratios, of the highest pass divided by the lowest.
pub fn spread(ratios: impl Iterator<Item = Ratio>) -> f64 {
    median(&mut Vec::from_iter(
        ratios.map(|Ratio { range: [lowest, highest], .. }| highest / lowest),
    ))
}

/// Leaves the figures sorted.
pub fn median(figures: &mut [f64]) -> f64 {
    figures.sort_by(f64::total_cmp);
    figures[(figures.len() - 1) / 2].midpoint(figures[figures.len() / 2])
}

pub fn two_digits(figure: f64) -> String {
    let rounded: f64 = format!("{figure:.1e}").parse().expect("it is a number");
    match rounded {
        10.0.. => with_commas(rounded as usize),
        _ => format!("{rounded:.*}", (1.0 - rounded.log10().floor()).min(9.0) as usize),
    }
}

pub fn with_commas(number: usize) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", with_commas(thousands), number % 1000),
    }
}

/// `cargo test --bench compare` calls this. A test target would make a plain `cargo test` build
/// criterion and every peer.
pub fn run_tests() {
    a_ratio_is_the_median_of_the_ratios_within_each_pass();
    a_ratio_is_level_within_a_tenth_of_one_or_when_the_passes_disagree();
    the_spread_is_the_median_of_the_highest_pass_over_the_lowest();
    a_figure_has_two_digits();
    println!("The report's tests passed.");
}

fn a_ratio_is_the_median_of_the_ratios_within_each_pass() {
    let ratio = Ratio::of(&[20.0, 300.0, 80.0], &[10.0, 100.0, 2.0]);
    assert_eq!(format!("{ratio:#}"), "3.0 (2.0–40)");
    assert_eq!(median(&mut [4.0, 1.0, 9.0, 2.0]), 3.0);
}

fn a_ratio_is_level_within_a_tenth_of_one_or_when_the_passes_disagree() {
    let alike = [0.89, 0.9, 1.06, 1.1, 1.11].map(|time| Ratio::of(&[time], &[1.0]).to_string());
    assert_eq!(alike, ["**0.89**", "level", "level", "level", "1.1"]);
    assert!(Ratio::of(&[2.0, 0.99, 2.0], &[1.0; 3]).is_disputed());
    let disputed = Ratio::of(&[0.5, 1.2, 0.5], &[1.0; 3]);
    assert_eq!(format!("{disputed:#}"), "level 0.50 (0.50–1.2)");
    assert_eq!(disputed.published().to_string(), "**0.50**");
    assert_eq!(Ratio::of(&[2.0, 0.99, 2.0], &[1.0; 3]).published().to_string(), "level");
}

fn the_spread_is_the_median_of_the_highest_pass_over_the_lowest() {
    let ratios = [[9.0, 9.0], [0.75, 0.5], [1.0, 4.0]].map(|times| Ratio::of(&times, &[1.0; 2]));
    assert_eq!(spread(ratios.into_iter()), 1.5);
}

fn a_figure_has_two_digits() {
    let written = [0.01234, 0.0996, 0.5, 0.996, 2.44, 9.96, 245.1, 2213.0].map(two_digits);
    assert_eq!(written, ["0.012", "0.10", "0.50", "1.0", "2.4", "10", "250", "2,200"]);
}
