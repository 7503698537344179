//! One request of the Precognition protocol.

use std::sync::{Mutex, PoisonError};

use serde_json::Value;

use super::headers::Headers;
use super::outgoing::Outgoing;
use crate::issue::Rejection;
use crate::name::WholeForm;
use crate::partial::only::Only;
use crate::report::{Entries, Reply};

/// An error under any further path keeps its own key.
const MOST_PATHS: usize = 256;

pub(super) struct Live {
    paths: Option<String>,
    /// What the form found, for the middleware to send in place of the handler's response.
    verdict: Mutex<Option<Outgoing>>,
}

impl Live {
    /// It is `None` for an ordinary request.
    pub(super) fn of(headers: &impl Headers) -> Option<Self> {
        const PATHS: &str = "precognition-validate-only";
        // `fetch` sends a header as one byte for each character.
        let decode = |line: &[u8]| {
            String::from_utf8(line.to_vec()).unwrap_or_else(|_| line.iter().copied().map(char::from).collect())
        };
        let paths = || headers.lines(PATHS).map(decode).reduce(|before, line| before + "," + &line);
        headers.lists("precognition", "true").then(|| Self { paths: paths(), verdict: Mutex::new(None) })
    }

    /// The protocol's paths are exact. Its client would never clear an error below one that it had asked about.
    pub(super) fn only<S>(&self) -> Only<S> {
        self.paths.as_deref().map_or_else(|| Only::new(WholeForm), |paths| Only::of_patterns(paths, false))
    }

    /// The `Messages` report, with each error under the paths that asked for it. The client clears no other key, so it would
    /// keep an error of a null parent, or one whose path it spelt with an alias or with brackets.
    pub(super) fn reply(&self, rejection: &Rejection<()>) -> Option<Reply> {
        let asked =
            self.paths.as_deref()?.split(',').map(str::trim).filter(|path| !path.is_empty() && !path.contains('*'));
        let asked: Vec<_> =
            asked.take(MOST_PATHS).map(|path| (path, Only::<()>::of_patterns(path, false).needed())).collect();
        let (issues, mut by_key) = (rejection.errors()?.as_slice(), Vec::<(String, Vec<_>)>::new());
        for issue in issues {
            let own = issue.path().unescaped().to_string();
            let asking = asked.iter().filter(|(_, needed)| needed.reports(issue.path(), false, true));
            let mut keys: Vec<&str> = asking.map(|(path, _)| *path).collect();
            if keys.is_empty() || keys.contains(&&*own) {
                keys = vec![&own];
            }
            for key in keys {
                match by_key.iter_mut().find(|(known, _)| known == key) {
                    Some((_, messages)) => messages.push(issue.message()),
                    None => by_key.push((key.to_owned(), vec![issue.message()])),
                }
            }
        }
        let errors = Entries(by_key.iter().map(|(key, messages)| (key, messages)));
        let (first, errors) = (issues.first()?.message(), serde_json::to_string(&errors).ok()?);
        let body = format!(r#"{{"message":{},"errors":{errors}}}"#, Value::from(first));
        Some(Reply::of_json_text(rejection.status(), body))
    }

    /// Gives the verdict that was there before.
    pub(super) fn replace_verdict(&self, verdict: Option<Outgoing>) -> Option<Outgoing> {
        std::mem::replace(&mut self.verdict.lock().unwrap_or_else(PoisonError::into_inner), verdict)
    }
}
