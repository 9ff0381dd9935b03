//! Giving the rows to criterion. A row is a group, and a benchmark is a contender at one length.

use std::process::{self, Command};
use std::{env, time::Duration};

use criterion::{BenchmarkFilter, BenchmarkId, Criterion, SamplingMode, Throughput};

use crate::options::{Options, PICKS};
use crate::row::{MILLION, Row, SIZES, Table};
use crate::worker::{self, Worker};

pub fn run(tables: &[Table]) -> anyhow::Result<()> {
    let options = Options::from_args();
    // criterion reads this process's own arguments, and accepts one filter at most.
    if (options.picks.len() > 1 || options.has("--full")) && env::var_os(PICKS).is_none() {
        let mut again = Command::new(env::current_exe()?);
        again.args(&options.flags).env(PICKS, options.picks.join("\n"));
        process::exit(again.status()?.code().unwrap_or(1));
    }
    let filter = options.filter();
    let only_page = filter.is_none()
        && options.has("--bench")
        && !["--full", "--list", "--test"].iter().any(|flag| options.has(flag));
    // A hundred short samples, so that one is likely to fall in a quiet moment of the machine.
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(5))
        .measurement_time(Duration::from_millis(50))
        .nresamples(2000)
        .noise_threshold(0.1)
        .without_plots()
        .configure_from_args()
        .with_benchmark_filter(match filter {
            _ if options.has("--ignored") => BenchmarkFilter::RejectAll,
            Some(filter) => BenchmarkFilter::Regex(filter),
            None => BenchmarkFilter::AcceptAll,
        });
    let rows = tables.iter().flat_map(Table::named_rows);
    for (name, row) in rows.filter(|(_, row)| row.on_page || !only_page) {
        group(&mut criterion, &name, row, &options);
    }
    Ok(())
}

fn group(criterion: &mut Criterion, name: &str, row: &Row, options: &Options) {
    // `cargo test` only checks that each contender runs.
    let sizes = if options.has("--bench") { row.sizes } else { &[row.sizes[0].min(SIZES[0])] };
    let lengths = Vec::from_iter(options.picks.iter().filter_map(|pick| pick.parse().ok()));
    let mut group = criterion.benchmark_group(name);
    group.sampling_mode(SamplingMode::Flat);
    for &len in sizes.iter().filter(|&len| lengths.is_empty() || lengths.contains(len)) {
        if len >= MILLION {
            group.sample_size(10);
        }
        group.throughput(Throughput::Elements(row.batch(len) as u64));
        row.visit(len, |contender, run_here| {
            let (start, mut worker) = (|| Worker::start(name, len, contender), None);
            group.bench_function(BenchmarkId::new(contender, len), |bencher| {
                if options.has("--profile-time") {
                    // Not every profiler follows a child process.
                    worker::age_heap();
                    bencher.iter_custom(&mut *run_here);
                } else if row.fresh_heap {
                    bencher.iter_custom(|batches| (0..batches).map(|_| start().run(1)).sum());
                } else {
                    let worker = worker.get_or_insert_with(start);
                    bencher.iter_custom(|batches| worker.run(batches));
                }
            });
        });
    }
}
