//! The accounts, in SQLite.

use argon2::{Argon2, Params, PasswordHasher};
use formwork::value::Upload;
use rusqlite::params;
use tokio::sync::Semaphore;
use tokio::task::spawn_blocking;

use super::form::Signup;
use crate::db::{Db, DbError};

/// OWASP's setting with one pass. glibc gives a block this large back at once, where it would keep one of the default
/// 19 MiB for each thread.
const HASH_KIB: u32 = 46 << 10;
static HASHING: Semaphore = Semaphore::const_new(2);

impl Db {
    pub async fn is_free(&self, username: String) -> Result<bool, DbError> {
        let query = "SELECT NOT EXISTS (SELECT 1 FROM accounts WHERE username = ?)";
        self.with(move |db| db.query_row(query, [username], |row| row.get(0))).await
    }

    /// Returns `false` if the name is taken. Only this answer is final: `is_free` may be overtaken by another request.
    pub async fn create(&self, signup: Signup) -> Result<bool, DbError> {
        let Signup { username, email, password, display_name, age, bio, country, picture, newsletter, .. } = signup;
        let argon2 = Argon2::from(Params::new(HASH_KIB, 1, 1, None).expect("the setting is valid"));
        // The permit goes along, since a hash runs on after its request is dropped.
        let permit = HASHING.acquire().await;
        let hashing = spawn_blocking(move || (argon2.hash_password(password.as_bytes()), permit));
        let hash = hashing.await?.0?.to_string();
        let picture = picture.map(Upload::into_bytes);
        self.with(move |db| {
            let insert = "INSERT INTO accounts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (username) DO NOTHING";
            let row = params![username, email, hash, display_name, age, bio, country, picture, newsletter];
            Ok(db.execute(insert, row)? == 1)
        })
        .await
    }
}
