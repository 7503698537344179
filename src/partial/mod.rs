//! The paths that a live check is asked for. The run drops other issues, and an async form skips other steps.

pub(crate) mod only;
pub(crate) mod wanted;
