//! Runs that are asked for some paths only.

use std::sync::Mutex;

use formwork::prelude::*;
use formwork::{Limits, Only, Strategy};
use futures_util::FutureExt;

use crate::support::{listed, verdict};

/// The names of the async steps that were started.
#[derive(Default)]
struct Calls(Mutex<Vec<String>>);

impl Calls {
    async fn note(&self, step: &str, value: &str) -> Result<bool, Fault> {
        self.0.lock().unwrap().push(format!("{step}:{value}"));
        Ok(value != "bad")
    }

    fn asked(&self, step: &'static str) -> impl AsyncParser<Output = String> {
        text().ensure_async(move |value| async move { self.note(step, &value).await }, Issue::new("refused", "No."))
    }
}

form! {
    async struct Line with (calls: &Calls) { sku: String = calls.asked("sku"), count: u8 }

    async struct Trip with (calls: &Calls) {
        name: String = calls.asked("name"),
        from: String = calls.asked("from"),
        to: String = calls.asked("to"),
        lines: Vec<Line> = list(Line::form_with(calls)),
        tags: Vec<String> = list(calls.asked("tag")).check(unique()),
    }
    .rule_async((Trip::from, Trip::to), Trip::to, move |(from, to)| async move {
        calls.note("route", "").await?;
        if from == to { Err(Fault::invalid(Issue::new("same", "No."))) } else { Ok(()) }
    })
}

const BODY: &str = "name=bad&from=a&to=a&lines[3][sku]=bad&lines[7][sku]=b&lines[7][count]=1&tags=t&tags=t";

fn check(form: impl AsyncForm<Fields = Trip>, only: &Only<Trip>, body: &str) -> String {
    let outcome = form.run_only_async(source::urlencoded(body), only, &Options::new()).now_or_never().unwrap();
    verdict(outcome.map(|_| ()))
}

fn trip(paths: &str) -> (String, String) {
    let calls = Calls::default();
    let errors = check(Trip::form_with(&calls), &Only::parse(paths), BODY);
    (errors, calls.0.into_inner().unwrap().join(" "))
}

#[test]
fn only_the_needed_async_steps_start() {
    for (paths, errors, calls) in [
        ("name", "name refused", "name:bad"),
        ("from", "()", "from:a"),
        ("to", "to same", "from:a to:a route:"),
        ("lines.7.sku", "()", "sku:b"),
        ("lines[3][count], nothing", "lines.3.count required", ""),
        ("lines.*.sku", "lines.3.sku refused", "sku:bad sku:b"),
        ("lines", "lines.3.sku refused, lines.3.count required", "sku:bad sku:b"),
        ("tags.1", "tags.1 not_unique", "tag:t tag:t"),
        ("tags[]", "tags.1 not_unique", "tag:t tag:t"),
        ("", "()", ""),
    ] {
        assert_eq!(trip(paths), (errors.into(), calls.into()), "{paths}");
    }
}

#[test]
fn a_typed_path_takes_in_all_below_it() {
    let calls = Calls::default();
    let only = Only::new(Trip::lines.at(3)).and(Trip::name);
    assert_eq!(
        check(Trip::form_with(&calls), &only, BODY),
        "name refused, lines.3.sku refused, lines.3.count required"
    );
    let whole = Trip::form_with(&calls).parse_async(source::urlencoded(BODY)).now_or_never().unwrap();
    assert_eq!(check(Trip::form_with(&calls), &Only::new(WholeForm), BODY), verdict(whole.map(|_| ())));
}

#[test]
fn a_step_after_the_form_runs_only_for_the_path_that_it_blames() {
    let run = |paths| {
        let calls = Calls::default();
        let form = Trip::form_with(&calls).then_at_async(Trip::name, async |_| Err::<(), _>(Fault::invalid("No.")));
        (check(form, &Only::parse(paths), "name=a&from=b&to=c"), calls.0.into_inner().unwrap().len())
    };
    assert_eq!([run("name"), run("from")], [("name invalid".into(), 4), ("()".into(), 1)]);
}

form! {
    struct Place { city: String }
    struct Visit { days: Vec<u8>, place: Place, seats: u8 = integer().check(range(..=9).warn()) }
}

fn visit(body: &str, paths: &str, options: &Options) -> String {
    let outcome = Visit::form().run_only(source::json(body), &Only::parse(paths), options);
    verdict(outcome.map(|warnings| listed(&warnings)))
}

#[test]
fn a_section_that_cannot_be_read_is_reported_for_the_paths_in_it() {
    assert_eq!(visit("{}", "place.city", &Options::new()), "place required");
    assert_eq!(visit("[]", "seats", &Options::new()), "wrong_type");
    assert_eq!(visit("{", "seats", &Options::new()), "malformed syntax");
}

#[test]
fn other_errors_neither_stop_the_run_nor_fill_the_report() {
    let body = |days: usize| format!(r#"{{"days": [{}null], "seats": 10}}"#, "null,".repeat(days));
    let few = Options::new().limits(Limits::new().issues(2));
    assert_eq!(visit(&body(9), "seats", &few), r#""seats too_large""#);
    assert_eq!(visit(&body(9), "seats", &few.clone().strategy(Strategy::Either)), "seats too_large");
    assert_eq!(visit(&body(9), "days.*", &few), "days.0 required, days.1 required");
    assert_eq!(visit(&body(999), "seats", &few), "malformed too_many_values");
}

#[test]
fn a_path_may_have_an_alias_or_a_star_for_a_key_with_a_dot() {
    form! { struct Site { email as "email" | "mail": u8, hosts: std::collections::BTreeMap<String, Place> } }
    let check = |paths| {
        let body = source::urlencoded("mail=x&hosts[a.com][city]=");
        verdict(Site::form().run_only(body, &Only::parse(paths), &Options::new()).map(|_| ()))
    };
    assert_eq!([check("mail"), check("hosts.*.city")], ["email invalid_format", "hosts.a.com.city required"]);
}

#[test]
fn a_rule_of_a_flattened_form_runs_only_for_its_own_fields() {
    form! {
        async struct Leg with (calls: &Calls) { from: String }
        .rule_with_async(Leg::from, move |_| async move {
            _ = calls.note("leg", "").await;
            Ok(())
        })

        async struct Journey with (calls: &Calls) { name: String, leg flattened: Leg = Leg::form_with(calls) }
    }
    let calls_for = |paths| {
        let (calls, body) = (Calls::default(), source::urlencoded("name=a&from=b"));
        Journey::form_with(&calls)
            .run_only_async(body, &Only::parse(paths), &Options::new())
            .now_or_never()
            .unwrap()
            .unwrap();
        calls.0.into_inner().unwrap().len()
    };
    assert_eq!([calls_for("name"), calls_for("from")], [0, 1]);
}
