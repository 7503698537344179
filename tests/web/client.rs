//! A small HTTP/1.1 client that can also send half a request.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::time::Duration;

use serde_json::Value;

pub const JSON: &str = "application/json";
pub const URLENCODED: &str = "application/x-www-form-urlencoded";
pub const MULTIPART: &str = "multipart/form-data; boundary=X";

/// Turns a server that never answers into a failure.
const PATIENCE: Duration = Duration::from_secs(120);

#[derive(Clone)]
pub struct Client {
    address: SocketAddr,
    headers: Vec<u8>,
}

impl Client {
    pub fn new(address: SocketAddr) -> Self {
        Self { address, headers: Vec::new() }
    }

    pub fn header(&self, name: &str, value: impl AsRef<[u8]>) -> Self {
        Self { headers: [&self.headers, name.as_bytes(), b": ", value.as_ref(), b"\r\n"].concat(), ..*self }
    }

    pub fn get(&self, target: &str) -> Response {
        Response::read(self.send("GET", target, b""))
    }

    pub fn post(&self, target: &str, content_type: &str, body: impl AsRef<[u8]>) -> Response {
        let body = body.as_ref();
        let client = self.header("content-type", content_type).header("content-length", body.len().to_string());
        Response::read(client.send("POST", target, body))
    }

    /// Sends these bytes after the head, and leaves the connection open.
    pub fn send(&self, method: &str, target: &str, bytes: &[u8]) -> TcpStream {
        let mut stream = TcpStream::connect(self.address).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        let start = format!("{method} {target} HTTP/1.1\r\nhost: {}\r\n", self.address);
        stream.write_all(&[start.as_bytes(), &self.headers, b"\r\n", bytes].concat()).unwrap();
        stream
    }
}

#[derive(Debug)]
pub struct Response {
    pub status: u16,
    pub body: String,
    headers: Vec<(String, String)>,
}

impl Response {
    pub fn read(stream: TcpStream) -> Self {
        let mut reader = BufReader::new(stream);
        let mut lines = reader.by_ref().lines().map(Result::unwrap).take_while(|line| !line.is_empty());
        let status = lines.next().unwrap().split(' ').nth(1).unwrap().parse().unwrap();
        let headers = lines.map(|line| line.split_once(": ").map(|(name, value)| (name.into(), value.into())).unwrap());
        let mut response = Self { status, body: String::new(), headers: headers.collect() };
        let length = response.header("content-length").map_or(0, |length| length.parse().unwrap());
        reader.take(length).read_to_string(&mut response.body).unwrap();
        response
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, value)| value.as_str())
    }

    /// Every line of this name.
    pub fn lines(&self, name: &str) -> Vec<&str> {
        self.headers
            .iter()
            .filter(|(known, _)| known.eq_ignore_ascii_case(name))
            .map(|(_, value)| value.as_str())
            .collect()
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap_or_else(|_| panic!("not JSON: {self:?}"))
    }

    pub fn text(&self) -> (u16, &str) {
        (self.status, &self.body)
    }

    /// The status of a `problem` report, and each error's pointer and code.
    pub fn problems(&self) -> String {
        assert_eq!(self.header("content-type"), Some("application/problem+json"), "{self:?}");
        let report = self.json();
        assert_eq!(report["status"], self.status);
        let describe = |error: &Value| format!(" {}:{}", error["pointer"], error["code"]).replace('"', "");
        format!("{}{}", self.status, report["errors"].as_array().unwrap().iter().map(describe).collect::<String>())
    }
}

/// A part is its name, the type of its file or nothing, and its content.
pub fn multipart(parts: &[(&str, &str, &[u8])]) -> Vec<u8> {
    let mut body = Vec::new();
    for (name, file_type, content) in parts {
        write!(body, "--X\r\nContent-Disposition: form-data; name=\"{name}\"").unwrap();
        if !file_type.is_empty() {
            write!(body, "; filename=\"upload\"\r\nContent-Type: {file_type}").unwrap();
        }
        body.extend([b"\r\n\r\n", *content, b"\r\n"].concat());
    }
    [&body[..], b"--X--\r\n"].concat()
}
