//! A response, or a change to one, in the terms of no framework.

use crate::report::Reply;

#[derive(Default)]
pub(super) struct Outgoing {
    /// With `None`, the response keeps its status and its body.
    pub(super) content: Option<Content>,
    /// They are added to those that it has.
    pub(super) headers: Vec<(&'static str, String)>,
}

pub(super) struct Content {
    pub(super) status: u16,
    /// It is `None` where there is no body.
    pub(super) content_type: Option<&'static str>,
    pub(super) body: String,
}

impl Content {
    /// The headers that are wrong once a response has other content.
    pub(super) const STALE: [&str; 4] = ["content-encoding", "content-length", "content-type", "location"];
}

impl From<Reply> for Outgoing {
    fn from(reply: Reply) -> Self {
        let content =
            Content { status: reply.status(), content_type: Some(reply.content_type()), body: reply.into_body() };
        Self { content: Some(content), headers: Vec::new() }
    }
}
