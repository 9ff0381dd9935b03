//! How many links each job on one list follows, beside other lists.

use std::vec::Vec;

use crate::Handle;
use crate::Pool;
use crate::model::count::steps;
use crate::pool::List;

const LEN: usize = 24;

/// A job is given the list's first and last handles.
type Job = fn(&mut List<usize>, Handle, Handle);

/// The steps that `job` takes on a list whose elements lie among `others` of another list.
fn steps_among(others: usize, job: Job) -> usize {
    let mut pool = Pool::new();
    let [ours, theirs] = [(); 2].map(|()| pool.new_list());
    let handles = Vec::from_iter((0..LEN).map(|value| {
        pool[theirs].extend(0..others / LEN);
        pool[ours].push_back(value)
    }));
    steps(|| job(&mut pool[ours], handles[0], handles[LEN - 1]))
}

/// A scan of the slots follows almost no link, so it would show as too few steps.
#[test]
fn a_list_among_many_other_elements_is_walked_in_the_same_steps_however_many_they_are() {
    let jobs: [Job; 14] = [
        |list, first, last| drop(list.drain(first..=last).unwrap()),
        |list, first, _| assert!(list.drain(list.handles().nth(LEN / 2).unwrap()..first).is_err()),
        |list, _, _| drop(list.drain_all()),
        |list, _, _| assert_eq!(list.extract_if(|_| true).count(), LEN),
        |list, _, _| list.retain(|_| false),
        |list, _, _| list.clear(),
        |list, _, _| list.reverse(),
        |list, _, _| list.sort_by(|a, b| b.cmp(a)),
        |list, _, _| _ = list.insert_sorted(0),
        |list, _, _| list.extend(0..LEN),
        |list, _, _| assert!(!list.contains(&LEN)),
        |list, _, _| assert_eq!(list.find(|_| false).or(list.rfind(|_| false)), None),
        |list, _, _| assert_eq!(list.iter_mut().max(), Some(&mut (LEN - 1))),
        |list, _, _| while list.pop_front().or_else(|| list.pop_back()).is_some() {},
    ];
    for (number, job) in jobs.into_iter().enumerate() {
        let [few, many] =
            [240, if cfg!(miri) { 264 } else { 10_000 }].map(|others| steps_among(others, job));
        assert!(
            few == many && (LEN - 2..=20 * LEN).contains(&few),
            "job {number}: {few} and {many}"
        );
    }
}

#[test]
fn moving_a_range_to_an_end_takes_the_same_steps_however_long_the_lists_are() {
    let steps_beside = |others: usize| {
        let mut pool = Pool::new();
        let [from, to] = [(); 2].map(|()| pool.new_list());
        let handles = Vec::from_iter((0..LEN + 2 * others).map(|at| pool[from].push_back(at)));
        pool[to].extend(0..others);
        let range = || handles[others]..=handles[others + LEN - 1];
        let there = steps(|| pool.move_range_to_front(range(), to).unwrap());
        [there, steps(|| pool.move_range_to_back(range(), from).unwrap())]
    };
    let [few, many] = [2 * LEN, if cfg!(miri) { 3 * LEN } else { 10_000 }].map(steps_beside);
    assert_eq!(few, many);
    assert!(few.iter().all(|steps| (LEN..=20 * LEN).contains(steps)), "{few:?}");
}
