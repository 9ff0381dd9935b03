//! Time and peak memory for each element, at one million elements and at ten. Neither should grow
//! faster than the documented cost, cache misses aside.

mod options;

use std::hint::black_box;
use std::time::Instant;

use allocation_counter::measure;
use fastrand::Rng;
use options::Options;
use sentinel_list::{Handle, LinkedList, Pool, RankedList, WeightedList};

const PHASES: [&str; 5] = ["Build", "Iterate", "Clone", "Move at random", "Drop"];

/// The length of each list of the pool.
const LIST_LEN: usize = 100;

trait Subject: Clone {
    /// Pushes the numbers below `len`, and tells `keep` their handles.
    fn build(len: usize, keep: impl FnMut(Handle)) -> Self;
    fn total(&self) -> u64;
    fn shift(&mut self, handle: Handle, target: Handle);
}

impl Subject for LinkedList<u64> {
    fn build(len: usize, mut keep: impl FnMut(Handle)) -> Self {
        let mut list = Self::new();
        (0..len as u64).for_each(|value| keep(list.push_back(value)));
        list
    }

    fn total(&self) -> u64 {
        self.iter().sum()
    }

    fn shift(&mut self, handle: Handle, target: Handle) {
        self.move_before(handle, target).unwrap();
    }
}

impl Subject for Pool<u64> {
    fn build(len: usize, mut keep: impl FnMut(Handle)) -> Self {
        let mut pool = Self::new();
        for first in (0..len as u64).step_by(LIST_LEN) {
            let id = pool.new_list();
            (first..).take(LIST_LEN).for_each(|value| keep(pool[id].push_back(value)));
        }
        pool
    }

    fn total(&self) -> u64 {
        self.lists().flatten().sum()
    }

    fn shift(&mut self, handle: Handle, target: Handle) {
        self.move_before(handle, target).unwrap();
    }
}

impl Subject for RankedList<u64> {
    fn build(len: usize, mut keep: impl FnMut(Handle)) -> Self {
        let mut list = Self::new();
        (0..len as u64).for_each(|value| keep(list.push_back(value)));
        list
    }

    fn total(&self) -> u64 {
        self.iter().sum()
    }

    fn shift(&mut self, handle: Handle, target: Handle) {
        self.move_before(handle, target).unwrap();
    }
}

impl Subject for WeightedList<u64> {
    fn build(len: usize, mut keep: impl FnMut(Handle)) -> Self {
        let mut list = Self::new();
        (0..len as u64).for_each(|value| keep(list.push_back(value, value % 100)));
        list
    }

    fn total(&self) -> u64 {
        self.iter_weighted().map(|(value, weight)| value + weight).sum()
    }

    fn shift(&mut self, handle: Handle, target: Handle) {
        self.move_before(handle, target).unwrap();
    }
}

struct Cost {
    /// For an element or a move.
    nanoseconds: f64,
    /// The most that were newly held, for each element.
    bytes: f64,
}

fn costs<S: Subject>(len: usize, moves: usize) -> [Cost; PHASES.len()] {
    let cost = |operations: usize, work: &mut dyn FnMut()| {
        let start = Instant::now();
        let peak = measure(work).bytes_max;
        let nanoseconds = start.elapsed().as_nanos() as f64 / operations as f64;
        Cost { nanoseconds, bytes: peak as f64 / len as f64 }
    };
    let (mut subject, mut copy, mut rng) = (None, None, Rng::with_seed(1));
    // Written once first, so that the build does not pay for these pages.
    let mut handles = vec![LinkedList::new().push_back(()); len];
    handles.clear();

    let build = cost(len, &mut || subject = Some(S::build(len, |handle| handles.push(handle))));
    let built = subject.as_mut().unwrap();
    let iterate = cost(len, &mut || _ = black_box(built.total()));
    let clone = cost(len, &mut || copy = Some(built.clone()));
    drop(copy);
    let mut pick = || handles[rng.usize(..len)];
    let edit = cost(moves, &mut || (0..moves).for_each(|_| built.shift(pick(), pick())));
    [build, iterate, clone, edit, cost(len, &mut || subject = None)]
}

/// Prints a type's line: the time for each phase, then the peak bytes of building and of cloning.
fn line<S: Subject>(name: &str, len: usize) {
    let [small, large] = [len, 10 * len].map(|size| costs::<S>(size, len / 5));
    print!("| `{name}` |");
    for (small, large) in small.iter().zip(&large) {
        print!(" {:.1} / {:.1} |", small.nanoseconds, large.nanoseconds);
    }
    let peak = |phase: usize| format!("{:.0} / {:.0}", small[phase].bytes, large[phase].bytes);
    println!(" {} | {} |", peak(0), peak(2));
}

fn main() {
    let options = Options::from_args();
    if !options.picks("growth", true) {
        return;
    }
    let len = if options.measure { 1_000_000 } else { 1000 };
    println!("| Growth, in ns | {} | Peak bytes, build | Peak bytes, clone |", PHASES.join(" | "));
    println!("|{}", "---|".repeat(PHASES.len() + 3));
    line::<LinkedList<u64>>("LinkedList", len);
    line::<Pool<u64>>("Pool", len);
    line::<RankedList<u64>>("RankedList", len);
    line::<WeightedList<u64>>("WeightedList", len);
    println!();
}
