//! Async steps: order, concurrency, strategies and failure.

use std::collections::BTreeMap;
use std::io;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use formwork::prelude::*;
use formwork::{Failure, Limits, Report, Strategy};
use futures_util::FutureExt;

use crate::support::{listed, verdict};

/// Ids from 100 have no row. Looking up 99 fails, and 98 never ends.
#[derive(Default)]
struct Db {
    asked: Mutex<Vec<u32>>,
    busy: AtomicUsize,
    most_busy: AtomicUsize,
}

#[derive(Debug, Clone, PartialEq)]
struct Product(u32);

struct Busy<'a>(&'a AtomicUsize);

impl Drop for Busy<'_> {
    fn drop(&mut self) {
        self.0.fetch_sub(1, SeqCst);
    }
}

impl Db {
    /// The last digit of the id says how long it takes.
    async fn load(&self, id: u32) -> Result<Product, Fault> {
        self.asked.lock().unwrap().push(id);
        self.most_busy.fetch_max(self.busy.fetch_add(1, SeqCst) + 1, SeqCst);
        let _busy = Busy(&self.busy);
        for _ in 0..=id % 10 {
            tokio::task::yield_now().await;
        }
        match id {
            98 => std::future::pending().await,
            99 => Err(io::Error::other("no database").into()),
            100.. => Err(Fault::invalid(Issue::new("unknown", "No such product."))),
            _ => Ok(Product(id)),
        }
    }

    fn asked(&self) -> Vec<u32> {
        self.asked.lock().unwrap().clone()
    }
}

fn product(db: &Db) -> impl AsyncParser<Output = Product> {
    integer().check(range(1..)).then_async(move |id| db.load(id))
}

form! {
    #[derive(Debug, Clone)]
    async struct Line with (db: &Db) { product: Product = product(db) }

    #[derive(Debug)]
    async struct Basket with (db: &Db) {
        main: Product = product(db),
        name: String,
        gift: Option<Product> = product(db).optional().tolerant(None),
        lines: Vec<Line> = list(Line::form_with(db)).default(Vec::new()),
    }
    .strict()
    .rule_async((Basket::main, Basket::name), Basket::name, move |(main, name)| async move {
        db.load(main.0 + name.len() as u32).await.map(drop)
    })
}

async fn run(db: &Db, body: &str, options: Options) -> String {
    verdict(Basket::form_with(db).run_async(source::json(body), &options).await)
}

