//! Checks on what iterators and look-ups lend.

use std::collections::VecDeque;
use std::fmt::Debug;
use std::vec::Vec;

use super::choice::flip;
use super::item::{Data, Item};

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
