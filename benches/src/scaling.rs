//! Shows how time and memory grow with the size of an input, and what refusing a huge one costs.

mod table;

use std::process::ExitCode;
use std::time::Instant;

use formwork::Only;
use formwork::page::Page;
use formwork::prelude::*;
use formwork::source::Source;

use crate::table::Table;

const USUAL_ROWS: usize = 1000;
/// Every input of so many rows is past a limit.
const TOO_MANY_ROWS: usize = 1_100_000;
/// Linear growth is 10. Sorting and the processor's caches add to that, and quadratic growth would be 100.
const MOST_GROWTH: f64 = 25.0;
const MOST_MIB: f64 = 512.0;

form! {
    #[derive(Debug)]
    struct Row { name: String, count: u32 = integer().check(range(1..)) }

    #[derive(Debug)]
    struct Sheet {
        rows: Option<Vec<Row>>,
        ids: Option<Vec<u32>> = delimited(',', list(integer())).optional(),
        embedded: Option<Vec<Row>> = embedded_json(list(Row::form())).optional(),
    }
}

/// Does the work on an input that is already made, and says whether that was within the limits.
type Work = Box<dyn Fn() -> bool>;

fn repeated(rows: usize, between: &str, row: impl Fn(usize) -> String) -> String {
    (0..rows).map(row).collect::<Vec<_>>().join(between)
}

const ROW: &str = r#"{"name":"a","count":1}"#;

fn json_rows(rows: usize) -> String {
    format!("[{}]", repeated(rows, ",", |_| ROW.into()))
}

fn json(rows: usize) -> String {
    format!(r#"{{"rows":{}}}"#, json_rows(rows))
}

fn urlencoded(rows: usize, count: u32) -> String {
    repeated(rows, "&", |nth| format!("rows[{nth}][name]=a&rows[{nth}][count]={count}"))
}

fn part(name: &str, head: &str, content: &str) -> String {
    format!("--X\r\nContent-Disposition: form-data; name=\"{name}\"{head}\r\n\r\n{content}\r\n")
}

fn multipart(parts: String) -> Work {
    let body = parts + "--X--";
    Box::new(move || read(source::body("multipart/form-data; boundary=X", &body)))
}

fn names(rows: usize, name: impl Fn(usize) -> String) -> Vec<(String, &'static str)> {
    (0..rows).map(|nth| (name(nth), "2")).collect()
}

fn read(source: impl Source) -> bool {
    Sheet::from_source(source).is_ok()
}

/// `work` gets the input, which is made once.
fn on<I: 'static>(input: I, work: impl Fn(&I) -> bool + 'static) -> Work {
    Box::new(move || work(&input))
}

const JSON_TYPE: &str = "\r\nContent-Type: application/json";

type Case = (&'static str, fn(usize) -> Work);

const CASES: [Case; 14] = [
    ("JSON", |rows| on(json(rows), |body| read(source::json(body)))),
    ("urlencoded", |rows| on(urlencoded(rows, 1), |body| read(source::urlencoded(body)))),
    ("TOML", |rows| on("[[rows]]\nname='a'\ncount=1\n".repeat(rows), |file| read(source::toml(file)))),
    ("multipart", |rows| {
        let row = |nth| part(&format!("rows[{nth}][name]"), "", "a") + &part(&format!("rows[{nth}][count]"), "", "1");
        multipart(repeated(rows, "", row))
    }),
    ("one JSON part", |rows| multipart(part("rows", JSON_TYPE, &json_rows(rows)))),
    ("a JSON part for each row", |rows| multipart(part("rows", JSON_TYPE, ROW).repeat(rows))),
    ("JSON in a field", |rows| on(format!("embedded={}", json_rows(rows)), |body| read(source::urlencoded(body)))),
    ("a list in one value", |rows| {
        on(format!("ids={}", repeated(rows, ",", |_| "7".into())), |body| read(source::query(body)))
    }),
    ("path", |rows| {
        on(names(rows, |nth| format!("p{nth}")), |all| read(source::path(all.iter().map(|(a, b)| (a, b)))))
    }),
    ("headers", |rows| {
        on(names(rows, |nth| ["ids".into(), format!("x-{nth}")][nth % 2].clone()), |all| {
            read(source::headers(all.iter().map(|(name, value)| (name, value))))
        })
    }),
    ("variables over a file", |rows| {
        on((json(rows), names(rows, |nth| format!("ROWS__{nth}__COUNT"))), |(file, all)| {
            let variables = source::pairs(all.iter().map(|(name, value)| (name, value))).separator("__").loose_names();
            read(source::layered(source::json(file), variables))
        })
    }),
    // The paths come in a header, which the server bounds.
    ("a live check of each row", |rows| {
        on(
            (urlencoded(rows, 1), repeated(rows.min(10 * USUAL_ROWS), ",", |nth| format!("rows.{nth}.name"))),
            |(body, paths)| {
                let only = Only::parse(paths);
                Sheet::form().run_only(source::urlencoded(body), &only, &Options::new()).is_ok()
            },
        )
    }),
    ("a page with an error in each row", |rows| {
        on(urlencoded(rows, 0), |body| {
            let (form, body) = (Sheet::form(), source::urlencoded(body));
            let Err(rejection) = form.parse(body) else { return false };
            show(&Page::rejected(&form, form.draft(body, &Options::new()), &rejection))
        })
    }),
    ("a page that edits a value", |rows| {
        on(json(rows), |body| {
            Sheet::from_json(body).is_ok_and(|sheet| Page::edit(&Sheet::form(), &sheet).is_ok_and(|page| show(&page)))
        })
    }),
];

/// Whether it has any rows.
fn show(page: &Page<Sheet>) -> bool {
    let row = |row: formwork::FieldPath<Sheet, Row>| {
        let (buttons, count) = (page.field(row.clone()).remove_button(), page.field(row.field(Row::count)));
        format!("{buttons} {} {:?}", count.input(), count.errors()).len()
    };
    page.rows(Sheet::rows).into_iter().map(row).sum::<usize>() > 0
}

/// The least milliseconds of some runs, and the most MiB that one held besides its input.
fn cost(work: &Work, is_within_limits: bool) -> (f64, f64) {
    let memory = allocation_counter::measure(|| assert_eq!(work(), is_within_limits));
    let time = |_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64() * 1e3
    };
    ((0..9).map(time).fold(f64::INFINITY, f64::min), memory.bytes_max as f64 / f64::from(1 << 20))
}

fn main() -> ExitCode {
    let mut table = Table::new(["Input", "Time, 10 times the rows", "Memory, the same", "Refusal, ms", "Refusal, MiB"]);
    let mut holds = true;
    for (name, make) in CASES {
        let (usual, large) = (cost(&make(USUAL_ROWS), true), cost(&make(10 * USUAL_ROWS), true));
        let (time, memory, refusal) = (large.0 / usual.0, large.1 / usual.1, cost(&make(TOO_MANY_ROWS), false));
        holds &= time.max(memory) < MOST_GROWTH && refusal.1 < MOST_MIB;
        table.row(
            [name.into()].into_iter().chain([time, memory, refusal.0, refusal.1].map(|figure| format!("{figure:.1}"))),
        );
    }
    println!("{table}");
    if holds { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
