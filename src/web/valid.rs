//! The extractors that run a type's own form.

use std::ops::{Deref, DerefMut};

use super::Extractable;

/// Extracts a body that `T`'s form accepts: JSON, urlencoded or multipart, as its `Content-Type` says.
///
/// `T` is a type of [`form!`](crate::form!), or any other that implements [`FromForm`](crate::FromForm). Ask for
/// [`Accepted<T>`](crate::Accepted) in its place to get the warnings too. The rejection is a
/// [`Rejected`](super::Rejected).
///
/// Each parameter `&C` of a form `with (..)` comes from the application's state: in axum by `C: FromRef<State>`, in
/// actix-web from a `web::Data<C>`. With `#[extension]` before it, it is a clone from the request's extensions,
/// such as the current user. There may be twelve, and `C` must be sized.
///
/// The body's size is bounded by the [`Limits`](crate::Limits) of the route's [`Config`](super::Config) while it
/// arrives. Where those are not set, axum's `DefaultBodyLimit` can raise them. actix-web's limits cannot be read, and have no effect.
///
/// ```
/// # #[cfg(feature = "axum")] #[tokio::main(flavor = "current_thread")] async fn main() {
/// # use tower_service::Service;
/// use axum::{Router, body::Body, http::Request, routing::post};
/// use formwork::prelude::*;
/// use formwork::web::Valid;
///
/// #[derive(Clone)]
/// struct Shop { stock: u32 }
///
/// form! { struct Order with (shop: &Shop) { quantity: u32 = integer().check(range(1..=shop.stock)) } }
///
/// async fn order(Valid(order): Valid<Order>) -> String {
///     format!("{} ordered", order.quantity)
/// }
///
/// let mut app: Router = Router::new().route("/", post(order)).with_state(Shop { stock: 5 });
///
/// let request = |body| Request::post("/").header("content-type", "application/json").body(Body::from(body)).unwrap();
/// assert_eq!(app.call(request(r#"{"quantity": 5}"#)).await.unwrap().status(), 200);
/// assert_eq!(app.call(request(r#"{"quantity": 6}"#)).await.unwrap().status(), 422);
/// # }
/// # #[cfg(not(feature = "axum"))] fn main() {}
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[doc(alias("Json", "Form", "Multipart"))]
pub struct Valid<T: Extractable>(pub T);

/// Extracts a query string that `T`'s form accepts. All else is as for [`Valid`].
///
/// ```
/// # #[cfg(feature = "actix-web")] #[actix_web::main] async fn main() {
/// use actix_web::test::{TestRequest, call_service, init_service};
/// use actix_web::{App, web};
/// use formwork::prelude::*;
/// use formwork::web::ValidQuery;
///
/// form! { struct Search { page: u32 = integer().default(1) } }
///
/// async fn search(ValidQuery(search): ValidQuery<Search>) -> String {
///     format!("page {}", search.page)
/// }
///
/// let app = init_service(App::new().route("/", web::get().to(search))).await;
///
/// assert_eq!(call_service(&app, TestRequest::with_uri("/?page=").to_request()).await.status(), 200);
/// assert_eq!(call_service(&app, TestRequest::with_uri("/?page=last").to_request()).await.status(), 422);
/// # }
/// # #[cfg(not(feature = "actix-web"))] fn main() {}
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[doc(alias = "Query")]
pub struct ValidQuery<T: Extractable>(pub T);

/// Extracts the parameters of the route's path that `T`'s form accepts, by their names. All else is as for [`Valid`].
///
/// ```
/// # use formwork::prelude::*;
/// # use formwork::web::ValidPath;
/// form! { struct Month { year: u16, month: u8 = integer().check(range(1..=12)) } }
///
/// // For the route `/archive/{year}/{month}`.
/// async fn archive(ValidPath(at): ValidPath<Month>) -> String {
///     format!("{}-{:02}", at.year, at.month)
/// }
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[doc(alias = "Path")]
pub struct ValidPath<T: Extractable>(pub T);

/// Extracts the headers that `T`'s form accepts, as [`source::headers`](crate::source::headers) reads them. All else is
/// as for [`Valid`].
///
/// ```
/// # use formwork::prelude::*;
/// # use formwork::web::ValidHeaders;
/// form! { struct Retry { idempotency_key: String = text().check(length(8..=64)) } }
///
/// async fn pay(ValidHeaders(retry): ValidHeaders<Retry>) -> String {
///     retry.idempotency_key
/// }
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[doc(alias = "TypedHeader")]
pub struct ValidHeaders<T: Extractable>(pub T);

/// For actix-web: like [`Valid`], but `None` if no body was sent.
///
/// actix-web makes `None` of every failure of an `Option<Valid<T>>`, which would hide a bad body. In axum, write
/// `Option<Valid<T>>`.
#[cfg(feature = "actix-web")]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ValidIfSent<T: Extractable>(pub Option<T>);

macro_rules! dereference {
    ($($wrapper:ident),*) => {$(
        impl<T: Extractable> Deref for $wrapper<T> {
            type Target = T;

            fn deref(&self) -> &T {
                &self.0
            }
        }

        impl<T: Extractable> DerefMut for $wrapper<T> {
            fn deref_mut(&mut self) -> &mut T {
                &mut self.0
            }
        }
    )*};
}

dereference!(Valid, ValidQuery, ValidPath, ValidHeaders);

/// In utoipa's `params(..)`, an extractor gives the fields of its form, each in its place.
#[cfg(feature = "utoipa")]
mod openapi {
    use utoipa::IntoParams;
    use utoipa::openapi::path::{Parameter, ParameterIn};

    use super::{Extractable, ValidHeaders, ValidPath, ValidQuery};
    use crate::describe::HasSchema;
    use crate::describe::schema::parameters::of_form;

    macro_rules! places {
        ($($extractor:ident $place:ident),+) => {$(
            impl<T: Extractable + HasSchema> IntoParams for $extractor<T> {
                fn into_params(_: impl Fn() -> Option<ParameterIn>) -> Vec<Parameter> {
                    of_form::<T>(&ParameterIn::$place)
                }
            }
        )+};
    }

    places!(ValidQuery Query, ValidPath Path, ValidHeaders Header);
}
