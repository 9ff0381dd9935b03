//! Searching from a handle, and the guide's recipe that replaces every run.

use std::cell::Cell;
use std::ops::Bound::{Excluded, Included, Unbounded};

use fastrand::Rng;
use sentinel_list::{LinkedList, RankedList};

use crate::support::{Noting, size};

include!("replacing/recipe.rs");

mod ranked {
    use sentinel_list::RankedList as LinkedList;

    include!("replacing/recipe.rs");

    pub const REPLACE_ALL: fn(&mut LinkedList<u8>, &[u8], &[u8]) = replace_all;
}

/// Every text of two letters that is up to `len` long.
fn texts(len: usize) -> impl Iterator<Item = Vec<u32>> {
    (0..=len)
        .flat_map(|len| (0..1 << len).map(move |bits| (0..len).map(|at| bits >> at & 1).collect()))
}

#[test]
fn a_search_finds_the_first_window_of_its_range_for_every_text_needle_and_pair_of_bounds() {
    for text in texts(size(5, 1)) {
        let mut list = LinkedList::from_iter(text);
        let (stale, foreign) = (list.push_back(0), LinkedList::new().push_back(0));
        list.pop_back();
        let handles = list.handles().chain([stale, foreign]);
        let bounds =
            Vec::from_iter(handles.flat_map(|at| [Included(at), Excluded(at)]).chain([Unbounded]));
        for range in bounds.iter().flat_map(|&start| bounds.iter().map(move |&end| (start, end))) {
            // The model tests compare `range_entries` itself with a `Vec`.
            let entries = list.range_entries(range).map(Vec::from_iter);
            for needle in texts(size(3, 1)) {
                let expected = entries.as_ref().map_err(|error| *error).map(|entries| {
                    let mut runs = entries.windows(needle.len().max(1));
                    let run = runs.find(|run| run.iter().map(|(_, value)| *value).eq(&needle))?;
                    Some(run[0].0..=run[run.len() - 1].0)
                });
                assert_eq!(list.find_sequence_in(range, &needle), expected);
            }
        }
    }
}

#[test]
fn the_recipe_is_tested_as_the_guide_has_it() {
    assert!(include_str!("../../docs/guide.md").contains(include_str!("replacing/recipe.rs")));
}

/// A text, a run to look for, and its replacement. Two letters make many matches that overlap.
fn random_cases() -> impl Iterator<Item = [String; 3]> {
    let mut rng = Rng::with_seed(1);
    let mut text = move |len| String::from_iter((0..rng.usize(len)).map(|_| rng.char('a'..='b')));
    (0..size(5000, 10)).map(move |_| [0..20, 1..5, 0..5].map(&mut text))
}

#[test]
fn the_recipe_agrees_with_str_replace() {
    let chosen = [["abb", "ab", "a"], ["aba", "a", "aa"], ["abab", "ab", ""], ["aaa", "aa", "b"]];
    for [text, old, new] in
        chosen.map(|case| case.map(String::from)).into_iter().chain(random_cases())
    {
        let mut list = LinkedList::from_iter(text.bytes());
        let mut ranked = RankedList::from_iter(text.bytes());
        replace_all(&mut list, old.as_bytes(), new.as_bytes());
        ranked::REPLACE_ALL(&mut ranked, old.as_bytes(), new.as_bytes());
        assert_eq!(list, text.replace(&old, &new).as_bytes(), "{old} to {new} in {text}");
        assert_eq!(ranked, list);
    }
}

#[test]
fn the_recipe_changes_nothing_if_it_looks_for_nothing() {
    let mut list = LinkedList::from([1, 2]);
    replace_all(&mut list, &[], &[3]);
    assert_eq!(list, [1, 2]);
}

#[test]
fn the_recipe_makes_a_linear_number_of_comparisons() {
    #[derive(Clone)]
    struct Counted<'a>(usize, &'a Cell<usize>);

    impl PartialEq for Counted<'_> {
        fn eq(&self, other: &Self) -> bool {
            self.1.set(self.1.get() + 1);
            self.0 == other.0
        }
    }

    let comparisons = |len: usize| {
        let count = Cell::new(0);
        let [old, new] = [[3, 4], [7, 7]].map(|run| run.map(|digit| Counted(digit, &count)));
        let mut list = LinkedList::from_iter((0..len).map(|at| Counted(at % 10, &count)));
        replace_all(&mut list, &old, &new);
        assert_eq!(list.iter().filter(|digit| digit.0 == 7).count(), len / 10 * 3);
        count.get()
    };
    // One for each element, and one for each search to prepare its needle.
    for len in [size(1000, 10), size(10_000, 100)] {
        assert_eq!(comparisons(len), len + len / 10 + 1);
    }
}

/// The guide says how to step back. With a shorter replacement, the loop must end.
#[test]
fn stepping_back_lets_a_replacement_form_a_new_match() {
    for [mut text, old, new] in random_cases().filter(|[_, old, new]| new.len() < old.len()) {
        let mut list = LinkedList::from_iter(text.bytes());
        let mut next = list.front_handle();
        while let Some(run) =
            next.and_then(|at| list.find_sequence_in(at.., old.as_bytes()).unwrap())
        {
            let earlier = list.range_entries(..*run.start()).unwrap().nth_back(old.len() - 1);
            let earlier = earlier.map(|(handle, _)| handle);
            new.bytes().for_each(|byte| _ = list.insert_before(*run.start(), byte).unwrap());
            list.drain(run).unwrap();
            next = earlier.or(list.front_handle());
        }
        while text.contains(&old) {
            text = text.replacen(&old, &new, 1);
        }
        assert_eq!(list, text.as_bytes());
    }
}

#[test]
fn a_search_compares_no_element_after_the_run() {
    let last_compared = Cell::new(0);
    let list = LinkedList::from_iter((0..8).map(|number| Noting(number, &last_compared)));
    let [from, to] = [2, 4].map(|at| list.handle_at(at).unwrap());
    let needle = [0; 3].map(|number| Noting(number, &last_compared));
    assert_eq!(list.find_sequence_in(from.., &needle), Ok(Some(from..=to)));
    assert_eq!(last_compared.get(), 4);
}
