//! Request types in the styles of real services. Each was written for serde, and has only gained the derive and checks.
#![allow(dead_code)]

use std::collections::{BTreeSet, HashMap};

use formwork::prelude::*;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;

use crate::support::{json, posted};

#[test]
fn a_chat_api() {
    #[derive(Debug, Deserialize, FromForm)]
    struct Completion {
        model: String,
        #[form(check = non_empty())]
        messages: Vec<Message>,
        #[form(check = range(0.0..=2.0))]
        temperature: Option<f32>,
        #[serde(alias = "max_completion_tokens")]
        max_tokens: Option<std::num::NonZeroU32>,
        logit_bias: Option<HashMap<u32, i8>>,
        tool_choice: Option<ToolChoice>,
        #[serde(flatten)]
        extra: serde_json::Map<String, Value>,
    }
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(tag = "role", rename_all = "lowercase")]
    enum Message {
        #[serde(alias = "developer")]
        System {
            content: String,
        },
        User {
            content: Content,
        },
    }
    impl Message {
        fn content(&self) {}
    }
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(untagged)]
    enum Content {
        Text(String),
        Parts(Vec<Part>),
    }
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(tag = "type", rename_all = "snake_case")]
    enum Part {
        Text { text: String },
        ImageUrl { image_url: url::Url },
    }
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(rename_all = "lowercase")]
    enum ToolChoice {
        Auto,
        None,
        #[serde(untagged)]
        Named {
            name: String,
        },
    }
    let body = r#"{"model": "m", "temperature": 3, "max_tokens": 0, "logit_bias": {"x": 1}, "tool_choice": "any", "seed": 1,
        "messages": [{"role": "developer", "content": ""}, {"role": "user", "content": [{"type": "text"}, {"type": "audio"}]}]}"#;
    let errors = "messages.1.content.0.text required, messages.1.content.1.type not_allowed, temperature too_large, \
        max_tokens too_small, logit_bias.x invalid_format, tool_choice not_allowed";
    assert_eq!(json::<Completion>(body), errors);
    let read =
        Completion::from_json(r#"{"model": "m", "messages": [{"role": "user", "content": "\n"}], "seed": 1}"#).unwrap();
    assert_eq!(Value::from(read.extra), serde_json::json!({"seed": 1}));
}

#[test]
fn a_forum() {
    #[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
    struct CommunityId(i32);
    #[derive(Debug, Serialize, Deserialize)]
    enum SortType {
        Hot,
        New,
    }
    #[derive(Debug, Default, Serialize, Deserialize, FromForm)]
    struct CreatePost {
        #[form(parser = text().trim(), check = length(3..=200))]
        name: String,
        community_id: CommunityId,
        #[serde(skip_serializing_if = "Option::is_none")]
        nsfw: Option<bool>,
        #[serde(skip)]
        creator: u32,
    }
    #[derive(Debug, Deserialize, FromForm)]
    struct GetPosts {
        #[serde(rename = "type_")]
        sort: Option<SortType>,
        community_id: Option<CommunityId>,
        #[form(check = range(1..=50))]
        limit: Option<i64>,
    }
    assert_eq!(CreatePost::from_json(r#"{"name": "abc", "community_id": 1, "creator": 9}"#).unwrap().creator, 0);
    assert_eq!(
        posted::<GetPosts>("type_=Old&community_id=x&limit=0"),
        "type_ not_allowed, community_id invalid_format, limit too_small"
    );
    assert_eq!(
        posted::<GetPosts>("type_=Hot&community_id=&limit=5"),
        "GetPosts { sort: Some(Hot), community_id: None, limit: Some(5) }"
    );
}

#[test]
fn a_search_engine() {
    fn comma_separated<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
        String::deserialize(deserializer).map(|text| text.split(',').map(str::to_owned).collect())
    }
    fn twenty() -> usize {
        20
    }
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(rename_all = "camelCase", deny_unknown_fields)]
    struct SearchQuery {
        q: Option<String>,
        #[serde(default = "twenty")]
        hits_per_page: usize,
        #[serde(default, deserialize_with = "comma_separated")]
        #[form(check = unique())]
        facets: Vec<String>,
    }
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(rename_all = "camelCase")]
    struct MultiSearch {
        queries: Vec<Indexed<SearchQuery>>,
        filter: Option<Filter>,
    }
    #[derive(Debug, Deserialize, FromForm)]
    struct Indexed<Q> {
        index: String,
        query: Q,
    }
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(untagged)]
    enum Filter {
        Condition { key: String, any: BTreeSet<u8> },
        Must { must: Vec<Filter> },
    }
    assert_eq!(posted::<SearchQuery>("hitsPerPage=&facets="), "SearchQuery { q: None, hits_per_page: 20, facets: [] }");
    assert_eq!(posted::<SearchQuery>("hits_per_page=1&facets=a,b"), "hits_per_page unknown_field");
    let body = r#"{"queries": [{"query": {"q": 1}}], "filter": {"must": [{"key": "k", "any": [-1]}]}}"#;
    assert_eq!(
        json::<MultiSearch>(body),
        "queries.0.index required, queries.0.query.q wrong_type, filter.must.0.any.0 too_small"
    );
}

#[tokio::test]
async fn a_webhook() {
    #[derive(Debug, Deserialize, FromForm)]
    struct Delivery {
        #[form(check = starts_with("evt_"))]
        id: String,
        #[serde(flatten)]
        event: Event,
    }
    #[derive(Debug, Deserialize, FromForm)]
    #[serde(tag = "type", content = "data")]
    enum Event {
        #[serde(rename = "invoice.paid")]
        Paid { total: rust_decimal::Decimal, customer: uuid::Uuid },
        #[serde(rename = "raw")]
        Raw(Box<serde_json::value::RawValue>),
        #[serde(rename = "ping")]
        Ping,
    }
    assert_eq!(
        json::<Delivery>(r#"{"id": "evt_1", "type": "raw", "data": [1.0]}"#),
        r#"Delivery { id: "evt_1", event: Raw(RawValue([1.0])) }"#
    );

    let body = r#"{"id": "1", "type": "invoice.paid", "data": {"total": "x"}}"#;
    assert_eq!(json::<Delivery>(body), "id missing_prefix, data.total invalid_format, data.customer required");
    let request = axum::http::Request::post("/").header("content-type", "application/json").body(body.into()).unwrap();
    let extracted =
        <formwork::web::Valid<Delivery> as axum::extract::FromRequest<()>>::from_request(request, &()).await;
    assert_eq!(axum::response::IntoResponse::into_response(extracted.err().unwrap()).status(), 422);
}
