//! The ratios of time that the project aims for.

use crate::table::Table;
use crate::timing::Times;
use crate::workloads::{
    DESERR, FORMWORK, FORMWORK_SONIC, GARDE_SLICE, GARDE_SONIC, GARDE_STR, GARDE_URLENCODED, UNCHECKED,
};

const VALID: &[&str] = &["login", "signup", "order of 20", "order of 200", "order of 2,000"];
const FAILED: &[&str] = &["signup, 5 failed", "order, 5 failed"];

pub fn table(times: &Times) -> Table {
    let ratios = |workloads: &[&'static str], ours, theirs| -> Vec<f64> {
        workloads.iter().map(|workload| times.ratio(workload, ours, theirs)).collect()
    };
    let mean = |theirs| ratios(VALID, FORMWORK, theirs).iter().product::<f64>().powf(1.0 / VALID.len() as f64);
    let worst = |workloads, ours, theirs| ratios(workloads, ours, theirs).into_iter().fold(0.0, f64::max);
    let rows = [
        ("valid JSON, geometric mean", GARDE_SLICE, 0.75, mean(GARDE_SLICE)),
        ("valid JSON, geometric mean", GARDE_STR, 0.75, mean(GARDE_STR)),
        ("valid JSON, worst", GARDE_SLICE, 0.9, worst(VALID, FORMWORK, GARDE_SLICE)),
        ("valid JSON, worst", GARDE_STR, 0.9, worst(VALID, FORMWORK, GARDE_STR)),
        ("valid JSON, worst", UNCHECKED, 1.0, worst(VALID, FORMWORK, UNCHECKED)),
        ("valid JSON through sonic-rs, worst", GARDE_SONIC, 1.0, worst(VALID, FORMWORK_SONIC, GARDE_SONIC)),
        ("five failed checks, worst", GARDE_SLICE, 0.8, worst(FAILED, FORMWORK, GARDE_SLICE)),
        ("five failed checks, worst", GARDE_STR, 0.8, worst(FAILED, FORMWORK, GARDE_STR)),
        ("four missing or mistyped fields", DESERR, 0.75, times.ratio("signup, 4 mistyped", FORMWORK, DESERR)),
        ("urlencoded signup", GARDE_URLENCODED, 0.9, times.ratio("urlencoded signup", FORMWORK, GARDE_URLENCODED)),
    ];
    let mut table = Table::new(["Work", "Against", "Target", "Ratio"]);
    for (work, against, target, ratio) in rows {
        table.row([work, against, &format!("{target:.2}"), &verdict(ratio, target)]);
    }
    table
}

pub fn verdict(ratio: f64, target: f64) -> String {
    format!("{ratio:.2}{}", if ratio <= target { "" } else { ", missed" })
}
