//! Counts of work, so that a test can check a cost without a clock.

use std::cell::Cell;

/// What the library counts in its unit tests.
#[derive(Clone, Copy)]
pub(crate) enum Work {
    /// Going to a node of an index.
    Visit,
    /// Following a link to a node of a list.
    Step,
}

std::thread_local! {
    static COUNTS: [Cell<usize>; 2] = const { [Cell::new(0), Cell::new(0)] };
}

impl Work {
    pub(crate) fn note(self) {
        COUNTS.with(|counts| counts[self as usize].set(self.so_far() + 1));
    }

    fn so_far(self) -> usize {
        COUNTS.with(|counts| counts[self as usize].get())
    }

    fn during(self, job: impl FnOnce()) -> usize {
        let before = self.so_far();
        job();
        self.so_far() - before
    }
}

pub fn visits(job: impl FnOnce()) -> usize {
    Work::Visit.during(job)
}

pub fn steps(job: impl FnOnce()) -> usize {
    Work::Step.during(job)
}
