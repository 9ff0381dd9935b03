//! Ids that pass between the processes that `fork` makes.
#![cfg(all(feature = "std", any(target_os = "linux", target_os = "macos"), not(miri)))]

use std::collections::{BTreeSet, HashMap};
use std::io::{Read, Write};
use std::os::unix::net::UnixStream;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Barrier, OnceLock};
use std::time::Duration;
use std::{process, thread};

use fork::Fork;
use sentinel_list::{Handle, LinkedList, ListId, Pool, RankedList, WeightedList};

use crate::processes::{answer, ask};
use crate::support::size;

/// Runs the test in a new process, which has made no list, and where no other test holds a lock.
fn alone(test: impl FnOnce()) {
    let run = |_: &str| {
        test();
        "passed".into()
    };
    if !answer(run) {
        assert_eq!(ask(""), "passed");
    }
}

/// Forks, and returns what `work` returns in the child.
fn in_child(work: impl FnOnce() -> String) -> String {
    let (mut ours, mut theirs) = UnixStream::pair().unwrap();
    let Fork::Parent(child) = fork::fork().unwrap() else {
        let reply = || theirs.write_all(work().as_bytes()).unwrap();
        process::exit(panic::catch_unwind(AssertUnwindSafe(reply)).is_err().into());
    };
    drop(theirs);
    let mut reply = String::new();
    ours.read_to_string(&mut reply).unwrap();
    assert_eq!(fork::waitpid(child).unwrap(), 0, "the child failed");
    reply
}

fn on_new_thread(work: impl FnOnce() -> String + Send) -> String {
    thread::scope(|scope| scope.spawn(work).join().unwrap())
}

#[derive(Clone, Default)]
#[cfg_attr(feature = "keep-handles", derive(serde::Serialize, serde::Deserialize))]
struct AllTypes {
    #[cfg_attr(feature = "keep-handles", serde(with = "sentinel_list::keep_handles"))]
    list: LinkedList<u8>,
    #[cfg_attr(feature = "keep-handles", serde(with = "sentinel_list::keep_handles"))]
    ranked: RankedList<u8>,
    #[cfg_attr(feature = "keep-handles", serde(with = "sentinel_list::keep_handles"))]
    weighted: WeightedList<u8>,
    #[cfg_attr(feature = "keep-handles", serde(with = "sentinel_list::keep_handles"))]
    pool: Pool<u8>,
}

impl AllTypes {
    /// Adds an element to each type, and returns the text of their handles and of the pool's new list.
    fn push(&mut self) -> String {
        let id = self.pool.new_list();
        let (a, b) = (self.list.push_back(0), self.ranked.push_back(0));
        let (c, d) = (self.weighted.push_back(0, 1), self.pool[id].push_back(0));
        format!("{a} {b} {c} {d} {id}")
    }

    /// Which of the ids that [`Self::push`] returned name something here.
    fn accepts(&self, ids: &str) -> [bool; 5] {
        let ids = Vec::from_iter(ids.split(' '));
        let [a, b, c, d]: [Handle; 4] = [0, 1, 2, 3].map(|at| ids[at].parse().unwrap());
        let [a, b, c, d] =
            [self.list.get(a), self.ranked.get(b), self.weighted.get(c), self.pool.get(d)]
                .map(|value| value.is_some());
        [a, b, c, d, self.pool.list(ids[4].parse::<ListId>().unwrap()).is_some()]
    }
}

/// Each process of a family calls `make` and inserts. None may accept another's new ids.
fn assert_each_process_has_its_own_ids(make: impl Fn() -> AllTypes + Sync) {
    type Place = fn(&(dyn Fn() -> String + Sync)) -> String;
    let family: [Place; 10] = [
        |work| in_child(work),
        |work| in_child(work),
        |work| in_child(|| in_child(work)),
        |work| in_child(|| in_child(work)),
        |work| in_child(|| on_new_thread(work)),
        |work| in_child(|| on_new_thread(work)),
        |work| on_new_thread(|| in_child(work)),
        |work| on_new_thread(|| in_child(work)),
        |work| work(),
        |work| on_new_thread(work),
    ];
    let mut earlier: Vec<String> = Vec::new();
    for place in family {
        let ids = place(&|| {
            let mut lists = make();
            let own = lists.push();
            assert_eq!(lists.accepts(&own), [true; 5]);
            earlier.iter().for_each(|theirs| assert_eq!(lists.accepts(theirs), [false; 5]));
            own
        });
        earlier.push(ids);
    }
}

/// What a parent has before it forks, and the ids in it.
fn inherited() -> (AllTypes, String) {
    let mut lists = AllTypes::default();
    let ids = lists.push();
    (lists, ids)
}

#[test]
fn new_lists_have_their_own_ids_if_the_parent_made_a_list() {
    alone(|| {
        drop(LinkedList::<u8>::new());
        assert_each_process_has_its_own_ids(AllTypes::default);
    });
}

#[test]
fn new_lists_have_their_own_ids_if_the_parent_only_used_a_hash_map() {
    alone(|| {
        assert_eq!(HashMap::from([(1, 2)])[&1], 2);
        assert_each_process_has_its_own_ids(AllTypes::default);
    });
}

