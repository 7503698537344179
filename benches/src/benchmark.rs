//! Times formwork against its peers, and prints the tables of `docs/performance.md`.

mod bodies;
mod build_time;
mod contender;
mod forms;
mod services;
mod table;
mod timing;
mod workloads;

use std::process::ExitCode;

use services::{SERVICES, SLICE};
use workloads::{GARDE_SLICE, MULTIPART, TIDY, Workload};

const USAGE: &str = "\
Usage: cargo run --release --manifest-path benches/Cargo.toml [-- COMMAND]

With no command, it times every contender on every workload.

  check                            assert each contender's answers, and time nothing
  build                            time the debug build of a 100-field form
  services [SEED]                  time only the bodies of real services
  repeat WORKLOAD CONTENDER TIMES  run one contender in a loop, for a profiler";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => race(),
        ["check"] => checked(workloads::all())
            .and(checked(services::workloads(1)))
            .map(|_| println!("Every contender gave the right answers.")),
        ["services"] => race_services(1),
        ["services", seed] => seed.parse().map_err(Into::into).and_then(race_services),
        ["build"] => build_time::measure().map(|table| println!("{table}")),
        ["repeat", workload, contender, times] => repeat(workload, contender, times),
        _ => Err(USAGE.into()),
    };
    if let Err(error) = outcome {
        eprintln!("{error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

/// The workloads, once every contender has given the right answer to each.
fn checked(workloads: Vec<Workload>) -> Fallible<Vec<Workload>> {
    workloads.iter().try_for_each(Workload::check)?;
    Ok(workloads)
}

fn to_race(workloads: Vec<Workload>) -> Fallible<Vec<Workload>> {
    if cfg!(debug_assertions) {
        Err("Times mean nothing in a debug build. Add --release.".into())
    } else {
        checked(workloads)
    }
}

fn race_services(seed: u64) -> Fallible<()> {
    let workloads = to_race(services::workloads(seed))?;
    let times = timing::measure(&workloads);
    println!("### {SERVICES}\n\n{}", times.table(&workloads));
    println!("Geometric mean against {SLICE}: {:.2}", times.mean_ratio(&workloads, SERVICES, SLICE));
    Ok(())
}

fn race() -> Fallible<()> {
    // Large bodies and the disk would disturb the times of the small ones.
    let (uploads, workloads): (Vec<_>, Vec<_>) =
        to_race(workloads::all())?.into_iter().partition(|known| known.section == MULTIPART);
    let times = timing::measure(&workloads);
    for section in workloads.chunk_by(|left, right| left.section == right.section) {
        println!("### {}\n\n{}", section[0].section, times.table(section));
    }
    println!(
        "Geometric mean on tidy, valid JSON, against {GARDE_SLICE}: {:.2}",
        times.mean_ratio(&workloads, TIDY, GARDE_SLICE)
    );
    println!("\n### {MULTIPART}\n\n{}", timing::measure(&uploads).table(&uploads));
    race_services(1)
}

fn repeat(workload: &str, contender: &str, times: &str) -> Fallible<()> {
    let workloads: Vec<_> = workloads::all().into_iter().chain(services::workloads(1)).collect();
    let workload = workloads.iter().find(|known| known.name == workload).ok_or("No workload has that name.")?;
    let contender = workload.contenders.iter().find(|known| known.name == contender);
    contender.ok_or("No contender on that workload has that name.")?.repeat(&workload.body, times.parse()?);
    Ok(())
}
