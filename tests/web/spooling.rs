//! Files that go to disk, through the entry for any `http::Request`.

use std::convert::Infallible;
use std::path::Path;
use std::time::Duration;
use std::{fs, io};

use axum::body::{Body, Bytes};
use axum::http::Request;
use formwork::Limits;
use formwork::prelude::*;
use formwork::web::{Config, Received, Spool};
use futures_util::{StreamExt, TryStreamExt, stream};
use tempfile::{TempDir, tempdir};

use crate::client::{MULTIPART, multipart};

form! {
    #[derive(Debug)]
    struct Sent { title: Option<String>, files: Vec<SpooledUpload>, small: Option<Upload> }
}

fn config(folder: &Path) -> Config {
    let limits = Limits::new().body_bytes(50).multipart_bytes(4000).files(3);
    Config::new().options(Options::new().limits(limits)).spool(Spool::new(100_000).threshold(20).directory(folder))
}

fn request(body: Body) -> Request<Body> {
    Request::post("/").header("content-type", MULTIPART).body(body).unwrap()
}

async fn receive(folder: &TempDir, body: &[u8], piece: usize) -> Received {
    let pieces: Vec<_> = body.chunks(piece).map(|piece| Ok::<_, Infallible>(Bytes::copy_from_slice(piece))).collect();
    config(folder.path()).receive(request(Body::from_stream(stream::iter(pieces)))).await
}

/// It has bytes that look like the start of a delimiter.
fn content(size: usize) -> Vec<u8> {
    b"--X\r\n--Xa\r\n-\xff\r\n--X \tb".iter().copied().cycle().skip(1).take(size - 1).chain(*b"!").collect()
}

async fn read(file: &SpooledUpload) -> Vec<u8> {
    file.stream().try_concat().await.unwrap()
}

/// Files are made and removed on another thread, so this waits for the number.
async fn expect_files(folder: &TempDir, count: usize) {
    let wait = async {
        while fs::read_dir(folder).unwrap().count() != count {
            tokio::time::sleep(Duration::from_millis(2)).await;
        }
    };
    tokio::time::timeout(Duration::from_secs(60), wait).await.expect("the folder has another number of files");
}

#[tokio::test]
async fn pieces_of_any_size_give_the_same_files() {
    let contents = [content(9001), content(20), content(21)];
    let [large, small, edge] = contents.each_ref().map(|bytes| ("files", "a/b", &bytes[..]));
    let body = multipart(&[large, ("title", "", b"Hi"), small, edge]);
    for piece in [1, 2, 7, 64, 499, body.len()] {
        let folder = tempdir().unwrap();
        let sent = receive(&folder, &body, piece).await.run(&Sent::form()).unwrap().into_value();
        expect_files(&folder, 2).await;
        assert_eq!((sent.title.as_deref(), sent.files.len()), (Some("Hi"), 3));
        for (file, content) in sent.files.iter().zip(&contents) {
            assert_eq!((file.size(), &read(file).await), (content.len() as u64, content));
        }
        drop(sent);
        expect_files(&folder, 0).await;
    }
}

#[cfg(unix)]
#[tokio::test]
async fn a_file_is_moved_into_place_and_replaces_none() {
    use std::os::unix::fs::MetadataExt;

    let (folder, body) = (tempdir().unwrap(), multipart(&[("files", "a/b", &content(999)), ("files", "a/b", b"tiny")]));
    let files = receive(&folder, &body, 100).await.run(&Sent::form()).unwrap().into_value().files;
    let spooled = fs::read_dir(&folder).unwrap().next().unwrap().unwrap().metadata().unwrap();
    let [tiny, moved, copied] = ["tiny", "moved", "copied"].map(|name| folder.path().join(name));

    files[1].persist(&tiny).await.unwrap();
    assert_eq!(files[0].persist(&tiny).await.unwrap_err().kind(), io::ErrorKind::AlreadyExists);
    files[0].persist(&moved).await.and(files[0].persist(&copied).await).unwrap();
    drop(files);

    expect_files(&folder, 3).await;
    assert_eq!(fs::metadata(&moved).unwrap().ino(), spooled.ino());
    assert_eq!(
        [tiny, moved, copied].map(|path| fs::read(path).unwrap()),
        [b"tiny".to_vec(), content(999), content(999)]
    );
}

#[tokio::test]
async fn nothing_is_left_after_a_rejection() {
    let (large, folder) = (content(999), tempdir().unwrap());
    let file = ("files", "a/b", &large[..]);
    for (body, status, code) in [
        (multipart(&[file, ("small", "a/b", &content(21))]), 422, "too_large"),
        (multipart(&[file, ("title", "", &[b'a'; 51])]), 413, "too_large"),
        (multipart(&[("files", "a/b", &content(100_001))]), 413, "too_large"),
        (multipart(&[file; 4]), 413, "too_many_values"),
        (multipart(&[file])[..900].to_vec(), 400, "syntax"),
    ] {
        let rejection = receive(&folder, &body, 100).await.run(&Sent::form()).unwrap_err().into_rejection();
        assert_eq!((rejection.status(), rejection.issues()[0].code()), (status, code));
        expect_files(&folder, 0).await;
    }
}

