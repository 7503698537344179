//! Where the form of a generic type is kept.

use std::any::{Any, TypeId};
use std::collections::BTreeMap;
use std::sync::{PoisonError, RwLock};

use crate::form::declared::Cache;

/// The one cell for `T`, read in these ways. There are only so many types, so nothing is lost by never freeing it.
pub fn cache<T: 'static, Ways: 'static>() -> &'static Cache<T> {
    let cell = find(TypeId::of::<(T, Ways)>(), || Box::new(Cache::<T>::new()));
    cell.downcast_ref().expect("a cell is filed under its own type")
}

type Cell = dyn Any + Send + Sync;

fn find(id: TypeId, make: fn() -> Box<Cell>) -> &'static Cell {
    static CELLS: RwLock<BTreeMap<TypeId, &'static Cell>> = RwLock::new(BTreeMap::new());
    let known = CELLS.read().unwrap_or_else(PoisonError::into_inner).get(&id).copied();
    known.unwrap_or_else(|| {
        *CELLS.write().unwrap_or_else(PoisonError::into_inner).entry(id).or_insert_with(|| Box::leak(make()))
    })
}
