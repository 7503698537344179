//! The accounts, in SQLite.

use std::ffi::OsString;
use std::sync::{Arc, Mutex, PoisonError};

use argon2::{Argon2, PasswordHasher};
use formwork::value::Upload;
use rusqlite::{Connection, params};
use tokio::task::{JoinError, spawn_blocking};

use crate::form::Signup;

const SCHEMA: &str = "
    CREATE TABLE IF NOT EXISTS accounts (
        username TEXT NOT NULL PRIMARY KEY COLLATE NOCASE,
        email TEXT NOT NULL,
        password_hash TEXT NOT NULL,
        display_name TEXT NOT NULL,
        age INTEGER NOT NULL,
        bio TEXT,
        country TEXT NOT NULL,
        picture BLOB,
        newsletter INTEGER NOT NULL
    )";

#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub enum DbError {
    Sqlite(#[from] rusqlite::Error),
    Hash(#[from] argon2::password_hash::Error),
    Task(#[from] JoinError),
}

#[derive(Clone)]
pub struct Db(Arc<Mutex<Connection>>);

impl Db {
    pub fn open(file: Option<OsString>) -> rusqlite::Result<Self> {
        let connection = file.map_or_else(Connection::open_in_memory, Connection::open)?;
        connection.execute_batch(SCHEMA)?;
        Ok(Self(Arc::new(Mutex::new(connection))))
    }

    pub async fn is_free(&self, username: String) -> Result<bool, DbError> {
        let query = "SELECT NOT EXISTS (SELECT 1 FROM accounts WHERE username = ?)";
        self.with(move |db| db.query_row(query, [username], |row| row.get(0))).await
    }

    /// Returns `false` if the name is taken. Only this answer is final: `is_free` may be overtaken by another request.
    pub async fn create(&self, signup: Signup) -> Result<bool, DbError> {
        let Signup { username, email, password, display_name, age, bio, country, picture, newsletter, .. } = signup;
        let hash = spawn_blocking(move || Argon2::default().hash_password(password.as_bytes())).await??.to_string();
        let picture = picture.map(Upload::into_bytes);
        self.with(move |db| {
            let insert = "INSERT INTO accounts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (username) DO NOTHING";
            let row = params![username, email, hash, display_name, age, bio, country, picture, newsletter];
            Ok(db.execute(insert, row)? == 1)
        })
        .await
    }

    /// SQLite blocks, so it is kept off the threads that serve requests.
    async fn with<T: Send + 'static>(
        &self,
        query: impl FnOnce(&Connection) -> rusqlite::Result<T> + Send + 'static,
    ) -> Result<T, DbError> {
        let connection = Arc::clone(&self.0);
        Ok(spawn_blocking(move || query(&connection.lock().unwrap_or_else(PoisonError::into_inner))).await??)
    }
}
