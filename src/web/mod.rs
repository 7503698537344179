//! Extractors for web frameworks.
