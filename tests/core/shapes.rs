//! How often a form describes itself.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use formwork::parser::{Input, Refused, Run, Shape};
use formwork::prelude::*;

/// Optional text that counts the calls of its `shape`.
struct Counted(&'static AtomicUsize);

impl Parser for Counted {
    type Output = Option<String>;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Option<String>, Refused> {
        text().optional().read(input, run)
    }

    fn shape(&self) -> Shape {
        self.0.fetch_add(1, Relaxed);
        text().optional().shape()
    }
}

#[test]
fn forms_that_hold_each_other_are_described_once_for_all_requests() {
    static CALLS: AtomicUsize = AtomicUsize::new(0);
    form! {
        struct Team { name: Option<String> = Counted(&CALLS), users: Vec<User>, tasks: Vec<Task> }
        struct User { teams: Vec<Team>, tasks: Vec<Task> }
        struct Task { teams: Vec<Team>, users: Vec<User> }
    }
    for _ in 0..3 {
        let draft = Task::form().draft(source::urlencoded("users.0.teams.0.name=Red"), &Options::new());
        assert_eq!(draft.value(Task::users.at(0).field(User::teams).at(0).field(Team::name)), Some("Red"));
    }
    assert_eq!(CALLS.load(Relaxed), 1);
}

#[test]
fn the_rows_of_a_patched_list_share_one_description() {
    static CALLS: AtomicUsize = AtomicUsize::new(0);
    fields! { Row { name } }
    let rows = standalone(list(record(hlist![field(Row::name, Counted(&CALLS))]).patch()));
    assert_eq!(rows.parse(source::urlencoded("0.name=&1.name=&2.name=")).unwrap(), [const { Patch::Clear }; 3]);
    assert_eq!(CALLS.load(Relaxed), 1);
}

#[test]
fn an_async_list_has_its_default_in_its_schema() {
    let ids = list(integer::<u8>().ensure_async(async |_| Ok(true), "No.")).default(vec![1]);
    assert_eq!(formwork::describe::Description::of(&standalone(ids)).json_schema()["default"], serde_json::json!([1]));
}