#[test]
fn clones_have_their_own_ids_and_keep_those_from_before_the_fork() {
    alone(|| {
        let (lists, before) = inherited();
        assert_each_process_has_its_own_ids(|| {
            let copy = lists.clone();
            assert_eq!(lists.accepts(&before), [true; 5]);
            assert_eq!(copy.accepts(&before), [true; 5]);
            copy
        });
    });
}

#[test]
fn compacted_lists_have_their_own_ids() {
    alone(|| {
        let (mut lists, _) = inherited();
        let mut compact_and_push = |theirs: Option<&str>| {
            in_child(|| {
                lists.list.compact();
                lists.ranked.compact();
                lists.weighted.compact();
                lists.pool.compact();
                let own = lists.push();
                assert_eq!(lists.accepts(theirs.unwrap_or(&own)), [theirs.is_none(); 5]);
                own
            })
        };
        let first = compact_and_push(None);
        compact_and_push(Some(&first));
    });
}

#[test]
#[cfg(feature = "keep-handles")]
fn loaded_lists_have_their_own_ids_and_keep_those_in_the_file() {
    alone(|| {
        let (lists, before) = inherited();
        let file = serde_json::to_string(&lists).unwrap();
        assert_each_process_has_its_own_ids(|| {
            let loaded: AllTypes = serde_json::from_str(&file).unwrap();
            assert_eq!(loaded.accepts(&before), [true; 5]);
            loaded
        });
    });
}

/// The one limit that the manual states. The test of clones shows its cure.
#[test]
fn a_list_from_before_the_fork_gives_out_the_same_ids_in_both_processes() {
    alone(|| {
        let (mut lists, _) = inherited();
        assert_eq!(in_child(|| lists.push()), lists.push());
    });
}

fn new_identity() -> String {
    LinkedList::new().push_back(()).to_string().split_off("3v1@".len())
}

#[test]
fn a_long_line_of_forks_neither_repeats_an_identity_nor_reaches_those_of_loaded_lists() {
    fn descend(generations: usize) -> String {
        let below = if generations > 1 { in_child(|| descend(generations - 1)) } else { "".into() };
        format!("{} {below}", new_identity())
    }

    alone(|| {
        let (first, generations) = (new_identity(), size(300, 10));
        let line = format!("{first} {}", descend(generations));
        let parse = |identity| u64::from_str_radix(identity, 16).unwrap();
        let identities = BTreeSet::from_iter(line.split_whitespace().map(parse));
        assert_eq!(identities.len(), generations + 1);
        assert!(identities.last() < Some(&(1 << 63)));
    });
}

#[test]
fn forks_that_race_with_the_first_list_have_their_own_ids() {
    let race = || {
        let all = Barrier::new(3);
        // No thread starts or ends during a fork, since std holds a lock then that a child's exit takes.
        let together = |work: fn() -> String| {
            all.wait();
            let identities = work();
            all.wait();
            identities
        };
        thread::scope(|scope| {
            let threads = [(); 2].map(|()| scope.spawn(|| together(new_identity)));
            let children = together(|| [(); 2].map(|()| in_child(new_identity)).join(" "));
            format!("{children} {}", threads.map(|thread| thread.join().unwrap()).join(" "))
        })
    };
    alone(|| {
        let rounds = Vec::from_iter((0..size(50, 3)).map(|_| in_child(race)));
        let identities = BTreeSet::from_iter(rounds.iter().flat_map(|round| round.split(' ')));
        assert_eq!(identities.len(), 4 * rounds.len());
    });
}

/// Registers hooks for `fork`, as a program may before it makes its first list.
#[allow(unsafe_code)]
fn register(before: Option<extern "C" fn()>, in_child: Option<extern "C" fn()>) {
    type Hook = Option<extern "C" fn()>;
    unsafe extern "C" {
        fn pthread_atfork(prepare: Hook, parent: Hook, child: Hook) -> std::ffi::c_int;
    }
    // SAFETY: the signature is POSIX's, and the hooks are safe functions of this program.
    assert_eq!(unsafe { pthread_atfork(before, None, in_child) }, 0);
}

#[test]
fn a_list_that_is_made_in_the_programs_own_hook_has_its_own_ids() {
    static MADE: OnceLock<String> = OnceLock::new();
    extern "C" fn make_a_list() {
        MADE.get_or_init(new_identity);
    }

    alone(|| {
        register(None, Some(make_a_list));
        let (first, from_hook) = (new_identity(), || in_child(|| MADE.get().unwrap().clone()));
        let identities = [first, from_hook(), from_hook(), new_identity()];
        assert_eq!(BTreeSet::from(identities).len(), 4);
    });
}

/// glibc lets a hook be registered during a fork, but does not call it for that fork.
#[test]
fn a_child_has_its_own_ids_if_another_thread_made_the_first_list_during_the_fork() {
    static FORKING: Barrier = Barrier::new(2);
    extern "C" fn let_the_other_thread_run() {
        FORKING.wait();
        thread::sleep(Duration::from_millis(200));
    }

    alone(|| {
        register(Some(let_the_other_thread_run), None);
        thread::spawn(|| {
            FORKING.wait();
            new_identity();
            thread::park();
        });
        assert_ne!(in_child(new_identity), new_identity());
    });
}
