//! Building `program.rs` as a user's crate, and running gdb on it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{fs, thread};

static CRATE: LazyLock<PathBuf> = LazyLock::new(|| {
    let library = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("debugger");
    let manifest = format!(
        r#"
        package = {{ name = "program", edition = "2024" }}
        bin = [{{ name = "program", path = {:?} }}]
        dependencies.sentinel-list.path = {library:?}
        workspace = {{}}
        "#,
        library.join("tests/debugger/program.rs")
    );
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(library.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    folder
});

#[track_caller]
fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let [printed, errors] =
        [&output.stdout, &output.stderr].map(|text| String::from_utf8_lossy(text));
    assert!(output.status.success() && !errors.contains("Python Exception"), "{printed}{errors}");
    printed.into_owned()
}

/// The path of the program, built as `"debug"` or `"release"`.
pub fn build(profile: &str) -> PathBuf {
    run(Command::new(env!("CARGO"))
        .args(["build", "--target-dir", "target"])
        .args((profile == "release").then_some("--release"))
        .current_dir(&*CRATE));
    CRATE.join("target").join(profile).join("program")
}

/// Runs one function of the program to its `pause`, and then gives gdb the commands. Returns all that
/// gdb and the program wrote.
#[track_caller]
pub fn debug(function: &str, commands: &[&str]) -> String {
    static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| build("debug"));
    let script = CRATE.join(format!("{:?}.gdb", thread::current().id()));
    let start = format!("break program::pause\nrun {function}\nup\n");
    fs::write(&script, start + &commands.join("\n") + "\n").unwrap();
    // A printer that loops must fail its test, and not stall the run.
    run(Command::new("timeout")
        .args(["--verbose", "--signal=KILL", "300", "rust-gdb", "-batch", "-nx", "-iex"])
        .arg(format!("add-auto-load-safe-path {}", PROGRAM.display()))
        .arg("-x")
        .args([&script, &*PROGRAM]))
}

/// The values in gdb's output, which are on lines such as `$1 = 42`.
pub fn values(output: &str) -> Vec<String> {
    let value = |line: &str| Some(line.strip_prefix('$')?.split_once(" = ")?.1.to_owned());
    output.lines().filter_map(value).collect()
}

/// The values that the commands print.
#[track_caller]
pub fn printed(function: &str, commands: &[&str]) -> Vec<String> {
    values(&debug(function, commands))
}
