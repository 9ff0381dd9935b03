//! One program, compiled against std's list and against this one, gives the same results.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::mem;

use fastrand::Rng;

use crate::support::size;

/// Defines `run`, which uses every stable method and trait of the list and its iterators. It is a
/// macro because no trait covers the two lists, and so that both get the very same source text.
macro_rules! program {
    ($module:ident, $list:path) => {
        #[allow(clippy::incompatible_msrv, reason = "std's newest methods are compared too")]
        mod $module {
            use $list;

            use super::*;

            pub fn run(seed: u64) -> Vec<String> {
                let mut rng = Rng::with_seed(seed);
                let (mut a, mut b) = (LinkedList::new(), LinkedList::default());
                let step = |_| format!("{} {a:?} {b:#?}", step(&mut a, &mut b, &mut rng));
                (0..size(200, 40)).map(step).collect()
            }

            fn step(a: &mut LinkedList<u8>, b: &mut LinkedList<u8>, rng: &mut Rng) -> String {
                let value = rng.u8(..6);
                match rng.u8(..30) {
                    0..=2 => _ = a.push_front(value),
                    3..=5 => _ = a.push_back(value),
                    6 => *a.push_front_mut(value) += 1,
                    7 => *a.push_back_mut(value) += 1,
                    8 => return format!("{:?}", (a.pop_front(), b.pop_back())),
                    9 => a.front_mut().into_iter().chain(b.back_mut()).for_each(|end| *end = value),
                    10 => a.append(b),
                    11 => *b = a.split_off(rng.usize(..=a.len())),
                    12 => b.clear(),
                    13 => a.extend([value, 0]),
                    14 => a.extend(&*b),
                    15 => *b = LinkedList::from([value, 1]),
                    16 => *b = a.iter().rev().copied().collect(),
                    17 => b.clone_from(a),
                    18 => mem::swap(a, b),
                    19 => (&mut *a).into_iter().step_by(2).for_each(|element| *element = value),
                    20 => {
                        let mut picked = a.extract_if(|element| *element == value);
                        let taken: Vec<_> = picked.by_ref().take(rng.usize(..3)).collect();
                        return format!("{taken:?} {picked:?} {:?}", picked.size_hint());
                    }
                    21 => return both_ends(a.iter().clone(), rng),
                    22 => return both_ends(a.iter_mut(), rng),
                    23 => return both_ends(a.clone().into_iter().clone(), rng),
                    24 => {
                        return format!("{:?}", (a == b, a < b, a.partial_cmp(&b), Ord::cmp(a, b)))
                    }
                    25 => return BuildHasherDefault::<DefaultHasher>::new().hash_one(a).to_string(),
                    _ => {}
                }
                format!("{:?}", (a.len(), a.is_empty(), a.front(), a.back(), a.contains(&value)))
            }
        }
    };
}

program!(ours, sentinel_list::LinkedList);
program!(theirs, std::collections::LinkedList);

fn both_ends<I>(mut iter: I, rng: &mut Rng) -> String
where
    I: DoubleEndedIterator + ExactSizeIterator + std::iter::FusedIterator + Default,
    I: std::fmt::Debug + Iterator<Item: std::fmt::Debug>,
{
    let mut log = format!("{:?}", I::default());
    for _ in 0..rng.usize(..6) {
        let item = if rng.bool() { iter.next() } else { iter.next_back() };
        log += &format!("{item:?} {iter:?} {:?}", iter.size_hint());
    }
    format!("{log} {:?}", iter.last())
}

#[test]
fn random_programs_give_the_same_results_on_both_lists() {
    for seed in 0..size(200, 20) as u64 {
        for (step, (ours, theirs)) in ours::run(seed).iter().zip(&theirs::run(seed)).enumerate() {
            assert_eq!(ours, theirs, "seed {seed}, step {step}");
        }
    }
}
