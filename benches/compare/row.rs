//! How the work is described: a table for each of our types, and a row for each piece of work.

use crate::contest::Contest;

pub const MILLION: usize = 1_000_000;
pub const SIZES: [usize; 3] = [1_000, 100_000, MILLION];

pub struct Table {
    pub name: &'static str,
    /// The peers with a column of their own. Any others share the last.
    pub columns: &'static [&'static str],
    /// In groups, so that they can come from several files.
    pub rows: &'static [&'static [Row]],
}

impl Table {
    /// Each row, with the name by which a filter or a worker finds it.
    pub fn named_rows(&self) -> impl Iterator<Item = (String, &'static Row)> {
        let rows = self.rows.iter().copied().flatten();
        rows.map(|row| (format!("{}: {}", self.name, row.title), row))
    }
}

pub struct Row {
    pub title: &'static str,
    /// Enters the contenders, ours first. Each worker calls it, so costly work belongs in a `setup`.
    pub enter: fn(&mut Contest),
    pub sizes: &'static [usize],
    operations: Option<usize>,
    pub on_page: bool,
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
            fresh_heap: false,
            threaded: false,
        }
    }

    /// Puts it in the default run, and so in `docs/performance.md`.
    pub const fn on_page(self) -> Self {
        Self { on_page: true, ..self }
    }

    pub const fn sizes(self, sizes: &'static [usize]) -> Self {
        Self { sizes, ..self }
    }

    /// Says how many operations make a batch, whatever the length.
    pub const fn operations(self, count: usize) -> Self {
        Self { operations: Some(count), ..self }
    }

    /// Makes each turn one batch in a new process, which finds no memory touched and freed.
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
}
