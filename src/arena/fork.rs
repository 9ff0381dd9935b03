//! Learning that the process has forked.

/// Has the C library's `fork` call `hook` in each child and in each of its descendants, on the one thread
/// that the child has. It returns `false` on a system where it cannot.
///
/// The systems are named, since some that count as `unix` have no `pthread_atfork`. Each of these either
/// forgets the hooks of a shared library that it unloads, or does not unload the library.
#[allow(unreachable_code, unused_variables, reason = "it depends on the system")]
pub(super) fn call_in_each_child(hook: extern "C" fn()) -> bool {
    #[cfg(all(
        not(miri),
        any(
            target_os = "linux",
            target_os = "android",
            target_os = "macos",
            target_os = "freebsd",
            target_os = "openbsd",
            target_os = "illumos",
            target_os = "solaris",
        )
    ))]
    {
        type Hook = Option<extern "C" fn()>;
        unsafe extern "C" {
            fn pthread_atfork(prepare: Hook, parent: Hook, child: Hook) -> core::ffi::c_int;
        }
        // SAFETY: the signature is POSIX's, in which a hook may be null. `hook` is a safe function that
        // cannot unwind, and these systems call it only while its code is loaded.
        let error = unsafe { pthread_atfork(None, None, Some(hook)) };
        assert!(error == 0, "there is no memory to register a hook for `fork`");
        return true;
    }
    false
}
