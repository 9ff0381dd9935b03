//! Zed's `SumTree` as a sequence of weighted `u64`s. It is edited as Zed edits it, by slicing.

use zed_sum_tree::{Bias, ContextLessSummary, Dimension, Dimensions, Item, SumTree};

#[derive(Clone, Copy)]
struct Element {
    value: u64,
    weight: u64,
}

#[derive(Clone, Copy, Default)]
struct Summary {
    count: usize,
    weight: u64,
}

impl Item for Element {
    type Summary = Summary;

    fn summary(&self, (): ()) -> Summary {
        Summary { count: 1, weight: self.weight }
    }
}

impl ContextLessSummary for Summary {
    fn zero() -> Self {
        Self::default()
    }

    fn add_summary(&mut self, other: &Self) {
        self.count += other.count;
        self.weight += other.weight;
    }
}

/// A position.
impl Dimension<'_, Summary> for usize {
    fn zero((): ()) -> Self {
        0
    }

    fn add_summary(&mut self, summary: &Summary, (): ()) {
        *self += summary.count;
    }
}

/// An offset.
impl Dimension<'_, Summary> for u64 {
    fn zero((): ()) -> Self {
        0
    }

    fn add_summary(&mut self, summary: &Summary, (): ()) {
        *self += summary.weight;
    }
}

pub struct Summed(SumTree<Element>);

impl Summed {
    pub fn new(weights: Vec<u64>) -> Self {
        let elements = (0..).zip(weights).map(|(value, weight)| Element { value, weight });
        Self(SumTree::from_iter(elements, ()))
    }

    pub fn total_weight(&self) -> u64 {
        self.0.summary().weight
    }

    /// The value that covers `offset`, and how far into it that is.
    #[inline]
    pub fn at_offset(&self, offset: u64) -> (&u64, u64) {
        let mut cursor = self.0.cursor::<u64>(());
        cursor.seek(&offset, Bias::Right);
        (&cursor.item().unwrap().value, offset - cursor.start())
    }

    #[inline]
    pub fn offset_of(&self, position: usize) -> u64 {
        let mut cursor = self.0.cursor::<Dimensions<usize, u64>>(());
        cursor.seek(&position, Bias::Right);
        cursor.start().1
    }

    pub fn set_weight(&mut self, position: usize, weight: u64) {
        self.splice(position, true, |old| old.map(|old| Element { weight, ..old }));
    }

    /// Removes an element and inserts it again.
    pub fn shift(&mut self, from: usize, to: usize) {
        let removed = self.splice(from, true, |_| None);
        self.splice(to, false, |_| removed);
    }

    /// Takes out the element at `position` if `remove` is set, and puts in what `insert` makes of it.
    fn splice(
        &mut self,
        position: usize,
        remove: bool,
        insert: impl FnOnce(Option<Element>) -> Option<Element>,
    ) -> Option<Element> {
        let mut cursor = self.0.cursor::<usize>(());
        let mut tree = cursor.slice(&position, Bias::Right);
        let removed = cursor.item().copied().filter(|_| remove);
        if remove {
            cursor.next();
        }
        if let Some(element) = insert(removed) {
            tree.push(element, ());
        }
        tree.append(cursor.suffix(), ());
        drop(cursor);
        self.0 = tree;
        removed
    }
}
