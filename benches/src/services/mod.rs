//! Bodies in the styles of real services, read by the derive.

mod bodies;
mod types;

use formwork::FromForm;
use serde::Serialize;
use serde::de::DeserializeOwned;

use self::bodies::Writer;
use crate::contender::Contender;
use crate::forms::unreadable;
use crate::workloads::{FORMWORK, Workload, from_str};

pub const SERVICES: &str = "Bodies of real services";
pub const SLICE: &str = "serde_json (slice)";

pub fn workloads(seed: u64) -> Vec<Workload> {
    let mut writer = Writer::new(seed);
    vec![
        workload::<types::Conversation>("chat", writer.chat()),
        workload::<types::Notification>("webhook", writer.webhook()),
        workload::<types::Upsert>("vectors", writer.vectors()),
        workload::<types::Atlas>("coordinates", writer.coordinates()),
        workload::<types::Batch>("events", writer.events()),
        workload::<types::Preferences>("settings", writer.settings()),
        workload::<types::Attachment>("image", writer.image()),
    ]
}

fn workload<T: FromForm + Serialize + DeserializeOwned + 'static>(name: &'static str, body: String) -> Workload {
    let contenders = vec![
        Contender::new(FORMWORK, |body| T::from_json(body).map_err(unreadable)),
        Contender::new(SLICE, |body| serde_json::from_slice::<T>(body).map_err(unreadable)),
        Contender::new("serde_json (str)", from_str::<T>),
        Contender::new("sonic-rs", |body| sonic_rs::from_slice::<T>(body).map_err(unreadable)),
    ];
    let expected = Ok(contenders[1].answer(&body).expect("serde reads each generated body"));
    Workload { section: SERVICES, name, body, contenders, expected }
}
