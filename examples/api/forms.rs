//! What clients send. One form serves to create an item, to change it and to import many.

use formwork::prelude::*;
use serde::Serialize;
use utoipa::ToSchema;

use crate::store::Db;

/// The caller, which a middleware puts into the request's extensions.
#[derive(Clone)]
pub struct Tenant {
    pub id: u32,
    pub most_stock: u32,
}

#[derive(Debug, Clone, Serialize, ToSchema)]
pub struct Category {
    pub id: u32,
    pub name: String,
}

/// A thing that is kept in stock.
#[derive(Debug, Clone, Serialize, ToSchema, FromForm)]
#[form(async, with(db: &Db, #[extension] tenant: &Tenant))]
pub struct Item {
    #[serde(skip_deserializing)]
    pub id: u32,
    #[form(parser = text().trim(), check = length(1..=80))]
    pub title: String,
    /// The name of a category.
    #[form(parser = text().look_up(async |names| Ok(db.categories(names).await?), "There is no such category."))]
    pub category: Category,
    #[form(check = range(..=tenant.most_stock))]
    pub stock: u32,
    #[form(check = length(..=500))]
    pub note: Option<String>,
}

#[derive(FromForm)]
#[form(async, with(db: &Db, #[extension] tenant: &Tenant))]
pub struct Import {
    #[form(parser = list(Item::form_with((db, tenant))).length(1..=1000))]
    pub items: Vec<Item>,
}

#[derive(FromForm)]
pub struct Filter {
    /// Only the items of this category.
    pub category: Option<String>,
    #[form(parser = integer().check(range(1..=100)).default(20))]
    pub limit: u32,
}

#[derive(FromForm)]
pub struct ItemPath {
    pub id: u32,
}
