//! The work that needs no order, which is checked alike on a list and on a pool.

use std::collections::BTreeMap;
use std::vec::Vec;

use super::choice::flip;
use super::item::{Data, Entry, Fault, Item, catch, hazard};
use crate::Handle;

/// Takes every item, and checks the length at each step and that the end stays the end.
pub fn take_exactly<I: ExactSizeIterator>(mut iter: I, len: usize) -> Vec<I::Item> {
    let step = |left| (assert_eq!(iter.len(), left), iter.next()).1;
    let items = Vec::from_iter((0..=len).rev().filter_map(step));
    assert!(items.len() == len && iter.next().is_none());
    items
}

fn by_handle(entries: impl Iterator<Item = Entry>) -> BTreeMap<Handle, Data> {
    entries.map(|entry| (entry.handle.expect("the last check learnt it"), entry.data)).collect()
}

pub fn assert_yields<'a>(
    iter: impl ExactSizeIterator<Item = (Handle, &'a Item)> + Clone,
    expected: impl Iterator<Item = Entry>,
) {
    let expected = by_handle(expected);
    for iter in [iter.clone(), iter] {
        let seen = take_exactly(iter, expected.len()).into_iter();
        assert_eq!(by_handle(seen.map(|(handle, item)| Entry::of(handle, item))), expected);
    }
}

/// Gives `retain` a test that may refuse any of `entries`, or panic, and returns the entries that must be
/// gone. It catches a panic in the test or in a destructor, since even then there is one right outcome.
pub fn sweep(
    entries: impl Iterator<Item = Entry>,
    retain: impl FnOnce(&mut dyn FnMut(Handle, &mut Item) -> bool),
) -> Vec<Entry> {
    let (mut unseen, mut refused) = (by_handle(entries), Vec::new());
    let mut keep = |handle, item: &mut Item| {
        hazard();
        assert_eq!(unseen.remove(&handle), Some(item.data()));
        let is_kept = flip();
        refused.extend((!is_kept).then(|| Entry::of(handle, item)));
        is_kept
    };
    let outcome = catch(|| retain(&mut keep));
    assert!(unseen.is_empty() || outcome == Err(Fault::Other));
    refused
}
