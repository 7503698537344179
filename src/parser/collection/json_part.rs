//! Whether a multipart part whose type is JSON is read as that JSON, or is left as the file that it may be.

use crate::cursor::Input;
use crate::parser::{Inspect, Refused, Run, keys};

/// The object or the array in a JSON part, unless `parser` reads a file. Any other input stays as it is.
#[inline]
pub(crate) fn opened<'a>(input: Input<'a>, parser: &dyn Inspect, run: &mut Run) -> Result<Input<'a>, Refused> {
    if input.sole_json_part().is_none() { Ok(input) } else { open(input, parser, run) }
}

/// Whether it is a JSON part that holds `null` for `parser`.
#[inline]
pub(crate) fn is_null(input: Input<'_>, parser: &dyn Inspect) -> bool {
    input
        .sole_json_part()
        .is_some_and(|json| json.is_ok_and(Input::is_blank_collection) && !keys::reads_file(input, parser))
}

#[cold]
fn open<'a>(part: Input<'a>, parser: &dyn Inspect, run: &mut Run) -> Result<Input<'a>, Refused> {
    // A survey of a part asks that very question.
    if run.is_surveying_broadly() || (!part.is_only_json() && keys::reads_file(part, parser)) {
        return Ok(part);
    }
    let json = part.sole_json_part().unwrap_or(Ok(part)).map_err(|malformed| run.refuse_json(malformed))?;
    Ok(if json.is_object() || json.is_spelled_as_list() || json.is_blank_collection() { json } else { part })
}
