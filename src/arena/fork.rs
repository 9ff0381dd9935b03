//! Learning that the process has forked.

/// Has the C library call `before` ahead of each `fork`, and `in_child` in the child, both on the thread that
/// forks. The child inherits the hooks. It returns `false` on a system where it cannot.
///
/// The systems are named, since some that count as `unix` have no `pthread_atfork`. Each of these either
/// forgets the hooks of a shared library that it unloads, or does not unload the library.
#[allow(unreachable_code, unused_variables, reason = "it depends on the system")]
pub(super) fn register_hooks(before: extern "C" fn(), in_child: extern "C" fn()) -> bool {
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
        // SAFETY: the signature is POSIX's, in which a hook may be null. The hooks are safe functions
        // that cannot unwind, and these systems call them only while their code is loaded.
        let error = unsafe { pthread_atfork(Some(before), None, Some(in_child)) };
        assert!(error == 0, "there is no memory to register a hook for `fork`");
        return true;
    }
    false
}
