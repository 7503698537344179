//! trybuild passes a feature on to formwork only by way of a library, so here is an empty one.
