# Finds and runs the oldest Rust that Cargo.toml allows. It is never put on the caller's PATH.
# It comes from conda-forge if micromamba is present, and otherwise from rustup.

oldest=$(sed -n 's/^rust-version = "\(.*\)"$/\1.0/p' Cargo.toml)
oldest_from_conda=$PWD/target/rust-$oldest
# It has no std, 32-bit pointers and no 64-bit atomics.
bare_target=thumbv7em-none-eabihf
# The RP2040 and the ESP32-C3, which also have no atomic read-modify-write instructions.
targets_without_atomics=(thumbv6m-none-eabi riscv32imc-unknown-none-elf)
bare_targets=("$bare_target" "${targets_without_atomics[@]}")
# With Linux, these take each branch of src/arena/fork.rs.
other_systems=(aarch64-apple-darwin wasm32-unknown-unknown)

# Prints the toolchain's folder, or fails if no toolchain there can build for all those targets.
find_oldest_rust() {
    local root=$oldest_from_conda parts=(src "${other_systems[@]}") part
    if has micromamba; then
        [ -e "$root/complete" ] || return 1
    else
        root=$(RUSTUP_AUTO_INSTALL=0 rustup run "$oldest" rustc --print sysroot 2>/dev/null) || return 1
        parts+=("${bare_targets[@]}")
    fi
    for part in "${parts[@]}"; do
        [ -d "$root/lib/rustlib/$part" ] || return 1
    done
    echo "$root"
}

install_oldest_rust() {
    if has micromamba; then
        echo "About to install Rust $oldest from conda-forge, in $oldest_from_conda."
        rm -rf "$oldest_from_conda"
        local packages=(rust rust-src "${other_systems[@]/#/rust-std-}")
        micromamba create --quiet --yes --prefix "$oldest_from_conda" \
            --override-channels --channel conda-forge "${packages[@]/%/=$oldest}"
        touch "$oldest_from_conda/complete"
    elif has rustup; then
        echo "About to install Rust $oldest with rustup, for: ${bare_targets[*]} ${other_systems[*]}"
        rustup toolchain install "$oldest" --profile minimal --no-self-update --component rust-src \
            "${bare_targets[@]/#/--target=}" "${other_systems[@]/#/--target=}"
    else
        fail "Installing Rust $oldest needs micromamba or rustup."
    fi
}

oldest_cargo() {
    local root
    root=$(find_oldest_rust) || fail "Rust $oldest is not installed: run .ci/install"
    PATH=$root/bin:$PATH "$root/bin/cargo" "$@"
}

# The first argument is the target. conda-forge has only the source of a bare target's library.
build_for_bare_target() {
    if has micromamba; then
        RUSTC_BOOTSTRAP=1 oldest_cargo build -Zbuild-std=core,alloc --target "$@"
    else
        oldest_cargo build --target "$@"
    fi
}
