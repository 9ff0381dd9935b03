//! What `rust-gdb` prints for each type, in a crate that depends on this one.
//!
//! These tests need gdb, so they run only when asked for: `cargo test --test debugger -- --ignored`.

mod session;

use session::{debug, debug_plugin, printed, values};

const MARK: &str = "<not initialised, or being edited>";

#[test]
#[ignore = "it needs gdb"]
fn each_type_is_shown_in_list_order() {
    assert_eq!(
        printed(
            "each_type",
            &["p list", "p ranked", "p weighted", "p pool", "p shared", "p mutable"]
        ),
        [
            "LinkedList(size=3) = {1, 2, 3}",
            r#"RankedList(size=3) = {"a", "b", "c"}"#,
            r#"WeightedList(size=2) = {["title"] = 40, ["photo"] = 300}"#,
            "Pool(lists=3) = {[4v1] = List(size=2) = {1, 2}, [5v1] = List(size=0), \
             [3v3] = List(size=1) = {3}}",
            "List(size=2) = {1, 2}",
            "List(size=1) = {3}",
        ]
    );
}

#[test]
#[ignore = "it needs gdb"]
fn an_id_is_shown_as_the_program_displays_it() {
    let output = debug("ids", &["p handle", "p id", "p short"]);
    let shown = values(&output);
    assert_eq!(shown.len(), 3, "{output}");
    for id in shown {
        assert!(output.lines().any(|line| line == id), "{output}");
    }
}

#[test]
#[ignore = "it needs gdb"]
fn values_of_any_layout_are_shown_by_their_own_printers() {
    let shown =
        printed("other_values", &["p empty", "p units", "p/d aligned", "p nested", "p from_std"]);
    assert_eq!(
        shown[..4],
        [
            "LinkedList(size=0)",
            "LinkedList(size=2) = {(), ()}",
            "LinkedList(size=2) = {program::other_values::Aligned (1), \
             program::other_values::Aligned (2)}",
            r#"Vec(size=1) = {LinkedList(size=1) = {LinkedList(size=1) = {"a"}}}"#,
        ]
    );
    assert!(shown[4].starts_with("alloc::collections::linked_list::"), "{}", shown[4]);
}

#[test]
#[ignore = "it needs gdb"]
fn a_long_list_is_walked_only_as_far_as_it_is_shown() {
    let count_calls = "python import sys; calls = []; sys.setprofile(lambda *_: calls.append(0))";
    let print_count = "python gdb.execute(f'p {len(calls)}')";
    let commands = ["set print elements 3", count_calls, "p list", "p pool", print_count];
    let [list, pool, calls] = printed("a_million", &commands).try_into().unwrap();
    assert_eq!(list, "LinkedList(size=1000000) = {0, 1, 2...}");
    assert_eq!(pool, "Pool(lists=1) = {[3v1] = List(size=1000000) = {0, 1, 2...}}");
    assert!(calls.parse::<u32>().unwrap() < 10_000, "{calls} calls in Python");
}

#[test]
#[ignore = "it needs gdb"]
fn at_each_step_of_an_edit_a_list_is_shown_whole_or_marked() {
    let watch = ["set $list = &list", "set $done = &done"];
    let step_through = ["while !*$done", "p *$list", "step", "end"];
    let mut shown = printed("an_edit", &[&watch[..], &step_through].concat());
    shown.dedup();
    let [before, during @ .., after] = &shown[..] else { panic!("{shown:#?}") };
    assert_eq!(before, "LinkedList(size=3) = {1, 2, 3}");
    assert!(!during.is_empty() && during.iter().all(|list| list.contains(MARK)), "{shown:#?}");
    assert_eq!(after, "LinkedList(size=3) = {3, 1, 2}");
}

#[test]
#[ignore = "it needs gdb"]
fn a_walk_stops_at_a_wrong_length_or_a_slot_that_is_not_there() {
    let commands = [
        "set var list.arena.0.nodes.num_elems = 4",
        "p list",
        "set var list.arena.0.nodes.num_elems = 6",
        "p list",
        "set var list.arena.0.nodes.num_elems = 4000000000",
        "p list",
        "set var ranked.list.arena.0.nodes.slots.len = 6",
        "p ranked",
        "set var weighted.weights.of_slot.len = 4",
        "p weighted",
    ];
    assert_eq!(
        printed("each_type", &commands),
        [
            format!("LinkedList(size=2) = {{1, 2, {MARK}}}"),
            format!("LinkedList(size=4) = {{1, 2, 3, {MARK}}}"),
            MARK.to_owned(),
            format!("RankedList(size=3) = {{{MARK}}}"),
            format!("WeightedList(size=2) = {{[...] = {MARK}}}"),
        ]
    );
}

#[test]
#[ignore = "it needs gdb"]
fn memory_that_holds_no_list_is_shown_as_one_short_message() {
    for byte in [0x00, 0x01, 0xff] {
        let commands = ["list", "ranked", "weighted", "pool", "shared"].map(|name| {
            format!(
                "python it = gdb.parse_and_eval('{name}')\n\
                 python gdb.selected_inferior().write_memory(it.address, bytes([{byte}] * it.type.sizeof))\n\
                 p {name}"
            )
        });
        assert_eq!(printed("each_type", &commands.each_ref().map(String::as_str)), [MARK; 5]);
    }
}

#[test]
#[ignore = "it needs gdb"]
fn only_a_program_with_debug_info_holds_the_script() {
    let holds_script = |profile| {
        let program = std::fs::read(session::build(profile)).unwrap();
        String::from_utf8_lossy(&program).contains("register_sentinel_list_printers")
    };
    assert_eq!((holds_script("debug"), holds_script("release")), (true, false));
}

#[test]
#[ignore = "it needs gdb"]
fn a_cdylib_has_printers_only_once_the_script_is_sourced() {
    let source = concat!("source ", env!("CARGO_MANIFEST_DIR"), "/src/integrations/gdb.py");
    let shown = values(&debug_plugin(&["p list", source, "p list"]));
    assert!(shown[0].contains("arena"), "{shown:?}");
    assert_eq!(shown[1], "LinkedList(size=3) = {1, 2, 3}");
}
