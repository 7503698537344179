//! Which key of an object belongs to which field, and what becomes of the keys that are left.

mod locate;
mod punctuated;
mod resolve;
mod shared;
mod suggestion;
mod survey;
mod unknown;

pub(crate) use locate::{
    DUPLICATE, each_match, leave_kept, locate, locate_in, locate_in_other, open_object, read_source, uppermost,
};
pub(crate) use resolve::Resolver;
pub(crate) use shared::{SharedObject, claim_in_place, take_named, take_rest};
#[cfg(feature = "derive")]
pub(crate) use survey::passes;
pub(crate) use survey::{is_blank_form, is_readable, is_spare_row, is_unmentioned, left_by, reads_file, sent};
pub(crate) use unknown::{hint, refuse, unpatchable};
