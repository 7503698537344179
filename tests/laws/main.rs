//! The laws that hold for every form, each tried on generated forms and bodies. `LAW_FAMILIES` sets how many.

mod exports;
mod generated;
#[path = "../exports/outside/mod.rs"]
mod outside;
mod stored;

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use formwork::page::Page;
use formwork::prelude::*;
use formwork::source::Source;
use formwork::{Only, Report, Strategy};
use serde_json::Value;

use self::generated::body::{Body, Damage, PLAIN, SECRET, Style};
use self::generated::build::{Async, Sync, build, finish};
use self::generated::cost::{Bound, assert_in_step};
use self::generated::plan::{Dice, Family, Plan, Wrapper};
use self::generated::sent::{Sent, pairs};

struct Case<'c> {
    family: &'c Family,
    forms: &'c (Sync, Async),
    body: Body,
}

/// Tries `law` on each of so many families, with a body of each style and each damage. It must apply to some.
fn for_all(families: u64, styles: &[Style], damages: &[Damage], law: impl Fn(&Case<'_>) -> usize + Send) {
    let families = std::env::var("LAW_FAMILIES").map_or(families, |count| count.parse().unwrap());
    let all = move || {
        let mut applied = 0;
        for seed in 0..families {
            let mut dice = Dice::seeded(seed);
            let family = Family::random(&mut dice);
            let forms = build(&family);
            for (style, damage) in styles.iter().flat_map(|style| damages.iter().map(move |damage| (*style, *damage))) {
                let case =
                    Case { family: &family, forms: &forms, body: Body::random(&family, style, damage, &mut dice) };
                applied += catch_unwind(AssertUnwindSafe(|| law(&case))).unwrap_or_else(|panic| {
                    eprintln!("seed {seed}, {style:?}, {damage:?}: {:.2000}\n{family:?}", case.body.json.to_string());
                    resume_unwind(panic)
                });
            }
        }
        assert!(applied >= families as usize / 4, "the law applied only {applied} times");
    };
    // Each part of a generated form is boxed and counted, so it takes far more stack than a declared one.
    let thread = std::thread::Builder::new().stack_size(64 << 20);
    std::thread::scope(|scope| thread.spawn_scoped(scope, all).unwrap().join().unwrap());
}

const EVERY_STYLE: &[Style] = &[Style::Usual, Style::Deep, Style::Wide, Style::DeepAndWide];
const EVERY_DAMAGE: &[Damage] = &[Damage::None, Damage::Some, Damage::Empty, Damage::Spaces];

impl Case<'_> {
    fn run(&self, source: impl Source, options: &Options) -> Result<Value, Rejection<Value>> {
        standalone(&self.forms.0).run(source, options).map(|accepted| accepted.into_value())
    }

    /// What the form makes of the body in each source that can carry it.
    fn outcomes(&self) -> Vec<Result<Value, Rejection<Value>>> {
        let (json, options) = (&self.body.json, Options::new());
        let mut all: Vec<_> = Sent::all(json).iter().map(|sent| self.run(sent.source(), &sent.options())).collect();
        all.push(self.run(source::value(json), &options));
        all.push(self.run(source::serialize(json), &options));
        all.push(self.run(source::deserializer(json), &options));
        all.push(self.run(source::pairs(pairs(json)), &options));
        all.push(self.run(source::layered(source::urlencoded(""), source::pairs(pairs(json))), &options));
        all.extend(toml::to_string(json).map(|file| self.run(source::toml(&file), &options)));
        all
    }

    fn tolerates(&self) -> bool {
        self.family.has(&|plan| matches!(plan, Plan::Wrapped(Wrapper::Tolerant, _)))
    }
}

#[test]
fn a_strict_form_drops_nothing_that_was_sent() {
    for_all(300, EVERY_STYLE, &[Damage::None, Damage::Some], |case| {
        let outcomes = if case.family.is_strict && case.body.json.is_object() { case.outcomes() } else { Vec::new() };
        let values: Vec<_> = outcomes.into_iter().flatten().map(|value| value.to_string()).collect();
        for value in &values {
            assert_eq!(case.body.marks.iter().find(|mark| !value.contains(*mark)), None, "{value}");
        }
        values.len()
    });
}

#[test]
fn every_wrong_number_is_reported_at_once() {
    for_all(600, EVERY_STYLE, &[Damage::None], |case| {
        let has_one_reading = !case.tolerates() && !case.family.has(&|plan| matches!(plan, Plan::Or(_)));
        if !has_one_reading || case.body.numbers.is_empty() {
            return 0;
        }
        let (mut json, mut spoilt) = (case.body.json.clone(), Vec::new());
        for path in case.body.numbers.iter().take(9) {
            let pointer: String = path.iter().map(|step| format!("/{step}")).collect();
            if let Some(number) = json.pointer_mut(&pointer).filter(|number| number.is_number()) {
                *number = [Value::from(0), "x".into()][spoilt.len() % 2].clone();
                spoilt.push(path);
            }
        }
        if spoilt.is_empty() {
            return 0;
        }
        for sent in &Sent::all(&json)[..3] {
            let rejection = case.run(sent.source(), &sent.options()).unwrap_err();
            let blamed: Vec<_> = rejection.issues().iter().map(|issue| issue.path().to_string()).collect();
            let is_whole = rejection.errors().is_some_and(|errors| !errors.is_truncated());
            assert_eq!(spoilt.iter().find(|path| is_whole && !blamed.contains(&path.join("."))), None, "{sent:?}");
        }
        1
    });
}

