//! The extractors and the web example, over real loopback connections.

mod client;
mod servers;

mod bodies;
mod config;
mod context;
mod failures;
mod imports;
mod limits;
mod pages;
mod queries;
