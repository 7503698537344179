//! Laws that hold for random forms of the real combinators, with random bodies in JSON and urlencoded.

mod body;
mod build;
mod plan;

use formwork::prelude::*;
use formwork::source::Source;
use formwork::{FieldPath, HasEntries, HasItems, Limits, Report, Strategy};
use serde_json::{Value, json};

use self::body::{Body, Leaf, MARK, Step, urlencoded};
use self::build::{Built, Forwarding, sync, waiting};
use self::plan::{Dice, Plan};

const FORMS: u64 = 600;

struct Case {
    plan: Plan,
    body: Body,
    dice: Dice,
}

fn cases() -> impl Iterator<Item = Case> {
    (0..FORMS).map(|seed| {
        let mut dice = Dice(seed);
        let plan = Plan::random(&mut dice);
        Case { body: Body::random(&plan, &mut dice), plan, dice }
    })
}

impl Case {
    fn form(&self) -> Built {
        sync(&self.plan, |part| part)
    }

    /// The right body and a few wrong ones.
    fn bodies(&mut self) -> Vec<Sent> {
        let spoilt = [Body::spoilt, Body::spoilt, Body::hollowed, Body::hollowed, Body::refused]
            .map(|spoil| spoil(&self.body, &mut self.dice));
        spoilt.iter().chain([&self.body.json]).flat_map(Sent::both).collect()
    }
}

#[derive(Debug)]
struct Sent(&'static str, String);

impl Sent {
    fn both(json: &Value) -> [Self; 2] {
        [Self("application/json", json.to_string()), Self("application/x-www-form-urlencoded", urlencoded(json))]
    }

    fn source(&self) -> impl Source + Send {
        source::body(self.0, &self.1)
    }

    /// The status and the whole report, with the value in it.
    fn reply(&self, form: &impl Form<Output = Value>, options: &Options) -> (u16, String) {
        let reply = Report::Full.reply(form.run(self.source(), options));
        (reply.status(), reply.into_body())
    }
}

#[test]
fn what_was_sent_is_in_the_value_and_what_was_not_changes_nothing() {
    for case in cases() {
        for sent in Sent::both(&case.body.json) {
            let value = standalone(case.form()).parse(sent.source()).map_err(|rejection| rejection.to_string());
            assert_eq!(value.as_ref(), Ok(&case.body.expected), "{sent:?} for {:?}", case.plan);
        }
    }
}

#[test]
fn a_wrong_value_has_an_error_of_its_own() {
    let dotted = |step: &Step| match step {
        Step::Key(key) => key.clone(),
        Step::Index(index) => index.to_string(),
    };
    for case in cases() {
        let form = standalone(case.form());
        for leaf in case.body.leaves.iter().filter(|leaf| leaf.must_be_number) {
            for sent in Sent::both(&case.body.with(leaf, json!("word"))) {
                let rejection = form.parse(sent.source()).err();
                let paths: Vec<_> =
                    rejection.iter().flat_map(Rejection::issues).map(|issue| issue.path().to_string()).collect();
                let expected = leaf.path.iter().map(dotted).collect::<Vec<_>>().join(".");
                assert_eq!(paths, [expected], "{sent:?} for {:?}", case.plan);
            }
        }
    }
}

#[test]
fn a_strict_form_accepts_no_more_than_the_lax_one_and_gives_the_same_value() {
    let mut accepted = 0;
    for mut case in cases() {
        let (lax, strict) = (standalone(case.form()), standalone(case.form()).strict());
        for sent in case.bodies() {
            let Ok(value) = strict.parse(sent.source()) else { continue };
            assert_eq!(lax.parse(sent.source()).ok(), Some(value), "{sent:?} for {:?}", case.plan);
            accepted += 1;
        }
    }
    // The right bodies have no unknown key.
    assert!(accepted >= 2 * FORMS);
}

#[test]
fn a_forwarding_parser_or_a_box_around_every_part_changes_nothing() {
    let wraps: [fn(Built) -> Built; 2] = [|part| Forwarding(part).boxed(), |part| part.boxed()];
    for mut case in cases() {
        let (plain, wrapped) = (standalone(case.form()), wraps.map(|wrap| standalone(sync(&case.plan, wrap))));
        for sent in case.bodies() {
            let expected = sent.reply(&plain, &Options::new());
            for form in &wrapped {
                assert_eq!(sent.reply(form, &Options::new()), expected, "{sent:?} for {:?}", case.plan);
            }
        }
    }
}

#[tokio::test]
async fn an_async_form_gives_the_same_report_under_any_strategy_and_limit() {
    let strategies = [Strategy::Pedantic, Strategy::Pedantic, Strategy::Ior, Strategy::Either, Strategy::Forma];
    for mut case in cases() {
        let (plain, waits) = (standalone(case.form()), standalone(waiting(&case.plan, case.dice.below(8))));
        for sent in case.bodies() {
            let limits = Limits::new().issues([1, 2, 100][case.dice.below(3)]);
            let options = Options::new().strategy(strategies[case.dice.below(strategies.len())]).limits(limits);
            let reply = Report::Full.reply(waits.run_async(sent.source(), &options).await);
            let waited = (reply.status(), reply.into_body());
            assert_eq!(waited, sent.reply(&plain, &options), "{sent:?} for {:?} with {options:?}", case.plan);
        }
    }
}

/// A type that any path leads into.
struct Anything;

impl HasItems for Anything {
    type Item = Self;
}

impl HasEntries for Anything {
    type Value = Self;
}

fn path_of(leaf: &Leaf) -> FieldPath<Anything, Anything> {
    leaf.path.iter().fold(FieldPath::root(), |path, step| match step {
        Step::Key(key) => path.key(key),
        Step::Index(index) => path.at(*index),
    })
}

#[test]
fn a_draft_has_no_secret_and_without_secrets_it_has_everything() {
    for case in cases() {
        let form = standalone(case.form().map(|_| Anything));
        for sent in Sent::both(&case.body.json) {
            let draft = form.draft(sent.source(), &Options::new());
            for leaf in case.body.leaves.iter().filter(|leaf| leaf.is_secret || !case.plan.has_secret()) {
                let expected = (!leaf.is_secret).then_some(&*leaf.text);
                assert_eq!(draft.value(path_of(leaf)), expected, "{leaf:?} in {sent:?} for {:?}", case.plan);
            }
        }
    }
}

#[test]
fn no_error_repeats_a_value() {
    for mut case in cases() {
        let form = standalone(case.form());
        for rejection in case.bodies().iter().filter_map(|sent| form.parse(sent.source()).err()) {
            let output = format!("{rejection} {rejection:?} {}", serde_json::to_string(&rejection).unwrap());
            assert!(!output.contains(MARK), "{output}");
        }
    }
}
