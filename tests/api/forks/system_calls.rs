//! The system calls that making a list needs, under a seccomp filter that kills the process for any other.

use std::env::consts::ARCH;

use libc::*;
use seccompiler::{BpfProgram, SeccompAction, SeccompFilter};

use super::{AllTypes, alone, in_child, inherited, on_new_thread};

const MEMORY: &[c_long] = &[SYS_brk, SYS_madvise, SYS_mmap, SYS_mprotect, SYS_mremap, SYS_munmap];

/// What the test needs in order to add a filter, to answer, and to end a thread or a process.
const TEST: &[c_long] = &[
    SYS_prctl,
    SYS_seccomp,
    SYS_sendto,
    SYS_write,
    SYS_futex,
    SYS_rt_sigprocmask,
    SYS_sigaltstack,
    SYS_exit,
    SYS_exit_group,
];

fn allow_only(calls: &[c_long]) {
    let rules = [MEMORY, TEST, calls].concat().into_iter().map(|call| (call, Vec::new())).collect();
    let (others, these) = (SeccompAction::KillProcess, SeccompAction::Allow);
    let filter = SeccompFilter::new(rules, others, these, ARCH.try_into().unwrap()).unwrap();
    seccompiler::apply_filter(&BpfProgram::try_from(filter).unwrap()).unwrap();
}

fn make_lists_under_a_filter() -> String {
    allow_only(&[SYS_getrandom, SYS_clock_gettime]);
    let (lists, ids) = inherited();

    allow_only(&[]);
    for _ in 0..1000 {
        assert_eq!(AllTypes::default().accepts(&ids), [false; 5]);
        let mut copy = lists.clone();
        assert_eq!(copy.accepts(&ids), [true; 5]);
        copy.compact();
        assert_eq!(copy.accepts(&ids), [false; 5]);
    }
    #[cfg(feature = "keep-handles")]
    {
        let loaded = serde_json::from_str::<AllTypes>(&serde_json::to_string(&lists).unwrap());
        assert_eq!(loaded.unwrap().accepts(&ids), [true; 5]);
    }
    ids
}

#[test]
fn a_threads_first_list_needs_randomness_and_the_clock_and_the_rest_only_memory() {
    // The second thread is in a process that has made lists.
    alone(|| _ = [(); 2].map(|()| on_new_thread(make_lists_under_a_filter)));
}

#[test]
fn the_first_list_after_a_fork_needs_no_more_than_a_threads_first() {
    alone(|| {
        in_child(make_lists_under_a_filter);
        drop(inherited());
        in_child(make_lists_under_a_filter);
    });
}
