//! Timing that holds up on a busy machine.
//!
//! Every round gives each contender one short batch of each workload, so a slow spell falls on all alike. Other work
//! can only add time, so a low quantile of the rounds is taken.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use crate::contender::Contender;
use crate::table::Table;
use crate::workloads::{FORMWORK, Workload};

const ROUNDS: usize = 500;
const BATCH: Duration = Duration::from_micros(250);
const QUANTILE: f64 = 0.05;

/// The nanoseconds for one body, by workload and contender.
pub struct Times(HashMap<(&'static str, &'static str), f64>);

struct Entry<'w> {
    workload: &'w Workload,
    contender: &'w Contender,
    batch: u32,
    samples: Vec<Duration>,
}

impl<'w> Entry<'w> {
    fn new(workload: &'w Workload, contender: &'w Contender) -> Self {
        let mut entry = Self { workload, contender, batch: 1, samples: Vec::with_capacity(ROUNDS) };
        while entry.time().min(entry.time()) < BATCH {
            entry.batch += entry.batch.div_ceil(2);
        }
        entry
    }

    fn time(&self) -> Duration {
        // The contender before has left the caches and the allocator in its own state.
        self.contender.repeat(&self.workload.body, 1);
        let start = Instant::now();
        self.contender.repeat(&self.workload.body, self.batch);
        start.elapsed()
    }

    fn nanoseconds(mut self) -> f64 {
        self.samples.sort();
        self.samples[(ROUNDS as f64 * QUANTILE) as usize].as_secs_f64() * 1e9 / f64::from(self.batch)
    }
}

pub fn measure(workloads: &[Workload]) -> Times {
    let mut entries: Vec<_> = workloads
        .iter()
        .flat_map(|workload| workload.contenders.iter().map(move |contender| Entry::new(workload, contender)))
        .collect();
    for _ in 0..ROUNDS {
        for entry in &mut entries {
            entry.samples.push(entry.time());
        }
        entries.reverse();
    }
    Times(entries.into_iter().map(|entry| ((entry.workload.name, entry.contender.name), entry.nanoseconds())).collect())
}

impl Times {
    pub fn mean_ratio(&self, workloads: &[Workload], section: &str, theirs: &'static str) -> f64 {
        let chosen = workloads.iter().filter(|workload| workload.section == section);
        let ratios: Vec<f64> = chosen.map(|workload| self.ratio(workload.name, FORMWORK, theirs)).collect();
        ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64)
    }

    fn ratio(&self, workload: &'static str, ours: &'static str, theirs: &'static str) -> f64 {
        self.0[&(workload, ours)] / self.0[&(workload, theirs)]
    }

    /// A column for each workload and a row for each contender, with formwork's time as a share of each other's.
    pub fn table(&self, workloads: &[Workload]) -> Table {
        let headings = workloads.iter().map(|workload| format!("{} ({} B)", workload.name, workload.body.len()));
        let mut table = Table::new(std::iter::once("µs".to_owned()).chain(headings));
        for &Contender { name, .. } in &workloads[0].contenders {
            let cells = workloads.iter().map(|workload| match self.0.get(&(workload.name, name)) {
                None => String::new(),
                Some(time) if name.contains(FORMWORK) => microseconds(*time),
                Some(time) => format!("{} ({:.2})", microseconds(*time), self.ratio(workload.name, FORMWORK, name)),
            });
            table.row(std::iter::once(name.to_owned()).chain(cells));
        }
        table
    }
}

/// To three significant digits.
fn microseconds(nanoseconds: f64) -> String {
    let time = nanoseconds / 1e3;
    let places = (2.0 - time.log10().floor()).clamp(0.0, 3.0) as usize;
    format!("{time:.places$}")
}
