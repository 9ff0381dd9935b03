//! The manual's recipes, on the hard cases that would clutter their pages.
//!
//! A test copies a recipe's code between the lines `// From PATH:` and `// End of the copy.`

mod caches;
mod lists;
mod pools;
mod text;
mod timer_wheel;

use std::fs;
use std::path::{Path, PathBuf};

/// Without what rustfmt may add or remove, and without the marks of doc comments.
fn squeezed(code: &str) -> String {
    code.replace("///", "").replace(|c: char| c.is_whitespace() || c == ',', "")
}

#[test]
#[cfg_attr(miri, ignore = "it reads files")]
fn each_copy_is_what_its_page_has() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let read = |path: &Path| fs::read_to_string(root.join(path)).unwrap();
    let here = fs::read_dir(root.join("tests/api/recipes")).unwrap();
    let elsewhere = ["tests/model/replacing/recipe.rs", "tests/formats/recovery.rs"];
    for file in here.map(|entry| entry.unwrap().path()).chain(elsewhere.map(PathBuf::from)) {
        let tests = read(&file);
        assert!(tests.contains("// From "), "{} has no copy", file.display());
        for copy in tests.split("// From ").skip(1) {
            let (page, rest) = copy.split_once(':').unwrap();
            let (code, _) = rest.split_once("// End of the copy.").unwrap();
            assert!(squeezed(&read(page.as_ref())).contains(&squeezed(code)), "{page} lacks{code}");
        }
    }
}
