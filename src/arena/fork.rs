//! Noticing that the process has forked, with nothing registered in it.

/// A value that stays the same on one thread, and differs on that thread's copy in the child of a `fork`.
pub(super) type Mark = u32;

/// The id of the thread's CPU clock. Asking for the process id would be a system call, whereas glibc
/// and musl work this out from the thread id that they keep.
#[cfg(all(target_os = "linux", not(miri)))]
#[inline]
pub(super) fn mark() -> Option<Mark> {
    use core::ffi::c_int;
    use std::os::unix::thread::RawPthread;

    unsafe extern "C" {
        fn pthread_self() -> RawPthread;
        fn pthread_getcpuclockid(thread: RawPthread, clock: *mut c_int) -> c_int;
    }
    let mut clock = 0;
    // SAFETY: the signatures are POSIX's, and `clockid_t` is an `int` on Linux. The thread is
    // running, which also rules out the call's one error, and `clock` can be written.
    unsafe { pthread_getcpuclockid(pthread_self(), &mut clock) };
    Some(clock as Mark)
}

/// The process id, or `None` on a system that is not known to fork. Some of those panic when they are asked.
///
/// Android is here because its older versions take a lock to find a thread's clock.
#[cfg(not(all(target_os = "linux", not(miri))))]
#[inline]
pub(super) fn mark() -> Option<Mark> {
    let can_fork = cfg!(any(
        target_os = "android",
        target_os = "macos",
        target_os = "freebsd",
        target_os = "netbsd",
        target_os = "openbsd",
        target_os = "illumos",
        target_os = "solaris",
    ));
    (can_fork && !cfg!(miri)).then(std::process::id)
}
