//! Building `program.rs` and `plugin.rs` as a user's crate, and running gdb on it.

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
        lib = {{ name = "plugin", path = {:?}, crate-type = ["cdylib"] }}
        dependencies.sentinel-list.path = {library:?}
        workspace = {{}}
        "#,
        library.join("tests/debugger/program.rs"),
        library.join("tests/debugger/plugin.rs")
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

static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| build("debug"));

/// Runs one function of the program to its `pause`, and then gives gdb the commands. Returns all that
/// gdb and the program wrote.
#[track_caller]
pub fn debug(function: &str, commands: &[&str]) -> String {
    gdb(&PROGRAM, &format!("break program::pause\nrun {function}"), commands)
}

/// The same for the plugin.
#[track_caller]
pub fn debug_plugin(commands: &[&str]) -> String {
    let python = run(Command::new("python3").args(["-c", "import sys; print(sys.executable)"]));
    let plugin = PROGRAM.with_file_name("libplugin.so");
    let load = format!("import ctypes; ctypes.CDLL({plugin:?}).make_a_list()");
    let start = format!("set breakpoint pending on\nbreak plugin::pause\nrun -c '{load}'");
    gdb(Path::new(python.trim()), &start, commands)
}

#[track_caller]
fn gdb(program: &Path, start: &str, commands: &[&str]) -> String {
    let script = CRATE.join(format!("{:?}.gdb", thread::current().id()));
    fs::write(&script, format!("{start}\nup\n{}\n", commands.join("\n"))).unwrap();
    // A printer that loops must fail its test, and not stall the run.
    run(Command::new("timeout")
        .args(["--verbose", "--signal=KILL", "300", "rust-gdb", "-batch", "-nx", "-iex"])
        .arg(format!("add-auto-load-safe-path {}", CRATE.display()))
        .arg("-x")
        .args([&script, program]))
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
