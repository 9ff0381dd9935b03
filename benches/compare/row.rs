//! How the work is described: a table for each of our types, and a row for each piece of work.

use crate::contest::{Batches, Contest};

pub const MILLION: usize = 1_000_000;
/// The page's length. Longer lists lie in a cache that other guests share, and their times wander.
pub const PAGE_LEN: usize = 10_000;
pub const SIZES: [usize; 3] = [1_000, PAGE_LEN, MILLION];
/// The lengths for the rows that show that nothing is tuned to `u64` alone.
pub const SHORTER: &[usize] = &[SIZES[0], SIZES[1]];
/// The operations in a batch of edits.
pub const EDITS: usize = 10_000;

/// A table's name, and its rows. They are in groups, so that they can come from several files.
pub struct Table(pub &'static str, pub &'static [&'static [Row]]);

impl Table {
    /// Each row, with the name of its criterion group.
    pub fn named_rows(&self) -> impl Iterator<Item = (String, &'static Row)> {
        self.1.iter().copied().flatten().map(|row| (format!("{}: {}", self.0, row.title), row))
    }
}

pub struct Row {
    pub title: &'static str,
    /// Enters the contenders, ours first. Each worker calls it, so costly work belongs in a `setup`.
    enter: fn(&mut Contest),
    pub sizes: &'static [usize],
    operations: Option<usize>,
    pub on_page: bool,
    pub on_page_at_a_million: bool,
    pub fresh_heap: bool,
    pub threaded: bool,
}

impl Row {
    /// A row of the full suite at each of [`SIZES`], whose batch is one operation for each element.
    pub const fn new(title: &'static str, enter: fn(&mut Contest)) -> Self {
        Self {
            title,
            enter,
            sizes: &SIZES,
            operations: None,
            on_page: false,
            on_page_at_a_million: false,
            fresh_heap: false,
            threaded: false,
        }
    }

    /// Puts it in the default run, and so in `docs/performance.md`.
    pub const fn on_page(self) -> Self {
        Self { on_page: true, ..self }
    }

    pub const fn on_page_at_a_million_too(self) -> Self {
        Self { on_page_at_a_million: true, ..self.on_page() }
    }

    pub const fn sizes(self, sizes: &'static [usize]) -> Self {
        Self { sizes, ..self }
    }

    /// Says how many operations make a batch, whatever the length.
    pub const fn operations(self, count: usize) -> Self {
        Self { operations: Some(count), ..self }
    }

    /// Runs each batch in a new process, which finds no memory touched and freed.
    pub const fn fresh_heap(self) -> Self {
        Self { fresh_heap: true, ..self }
    }

    /// Lets its contenders use every core.
    pub const fn threaded(self) -> Self {
        Self { threaded: true, ..self }
    }

    /// The operations in a batch at this length.
    pub fn batch(&self, len: usize) -> usize {
        self.operations.unwrap_or(len)
    }

    /// Shows `visit` each contender at this length, ours first.
    pub fn visit(&self, len: usize, mut visit: impl FnMut(&'static str, Batches)) {
        (self.enter)(&mut Contest { len, operations: self.batch(len), visit: &mut visit });
    }
}
