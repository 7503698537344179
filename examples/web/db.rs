//! The connection to SQLite.

use std::ffi::OsString;
use std::sync::{Arc, Mutex, PoisonError};

use rusqlite::Connection;
use tokio::task::{JoinError, spawn_blocking};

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
        connection.execute_batch(include_str!("schema.sql"))?;
        Ok(Self(Arc::new(Mutex::new(connection))))
    }

    /// SQLite blocks, so it is kept off the threads that serve requests.
    pub async fn with<T: Send + 'static>(
        &self,
        query: impl FnOnce(&mut Connection) -> rusqlite::Result<T> + Send + 'static,
    ) -> Result<T, DbError> {
        let connection = Arc::clone(&self.0);
        Ok(spawn_blocking(move || query(&mut connection.lock().unwrap_or_else(PoisonError::into_inner))).await??)
    }
}
