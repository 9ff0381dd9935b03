//! Time and peak memory for each element, at one million elements and at ten. Neither should grow
//! faster than the documented cost, cache misses aside.

mod options;

use std::fmt::Debug;
use std::hint::black_box;
use std::time::Instant;

use allocation_counter::measure;
use fastrand::Rng;
use options::Options;
use sentinel_list::{Handle, LinkedList, Pool, RankedList, WeightedList};

/// The length of each list of the pool.
const LIST_LEN: u64 = 100;

/// The nanoseconds for an operation, and the most bytes that were newly held.
fn cost(operations: usize, work: impl FnOnce()) -> (f64, u64) {
    let start = Instant::now();
    let peak = measure(work).bytes_max;
    (start.elapsed().as_nanos() as f64 / operations as f64, peak)
}

/// Prints a type's line at `shorter`, and at ten times that length. `push` adds the next number.
fn lines<S: Clone + Default, E: Debug>(
    name: &str,
    shorter: usize,
    mut push: impl FnMut(&mut S, u64) -> Handle,
    total: impl Fn(&S) -> u64,
    shift: impl Fn(&mut S, Handle, Handle) -> Result<(), E>,
) {
    for len in [shorter, 10 * shorter] {
        let (mut subject, mut copy, mut rng) = (S::default(), None, Rng::with_seed(1));
        // Written once first, so that the build does not pay for these pages.
        let mut handles = vec![LinkedList::new().push_back(()); len];
        handles.clear();

        let (build, build_peak) =
            cost(len, || handles.extend((0..len as u64).map(|value| push(&mut subject, value))));
        let (iterate, _) = cost(len, || _ = black_box(total(&subject)));
        let (clone, clone_peak) = cost(len, || copy = Some(subject.clone()));
        drop(copy);
        let (moves, mut pick) = (shorter / 5, || handles[rng.usize(..len)]);
        let (edit, _) =
            cost(moves, || (0..moves).for_each(|_| shift(&mut subject, pick(), pick()).unwrap()));
        let (free, _) = cost(len, || drop(subject));

        let times = [build, iterate, clone, edit, free].map(|time| format!("{time:.1}"));
        let peaks = [build_peak, clone_peak].map(|peak| format!("{:.0}", peak as f64 / len as f64));
        let millions = len as f64 / 1e6;
        println!("| `{name}` | {millions} | {} | {} |", times.join(" | "), peaks.join(" | "));
    }
}

fn main() {
    let Some(len) = Options::from_args().len_for("growth") else { return };
    print!("| Growth | Millions | Build | Iterate | Clone | Move at random | Drop ");
    println!("| Build peak | Clone peak |\n|---|{}", "--:|".repeat(8));

    let sum = |list: &LinkedList<u64>| list.iter().sum();
    lines("LinkedList", len, LinkedList::push_back, sum, LinkedList::move_before);
    let mut last = None;
    let push = |pool: &mut Pool<u64>, value: u64| {
        if value.is_multiple_of(LIST_LEN) {
            last = Some(pool.new_list());
        }
        pool[last.unwrap()].push_back(value)
    };
    lines("Pool", len, push, |pool| pool.lists().flatten().sum(), Pool::move_before);
    let sum = |list: &RankedList<u64>| list.iter().sum();
    lines("RankedList", len, RankedList::push_back, sum, RankedList::move_before);
    let push = |list: &mut WeightedList<u64>, value| list.push_back(value, value % 100);
    let sum = |list: &WeightedList<u64>| list.iter_weighted().map(|(a, b)| a + b).sum();
    lines("WeightedList", len, push, sum, WeightedList::move_before);
    println!();
}
