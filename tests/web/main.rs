//! The extractors and the web example, over real loopback connections.

mod client;
mod servers;

mod bodies;
mod browser;
mod clients;
mod config;
mod context;
mod example;
mod failures;
mod file_types;
mod imports;
mod limits;
mod live;
mod pages;
mod queries;
mod requests;
mod services;
mod spooling;
