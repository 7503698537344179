//! What each use of a form costs, in calls and in bytes.

use std::io::{self, Write};

use formwork::page::Page;
use formwork::prelude::*;
use formwork::{Only, Report};

use super::build::{Async, CALLS_LEFT, Sync, finish};
use super::sent::Sent;

/// A cost may be `fixed`, and `for_a_byte` more for each byte of the body.
#[derive(Clone, Copy)]
pub struct Bound {
    pub fixed: usize,
    pub for_a_byte: usize,
}

const MEMORY: Bound = Bound { fixed: 1 << 20, for_a_byte: 400 };
const PAGE_MEMORY: Bound = Bound { fixed: 2 << 20, for_a_byte: 400 };
const REPORT: Bound = Bound { fixed: 64 << 10, for_a_byte: 50 };
const PAGE: Bound = Bound { fixed: 12 << 20, for_a_byte: 400 };

impl Bound {
    fn of(self, sent: &Sent) -> usize {
        self.fixed + self.for_a_byte * sent.bytes.len()
    }
}

/// It fails once it has been given so many bytes.
struct Room(usize);

impl Write for Room {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0 = self.0.checked_sub(bytes.len()).ok_or(io::ErrorKind::StorageFull)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Panics if a run, a live check, a report, a draft or a page costs too much. It gives the run's first error code.
pub fn assert_in_step((sync, waiting): &(Sync, Async), sent: &Sent, calls: Bound, has_page: bool) -> Option<String> {
    let (form, waiting, options) = (standalone(sync), standalone(waiting), sent.options());
    let within = |what: &str, memory: Bound, work: &mut dyn FnMut()| {
        CALLS_LEFT.set(calls.of(sent));
        let bytes = allocation_counter::measure(work).bytes_max as usize;
        CALLS_LEFT.set(usize::MAX);
        assert!(bytes <= memory.of(sent), "{what} took {bytes} bytes for {}", sent.bytes.len());
    };
    let mut rejection = None;
    within("a run", MEMORY, &mut || rejection = form.run(sent.source(), &options).err());
    within("an async run", PAGE_MEMORY, &mut || _ = finish(waiting.run_async(sent.source(), &options)));
    within("a live check", MEMORY, &mut || _ = form.run_only(sent.source(), &Only::parse("a.*.b,c"), &options));

    let code = rejection.iter().flat_map(Rejection::issues).next().map(|issue| issue.code().to_owned());
    let rejection = rejection.unwrap_or_else(|| Errors::new(WholeForm, "Try again.").into());
    within("a draft", PAGE_MEMORY, &mut || _ = form.draft(sent.source(), &options));
    if has_page {
        within("a page", PAGE_MEMORY, &mut || {
            let page = Page::rejected(&form, form.draft(sent.source(), &options), &rejection);
            let written = serde_json::to_writer(Room(PAGE.of(sent)), &page);
            assert!(!written.is_err_and(|error| error.is_io()), "the page of {} bytes is too long", sent.bytes.len());
        });
    }
    let report = Report::Problem.reject(rejection).body().len();
    assert!(report <= REPORT.of(sent), "the report has {report} bytes for {}", sent.bytes.len());
    code
}
