//! The prelude beside each framework's usual imports.

mod beside_axum {
    use axum::body::Body;
    use axum::extract::{FromRequest, Path, Request, State};
    use axum::http::{StatusCode, header};
    use axum::response::{Html, IntoResponse, Redirect, Response};
    use axum::routing::{get, post};
    use axum::{Extension, Json, Router};
    use formwork::prelude::*;
    use formwork::web::Valid;
    use serde::{Deserialize, Serialize};

    /// Stands for `axum::Form`, which hides the prelude's trait of that name.
    #[derive(Deserialize)]
    struct Form;

    form! {
        #[derive(Serialize, Deserialize)]
        struct Note { text: String = text().check(length(..=2)) }
    }

    async fn save(_: State<()>, _: Path<u8>, _: Extension<()>, Valid(note): Valid<Note>) -> Response {
        Json(note).into_response()
    }

    #[tokio::test]
    async fn both_are_usable() {
        let pages = get(async || Html("")).put(async |_: Json<Form>| Redirect::to("/"));
        let _: Router = Router::new().route("/", pages).route("/{id}", post(save));

        let request = Request::post("/").header(header::CONTENT_TYPE, "application/json").body(Body::from("{}"));
        let response = Valid::<Note>::from_request(request.unwrap(), &()).await.err().unwrap().into_response();
        assert_eq!(response.status(), StatusCode::UNPROCESSABLE_ENTITY);
        assert!(Note::form().parse_json(r#"{"text": "hi"}"#).is_ok());
    }
}

mod beside_actix_web {
    use actix_web::test::{TestRequest, call_service, init_service};
    use actix_web::web::{Form, Json};
    use actix_web::{App, Error, HttpResponse, Responder, Result, get, post, web};
    use formwork::prelude::*;
    use formwork::web::Valid;
    use serde::{Deserialize, Serialize};

    form! {
        #[derive(Serialize, Deserialize)]
        struct Note { text: String = text().check(length(..=2)) }
    }

    #[post("/")]
    async fn save(Valid(note): Valid<Note>) -> Result<Json<Note>, Error> {
        Err(Errors::new(Note::text, format!("{} characters are too few.", note.text.len())))?
    }

    #[get("/")]
    async fn show(_: Option<Form<Note>>, _: web::Path<()>) -> impl Responder {
        HttpResponse::Ok()
    }

    #[actix_web::test]
    async fn both_are_usable() {
        let app = init_service(App::new().service(save).service(show)).await;
        let note = Note::form().parse_json(r#"{"text": "hi"}"#).unwrap();
        assert_eq!(call_service(&app, TestRequest::post().set_form(note).to_request()).await.status(), 422);
    }
}
