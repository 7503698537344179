//! What a form accepts, for other tools.
