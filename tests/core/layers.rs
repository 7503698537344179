//! One source laid over another.

use std::collections::BTreeMap;

use formwork::prelude::*;
use formwork::source::Source;
use formwork::{Limits, Report};

use crate::support::verdict;

form! {
    #[derive(Debug)]
    struct Settings as camelCase {
        log_prefix: String = text().default("app".into()),
        hosts: Vec<String> = delimited(',', list(text())),
        database: Database,
        replicas: Option<Vec<Database>>,
        labels: Option<BTreeMap<String, u8>>,
    }
    .strict()

    #[derive(Debug)]
    struct Database { url: String, pool_size: u8 = integer().default(4) }
    .strict()
}

const FILE: &str = "hosts = ['a', 'b']\n[database]\nurl = 'db'\npool_size = 9\n";

fn variables<'a>(set: &'a [(&str, &str)]) -> impl Source + 'a {
    source::pairs(set.iter().copied()).prefix("APP_").separator("__").loose_names()
}

fn load(file: &str, set: &[(&str, &str)]) -> Result<Settings, String> {
    Settings::from_source(source::layered(source::toml(file), variables(set))).map_err(|errors| errors.to_string())
}

#[test]
fn a_variable_sets_one_value_and_the_file_gives_the_rest() {
    let settings = load(FILE, &[("APP_DATABASE__POOL_SIZE", "12"), ("APP_LOG_PREFIX", "x"), ("PATH", "/")]).unwrap();
    assert_eq!((&*settings.database.url, settings.database.pool_size, &*settings.log_prefix), ("db", 12, "x"));
    assert_eq!(load("", &[("APP_HOSTS", "a"), ("APP_DATABASE__URL", "db")]).unwrap().database.url, "db");
}

