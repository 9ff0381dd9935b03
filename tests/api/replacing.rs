//! Searching a range for runs, and the guide's recipe that replaces them all.

use std::cell::Cell;
use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::ops::{Range, RangeBounds, RangeInclusive};

use fastrand::Rng;
use sentinel_list::{Handle, LinkedList, RankedList};

use crate::support::{Noting, size};

include!("../model/replacing/recipe.rs");

mod ranked {
    use sentinel_list::RankedList as LinkedList;

    use super::*;

    include!("../model/replacing/recipe.rs");

    pub const REPLACE_ALL: fn(&mut LinkedList<u8>, Bounds, &[u8], &[u8]) = replace_all;
}

type Bounds = (Bound<Handle>, Bound<Handle>);

/// Every text of two letters that is up to `len` long.
fn texts(len: usize) -> impl Iterator<Item = Vec<u32>> {
    (0..=len)
        .flat_map(|len| (0..1 << len).map(move |bits| (0..len).map(|at| bits >> at & 1).collect()))
}

fn naive_runs(mut entries: &[(Handle, &u32)], needle: &[u32]) -> Vec<RangeInclusive<Handle>> {
    let mut runs = Vec::new();
    while let Some(window @ [(first, _), ..]) = entries.get(..needle.len()) {
        let is_match = window.iter().map(|(_, value)| *value).eq(needle);
        runs.extend(is_match.then(|| *first..=window[window.len() - 1].0));
        entries = &entries[if is_match { window.len() } else { 1 }..];
    }
    runs
}

#[test]
fn a_search_finds_the_windows_of_its_range_for_every_text_needle_and_pair_of_bounds() {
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

                let expected = entries.as_deref().map(|entries| naive_runs(entries, &needle));
                let runs = list.matches_in(range, &needle).map(Vec::from_iter);
                assert_eq!(runs, expected.map_err(|error| *error));
            }
        }
    }
}

/// A text, a run to look for, and its replacement. Two letters make many matches that overlap.
fn random_cases() -> impl Iterator<Item = [String; 3]> {
    let mut rng = Rng::with_seed(1);
    let mut text = move |len| String::from_iter((0..rng.usize(len)).map(|_| rng.char('a'..='b')));
    (0..size(5000, 10)).map(move |_| [0..20, 1..5, 0..5].map(&mut text))
}

/// Every way to write the positions `start..end` as a range of handles.
fn spellings(list: &LinkedList<u8>, Range { start, end }: Range<usize>) -> Vec<Bounds> {
    let before = |at: usize| at.checked_sub(1).and_then(|at| list.handle_at(at));
    let starts =
        [list.handle_at(start).map(Included), Some(before(start).map_or(Unbounded, Excluded))];
    let ends = [before(end).map(Included), Some(list.handle_at(end).map_or(Unbounded, Excluded))];
    let pairs =
        starts.into_iter().flatten().flat_map(|a| ends.into_iter().flatten().map(move |b| (a, b)));
    // An empty selection has no first or last element to include.
    pairs.filter(|pair| start < end || !matches!(pair, (Included(_), Included(_)))).collect()
}

#[track_caller]
fn assert_replaces_as_str_does([text, old, new]: [&str; 3], selection: Range<usize>) {
    let mut expected = String::from(text);
    expected.replace_range(selection.clone(), &text[selection.clone()].replace(old, new));
    let original = LinkedList::from_iter(text.bytes());
    for range in spellings(&original, selection) {
        let (mut list, mut ranked) = (original.clone(), RankedList::from(original.clone()));
        replace_all(&mut list, range, old.as_bytes(), new.as_bytes());
        ranked::REPLACE_ALL(&mut ranked, range, old.as_bytes(), new.as_bytes());
        assert_eq!(list, expected.as_bytes(), "{old} to {new} in {text}, within {range:?}");
        assert_eq!(ranked, list);
    }
}

