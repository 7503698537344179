//! Queries that the rows of a body share, and the schema of a form that needs a database.
#![allow(dead_code)]

use std::sync::Mutex;

use formwork::describe::SchemaOf;
use formwork::prelude::*;
use formwork::{Only, Strategy};
use serde_json::{Value, json};

use crate::switch::seen;

#[derive(Default)]
struct Db {
    queries: Mutex<Vec<usize>>,
    most: u8,
}

impl Db {
    /// Each key under 1,000 has its half as its record.
    async fn halves(&self, keys: Vec<u32>) -> std::io::Result<Vec<(u32, u32)>> {
        self.queries.lock().unwrap().push(keys.len());
        tokio::task::yield_now().await;
        if keys.contains(&6666) {
            Err(std::io::Error::other("down"))
        } else {
            Ok(keys.into_iter().filter(|key| *key < 1000).map(|key| (key, key / 2)).collect())
        }
    }

    fn asked(&self) -> Vec<usize> {
        std::mem::take(&mut self.queries.lock().unwrap())
    }
}

#[derive(Debug, FromForm)]
#[form(async, with(db: &Db))]
struct Row {
    #[form(parser = integer().check(range(1..=9000)).look_up(async |keys| Ok(db.halves(keys).await?), "Unknown.").batch_size(400))]
    id: u32,
    #[form(check = range(..=db.most), check = multiple_of(2))]
    count: Option<u8>,
}

#[derive(Debug, FromForm)]
#[form(async, with(db: &Db))]
struct Bulk {
    #[form(parser = list(Row::form_with(db)).length(..=600))]
    rows: Vec<Row>,
}

fn body(ids: impl IntoIterator<Item = u32>) -> String {
    json!({"rows": Vec::from_iter(ids.into_iter().map(|id| json!({"id": id})))}).to_string()
}

#[tokio::test]
async fn all_rows_share_their_batches_under_every_strategy() {
    let db = Db::default();
    let (form, body) = (Bulk::form_with(&db), body((1..=500).chain(1..=50)));
    for strategy in [Strategy::Pedantic, Strategy::Either, Strategy::Forma] {
        let bulk = form.run_async(source::json(&body), &Options::new().strategy(strategy)).await.unwrap().into_value();
        assert_eq!((bulk.rows[499].id, db.asked()), (250, vec![400, 100]));
    }
    form.run_only_async(source::json(&body), &Only::parse("rows.3.id,rows.400.id"), &Options::new()).await.unwrap();
    assert_eq!(db.asked(), [2]);
}

#[tokio::test]
async fn errors_keep_their_order_and_a_failed_query_fails_the_run() {
    let db = Db::default();
    let form = Bulk::form_with(&db);
    assert_eq!(
        seen(form.parse_json_async(&body([1000, 0, 1, 1000])).await),
        "rows.0.id invalid; rows.1.id too_small; rows.3.id invalid"
    );
    assert_eq!(db.asked(), [2]);
    assert!(matches!(form.parse_json_async(&body([1, 6666, 2])).await, Err(Rejection::Failed(_))));
    assert_eq!(db.asked(), [3]);
    assert_eq!(seen(form.parse_json_async(&body(1..=900)).await), "rows too_long");
    assert_eq!(db.asked(), [400, 200]);
}

#[tokio::test]
async fn one_query_can_follow_another() {
    let db = &Db::default();
    let is_even = async |keys| Ok(db.halves(keys).await?.into_iter().map(|(key, _)| key).filter(|key| key % 2 == 0));
    let form = standalone(list(
        integer().look_up(async |keys| Ok(db.halves(keys).await?), "Unknown.").ensure_all(is_even, "Odd."),
    ));
    let ids = json!(Vec::from_iter((0..200).map(|nth| nth * 4).chain([6]))).to_string();
    assert_eq!((seen(form.parse_json_async(&ids).await), db.asked()), ("200 invalid".into(), vec![201, 201]));
}

#[test]
fn a_schema_states_what_needs_no_context() {
    form! {
        struct Shelf with (db: &Db) {
            name: String = text().check(length(..=9)).ensure(|name| name.len() < usize::from(db.most), "No."),
            count: Option<u8> = integer().check((range(..=db.most), range(2..))).check(range(..=200)).optional(),
            kind: u8 = choice([("a", db.most)]),
            sizes: Option<Vec<u8>> = list(integer().check(range(..=db.most))).length(..=3).optional(),
            other: u8 = if db.most > 0 { integer().boxed() } else { pure(0).boxed() },
        }
        .strict()
    }
    let schema = |schema: schemars::Schema| Value::from(schema);
    let (bulk, shelf) = (schema(schemars::schema_for!(SchemaOf<Bulk>)), schema(schemars::schema_for!(SchemaOf<Shelf>)));
    let (rows, fields) = (&bulk["properties"]["rows"], &shelf["properties"]);
    assert_eq!((&rows["maxItems"], &rows["items"]["required"]), (&json!(600), &json!(["id"])));
    assert_eq!(rows["items"]["properties"]["id"]["maximum"], 9000);
    assert_eq!(
        rows["items"]["properties"]["count"],
        json!({"type": ["integer", "null"], "minimum": 0, "maximum": 255, "multipleOf": 2})
    );
    assert_eq!([&fields["count"]["minimum"], &fields["count"]["maximum"]], [2, 200]);
    assert_eq!((&shelf["required"], &shelf["additionalProperties"]), (&json!(["name", "kind"]), &json!(false)));
    assert_eq!(
        [&fields["name"]["maxLength"], &fields["sizes"]["maxItems"], &fields["sizes"]["items"]["maximum"]],
        [9, 3, 255]
    );
}
