//! Times each type beside its peers, on criterion. `docs/performance.md` has the method and the results.
//!
//! To add a row, put a [`row::Row`] in a table. To add a type, put its table in [`TABLES`].

// Running the rows, and reporting on them.
mod contest;
mod groups;
#[path = "../options.rs"]
mod options;
mod report;
mod row;
mod worker;

// The contenders.
mod btree;
mod each;
mod element;
#[allow(unsafe_code)]
mod intrusive;
mod lists;
mod slots;
mod sum_tree;

// The rows.
mod bulk;
mod cache;
mod copy;
mod edit;
mod iterate;
mod pool;
mod ranked;
mod save;
mod used;
mod weighted;

use row::Table;

const TABLES: &[Table] = &[
    Table("LinkedList", &[iterate::ROWS, edit::ROWS, copy::ROWS, bulk::ROWS, save::ROWS]),
    Table("LinkedList, scattered", &[used::ROWS]),
    Table("LinkedList cache", &[cache::ROWS]),
    Table("Pool", &[pool::ROWS]),
    Table("RankedList", &[ranked::ROWS]),
    Table("WeightedList", &[weighted::ROWS]),
];

fn main() -> anyhow::Result<()> {
    let arguments = Vec::from_iter(std::env::args().skip(1));
    match Vec::from_iter(arguments.iter().map(String::as_str))[..] {
        [worker::FLAG, row, len, contender] => worker::serve(TABLES, row, len.parse()?, contender),
        ["--page", run, ref picks @ .., "--bench"] => report::run_and_write(TABLES, run, picks),
        ["--report", run, "--bench"] => report::write(TABLES, run),
        ["--report", run, other, "--bench"] => report::compare(TABLES, run, other),
        ["--page" | "--report", ..] => anyhow::bail!(report::USAGE),
        ref all if !all.contains(&"--bench") && !all.contains(&"--list") => {
            groups::run(TABLES)?;
            report::run_tests()
        }
        _ => groups::run(TABLES),
    }
}
