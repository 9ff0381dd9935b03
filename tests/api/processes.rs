//! Ids that pass from one run of a program to the next.
#![cfg(all(feature = "std", not(miri)))]

use std::process::Command;
use std::{env, thread};

use sentinel_list::{LinkedList, Pool, ShortHandle};

const INPUT: &str = "INPUT_FOR_ANOTHER_PROCESS";

/// Runs the current test again, in a new process where [`answer`] is given `input`.
pub fn ask(input: &str) -> String {
    let test = thread::current().name().expect("a test's thread has its name").to_owned();
    let output = Command::new(env::current_exe().unwrap())
        .args([&test, "--exact", "--nocapture"])
        .env(INPUT, input)
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
    let printed = String::from_utf8(output.stdout).unwrap();
    printed.lines().find_map(|line| line.strip_prefix("answer: ")).expect("no answer").to_owned()
}

/// Does `work` if this process was started by [`ask`], and tells whether it was.
pub fn answer(work: impl FnOnce(&str) -> String) -> bool {
    env::var(INPUT).map(|input| println!("\nanswer: {}", work(&input))).is_ok()
}

#[test]
fn bits_from_another_run_are_refused() {
    let run = |input: &str| {
        let list: LinkedList<_> = (0..10).collect();
        let found =
            ShortHandle::from_bits(input.parse().unwrap()).and_then(|short| list.resolve(short));
        assert_eq!(found, None);
        list.front_handle().unwrap().short().to_bits().to_string()
    };
    if !answer(run) {
        let first = ask("0");
        assert_ne!(ask(&first), first);
    }
}

#[test]
fn ids_sort_the_same_in_every_run() {
    /// The positions of the items, in the order of the items.
    fn order<K: Ord>(items: Vec<K>) -> Vec<usize> {
        let mut positions = Vec::from_iter(0..items.len());
        positions.sort_by_key(|&at| &items[at]);
        positions
    }

    let run = |_: &str| {
        let (mut pool, mut rng) = (Pool::new(), fastrand::Rng::with_seed(1));
        let (mut ids, mut handles) = (Vec::new(), Vec::new());
        for round in 0..2000 {
            pool = pool.clone();
            if round % 20 == 0 {
                ids.push(pool.new_list());
                handles.extend([(); 3].map(|()| pool[ids[rng.usize(..ids.len())]].push_back(())));
                pool.remove(handles[rng.usize(..handles.len())]);
            }
        }
        let live = pool.lists().flat_map(|list| list.handles()).map(|handle| handle.short());
        format!("{:?}", [order(live.collect()), order(handles), order(ids)])
    };
    if !answer(run) {
        assert_eq!([ask(""), ask("")], [run(""), run("")]);
    }
}
