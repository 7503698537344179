//! A form that holds itself.

use formwork::prelude::*;

form! {
    #[derive(Debug, Clone, PartialEq, serde::Serialize)]
    pub struct Comment {
        pub body: String = text().check(non_empty()),
        pub replies: Vec<Comment> = list(Comment::form()).default(Vec::new()),
    }
}
