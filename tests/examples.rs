//! The examples, run as a user runs them.
#![cfg(not(miri))]

#[path = "../examples/pieces/mod.rs"]
mod pieces;

use std::io::Write;
use std::process::{Command, Output, Stdio};

fn run(example: &str, arguments: &[&str], input: &[u8]) -> Output {
    run_into(Stdio::piped(), example, arguments, input)
}

fn run_into(output: Stdio, example: &str, arguments: &[&str], input: &[u8]) -> Output {
    let mut child = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--example", example, "--"])
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(output)
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // An example that refuses its arguments exits without reading.
    let _ = child.stdin.take().unwrap().write_all(input);
    child.wait_with_output().unwrap()
}

#[track_caller]
fn printed(output: Output) -> String {
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn assert_refused(output: Output, cause: &str) {
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!((output.status.code(), output.stdout.len()), (Some(1), 0), "{message}");
    assert!(message.lines().count() == 1 && message.contains(cause), "{message}");
}

/// `text` as different editors save it.
fn saved_forms(text: &str) -> [Vec<u8>; 4] {
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n\r\n"));
    let utf16 = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    [text.into(), text.replace('\n', "\r").into(), marked.into(), utf16]
}

#[test]
fn the_tour_shows_all_four_types_and_a_refused_handle() {
    let tour = printed(run("tour", &[], b""));
    assert!(tour.contains("stale handle"), "{tour}");
    assert!(tour.contains("[] [build -> fetch -> test]") && tour.contains("Some(4)"), "{tour}");
    assert!(tour.contains("bridge, 10 seconds in") && tour.contains("Some(105)"), "{tour}");
    assert!(tour.ends_with("[chorus -> verse -> bridge -> outro -> encore]\n"), "{tour}");
}

#[test]
fn lru_evicts_the_least_recently_used_key() {
    for input in saved_forms("a\nb\na\nc\na\nb\n") {
        assert_eq!(
            printed(run("lru", &["2"], &input)),
            "requests: 6\nhits: 2\nhit ratio: 33.33%\n"
        );
    }
    assert_eq!(printed(run("lru", &["2"], b"")), "requests: 0\nhits: 0\nhit ratio: 0.00%\n");
}

#[test]
fn lfu_evicts_the_least_requested_key_and_among_equals_the_oldest() {
    // `c` evicts `b` and not `a`, although `a` was requested longer ago.
    for input in saved_forms("a\na\nb\nc\na\nb\n") {
        assert_eq!(
            printed(run("lfu", &["2"], &input)),
            "requests: 6\nhits: 2\nhit ratio: 33.33%\n"
        );
    }
    // Both have two requests, so `c` evicts `b`.
    assert!(printed(run("lfu", &["2"], b"a\nb\nb\na\nc\na\na\n")).contains("hits: 4\n"));
}

#[test]
fn hit_curve_scores_every_capacity_in_the_order_given() {
    let expected = [
        "requests: 6",
        "  capacity       hits hit ratio",
        "         2          2    33.33% #################",
        "         1          0     0.00%",
        "        99          3    50.00% #########################",
    ];
    for input in saved_forms("a\nb\na\nc\na\nb\n") {
        assert!(printed(run("hit_curve", &["2,1, 99"], &input)).lines().eq(expected));
    }
    assert_refused(run("hit_curve", &["2,,3"], b""), "capacity");
}

#[test]
fn each_cache_names_what_is_wrong_with_its_input() {
    for cache in ["lru", "lfu", "hit_curve"] {
        assert_refused(run(cache, &[], b""), "usage");
        assert_refused(run(cache, &["0"], b""), "capacity");
        assert_refused(run(cache, &["many"], b""), "capacity");
        assert_refused(run(cache, &["2", "no-such-file"], b""), "cannot read no-such-file");
        assert_refused(run(cache, &["2"], b"caf\xe9\n"), "not UTF-8");
        assert_refused(run(cache, &["2"], b"\xff\xfea\0\n"), "not UTF-16LE");
    }
}

fn trace(patches: &str) -> String {
    format!("{{\"startContent\": \"né 🦀\",\n\"txns\": [{{\"patches\": [{patches}]}}]}}\n")
}

const BUFFERS: [&str; 2] = ["editor", "piece_table"];

#[test]
fn each_buffer_counts_code_points_and_prints_only_the_text() {
    for input in saved_forms(&trace(r#"[4, 0, "!"], [0, 2, "hé"], [3, 1, ""], [4, 0, "?"]"#)) {
        for buffer in BUFFERS {
            assert_eq!(printed(run(buffer, &[], &input)), "hé !?");
        }
    }
}

#[test]
fn each_buffer_replays_random_edits_as_a_vec_does() {
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut text, mut patches, mut position) = (Vec::from_iter("né 🦀".chars()), Vec::new(), 0);
    for _ in 0..3000 {
        // Stay, step back as a backspace does, or jump.
        position = [position, position - position.min(1), rng.usize(..=text.len())][rng.usize(..3)];
        let deleted = [0, 0, 0, 1, 1, 6][rng.usize(..6)].min(text.len() - position);
        let inserted = ["", "a", "é", "🦀", "日本語 e\u{301}"][rng.usize(..5)];
        text.splice(position..position + deleted, inserted.chars());
        patches.push(format!(r#"[{position}, {deleted}, "{inserted}"]"#));
        position += inserted.chars().count();
    }
    let input = trace(&patches.join(","));
    let [editor, piece_table] = BUFFERS.map(|buffer| run(buffer, &[], input.as_bytes()));
    assert_eq!(editor, piece_table);
    assert_eq!(printed(editor), String::from_iter(text));
}

#[test]
fn typing_at_the_end_of_a_piece_extends_it() {
    let mut table = pieces::PieceTable::default();
    table.insert(0, "<>");
    for (position, letter) in (1..).zip(["é", "🦀", "z", "!"]) {
        table.insert(position, letter);
    }
    table.delete(4, 1);
    assert_eq!((table.text(), table.pieces.len()), ("<é🦀z>".into(), 3));
}

#[test]
fn each_buffer_names_what_is_wrong_with_its_input() {
    for buffer in BUFFERS {
        let refuses =
            |input: &str, cause| assert_refused(run(buffer, &[], input.as_bytes()), cause);
        refuses("{", "line 1");
        refuses(&trace(r#"[-1, 0, ""]"#), "line 2");
        refuses(&trace(r#"[0, 0, ""], [5, 0, "x"]"#), "patch 2: position 5 is past the end");
        refuses(&trace(r#"[3, 2, ""]"#), "patch 1: deleting 2 at 3");
        assert_refused(run(buffer, &[], b"\x1f\x8b\x08"), "not UTF-8 text");
        assert_refused(run(buffer, &["no-such-file"], b""), "cannot read no-such-file");
        assert_refused(run(buffer, &["a", "b"], b""), &format!("usage: {buffer} [FILE]"));
    }
}

#[test]
#[cfg(target_os = "linux")]
#[allow(clippy::incompatible_msrv, reason = "the tests need a newer Rust than the library")]
fn an_output_that_is_closed_or_full_gets_a_message_and_no_panic() {
    let (caches, input) = (["lru", "lfu", "hit_curve"].map(|cache| (cache, "2")), trace(""));
    for (example, argument) in caches.into_iter().chain(BUFFERS.map(|buffer| (buffer, "-"))) {
        let (_, closed) = std::io::pipe().unwrap();
        for output in [closed.into(), std::fs::File::create("/dev/full").unwrap().into()] {
            let refusal = run_into(output, example, &[argument], input.as_bytes());
            assert_refused(refusal, &format!("{example}: cannot write the output"));
        }
    }
}
