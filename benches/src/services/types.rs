//! Request types in the styles of real services. They have no checks, so serde alone is the peer.

use std::collections::{BTreeMap, HashMap};

use formwork::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::Value;

macro_rules! read_both_ways {
    ($($item:item)*) => { $(#[derive(Serialize, Deserialize, FromForm)] $item)* };
}

read_both_ways! {
    pub struct Conversation {
        model: String,
        messages: Vec<Turn>,
        tools: Vec<Function>,
        temperature: Option<f32>,
        top_p: Option<f32>,
        #[serde(default)]
        stream: bool,
    }

    #[serde(tag = "role", rename_all = "snake_case")]
    enum Turn {
        System { content: String },
        User { content: Said },
        Assistant { content: Option<String> },
    }

    #[serde(untagged)]
    enum Said {
        Plain(String),
        Blocks(Vec<Block>),
    }

    #[serde(tag = "type", rename_all = "snake_case")]
    enum Block {
        Text { text: String },
        Picture { url: String },
    }

    struct Function { name: String, description: Option<String>, parameters: Value }

    pub struct Notification { action: Change, review: Review, project: Project, sender: Person }

    #[serde(rename_all = "snake_case")]
    enum Change { Created, Merged, Withdrawn }

    struct Review { number: u32, title: String, author: Person, source: Revision }
    struct Revision { branch: String, hash: String }
    struct Project { id: u64, path: String, hidden: bool }
    struct Person { handle: String, id: u64 }

    pub struct Upsert { points: Vec<Embedding> }
    struct Embedding { id: u64, vector: Vec<f32>, payload: BTreeMap<String, Value> }

    pub struct Atlas { features: Vec<Outline> }
    struct Outline { name: String, coordinates: Vec<(f64, f64)> }

    pub struct Batch { events: Vec<Tracked> }

    struct Tracked {
        id: String,
        at: u64,
        labels: HashMap<String, String>,
        #[serde(flatten)]
        action: Action,
    }

    #[serde(tag = "kind", rename_all = "snake_case")]
    enum Action {
        Visit { path: String },
        Tap { x: u16, y: u16 },
        Payment { cents: u64, currency: String },
    }

    pub struct Attachment { name: String, data: String }

    pub struct Preferences {
        option_00: Option<bool>,
        option_01: Option<u32>,
        option_02: Option<String>,
        option_03: Option<bool>,
        option_04: Option<u32>,
        option_05: Option<String>,
        option_06: Option<bool>,
        option_07: Option<u32>,
        option_08: Option<String>,
        option_09: Option<bool>,
        option_10: Option<u32>,
        option_11: Option<String>,
        option_12: Option<bool>,
        option_13: Option<u32>,
        option_14: Option<String>,
        option_15: Option<bool>,
        option_16: Option<u32>,
        option_17: Option<String>,
        option_18: Option<bool>,
        option_19: Option<u32>,
        option_20: Option<String>,
        option_21: Option<bool>,
        option_22: Option<u32>,
        option_23: Option<String>,
        option_24: Option<bool>,
        option_25: Option<u32>,
        option_26: Option<String>,
        option_27: Option<bool>,
        option_28: Option<u32>,
        option_29: Option<String>,
        option_30: Option<bool>,
        option_31: Option<u32>,
        option_32: Option<String>,
        option_33: Option<bool>,
        option_34: Option<u32>,
        option_35: Option<String>,
    }
}
