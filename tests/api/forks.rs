//! Ids that pass between the processes that `fork` makes.
#![cfg(all(feature = "std", any(target_os = "linux", target_os = "macos"), not(miri)))]
#![allow(unsafe_code, reason = "it calls the C library")]

#[cfg(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")))]
mod system_calls;

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::io::{Read, Write};
use std::os::unix::net::UnixStream;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Barrier, OnceLock};
use std::time::Duration;
use std::{mem, thread};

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

type Fork = unsafe extern "C" fn() -> libc::pid_t;

/// Forks, and returns what `work` returns in the child.
fn in_child(work: impl FnOnce() -> String) -> String {
    in_child_of(libc::fork, work)
}

fn in_child_of(fork: Fork, work: impl FnOnce() -> String) -> String {
    let (mut ours, mut theirs) = UnixStream::pair().unwrap();
    // SAFETY: the test is alone in its process, so no other thread holds a lock that the child takes.
    let child = unsafe { fork() };
    assert!(child >= 0, "the fork failed");
    if child == 0 {
        let reply = || theirs.write_all(work().as_bytes()).unwrap();
        let failed = panic::catch_unwind(AssertUnwindSafe(reply)).is_err();
        // SAFETY: it has no conditions.
        unsafe { libc::_exit(failed.into()) };
    }
    drop(theirs);
    let (mut reply, mut status) = (String::new(), 0);
    ours.read_to_string(&mut reply).unwrap();
    // SAFETY: `status` can be written.
    assert_eq!(unsafe { libc::waitpid(child, &mut status, 0) }, child);
    assert_eq!(status, 0, "the child failed");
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

    fn compact(&mut self) {
        self.list.compact();
        self.ranked.compact();
        self.weighted.compact();
        self.pool.compact();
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
                lists.compact();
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

/// The manual states this limit. The test of clones shows its cure.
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
        // No thread starts or ends during a fork, since the child would inherit a lock that std holds then.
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

/// `_Fork` runs no hooks.
#[test]
fn a_child_of_a_fork_without_hooks_has_its_own_ids() {
    // SAFETY: the name ends with a zero.
    let address = unsafe { libc::dlsym(libc::RTLD_DEFAULT, c"_Fork".as_ptr()) };
    // SAFETY: `_Fork` has the signature of `fork`, and a null pointer becomes `None`.
    let Some(fork) = (unsafe { mem::transmute::<*mut libc::c_void, Option<Fork>>(address) }) else {
        return eprintln!("Skipped: this C library has no `_Fork`.");
    };
    alone(|| {
        let child = || in_child_of(fork, new_identity);
        assert_all_differ([new_identity(), child(), child(), new_identity()]);
    });
}

#[track_caller]
fn assert_all_differ<const N: usize>(identities: [String; N]) {
    assert_eq!(BTreeSet::from_iter(&identities).len(), N, "{identities:?}");
}

type Hook = Option<unsafe extern "C" fn()>;

/// Registers hooks for `fork`, as a program may before it makes its first list.
fn register(before: Hook, in_parent: Hook, in_child: Hook) {
    // SAFETY: the hooks are safe functions of this program.
    assert_eq!(unsafe { libc::pthread_atfork(before, in_parent, in_child) }, 0);
}

#[test]
fn a_list_that_is_made_in_the_programs_own_hook_has_its_own_ids() {
    static MADE: OnceLock<String> = OnceLock::new();
    extern "C" fn make_a_list() {
        MADE.get_or_init(new_identity);
    }

    alone(|| {
        register(None, None, Some(make_a_list));
        let (first, from_hook) = (new_identity(), || in_child(|| MADE.get().unwrap().clone()));
        assert_all_differ([first, from_hook(), from_hook(), new_identity()]);
    });
}

/// It forks twice, with a list made in each of the chosen hooks, and after each fork in both processes.
fn assert_no_identity_repeats(hooks: [bool; 3], makes_a_list_first: bool) {
    thread_local!(static MADE: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });
    extern "C" fn make_a_list() {
        MADE.with_borrow_mut(|made| made.push(new_identity()));
    }

    let [before, in_parent, after] = hooks.map(|is_chosen| is_chosen.then_some(make_a_list as _));
    register(before, in_parent, after);
    if makes_a_list_first {
        make_a_list();
    }
    let mut all = Vec::new();
    for _ in 0..2 {
        let inherited = MADE.with_borrow(Vec::len) + usize::from(hooks[0]);
        let of_child = in_child(|| {
            make_a_list();
            MADE.take()[inherited..].join(" ")
        });
        all.extend(of_child.split(' ').map(String::from));
        make_a_list();
    }
    all.extend(MADE.take());
    assert_eq!(BTreeSet::from_iter(&all).len(), all.len(), "{hooks:?}: {all:?}");
}

#[test]
fn a_child_has_its_own_ids_if_the_first_list_was_made_in_the_hook_before_the_fork() {
    alone(|| assert_no_identity_repeats([true, false, false], false));
}

#[test]
fn lists_that_are_made_in_the_hooks_before_and_after_a_fork_have_their_own_ids() {
    alone(|| assert_no_identity_repeats([true, false, true], true));
}

#[test]
fn no_identity_repeats_whichever_hooks_make_lists() {
    alone(|| {
        for choices in 0..16 {
            let [first, hooks @ ..] = [1, 2, 4, 8].map(|bit| choices & bit != 0);
            in_child(|| {
                assert_no_identity_repeats(hooks, first);
                String::new()
            });
        }
    });
}

#[test]
fn a_child_has_its_own_ids_if_another_thread_made_the_first_list_during_the_fork() {
    static FORKING: Barrier = Barrier::new(2);
    extern "C" fn let_the_other_thread_run() {
        FORKING.wait();
        thread::sleep(Duration::from_millis(200));
    }

    alone(|| {
        register(Some(let_the_other_thread_run), None, None);
        thread::spawn(|| {
            FORKING.wait();
            new_identity();
            thread::park();
        });
        assert_ne!(in_child(new_identity), new_identity());
    });
}
