//! The forms, handlers and settings, none of which names a framework.

use std::io;

use formwork::prelude::*;
use formwork::value::SpooledUpload;
use formwork::web::{Config, Received, Rejected, Spool, Valid, ValidHeaders, ValidPath, ValidQuery};
use formwork::{Accepted, Failure, Limits, Reply, Report, Strategy};

#[derive(Clone)]
pub struct Db;

impl Db {
    async fn is_free(&self, name: &str) -> io::Result<bool> {
        tokio::task::yield_now().await;
        if name == "down" { Err(io::Error::other("no route to db7")) } else { Ok(name != "ada") }
    }
}

#[derive(Clone)]
pub struct Stock(pub u32);

form! {
    pub struct Note {
        title: String,
        stars: u8 = integer().check(range(1..=5)),
        tags: Vec<String> = list(text()).default(Vec::new()),
        attachment: Option<Upload>,
    }

    pub struct Order with (stock: &Stock) { quantity: u32 = integer().check(range(..=stock.0)) }

    pub async struct Signup with (db: &Db, stock: &Stock) {
        name: String = text().ensure_async(async |name| Ok(db.is_free(&name).await?), Issue::new("taken", "Taken.")),
        password: String = text().check(length(4..)).secret(),
        seats: u32 = integer().check(range(..=stock.0)).default(1).tolerant(1),
    }

    pub struct Shelf { name: String, row: u8 }

    pub struct Trace { request_id: u32 }

    pub struct Large { file: SpooledUpload }

    pub async struct Doubled { number: u32 = integer::<u8>().then_async(|n| async move { Ok(u32::from(n) * 2) }) }

    pub enum Delivery tagged kind with (stock: &Stock) { Post as "post" (Order) = Order::form_with(stock), Fetch as "fetch" }
}

pub struct Celsius(f64);

fields! { pub Reading { degrees } }

impl FromForm for Celsius {
    type Fields = Reading;

    fn form() -> impl Form<Fields = Reading, Output = Self> + Send + Sync + 'static {
        record(hlist![field(Reading::degrees, float())]).map(|hlist_pat![degrees]| Self(degrees))
    }
}

fn describe(note: &Note) -> String {
    let bytes = note.attachment.as_ref().map_or(0, |file| file.bytes().len());
    format!("{}, {} stars, {:?}, {bytes} bytes", note.title, note.stars, note.tags)
}

pub async fn note(note: Valid<Note>) -> String {
    describe(&note)
}

pub async fn note_in_query(note: ValidQuery<Note>) -> String {
    describe(&note)
}

pub async fn note_by_hand(received: Received) -> Result<String, Rejected<Note>> {
    Ok(describe(received.run(&Note::form())?.value()))
}

pub async fn note_in_german(received: Received) -> Result<String, Rejected<Note>> {
    note_by_hand(received.catalogue(|_: &Issue| Some("Falsch.".to_owned()))).await
}

pub async fn celsius(Valid(celsius): Valid<Celsius>) -> String {
    celsius.0.to_string()
}

pub async fn order(ValidQuery(first): ValidQuery<Order>, Valid(second): Valid<Order>) -> String {
    (first.quantity + second.quantity).to_string()
}

pub async fn delivery(Valid(delivery): Valid<Delivery>) -> String {
    match delivery {
        Delivery::Post(order) => format!("post {}", order.quantity),
        Delivery::Fetch => "fetch".to_owned(),
    }
}

pub async fn doubled(Valid(doubled): Valid<Doubled>) -> String {
    doubled.number.to_string()
}

pub async fn signup(Valid(accepted): Valid<Accepted<Signup>>) -> String {
    let (signup, warnings) = accepted.into_parts();
    format!("{}, {} seats, {} warnings", signup.name, signup.seats, warnings.len())
}

pub async fn signup_in_query(ValidQuery(signup): ValidQuery<Signup>) -> String {
    signup.name
}

fn page(rejected: &Rejected<Signup>) -> String {
    let draft = rejected.draft();
    format!("{:?} {:?} {rejected}", draft.value(Signup::name), draft.value(Signup::password))
}

pub async fn signup_page(signup: Result<Valid<Signup>, Rejected<Signup>>) -> String {
    signup.map_or_else(|rejected| page(&rejected), |signup| format!("{} characters", signup.password.len()))
}

pub async fn lost_race(received: Received) -> Result<String, Rejected<Signup>> {
    let form = Signup::form_with((&Db, &Stock(5)));
    received.run_async(&form).await?;
    Ok(page(&received.reject(&form, Errors::new(Signup::name, Issue::new("taken", "Taken.")))))
}

pub async fn preview(received: Received) -> String {
    received.draft(&Note::form()).values(Note::tags).collect::<Vec<_>>().join("+")
}

pub async fn debug(received: Received) -> String {
    format!("{received:?} {:?}", received.run(&Note::form()).err())
}

pub async fn errors(_: Valid<Note>) -> Result<String, Errors<Note>> {
    Err(Errors::new(Note::title, Issue::new("taken", "Taken.")))
}

pub async fn conflict() -> Errors<Note> {
    Errors::new(Note::title, Issue::new("taken", "Taken.")).with_status(409)
}

pub async fn shelf(ValidPath(shelf): ValidPath<Shelf>, ValidHeaders(trace): ValidHeaders<Trace>) -> String {
    format!("{} {} {}", shelf.name, shelf.row, trace.request_id)
}

pub async fn shelved_note(_: ValidPath<Shelf>, _: ValidQuery<Trace>, note: Valid<Note>) -> String {
    describe(&note)
}

pub async fn large(Valid(large): Valid<Large>) -> String {
    large.file.size().to_string()
}

pub fn spooling() -> Config {
    Config::new()
        .options(Options::new().limits(Limits::new().multipart_bytes(100_000)))
        .spool(Spool::new(1 << 20).threshold(1000))
}

pub async fn failure() -> Rejection<Note> {
    Failure::new("no route to db7").into()
}

pub async fn reply() -> Reply {
    Report::Forma.reject(Errors::new(Note::title, "Taken."))
}

pub fn small() -> Config {
    Config::new().options(Options::new().limits(Limits::new().body_bytes(32).multipart_bytes(1000).files(1)))
}

pub fn hasty() -> Config {
    Config::new().report(Report::Full).options(Options::new().strategy(Strategy::Either).coerce(true))
}

/// Its catalogue builds on the message that is there, which shows a text that was worded twice.
pub fn worded() -> Config {
    Config::new().report(Report::Messages).catalogue_by_header("Accept-Language", |language| {
        let language = language.to_owned();
        move |issue: &Issue| Some(format!("[{language}] {}", issue.message()))
    })
}
