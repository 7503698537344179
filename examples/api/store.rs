//! The queries.

use std::sync::{Arc, Mutex, PoisonError};

use rusqlite::{Connection, OptionalExtension, Result, Row, params};

use crate::forms::{Category, Filter, Item, Tenant};

const SCHEMA: &str = "
    CREATE TABLE tenant (id INTEGER PRIMARY KEY, name TEXT UNIQUE, most_stock INTEGER);
    CREATE TABLE category (id INTEGER PRIMARY KEY, name TEXT UNIQUE);
    CREATE TABLE item (id INTEGER PRIMARY KEY, tenant INTEGER, title TEXT, category INTEGER, stock INTEGER, note TEXT);
    INSERT INTO tenant (name, most_stock) VALUES ('acme', 1000), ('corner-shop', 10);
    INSERT INTO category (name) VALUES ('tools'), ('paint');";

const ITEMS: &str =
    "SELECT item.id, title, category.id, name, stock, note FROM item JOIN category ON category.id = category";

#[derive(Clone)]
pub struct Db(Arc<Mutex<Connection>>);

fn item(row: &Row<'_>) -> Result<Item> {
    let (id, title, category, name, stock, note) = row.try_into()?;
    Ok(Item { id, title, category: Category { id: category, name }, stock, note })
}

impl Db {
    pub fn new(connection: Connection) -> Result<Self> {
        connection.execute_batch(SCHEMA)?;
        Ok(Self(Arc::new(Mutex::new(connection))))
    }

    /// SQLite blocks, so it is kept off the threads that serve requests.
    async fn with<T: Send + 'static>(
        &self,
        query: impl FnOnce(&mut Connection) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let connection = Arc::clone(&self.0);
        let work =
            tokio::task::spawn_blocking(move || query(&mut connection.lock().unwrap_or_else(PoisonError::into_inner)));
        work.await.unwrap_or_else(|error| std::panic::resume_unwind(error.into_panic()))
    }

    pub async fn tenant(&self, name: String) -> Result<Option<Tenant>> {
        let tenant = |row: &Row<'_>| Ok(Tenant { id: row.get(0)?, most_stock: row.get(1)? });
        self.with(move |db| db.query_row("SELECT id, most_stock FROM tenant WHERE name = ?", [name], tenant).optional())
            .await
    }

    /// One query, however many names there are.
    pub async fn categories(&self, names: Vec<String>) -> Result<Vec<(String, Category)>> {
        let (query, names) =
            ("SELECT id, name FROM category WHERE name IN (SELECT value FROM json_each(?))", serde_json::json!(names));
        let named = |row: &Row<'_>| Ok((row.get(1)?, Category { id: row.get(0)?, name: row.get(1)? }));
        self.with(move |db| db.prepare(query)?.query_map([names.to_string()], named)?.collect()).await
    }

    pub async fn item(&self, tenant: u32, id: u32) -> Result<Option<Item>> {
        self.with(move |db| {
            db.query_row(&format!("{ITEMS} WHERE tenant = ? AND item.id = ?"), [tenant, id], item).optional()
        })
        .await
    }

    pub async fn items(&self, tenant: u32, Filter { category, limit }: Filter) -> Result<Vec<Item>> {
        let query = format!("{ITEMS} WHERE tenant = ? AND name = coalesce(?, name) ORDER BY item.id LIMIT ?");
        self.with(move |db| db.prepare(&query)?.query_map(params![tenant, category, limit], item)?.collect()).await
    }

    /// Stores all of them or none. One whose `id` is 0 is new.
    pub async fn save(&self, tenant: u32, mut items: Vec<Item>) -> Result<Vec<Item>> {
        let query = "REPLACE INTO item VALUES (nullif(?, 0), ?, ?, ?, ?, ?) RETURNING id";
        self.with(move |db| {
            let transaction = db.transaction()?;
            for Item { id, title, category, stock, note } in &mut items {
                let values = params![*id, tenant, *title, category.id, *stock, *note];
                *id = transaction.prepare_cached(query)?.query_row(values, |row| row.get(0))?;
            }
            transaction.commit().map(|()| items)
        })
        .await
    }
}
