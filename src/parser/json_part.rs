//! Whether a multipart part whose type is JSON is read as that JSON, or is left as the file that it may be.

use super::{Refused, Run, Shape};
use crate::input::Input;
use crate::shape::{Graph, Kind};

/// The object or the array in a JSON part, for a parser of this `shape`. Any other input stays as it is.
#[inline]
pub(crate) fn opened<'a>(input: Input<'a>, shape: &dyn Fn() -> Shape, run: &mut Run) -> Result<Input<'a>, Refused> {
    if input.sole_json_part().is_none() { Ok(input) } else { open(input, shape, run) }
}

/// Whether it is a JSON part that holds `null` for a parser of this `shape`.
#[inline]
pub(crate) fn is_null(input: Input<'_>, shape: &dyn Fn() -> Shape) -> bool {
    input.sole_json_part().is_some_and(|json| json.is_ok_and(Input::is_blank_collection) && reads_no_file(shape))
}

#[cold]
fn open<'a>(part: Input<'a>, shape: &dyn Fn() -> Shape, run: &mut Run) -> Result<Input<'a>, Refused> {
    let Some(json) = part.sole_json_part().filter(|_| reads_no_file(shape)) else { return Ok(part) };
    let json = json.map_err(|malformed| run.refuse_json(malformed))?;
    Ok(if json.members().is_some() || json.is_spelled_as_list() || json.is_blank_collection() { json } else { part })
}

/// A parser that has not said what it reads may read a file.
#[cold]
fn reads_no_file(shape: &dyn Fn() -> Shape) -> bool {
    let shape = shape();
    let graph = Graph::new(&shape);
    // A file inside a record would have a part of its own.
    let mut open = vec![&shape];
    let mut seen = Vec::new();
    while let Some(next) = open.pop() {
        if matches!(next.kind, Kind::File) || (graph.is_undescribed(next) && !next.is_serde) {
            return false;
        }
        if !seen.contains(&std::ptr::from_ref(next)) {
            seen.push(std::ptr::from_ref(next));
            match &next.kind {
                Kind::List(item) => open.push(item),
                Kind::Either(_) | Kind::Definition(..) => open.extend(graph.sharing(next)),
                _ => {}
            }
        }
    }
    true
}