fn lines(ids: impl IntoIterator<Item = u32>) -> String {
    let lines: Vec<_> = ids.into_iter().map(|id| format!(r#"{{"product": {id}}}"#)).collect();
    format!(r#"{{"main": 1, "name": "", "lines": [{}]}}"#, lines.join(","))
}

#[tokio::test]
async fn a_step_changes_the_type_and_the_future_can_be_spawned() {
    let basket = tokio::spawn(async { Basket::form_with(&Db::default()).parse_json_async(&lines([2, 3])).await })
        .await
        .unwrap()
        .unwrap();
    assert_eq!(
        (basket.main, basket.name.as_str(), basket.gift, &basket.lines[1].product),
        (Product(1), "", None, &Product(3))
    );
}

#[tokio::test]
async fn errors_come_in_declaration_order_whatever_the_timing() {
    let db = Db::default();
    let body = r#"{"main": 109, "lines": [{"product": 105}, {"product": 0}, {"product": 100}], "x": 1}"#;
    let expected = "main unknown, name required, lines.0.product unknown, lines.1.product too_small, lines.2.product unknown, x unknown_field";
    assert_eq!(run(&db, body, Options::new()).await, expected);
    assert_eq!((db.asked(), db.most_busy.into_inner()), (vec![109, 105, 100], 3));
}

#[tokio::test]
async fn a_rule_runs_when_its_own_fields_passed() {
    let body = r#"{"main": 97, "name": "abc", "lines": 1}"#;
    assert_eq!(run(&Db::default(), body, Options::new()).await, "lines wrong_type, name unknown");
}

#[tokio::test]
async fn a_long_list_keeps_within_the_bound() {
    for (limits, most) in [(Limits::new(), 16), (Limits::new().concurrency(3), 3)] {
        let db = Db::default();
        let ids = || (0..1000).map(|nth| nth % 7 + 1);
        let (body, options) = (lines(ids()), Options::new().limits(limits));
        let basket = Basket::form_with(&db).run_async(source::json(&body), &options).await.unwrap().into_value();
        assert!(basket.lines.iter().map(|line| line.product.0).eq(ids()));
        assert_eq!((db.asked().len(), db.most_busy.into_inner()), (1002, most));
    }
}

#[tokio::test]
async fn a_full_report_stops_the_queries() {
    let db = Db::default();
    let rejection = Basket::form_with(&db).parse_json_async(&lines([100; 1000])).await.unwrap_err();
    assert_eq!((rejection.issues().len(), rejection.errors().unwrap().is_truncated()), (100, true));
    assert!(db.asked().len() < 200);
}

#[tokio::test]
async fn strategies_hold() {
    let body = r#"{"main": 1, "name": "", "gift": 100, "lines": [{"product": 101}, {}, {"product": 102}]}"#;
    for (strategy, expected, asked) in [
        (Strategy::Either, "gift unknown", vec![1, 100]),
        (Strategy::Ior, "lines.0.product unknown", vec![1, 100, 101]),
        (Strategy::Forma, "malformed lines.1.product required", vec![1, 100, 101]),
    ] {
        let db = Db::default();
        assert_eq!((run(&db, body, Options::new().strategy(strategy)).await.as_str(), db.asked()), (expected, asked));
    }
    let rejection = Basket::form_with(&Db::default()).parse_json_async(body).await.unwrap_err();
    assert_eq!(listed(rejection.errors().unwrap().warnings()), "gift unknown");
}

#[tokio::test]
async fn a_check_that_could_not_run_gives_the_callers_error_and_drops_later_steps() {
    let db = Db::default();
    let outcome = Basket::form_with(&db).parse_json_async(r#"{"gift": 99, "lines": [{"product": 98}]}"#).await;
    let Err(Rejection::Failed(failure)) = outcome else { panic!("must fail") };
    assert_eq!(
        (failure.downcast_ref::<io::Error>().unwrap().to_string().as_str(), db.busy.into_inner()),
        ("no database", 0)
    );
}

#[test]
fn a_run_needs_no_runtime_and_can_be_dropped() {
    let (db, body) = (Db::default(), lines([98; 50]));
    assert!(Basket::form_with(&db).parse_json_async(&body).now_or_never().is_none());
    assert_eq!((db.asked().is_empty(), db.busy.into_inner()), (false, 0));
}

#[tokio::test]
async fn unions_maps_alternatives_and_recursion_can_be_async() {
    form! {
        #[derive(Debug)]
        async struct Bundle with (db: &Db) {
            parts: BTreeMap<String, Part> = entries(lazy(move || Part::form_with(db))),
            spare: Product = product(db).or(pure(Product(0))),
        }

        #[derive(Debug)]
        async enum Part tagged kind with (db: &Db) { Line(Line) = Line::form_with(db), Bundle(Bundle) = Bundle::form_with(db), Gap }
    }
    let db = Db::default();
    let body = r#"{"spare": 100, "parts": {"b": {"kind": "Gap"}, "a": {"kind": "Bundle", "parts": {"c": {"kind": "Line", "product": 100}}}}}"#;
    assert_eq!(
        verdict(Bundle::form_with(&db).parse_json_async(body).await),
        "parts.a.parts.c.product unknown, spare unknown"
    );
    let bundle = Bundle::form_with(&db)
        .parse_async(source::urlencoded("parts.a.kind=line&parts.a.product=4&parts.b.kind=bundle"))
        .await
        .unwrap();
    assert!(
        matches!((&bundle.parts["a"], &bundle.parts["b"]), (Part::Line(line), Part::Bundle(inner)) if line.product.0 == 4 && inner.spare.0 == 0)
    );
}

#[tokio::test]
async fn the_core_layer_has_whole_form_steps_and_the_round_trip() {
    fields! { Batch { ids: Vec<u32>, owner } }
    let db = &Db::default();
    let batch = record_async(hlist![field(Batch::ids, list(integer::<u32>())), field(Batch::owner, integer::<u32>())])
        .rule_with_async(Batch::ids, |ids| async move {
            match ids.iter().position(|id| *id > 99) {
                _ if ids.is_empty() => Err(Failure::new("an empty query").into()),
                Some(nth) => Err(Errors::new(Batch::ids.at(nth), "Unknown.").into()),
                None => Ok(()),
            }
        })
        .then_at_async(Batch::owner, |hlist_pat![_, owner]| db.load(owner));
    assert_eq!(verdict(batch.parse_json_async(r#"{"ids": [1, 100]}"#).await), "owner required, ids.1 invalid");
    assert_eq!(verdict(batch.parse_json_async(r#"{"ids": [1], "owner": 100}"#).await), "owner unknown");
    assert_eq!(verdict(batch.parse_json_async(r#"{"ids": []}"#).await), "failed");

    let (body, options) = (source::json(r#"{"ids": [1], "owner": 7}"#), Options::new());
    let reply =
        Report::Messages.respond_async(&batch, body, &options, |owner| async move { Ok::<_, Failure>(owner.0) });
    assert_eq!(FutureExt::boxed(reply).await.body(), "7");
}

#[tokio::test]
async fn a_list_that_is_too_long_makes_no_more_queries_than_its_bound() {
    let (db, body) = (Db::default(), format!("[1, 100, {}0]", "2, ".repeat(500)));
    let waited = standalone(list(product(&db)).length(..=3)).parse_json_async(&body).await;
    assert_eq!((verdict(waited).as_str(), db.asked()), ("too_long, 1 unknown, 502 too_small", vec![1, 100, 2]));

    let asked = AtomicUsize::new(0);
    let blocking = standalone(list(integer::<u32>().try_then(|_| Ok(asked.fetch_add(1, SeqCst)))).length(..=3));
    assert_eq!((verdict(blocking.parse_json(&body)).as_str(), asked.load(SeqCst)), ("too_long", 3));
}

#[tokio::test]
async fn a_failure_past_the_issue_limit_is_not_reached() {
    let (db, options) = (Db::default(), Options::new().limits(Limits::new().issues(3)));
    let form = standalone(list(list(product(&db))));
    let outcome = form.run_async(source::json("[[0, 0], [0, 0, 99]]"), &options).await;
    assert_eq!(verdict(outcome), "0.0 too_small, 0.1 too_small, 1.0 too_small");
}
