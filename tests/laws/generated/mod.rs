//! Random families of forms that hold each other, with bodies for them. The fuzz target for cost shares this.

pub mod body;
pub mod build;
pub mod cost;
mod derived;
pub mod plan;
pub mod sent;
