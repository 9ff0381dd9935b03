//! Work on a whole list at once.

use std::hint::black_box;

use pie_core::{ElemPool, PieList};

use crate::contest::Contest;
use crate::element::random_values;
use crate::iterate::{sum, walk};
use crate::lists::{Editable, OURS, Ours, PIE, Sequence, VEC};
use crate::row::{MILLION, Row};

pub const ROWS: &[Row] = &[
    Row::new("Contains, all moved", |contest| beside_a_walk(contest, search)).sizes(&[MILLION]),
    Row::new("Reverse, all moved", |contest| beside_a_walk(contest, Ours::reverse))
        .sizes(&[MILLION]),
    Row::new("Stable sort", sort),
    Row::new("Iterate, once a million", |contest| thinned(contest, |list| sum(list.iter())))
        .sizes(&[10]),
    Row::new("Contains, once a million", |contest| thinned(contest, search)).sizes(&[10]),
    Row::new("Reverse, once a million", |contest| thinned(contest, Ours::reverse)).sizes(&[10]),
    Row::new("Clear and refill, once a million", |contest| thinned(contest, refill)).sizes(&[10]),
];

/// Looks for a value that is not there.
fn search(list: &mut Ours<u64>) -> bool {
    list.contains(&black_box(u64::MAX))
}

fn refill(list: &mut Ours<u64>) {
    list.clear();
    list.extend(0..10);
}

fn beside_a_walk<R>(contest: &mut Contest, work: fn(&mut Ours<u64>) -> R) {
    contest.time(OURS, Ours::scattered, work);
    walk(contest, "one walk", Ours::<u64>::scattered);
}

type Pie = (PieList<u64>, ElemPool<u64>);

fn pie(values: Vec<u64>) -> Pie {
    let mut pool = ElemPool::new();
    let mut list = PieList::new(&mut pool).without_leak_check();
    for value in values {
        list.push_back(value, &mut pool).unwrap();
    }
    (list, pool)
}

/// Each batch sorts new random values.
fn sort(contest: &mut Contest) {
    let mut values = random_values(contest.len);
    contest.time_prepared(OURS, |_| Ours::new(), |list| *list = values().into(), Ours::sort);
    let sort = |(list, pool): &mut Pie| list.sort(pool, u64::cmp);
    contest.time_prepared(PIE, |_| pie(Vec::new()), |state| *state = pie(values()), sort);
    contest.time_prepared(VEC, |_| Vec::new(), |vec| *vec = values(), |vec| vec.sort());
}

/// A list that held a million elements and holds a few, beside one that never held more. The cost
/// must follow the elements, and not the slots.
fn thinned<R>(contest: &mut Contest, work: fn(&mut Ours<u64>) -> R) {
    let thinned = |len| {
        let mut list = Ours::<u64>::ordered(MILLION);
        list.retain(|number| (*number as usize).is_multiple_of(MILLION / len));
        list
    };
    contest.time(OURS, thinned, work);
    contest.time("always short", Ours::ordered, work);
}