#[test]
fn no_error_repeats_a_value_and_no_page_shows_a_secret() {
    for_all(150, &[Style::Usual], &[Damage::None, Damage::Some, Damage::Some], |case| {
        for rejection in case.outcomes().into_iter().filter_map(Result::err) {
            let output = format!("{rejection} {rejection:?} {}", serde_json::to_string(&rejection).unwrap());
            assert!(!output.contains(PLAIN) && !output.contains(SECRET), "{output}");
        }
        let (form, refusal) = (standalone(&case.forms.0), Errors::new(WholeForm, "Try again.").into());
        let shows_plain_values = |sent: &&Sent| {
            let page = Page::rejected(&form, form.draft(sent.source(), &sent.options()), &refusal);
            let shown = serde_json::to_string(&page).unwrap();
            assert!(!shown.contains(SECRET), "{sent:?}");
            shown.contains(PLAIN)
        };
        Sent::all(&case.body.json).iter().filter(shows_plain_values).count()
    });
}

#[test]
fn no_value_comes_out_that_its_check_would_refuse() {
    for_all(150, &[Style::Usual], EVERY_DAMAGE, |case| {
        let values: Vec<_> = case.outcomes().into_iter().flatten().map(|value| value.to_string()).collect();
        assert_eq!(values.iter().find(|value| value.contains(r#""checked":0"#)), None);
        values.len()
    });
}

#[test]
fn the_cost_follows_the_body_and_never_meets_the_budget() {
    for_all(20, EVERY_STYLE, EVERY_DAMAGE, |case| {
        for (nth, sent) in Sent::all(&case.body.json).iter().enumerate() {
            // Writing a page is slow in a debug build, so the sources take turns.
            let has_page = nth == case.body.marks.len() % 5;
            let code = assert_in_step(case.forms, sent, Bound { fixed: 2000, for_a_byte: 60 }, has_page);
            assert_ne!(code.as_deref(), Some("too_deep"), "{sent:?}");
        }
        1
    });
}

#[test]
fn all_ways_to_run_a_form_agree_on_whether_a_body_is_valid() {
    for_all(50, &[Style::Usual, Style::Deep], &[Damage::None, Damage::Some, Damage::Some, Damage::Spaces], |case| {
        let (form, waiting) = (standalone(&case.forms.0), standalone(&case.forms.1));
        // These three take a warning for an error.
        let strict = [Strategy::Validated, Strategy::Either, Strategy::Forma].into_iter().filter(|_| !case.tolerates());
        for sent in &Sent::all(&case.body.json)[..2] {
            let (source, options, whole) = (sent.source(), sent.options(), Only::new(WholeForm));
            let value = case.run(source, &options).ok();
            for strategy in strict.clone().chain([Strategy::Ior]) {
                let options = options.clone().strategy(strategy);
                assert_eq!(case.run(source, &options).ok(), value, "{strategy:?} for {sent:?}");
                let waited = finish(waiting.run_async(source, &options)).ok().map(|accepted| accepted.into_value());
                assert_eq!(waited, value, "async {strategy:?} for {sent:?}");
            }
            let [report, waited] = [form.run(source, &options), finish(waiting.run_async(source, &options))]
                .map(|outcome| Report::Full.reply(outcome).into_body());
            assert_eq!(waited, report, "{sent:?}");
            assert_eq!(form.run_only(source, &whole, &options).is_ok(), value.is_some(), "{sent:?}");
            assert_eq!(finish(waiting.run_only_async(source, &whole, &options)).is_ok(), value.is_some(), "{sent:?}");
        }
        1
    });
}

#[test]
fn a_live_check_reports_the_errors_of_a_whole_run_that_lie_at_its_path() {
    for_all(150, &[Style::Usual], &[Damage::Some, Damage::Some], |case| {
        let [sent, ..] = Sent::all(&case.body.json);
        let below_a = |rejection: Rejection<Value>| {
            let lines = rejection.issues().iter().map(Issue::to_string);
            lines.filter(|line| line.starts_with("a.") || line.starts_with("a:")).collect::<Vec<_>>()
        };
        let expected = case.run(sent.source(), &sent.options()).err().map(below_a).unwrap_or_default();
        let checked = standalone(&case.forms.0).run_only(sent.source(), &Only::parse("a"), &sent.options());
        assert_eq!(checked.err().map(below_a).unwrap_or_default(), expected);
        expected.len()
    });
}

#[test]
fn a_form_that_cannot_be_taken_apart_lets_no_check_pass_in_silence() {
    for_all(150, &[Style::Usual], EVERY_DAMAGE, |case| {
        let (form, stored) = (standalone(&case.forms.0), Value::Null);
        let patched = form.patching(&stored).parse(source::value(&case.body.json)).map(|patched| patched.into_value());
        let output = format!("{patched:?}");
        assert!(
            !output.contains(r#""checked": Number(0)"#) && (patched.is_ok() || !output.contains(PLAIN)),
            "{output}"
        );
        assert!(form.verify(&stored).is_err());
        usize::from(patched.is_ok())
    });
}
