name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      # The version is fixed, since warnings are denied and each release of Clippy adds some.
      - run: rustup default 1.95.0
      - run: .ci/run

  miri:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - run: rustup toolchain install nightly --profile minimal --component miri,rust-src
      - run: cargo +nightly miri test -p sentinel-list --all-features --lib --test api
        env:
          MIRIFLAGS: -Zmiri-disable-isolation