#[test]
fn an_error_names_its_line_or_its_variable() {
    let file = "hosts = 7\n[database]\npool_size = 9";
    assert_eq!(
        load(file, &[("APP_DATABASE__POOL_SIZE", "many"), ("APP_CACHE__SIZE", "1")]).unwrap_err(),
        "line 1: hosts: Must be a list.\n\
         line 2: database.url: This field is required.\n\
         APP_DATABASE__POOL_SIZE: database.pool_size: Must be a whole number.\n\
         APP_CACHE__*: CACHE: Unknown field."
    );
    let absent = load("hosts = []", &[("APP_DATABASE__POOL_SIZE", "1")]);
    assert_eq!(absent.unwrap_err(), "APP_DATABASE__URL: database.url: This field is required.");
    assert_eq!(load("hosts = []", &[]).unwrap_err(), "APP_DATABASE__URL: database.url: This field is required.");

    let set = [("APP_DATABASE", "x")];
    for report in [Report::Full, Report::Problem] {
        let rejection = Settings::from_source(source::layered(source::toml(FILE), variables(&set))).unwrap_err();
        assert!(report.reject(rejection).body().contains(r#""variable":"APP_DATABASE""#));
    }
}

#[test]
fn the_file_is_read_as_strictly_as_it_is_alone() {
    let set = [("APP_DATABASE__URL", "other")];
    assert_eq!(load(&format!("logPrefix = ''\n{FILE}"), &set).unwrap().log_prefix, "");
    assert!(load(&FILE.replace('9', "'9'"), &set).unwrap_err().starts_with("line 4: database.pool_size: Must be"));
    assert!(load(&FILE.replace("pool_size", "PoolSize"), &set).unwrap_err().contains("PoolSize: Unknown field"));
}

#[test]
fn an_index_sets_an_item_and_anything_else_the_whole_list() {
    assert_eq!(load(FILE, &[("APP_HOSTS__1", "x"), ("APP_HOSTS__7", "y")]).unwrap().hosts, ["a", "x", "y"]);
    assert_eq!(load(FILE, &[("APP_HOSTS", "x,y,z")]).unwrap().hosts, ["x", "y", "z"]);

    let file = format!("{FILE}[[replicas]]\nurl = 'r'\n");
    let replicas = load(&file, &[("APP_REPLICAS__0__POOL_SIZE", "2")]).unwrap().replicas.unwrap();
    assert_eq!((&*replicas[0].url, replicas[0].pool_size), ("r", 2));
    let error = load(&file, &[("APP_REPLICAS__5__URL", "s"), ("APP_REPLICAS__5__POOL_SIZE", "x")]).unwrap_err();
    assert!(error.starts_with("APP_REPLICAS__5__POOL_SIZE: replicas.1.pool_size"), "{error}");
}

#[test]
fn an_empty_variable_unsets_the_value() {
    assert_eq!(load(FILE, &[("APP_DATABASE__POOL_SIZE", "")]).unwrap().database.pool_size, 4);
    assert_eq!(load(FILE, &[("APP_DATABASE__URL", "")]).unwrap_err(), "line 2: database.url: This field is required.");
    assert_eq!(load(FILE, &[("APP_HOSTS__0", "")]).unwrap().hosts, ["b"]);

    form! { #[derive(Debug)] struct Run { verbose: bool = flag() } }
    assert_eq!(layered::<Run>("verbose = false", &[("APP_VERBOSE", "")]), "Run { verbose: false }");
}

fn layered<T: FromForm + std::fmt::Debug>(file: &str, set: &[(&str, &str)]) -> String {
    verdict(T::from_source(source::layered(source::toml(file), variables(set))))
}

#[test]
fn a_table_whose_fields_all_have_defaults_may_be_left_out() {
    form! {
        #[derive(Debug)] struct Pool { size: u8 = integer().default(4) }
        #[derive(Debug)] struct Service { pool: Pool, spare: Option<Pool> }
    }
    assert_eq!(layered::<Service>("", &[]), "Service { pool: Pool { size: 4 }, spare: None }");
}

#[test]
fn a_type_that_serde_reads_gets_its_variables() {
    #[derive(Debug, Default, serde::Deserialize)]
    #[serde(default, rename_all = "camelCase")]
    struct Pool {
        max_size: u8,
    }
    #[derive(Debug, serde::Deserialize)]
    #[serde(tag = "kind")]
    enum Store {
        Disk { path: Option<String> },
    }
    form! { struct Service { pool: Pool = value(), store: Store = value() } }
    let set = [("APP_POOL__MAX_SIZE", "9"), ("APP_STORE__PATH", "/x")];
    let Service { pool, store: Store::Disk { path } } =
        Service::from_source(source::layered(source::toml("store.kind = 'Disk'"), variables(&set))).unwrap();
    assert_eq!((pool.max_size, path.as_deref()), (9, Some("/x")));
}

#[test]
fn the_higher_layer_wins_under_any_name_of_a_field() {
    form! { #[derive(Debug)] struct Link { url as "url" | "db_url": String } }
    assert_eq!(layered::<Link>("db_url = 'a'", &[("APP_URL", "b")]), r#"Link { url: "b" }"#);
    assert_eq!(layered::<Link>("url = 'a'", &[("APP_DB_URL", "b")]), r#"Link { url: "b" }"#);
    assert_eq!(layered::<Link>("url = 'a'\ndb_url = 'b'", &[]), "url duplicate");

    form! { struct Log { level as "log.level": String } }
    let both = source::layered(source::json(r#"{"log.level": "info"}"#), source::query("log.level=debug"));
    assert_eq!(Log::from_source(both).unwrap().level, "debug");
}

#[test]
fn an_index_never_drops_the_rest_of_a_list() {
    assert_eq!(layered::<Settings>(&FILE.replace("['a', 'b']", "'a,b'"), &[("APP_HOSTS__1", "x")]), "hosts wrong_type");
    form! { struct Tags { a: Vec<String> } }
    assert_eq!(
        Tags::from_source(source::layered(source::query("a=x&a=y"), source::query("a[1]=z"))).unwrap().a,
        ["x", "z"]
    );
}

#[test]
fn a_map_keeps_the_keys_of_the_file() {
    let labels = load(&format!("{FILE}[labels]\nteam = 1\nzone = 2"), &[("APP_LABELS__TEAM", "3")]).unwrap().labels;
    assert_eq!(labels.unwrap(), BTreeMap::from([("team".into(), 3), ("zone".into(), 2)]));
}

#[test]
fn two_variables_for_one_field_are_a_duplicate() {
    let set = [("APP_DATABASE__POOL_SIZE", "1"), ("APP_DATABASE__POOLSIZE", "2")];
    let outcome = Settings::from_source(source::layered(source::toml(FILE), variables(&set)));
    assert_eq!(verdict(outcome), "database.pool_size duplicate");
}

#[test]
fn layers_stack_and_share_the_limits() {
    let set = [("APP_DATABASE__POOL_SIZE", "x")];
    let lower = source::layered(source::toml(FILE), variables(&set));
    let three = source::layered(lower, source::json(r#"{"hosts": ["c"], "database": {"url": "j"}}"#));
    assert!(Settings::from_source(three).unwrap_err().to_string().starts_with("APP_DATABASE__POOL_SIZE: "));

    let lists = || source::layered(source::urlencoded("10=c&0=a"), source::urlencoded("9=b&0=z"));
    assert_eq!(standalone(list(text())).parse(lists()).unwrap(), ["z", "b", "c"]);
    let small = Options::new().limits(Limits::new().values(2));
    assert_eq!(standalone(list(text())).run(lists(), &small).unwrap_err().status(), 413);
}

#[test]
fn a_date_and_a_row_button_come_through_and_a_file_is_refused() {
    form! { #[derive(Debug)] struct Post { day: jiff::civil::Date } }
    let read = |kind, body: &str| {
        verdict(Post::from_source(source::layered(source::toml("day = 2030-01-02"), source::body(kind, body))))
    };
    let page = "application/x-www-form-urlencoded";
    assert_eq!([read(page, ""), read(page, "_formwork_rows=x")], ["Post { day: 2030-01-02 }", "not_submitted"]);
    let file = "--b\r\nContent-Disposition: form-data; name=photo; filename=a\r\n\r\nxy\r\n--b--";
    assert_eq!(read("multipart/form-data; boundary=b", file), "malformed syntax");
}
