//! What the cache examples share: their arguments, their trace and their report.

use std::env;
use std::ffi::OsString;
use std::num::NonZeroUsize;

/// The first argument, and the file if one is named.
pub fn arguments(usage: &str) -> Result<(String, Option<OsString>), String> {
    let mut arguments = env::args_os().skip(1);
    match (arguments.next(), arguments.next(), arguments.next()) {
        (Some(first), file, None) => Ok((first.to_string_lossy().into_owned(), file)),
        _ => Err(format!("usage: {usage}")),
    }
}

pub fn capacity(text: &str) -> Result<NonZeroUsize, String> {
    text.trim().parse().map_err(|_| {
        format!("the capacity must be a whole number from 1 to {}, not {text:?}", usize::MAX)
    })
}

/// One key a line. Blank lines and the space around a key do not count.
pub fn keys(trace: &str) -> impl Iterator<Item = &str> {
    trace.split(['\n', '\r']).map(str::trim).filter(|key| !key.is_empty())
}

pub fn percent(hits: u64, requests: u64) -> f64 {
    100.0 * hits as f64 / requests.max(1) as f64
}

/// Gives each key to `request`, which tells whether it was a hit, and returns the score.
#[allow(dead_code, reason = "`hit_curve` scores many caches at once")]
pub fn replay<'a>(trace: &'a str, mut request: impl FnMut(&'a str) -> bool) -> String {
    let (mut requests, mut hits) = (0, 0);
    for key in keys(trace) {
        requests += 1;
        hits += u64::from(request(key));
    }
    format!("requests: {requests}\nhits: {hits}\nhit ratio: {:.2}%\n", percent(hits, requests))
}