#[test]
fn the_recipe_agrees_with_str_replace() {
    let chosen = [["abb", "ab", "a"], ["aba", "a", "aa"], ["abab", "ab", ""], ["aaa", "aa", "b"]];
    let mut rng = Rng::with_seed(2);
    for [text, old, new] in
        chosen.map(|case| case.map(String::from)).into_iter().chain(random_cases())
    {
        let start = rng.usize(..=text.len());
        for selection in [0..text.len(), start..rng.usize(start..=text.len())] {
            assert_replaces_as_str_does([&text, &old, &new], selection);
        }
    }
}

/// The selections start and end on a match, inside one, beside one, and between two adjacent ones.
#[test]
fn the_recipe_agrees_with_str_replace_wherever_the_selection_ends() {
    let text = &"ab-ab-abab"[..size(10, 3)];
    for (start, end) in (0..=text.len()).flat_map(|end| (0..=end).map(move |start| (start, end))) {
        for new in ["", "abab"] {
            assert_replaces_as_str_does([text, "ab", new], start..end);
        }
    }
}

#[test]
fn a_selection_that_is_held_by_its_neighbours_can_be_emptied_and_used_again() {
    let mut list = LinkedList::from([0, 1, 1, 0]);
    let selection = (Excluded(list.front_handle().unwrap()), Excluded(list.back_handle().unwrap()));
    for new in [&[][..], &[2]] {
        replace_all(&mut list, selection, &[1], new);
        assert_eq!(list, [0, 0]);
    }
}

#[test]
fn the_recipe_changes_nothing_if_it_looks_for_nothing() {
    let mut list = LinkedList::from([1, 2]);
    replace_all(&mut list, .., &[], &[3]);
    assert_eq!(list, [1, 2]);
}

#[test]
fn replacing_every_run_makes_a_linear_number_of_comparisons() {
    #[derive(Clone)]
    struct Counted<'a>(usize, &'a Cell<usize>);

    impl PartialEq for Counted<'_> {
        fn eq(&self, other: &Self) -> bool {
            self.1.set(self.1.get() + 1);
            self.0 == other.0
        }
    }

    type Replace = for<'a> fn(&mut LinkedList<Counted<'a>>, &[Counted<'a>], &[Counted<'a>]);
    let by_the_recipe: Replace = |list, old, new| replace_all(list, .., old, new);
    let by_searching_again: Replace = |list, old, new| {
        let mut next = list.front_handle();
        while let Some(run) = next.and_then(|start| list.find_sequence_in(start.., old).unwrap()) {
            next = list.next_handle(*run.end());
            new.iter()
                .for_each(|value| _ = list.insert_before(*run.start(), value.clone()).unwrap());
            list.drain(run).unwrap();
        }
    };
    let comparisons = |len: usize, replace: Replace| {
        let count = Cell::new(0);
        let [old, new] = [[3, 4], [7, 7]].map(|run| run.map(|digit| Counted(digit, &count)));
        let mut list = LinkedList::from_iter((0..len).map(|at| Counted(at % 10, &count)));
        replace(&mut list, &old, &new);
        assert_eq!(list.iter().filter(|digit| digit.0 == 7).count(), len / 10 * 3);
        count.get()
    };
    // One for each element, and one for each search to prepare its needle.
    for len in [size(1000, 10), size(10_000, 100)] {
        assert_eq!(comparisons(len, by_the_recipe), len + 1);
        assert_eq!(comparisons(len, by_searching_again), len + len / 10 + 1);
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

#[test]
fn matches_are_found_one_at_a_time_and_stay_ended() {
    let last_compared = Cell::new(0);
    let list = LinkedList::from_iter((0..7).map(|number| Noting(10 + number, &last_compared)));
    let needle = [0; 3].map(|number| Noting(number, &last_compared));
    let mut runs = list.matches_in(.., &needle).unwrap();
    assert_eq!(last_compared.get(), 0);
    let mut next = || (runs.next().is_some(), last_compared.get());
    assert_eq!(
        [next(), next(), next(), next()],
        [(true, 12), (true, 15), (false, 16), (false, 16)]
    );
}
