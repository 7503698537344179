//! A title and some files, read by formwork and by multer from a body that arrives in pieces.

use std::convert::Infallible;
use std::error::Error;
use std::sync::LazyLock;

use bytes::Bytes;
use formwork::prelude::*;
use formwork::web::{Config, Spool};
use futures_util::{Stream, TryStreamExt, stream};
use http::Request;
use http::header::{CONTENT_LENGTH, CONTENT_TYPE};
use http_body::Frame;
use http_body_util::StreamBody;
use serde::Serialize;
use tempfile::NamedTempFile;
use tokio::io::AsyncWriteExt;
use tokio::runtime::{Builder, Runtime};

use super::unreadable;
use crate::contender::Outcome;

pub const BOUNDARY: &str = "----WebKitFormBoundary7MA4YWxkTrZu0gW";
const PIECE: usize = 64 << 10;

static RUNTIME: LazyLock<Runtime> = LazyLock::new(|| Builder::new_current_thread().build().expect("it has no drivers"));

#[derive(Default, Serialize)]
pub struct Summary {
    pub title: String,
    /// The name and the size of each.
    pub files: Vec<(String, u64)>,
}

form! {
    struct InMemory { title: String, files: Vec<Upload> }
    struct OnDisk { title: String, files: Vec<SpooledUpload> }
}

/// Each piece is a new buffer, as it is when it comes from a socket.
fn pieces(body: &[u8]) -> impl Stream<Item = Result<Bytes, Infallible>> + Send {
    stream::iter(body.chunks(PIECE).map(|piece| Ok(Bytes::copy_from_slice(piece))))
}

/// Both start from a request, with the boundary in its headers.
fn request<B>(body: B, length: usize) -> Request<B> {
    let request = Request::post("/").header(CONTENT_TYPE, format!("multipart/form-data; boundary={BOUNDARY}"));
    request.header(CONTENT_LENGTH, length).body(body).expect("the headers are valid")
}

fn receive<T: FromForm>(body: &[u8], config: &Config) -> Outcome<T> {
    let request = request(StreamBody::new(pieces(body).map_ok(Frame::data)), body.len());
    Ok(RUNTIME.block_on(config.receive(request)).run(&T::form()).map_err(unreadable)?.into_value())
}

pub fn formwork_in_memory(body: &[u8]) -> Outcome<Summary> {
    let InMemory { title, files } = receive(body, &Config::new())?;
    Ok(Summary { title, files: files.iter().map(|file| (file.name().into(), file.bytes().len() as u64)).collect() })
}

pub fn formwork_to_disk(body: &[u8]) -> Outcome<Summary> {
    let OnDisk { title, files } = receive(body, &Config::new().spool(Spool::new(1 << 30)))?;
    Ok(Summary { title, files: files.iter().map(|file| (file.name().into(), file.size())).collect() })
}

type Fallible<T> = Result<T, Box<dyn Error>>;

/// `keep` takes in one file, and gives its size and what holds it.
fn with_multer<F>(
    body: &[u8],
    keep: impl AsyncFn(multer::Field<'_>) -> Fallible<(u64, F)>,
) -> Fallible<(Summary, Vec<F>)> {
    let request = request(pieces(body), body.len());
    let boundary = multer::parse_boundary(request.headers()[CONTENT_TYPE].to_str()?)?;
    RUNTIME.block_on(async {
        let (mut parts, mut summary, mut kept) =
            (multer::Multipart::new(request.into_body(), boundary), Summary::default(), Vec::new());
        while let Some(part) = parts.next_field().await? {
            if let Some(name) = part.file_name().map(str::to_owned) {
                let (size, file) = keep(part).await?;
                summary.files.push((name, size));
                kept.push(file);
            } else {
                summary.title = part.text().await?;
            }
        }
        Ok((summary, kept))
    })
}

pub fn multer_in_memory(body: &[u8]) -> Outcome<Summary> {
    let read = with_multer(body, async |part| Ok(part.bytes().await.map(|bytes| (bytes.len() as u64, bytes))?));
    Ok(read.map_err(unreadable)?.0)
}

pub fn multer_to_disk(body: &[u8]) -> Outcome<Summary> {
    let read = with_multer(body, async |mut part| {
        let (file, path) = tokio::task::spawn_blocking(NamedTempFile::new).await??.into_parts();
        let (mut file, mut size) = (tokio::fs::File::from_std(file), 0);
        while let Some(piece) = part.chunk().await? {
            file.write_all(&piece).await?;
            size += piece.len() as u64;
        }
        file.flush().await?;
        Ok((size, (file, path)))
    });
    let (summary, files) = read.map_err(unreadable)?;
    // formwork removes its files on another thread too.
    drop(RUNTIME.spawn_blocking(|| drop(files)));
    Ok(summary)
}
