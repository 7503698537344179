//! The extractors and the web example, over real loopback connections.

mod client;
mod servers;

mod bodies;
mod browser;
mod config;
mod context;
mod example;
mod failures;
mod imports;
mod limits;
mod pages;
mod queries;
