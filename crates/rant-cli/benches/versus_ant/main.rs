//! Times rant beside Apache Ant: `cargo bench [-- WORKLOAD...]`. Needs `ant` and GNU `time`.
//! `RANT_BINARY` names another binary to time, such as that of a package.

#![expect(clippy::print_stdout, reason = "the table is the result")]

mod workloads;

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, io, thread};

use workloads::{WORKLOADS, Workload};

const TUNED: &str = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xshare:auto";
const ROUNDS: usize = 5;

#[derive(Clone, Copy)]
enum Runner {
    Ant,
    TunedAnt,
    Rant,
}

struct Sample {
    seconds: f64,
    mebibytes: f64,
}

fn main() -> io::Result<()> {
    let wanted: Vec<String> = env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
    println!("| Workload | Ant | Tuned Ant | rant | Times Ant | Times tuned | Memory: Ant, rant |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    for workload in
        WORKLOADS.iter().filter(|it| wanted.is_empty() || wanted.contains(&it.name.into()))
    {
        let [ant, tuned, rant] = measure(workload)?;
        println!(
            "| {} | {:.3} s | {:.3} s | {:.3} s | {:.1} | {:.1} | {:.0}, {:.0} MiB |",
            workload.name,
            ant.seconds,
            tuned.seconds,
            rant.seconds,
            ant.seconds / rant.seconds,
            tuned.seconds / rant.seconds,
            ant.mebibytes,
            rant.mebibytes,
        );
    }
    Ok(())
}

fn rant() -> OsString {
    env::var_os("RANT_BINARY").unwrap_or_else(|| env!("CARGO_BIN_EXE_rant").into())
}

/// The runners take turns, so that a slow minute slows them all. The first round only warms caches.
fn measure(workload: &Workload) -> io::Result<[Sample; 3]> {
    let folder = tempfile::tempdir()?;
    (workload.generate)(folder.path())?;
    let mut samples: [Vec<Sample>; 3] = Default::default();
    for _ in 0..=ROUNDS {
        for (runner, taken) in
            [Runner::Ant, Runner::TunedAnt, Runner::Rant].into_iter().zip(&mut samples)
        {
            for path in
                workload.removes.iter().map(|it| folder.path().join(it)).filter(|it| it.exists())
            {
                if path.is_dir() { fs::remove_dir_all(path) } else { fs::remove_file(path) }?;
            }
            workload.edits.iter().try_for_each(|source| edit(&folder.path().join(source)))?;
            taken.push(run(runner, workload, folder.path())?);
        }
    }
    if workload.uses_daemon {
        Command::new(rant()).arg("--stop-daemon").output()?;
    }
    Ok(samples.map(|taken| Sample {
        seconds: median(taken[1..].iter().map(|it| it.seconds)),
        mebibytes: median(taken[1..].iter().map(|it| it.mebibytes)),
    }))
}

/// Moves the code down a line, which changes its class file.
fn edit(source: &Path) -> io::Result<()> {
    // Ant takes a class or jar that is up to two seconds older than its source for fresh.
    thread::sleep(Duration::from_millis(2100));
    fs::write(source, format!("\n{}", fs::read_to_string(source)?))
}

fn run(runner: Runner, workload: &Workload, folder: &Path) -> io::Result<Sample> {
    let peak = tempfile::NamedTempFile::new()?;
    let mut command = Command::new("time");
    command.args(["-f", "%M", "-o"]).arg(peak.path()).env_remove("ANT_OPTS");
    match runner {
        Runner::Ant => command.arg("ant"),
        Runner::TunedAnt => command.arg("ant").env("ANT_OPTS", TUNED),
        Runner::Rant => command.arg(rant()).args(workload.uses_daemon.then_some("--daemon")),
    };
    command.arg(workload.target).current_dir(folder).stdin(Stdio::null()).stdout(Stdio::null());
    let started = Instant::now();
    if !command.status()?.success() {
        return Err(io::Error::other(format!("{command:?} failed")));
    }
    let seconds = started.elapsed().as_secs_f64();
    let kibibytes: f64 =
        fs::read_to_string(peak.path())?.trim().parse().map_err(io::Error::other)?;
    Ok(Sample { seconds, mebibytes: kibibytes / 1024.0 })
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
