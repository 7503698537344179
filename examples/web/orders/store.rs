//! The orders, in SQLite.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::str::FromStr;

use rusqlite::types::{FromSqlError, Type};
use rusqlite::{Connection, OptionalExtension, Row, params};
use serde::Serialize;

use super::form::{Delivery, Item, Order};
use crate::db::{Db, DbError};

const COLUMNS: &str = "SELECT id, customer, due, is_express, is_gift, note, attachment_name,
    (SELECT count(*) FROM saves WHERE order_id = id) FROM orders";

#[derive(Serialize)]
pub struct Stored {
    pub id: i64,
    #[serde(flatten)]
    pub order: Order,
    pub total: String,
    pub attachment_name: Option<String>,
}

impl Db {
    /// The newest hundred.
    pub async fn orders(&self) -> Result<Vec<Stored>, DbError> {
        let query = format!("{COLUMNS} ORDER BY id DESC LIMIT 100");
        self.with(move |db| db.prepare(&query)?.query_map([], |row| stored(db, row))?.collect()).await
    }

    pub async fn order(&self, id: i64) -> Result<Option<Stored>, DbError> {
        self.with(move |db| load(db, id).optional()).await
    }

    /// With no id, it adds an order. It gives `None` if the order has been saved since the revision that this one changes.
    pub async fn save(&self, id: Option<i64>, order: Order) -> Result<Option<Stored>, DbError> {
        self.with(move |db| {
            let db = db.transaction()?;
            let submission = submission(id, &order);
            let earlier =
                db.query_row("SELECT order_id FROM saves WHERE submission = ?", [&submission], |row| row.get(0));
            if let Some(id) = earlier.optional()? {
                return load(&db, id).map(Some);
            }
            let current = id.map(|id| load(&db, id)).transpose()?.and_then(|stored| stored.order.revision);
            if order.revision.zip(current).is_some_and(|(changed, current)| changed != current) {
                return Ok(None);
            }

            let Order { customer, due, delivery, is_gift, note, items, attachment, .. } = order;
            let upsert = "INSERT INTO orders VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8) ON CONFLICT DO UPDATE SET
                customer = ?2, due = ?3, is_express = ?4, is_gift = ?5, note = ?6,
                attachment_name = coalesce(?7, attachment_name), attachment = coalesce(?8, attachment) RETURNING id";
            let (name, bytes) = attachment.as_ref().map(|file| (file.name(), file.bytes())).unzip();
            let row = params![id, customer, due.to_string(), delivery == Delivery::Express, is_gift, note, name, bytes];
            let id: i64 = db.query_row(upsert, row, |row| row.get(0))?;

            db.execute("DELETE FROM items WHERE order_id = ?", [id])?;
            for (position, Item { product, quantity, price }) in (0..).zip(items) {
                db.execute(
                    "INSERT INTO items VALUES (?, ?, ?, ?, ?)",
                    params![id, position, product, quantity, price.to_string()],
                )?;
            }
            db.execute("INSERT INTO saves VALUES (?, ?)", params![id, submission])?;
            let saved = load(&db, id)?;
            db.commit().map(|()| Some(saved))
        })
        .await
    }
}

/// A person may go back to a page and change it, so its token alone does not show that a request is a repeat.
fn submission(id: Option<i64>, order: &Order) -> Option<String> {
    let mut content = DefaultHasher::new();
    (id, serde_json::json!(order).to_string(), order.attachment.as_ref().map(|file| file.bytes())).hash(&mut content);
    order.token.as_ref().map(|token| format!("{token} {}", content.finish()))
}

fn load(db: &Connection, id: i64) -> rusqlite::Result<Stored> {
    db.query_row(&format!("{COLUMNS} WHERE id = ?"), [id], |row| stored(db, row))
}

fn stored(db: &Connection, row: &Row<'_>) -> rusqlite::Result<Stored> {
    let id = row.get(0)?;
    let item = |row: &Row<'_>| Ok(Item { product: row.get(0)?, quantity: row.get(1)?, price: parsed(row, 2)? });
    let mut items =
        db.prepare_cached("SELECT product, quantity, price FROM items WHERE order_id = ? ORDER BY position")?;
    let order = Order {
        customer: row.get(1)?,
        due: parsed(row, 2)?,
        delivery: if row.get(3)? { Delivery::Express } else { Delivery::Standard },
        is_gift: row.get(4)?,
        note: row.get(5)?,
        items: items.query_map([id], item)?.collect::<Result<_, _>>()?,
        attachment: None,
        revision: row.get(7)?,
        token: None,
    };
    Ok(Stored { id, total: format!("{:.2}", order.total()), order, attachment_name: row.get(6)? })
}

fn parsed<T: FromStr>(row: &Row<'_>, column: usize) -> rusqlite::Result<T> {
    let unreadable =
        |_| rusqlite::Error::FromSqlConversionFailure(column, Type::Text, FromSqlError::InvalidType.into());
    row.get::<_, String>(column)?.parse().map_err(unreadable)
}
