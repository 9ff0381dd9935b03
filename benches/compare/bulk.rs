//! Work on a whole list at once.

use std::hint::black_box;

use crate::SIZES;
use crate::edit::{Pie, pie, random_values};
use crate::iterate::sum;
use crate::lists::{Editable, OURS, Ours, PIE, Sequence};
use crate::positional::VEC;
use crate::suite::Suite;

const MILLION: usize = 1_000_000;
const WALK: &str = "one walk";
const SMALL: &str = "list of ten";

pub fn run(suite: &mut Suite) {
    scattered_million(suite);
    sort(suite);
    ten_left_of_a_million(suite);
}

fn scattered_million(suite: &mut Suite) {
    let scattered = || Ours::<u64>::scattered(MILLION, MILLION);
    let walk = |suite: &mut Suite| suite.time(WALK, scattered, |list| sum(list.iter()));

    suite.row("Contains, all moved", MILLION, MILLION);
    suite.time(OURS, scattered, |list| list.contains(&black_box(u64::MAX)));
    walk(suite);

    suite.row("Reverse, all moved", MILLION, MILLION);
    suite.time(OURS, scattered, Ours::reverse);
    walk(suite);

    suite.row("Compact, all moved", MILLION, MILLION);
    suite.time_prepared(
        OURS,
        || (scattered(), Ours::new()),
        |(original, copy)| copy.clone_from(original),
        |(_, copy)| copy.compact(),
    );
    walk(suite);
}

fn sort(suite: &mut Suite) {
    for len in SIZES {
        suite.row("Stable sort", len, len);
        let mut values = random_values(len);
        suite.time_prepared(OURS, Ours::new, |list| *list = values().into(), Ours::sort);

        let mut values = random_values(len);
        let sort = |(list, pool): &mut Pie| list.sort(pool, u64::cmp);
        suite.time_prepared(PIE, || pie(Vec::new()), |state| *state = pie(values()), sort);

        let mut values = random_values(len);
        suite.time_prepared(VEC, Vec::new, |vec| *vec = values(), |vec| vec.sort());
    }
}

/// The cost must follow the ten elements, and not the million slots.
fn ten_left_of_a_million(suite: &mut Suite) {
    type Work = fn(&mut Ours<u64>) -> u64;
    let works: [(&str, Work); 4] = [
        ("Iterate", |list| sum(list.iter())),
        ("Contains", |list| list.contains(&u64::MAX).into()),
        ("Reverse", |list| {
            list.reverse();
            0
        }),
        ("Clear and refill", |list| {
            list.clear();
            list.extend(0..10);
            0
        }),
    ];
    let thinned = || {
        let mut list = Ours::<u64>::filled(MILLION).0;
        list.retain(|number| *number % 100_000 == 0);
        list
    };
    for (title, work) in works {
        suite.row(&format!("{title}, once a million"), 10, 10);
        suite.time(OURS, thinned, work);
        suite.time(SMALL, || Ours::filled(10).0, work);
    }
}
