//! An element that counts its copies, and whose every trait method may panic.

use std::boxed::Box;
use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::panic::{self, AssertUnwindSafe};
use std::vec::Vec;

use super::choice;
use crate::Handle;

/// How many different values there are, as far as comparisons can tell.
pub const RANKS: usize = 3;

/// What the model knows of an item. The label tells equals apart.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize,
)]
pub struct Data {
    pub rank: usize,
    label: u64,
}

/// The kind of user code that panicked.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    Drop,
    Other,
}

std::thread_local! {
    static LABELS: Cell<u64> = const { Cell::new(0) };
    static ALIVE: RefCell<BTreeMap<Data, usize>> = const { RefCell::new(BTreeMap::new()) };
    static ARMED: Cell<bool> = const { Cell::new(false) };
}

impl Data {
    pub fn new(rank: usize) -> Self {
        Self { rank, label: LABELS.replace(LABELS.get() + 1) }
    }

    /// For an operation that does not look at values.
    pub fn any() -> Self {
        Self::new(choice::extra(RANKS))
    }

    /// For an operation that compares values.
    pub fn chosen() -> Self {
        Self::new(choice::below(RANKS))
    }
}

/// The box lets valgrind and Miri see a leak or a second drop.
#[derive(Debug)]
pub struct Item(Box<Data>);

impl Item {
    pub fn new(data: Data) -> Self {
        ALIVE.with_borrow_mut(|alive| *alive.entry(data).or_default() += 1);
        Self(Box::new(data))
    }

    pub fn data(&self) -> Data {
        *self.0
    }

    /// Drops the item with no risk of a panic.
    pub fn into_data(self) -> Data {
        let (data, armed) = (self.data(), ARMED.replace(false));
        drop(self);
        ARMED.set(armed);
        data
    }
}

/// Asserts that the items in existence are exactly these.
pub fn assert_alive(expected: impl Iterator<Item = Data>) {
    let mut counts = BTreeMap::new();
    expected.for_each(|data| *counts.entry(data).or_default() += 1);
    ALIVE.with_borrow(|alive| assert_eq!(*alive, counts, "an item was leaked or dropped early"));
}

/// A failed case may have leaked items, which must not fail the smaller cases tried next.
pub fn forget_earlier_cases() {
    ALIVE.take();
}

/// A point in user code, where it may panic once if faults are on.
pub fn hazard() {
    hazard_in(Fault::Other);
}

fn hazard_in(fault: Fault) {
    if ARMED.get() && !std::thread::panicking() && choice::one_in(8) {
        ARMED.set(false);
        // Unlike `panic!`, this prints nothing.
        panic::resume_unwind(Box::new(fault));
    }
}

pub fn set_faults(on: bool) {
    ARMED.set(on);
}

/// Catches an injected panic, and lets a failed assertion through.
pub fn catch(work: impl FnOnce()) -> Result<(), Fault> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        *payload.downcast().unwrap_or_else(|failure| {
            set_faults(false);
            panic::resume_unwind(failure)
        })
    })
}

impl fmt::Display for Item {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        hazard();
        self.0.rank.fmt(f)
    }
}

impl Drop for Item {
    fn drop(&mut self) {
        ALIVE.with_borrow_mut(|alive| match alive.get_mut(&self.0) {
            Some(1) => _ = alive.remove(&self.0),
            Some(copies) => *copies -= 1,
            None => panic!("{self:?} was dropped twice"),
        });
        hazard_in(Fault::Drop);
    }
}

impl Clone for Item {
    fn clone(&self) -> Self {
        hazard();
        Self::new(self.data())
    }
}

impl Ord for Item {
    fn cmp(&self, other: &Self) -> Ordering {
        hazard();
        self.0.rank.cmp(&other.0.rank)
    }
}

impl PartialOrd for Item {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Item {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Item {}

/// The hash is the same for all, so that a table must compare the items. Its seed is still random, so
/// the number of exhaustive cases for `retain_unique` varies a little between runs.
impl Hash for Item {
    fn hash<H: Hasher>(&self, _: &mut H) {
        hazard();
    }
}

/// A few new values; in a random run, sometimes many.
pub fn batch() -> Vec<Data> {
    (0..choice::below(3) + choice::extra(4) * choice::extra(12)).map(|_| Data::any()).collect()
}

pub fn items(values: &[Data]) -> impl Iterator<Item = Item> {
    values.iter().copied().map(Item::new)
}

/// The closure that a `_with` method takes.
pub type Make<'a> = Box<dyn FnOnce(Handle) -> Item + 'a>;

/// Inserts `item` through a closure that may panic, and checks that it saw the item's handle.
pub fn with_own_handle(item: Item, insert: impl FnOnce(Make<'_>) -> Handle) -> Handle {
    let mut seen = None;
    let handle = insert(Box::new(|own| {
        seen = Some(own);
        hazard();
        item
    }));
    assert_eq!(seen, Some(handle));
    handle
}

/// What a model knows of an element.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    pub data: Data,
    /// `None` for an element that has just arrived, until the check learns its handle.
    pub handle: Option<Handle>,
}

impl Entry {
    pub fn of(handle: Handle, item: &Item) -> Self {
        Self { data: item.data(), handle: Some(handle) }
    }

    pub fn arrived(data: Data) -> Self {
        Self { data, handle: None }
    }
}

/// An iterator that may panic, and whose size hint may be far out either way.
struct Unreliable<I>(I, usize);

impl<I: Iterator> Iterator for Unreliable<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        hazard();
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.1, Some(self.1))
    }
}

pub fn unreliable(values: &[Data]) -> impl Iterator<Item = Item> {
    Unreliable(items(values), [values.len(), 0, 1, 50, usize::MAX][choice::below(5)])
}
