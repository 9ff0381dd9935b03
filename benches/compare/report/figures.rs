//! How a figure is written.

/// Whether a ratio, which is a peer's time divided by ours, is more than a tenth below 1.
pub fn is_loss(ratio: f64) -> bool {
    ratio < 0.9
}

/// A loss is bold, and a ratio within a tenth of 1 is level.
pub fn cell(ratio: f64) -> String {
    match ratio {
        _ if is_loss(ratio) => format!("**{}**", two_digits(ratio)),
        ..=1.1 => "level".into(),
        _ => two_digits(ratio),
    }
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

pub fn a_ratio_is_level_only_within_a_tenth_of_one() {
    let written = [0.89, 0.9, 1.06, 1.1, 1.11, 2.0].map(cell);
    assert_eq!(written, ["**0.89**", "level", "level", "level", "1.1", "2.0"]);
}

pub fn a_figure_has_two_digits() {
    let written = [0.01234, 0.0996, 0.5, 0.996, 2.44, 9.96, 245.1, 2213.0].map(two_digits);
    assert_eq!(written, ["0.012", "0.10", "0.50", "1.0", "2.4", "10", "250", "2,200"]);
}
