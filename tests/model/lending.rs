//! Checks on what iterators and look-ups lend.

use std::collections::VecDeque;
use std::fmt::Debug;
use std::ops::IndexMut;
use std::vec::Vec;

use super::choice::{below, extra, flip};
use super::item::{Data, Item};
use crate::ShortHandle;

/// Checks the size hint, then takes the item at one end of `iter` and of `expected`.
pub fn take_one<I: DoubleEndedIterator, E>(
    iter: &mut I,
    expected: &mut VecDeque<E>,
    from_back: bool,
) -> (Option<I::Item>, Option<E>) {
    let (least, most) = iter.size_hint();
    assert!(least <= expected.len() && Some(expected.len()) <= most);
    match from_back {
        true => (iter.next_back(), expected.pop_back()),
        false => (iter.next(), expected.pop_front()),
    }
}

/// Takes `count` items from either end of `iter`, and compares each, and each size hint, with
/// `expected`. Returns the items, so that mutable references stay alive together.
pub fn take<I: DoubleEndedIterator, E: PartialEq + Debug>(
    iter: &mut I,
    expected: &mut VecDeque<E>,
    count: usize,
    view: impl Fn(&I::Item) -> E,
) -> Vec<I::Item> {
    let mut taken = Vec::new();
    for _ in 0..count {
        let (item, wanted) = take_one(iter, expected, !expected.is_empty() && flip());
        assert_eq!(item.as_ref().map(&view), wanted);
        taken.extend(item);
    }
    taken
}

/// [Takes](take) every item, and checks that both ends then stay finished.
pub fn take_all<I: DoubleEndedIterator, E: PartialEq + Debug>(
    mut iter: I,
    expected: impl IntoIterator<Item = E>,
    view: impl Fn(&I::Item) -> E,
) -> Vec<I::Item> {
    let mut expected = VecDeque::from_iter(expected);
    let count = expected.len() + 2;
    let taken = take(&mut iter, &mut expected, count, view);
    assert!(iter.next_back().is_none());
    assert_eq!(iter.size_hint(), (0, Some(0)));
    taken
}

/// Skips any distance from either end, twice, and then counts what is left or takes it.
fn skip_through<I: DoubleEndedIterator, E: PartialEq + Debug>(
    mut iter: I,
    expected: impl IntoIterator<Item = E>,
    view: impl Fn(&I::Item) -> E,
) -> Vec<I::Item> {
    let mut expected = Vec::from_iter(expected).into_iter();
    let mut taken = Vec::new();
    for _ in 0..2 + extra(3) {
        let n = below(expected.len() + 2).wrapping_sub(1);
        let (item, wanted) = match flip() {
            true => (iter.nth_back(n), expected.nth_back(n)),
            false => (iter.nth(n), expected.nth(n)),
        };
        assert_eq!(item.as_ref().map(&view), wanted);
        taken.extend(item);
    }
    if flip() {
        assert_eq!(iter.count(), expected.len());
    } else {
        taken.extend(take_all(iter, expected, view));
    }
    taken
}

/// Runs through the iterator [by steps](take_all) or [by skips](skip_through).
pub fn traverse<I: DoubleEndedIterator, E: PartialEq + Debug>(
    iter: I,
    expected: impl IntoIterator<Item = E>,
    view: impl Fn(&I::Item) -> E,
) -> Vec<I::Item> {
    if flip() { skip_through(iter, expected, view) } else { take_all(iter, expected, view) }
}

/// Writes through all the references, and leaves the values as they were.
pub fn write_through(mut lent: Vec<&mut Item>) {
    for _ in 0..2 {
        let half = lent.len() / 2;
        let (front, back) = lent.split_at_mut(half);
        front.iter_mut().zip(back).for_each(|(a, b)| std::mem::swap(*a, *b));
    }
}

/// The data behind what a look-up returned.
pub fn seen(item: Option<impl std::ops::Deref<Target = Item>>) -> Option<Data> {
    item.map(|item| item.data())
}

/// Checks that indexing with `short` lends the item that has `data`. The API tests see the panics.
pub fn assert_indexes(
    list: &mut impl IndexMut<ShortHandle, Output = Item>,
    short: ShortHandle,
    data: Option<Data>,
) {
    if let Some(data) = data {
        assert_eq!([list.index(short).data(), list.index_mut(short).data()], [data; 2]);
    }
}
