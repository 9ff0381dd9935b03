# Finds and runs the oldest Rust that Cargo.toml allows. It is never put on the caller's PATH.

oldest=$(sed -n 's/^rust-version = "\(.*\)"$/\1.0/p' Cargo.toml)
oldest_from_conda=$PWD/target/rust-$oldest
# It has no std, 32-bit pointers and no 64-bit atomics.
bare_target=thumbv7em-none-eabihf

# Prints the toolchain's folder, or fails if no toolchain there can build for the bare target.
find_oldest_rust() {
    local root
    if root=$(RUSTUP_AUTO_INSTALL=0 rustup run "$oldest" rustc --print sysroot 2>/dev/null) &&
        [ -d "$root/lib/rustlib/$bare_target" ]; then
        echo "$root"
    else
        [ -e "$oldest_from_conda/complete" ] && echo "$oldest_from_conda"
    fi
}

oldest_cargo() {
    local root
    root=$(find_oldest_rust) || fail "Rust $oldest is not installed: run .ci/install"
    PATH=$root/bin:$PATH "$root/bin/cargo" "$@"
}

# conda-forge's toolchain has only the source of the bare target's library.
build_for_bare_target() {
    if [ "$(find_oldest_rust)" = "$oldest_from_conda" ]; then
        RUSTC_BOOTSTRAP=1 oldest_cargo build --target "$bare_target" -Zbuild-std=core,alloc "$@"
    else
        oldest_cargo build --target "$bare_target" "$@"
    fi
}