#[tokio::test]
async fn nothing_is_left_after_a_broken_connection_a_dropped_request_or_a_panic() {
    let folder = tempdir().unwrap();
    let (config, whole) = (config(folder.path()), Bytes::from(multipart(&[("files", "a/b", &content(999))])));
    let start = || stream::iter([Ok(whole.slice(..900))]);

    let broken = start().chain(stream::iter([Err(io::Error::other("reset"))]));
    assert_eq!(
        config.receive(request(Body::from_stream(broken))).await.run(&Sent::form()).unwrap_err().rejection().status(),
        400
    );
    expect_files(&folder, 0).await;

    let stalled = config.receive(request(Body::from_stream(start().chain(stream::pending()))));
    tokio::select! { _ = stalled => panic!("the body has no end"), () = expect_files(&folder, 1) => {} }
    expect_files(&folder, 0).await;

    let handler =
        tokio::spawn(async move { panic!("{:?}", config.receive(request(whole.into())).await.run(&Sent::form())) });
    assert!(handler.await.is_err());
    expect_files(&folder, 0).await;
}

#[tokio::test]
async fn a_folder_that_cannot_be_written_is_our_failure() {
    let body = multipart(&[("files", "a/b", &content(999))]);
    let received = config(&tempdir().unwrap().path().join("absent")).receive(request(body.into())).await;
    assert!(matches!(received.run(&Sent::form()).unwrap_err().rejection(), Rejection::Failed(_)));
}

#[tokio::test]
async fn an_alternative_and_an_async_step_get_the_whole_file_and_its_real_type() {
    form! {
        async struct Picture {
            picture: Vec<u8> = text().map(String::into_bytes).into_async().or(
                file().detected_types(&["image/gif"]).spooled().then_async(async |file| Ok(read(&file).await)),
            ),
        }
    }
    let (folder, gif) = (tempdir().unwrap(), [&b"GIF89a"[..], &content(999)].concat());
    let run = async |bytes| {
        receive(&folder, &multipart(&[("picture", "image/gif", bytes)]), 3).await.run_async(&Picture::form()).await
    };
    assert_eq!(run(&gif).await.unwrap().value().picture, gif);
    assert_eq!(run(&gif[1..]).await.err().unwrap().to_string(), "picture: The file's type must be one of: GIF.");
}

#[tokio::test]
async fn a_spool_refuses_no_file_that_has_room_on_disk_or_in_memory() {
    form! { struct Described { about: Vec<u8>, file: SpooledUpload } }
    let limits = Limits::new().body_bytes(100).multipart_bytes(4000);
    let (about, file) = (format!("[{}1]", "1,".repeat(30)), content(9000));
    let body = multipart(&[("about", "application/json", about.as_bytes()), ("file", "a/b", &file)]);
    for threshold in [20, 50_000] {
        let config =
            Config::new().options(Options::new().limits(limits)).spool(Spool::new(100_000).threshold(threshold));
        let sent = config.receive(request(body.clone().into())).await.run(&Described::form()).unwrap().into_value();
        assert_eq!((sent.about.len(), &read(&sent.file).await), (31, &file));
    }
}

#[test]
fn a_declared_type_and_a_detected_one_must_both_be_allowed() {
    form! { #[derive(Debug)] struct Icon { a: Upload = file().detected_types(&["image/png"]).types(&["image/*"]) } }
    let body = multipart(&[("a", "image/png", b"GIF89a")]);
    assert_eq!(Icon::from_source(source::body(MULTIPART, &body)).unwrap_err().issues()[0].code(), "not_allowed");
}

#[tokio::test]
async fn small_files_make_room_for_later_text_and_hold_no_descriptors() {
    let (folder, photo, title) = (tempdir().unwrap(), content(900), [b'a'; 6000]);
    let parts: Vec<_> = [("files", "a", &photo[..]); 20].into_iter().chain([("title", "", &title[..])]).collect();
    let options = Options::new().limits(Limits::new().multipart_bytes(20_000));
    let config = Config::new().options(options).spool(Spool::new(100_000).directory(folder.path()));
    let received = config.receive(request(multipart(&parts).into())).await;
    let sent = received.run(&Sent::form()).ok().unwrap().into_value();

    assert_eq!((sent.files.len(), sent.title.unwrap().len()), (20, 6000));
    for file in &sent.files {
        assert_eq!(read(file).await, photo);
    }
    assert!(fs::read_dir(&folder).unwrap().count() > 1);
    // Only Linux lists them so.
    let open = fs::read_dir("/proc/self/fd").into_iter().flatten().filter_map(|fd| fs::read_link(fd.ok()?.path()).ok());
    assert_eq!(open.filter(|path| path.starts_with(&folder)).count(), 0);
}
