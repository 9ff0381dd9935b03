//! Building a list in a new process, where no contender finds memory that an earlier round has
//! touched and freed.

use std::env;
use std::error::Error;
use std::process::Command;
use std::time::Duration;

use crate::lists::{Deque, Dlv, Index, Orx, Ours, Sequence, Std};
use crate::suite::{Suite, timed};

const LEN: usize = 1_000_000;

/// Set in the new process, to the name of its contender.
const VARIABLE: &str = "BUILD_ON_A_FRESH_HEAP";

type Contender = (&'static str, fn() -> Duration);

const CONTENDERS: [Contender; 6] = [
    contender::<Ours<u64>>(),
    contender::<Std<u64>>(),
    contender::<Dlv<u64>>(),
    contender::<Index<u64>>(),
    contender::<Orx<u64>>(),
    contender::<Deque<u64>>(),
];

const fn contender<L: Sequence<u64>>() -> Contender {
    (L::NAME, || {
        timed(|| {
            let mut list = L::default();
            (0..LEN as u64).for_each(|number| _ = list.push(number));
            list
        })
    })
}

pub fn run(suite: &mut Suite) {
    suite.row("Build by push_back, fresh heap", LEN, LEN);
    for (name, _) in CONTENDERS {
        let round = |_| in_new_process(name).expect("the benchmark could not run itself");
        suite.enter(name, || (), |(), rounds| (0..rounds).map(round).sum());
    }
}

fn in_new_process(name: &str) -> Result<Duration, Box<dyn Error>> {
    let output = Command::new(env::current_exe()?).env(VARIABLE, name).output()?;
    Ok(Duration::from_nanos(String::from_utf8(output.stdout)?.trim().parse()?))
}

/// Does one round and prints its time, if this is such a new process. Tells whether it was.
pub fn serve() -> Result<bool, Box<dyn Error>> {
    let Ok(wanted) = env::var(VARIABLE) else { return Ok(false) };
    let (_, build) = CONTENDERS.iter().find(|(name, _)| *name == wanted).ok_or("no such list")?;
    println!("{}", build().as_nanos());
    Ok(true)
}
