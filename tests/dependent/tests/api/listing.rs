//! What a crate lets its users name, one item a line, by the paths that they write.

use std::collections::BTreeSet;
use std::path::Path;

/// The listing of the crate `name`, from rustdoc's JSON.
pub(crate) fn of(name: &str, json: &Path) -> String {
    let api = public_api::Builder::from_rustdoc_json(json).omit_blanket_impls(true).build().unwrap();
    let lines: Vec<String> = api.items().map(ToString::to_string).collect();
    let public = Public { name, items: lines.iter().filter_map(|line| declared(line)).collect() };

    let (mut listing, mut seen) = (String::new(), BTreeSet::new());
    // The impl whose items come next, and whether it is listed.
    let mut within = None;
    for (item, line) in api.items().zip(&lines) {
        let written = public.rewrite(line);
        let is_listed = match within {
            _ if written.starts_with("impl") => {
                let is_listed = is_nameable_impl(&written);
                within = Some((item.id(), is_listed, written.contains(" for ")));
                is_listed
            }
            // The methods of a trait are listed once, with the trait.
            Some((id, is_listed, is_of_trait)) if item.parent_id() == Some(id) => {
                is_listed && (!is_of_trait || written.starts_with("pub type"))
            }
            _ => true,
        };
        let written = in_prelude(name, &written).unwrap_or(written);
        if is_listed && seen.insert(written.clone()) {
            listing.extend([&written, "\n"]);
        }
    }
    listing
}

/// The path of the item that a line declares.
fn declared(line: &str) -> Option<&str> {
    let kinds = ["struct", "enum", "trait", "macro", "use"];
    let (_, rest) = kinds.iter().find_map(|kind| line.split_once(&format!("pub {kind} ")))?;
    Some(leading_path(rest))
}

fn leading_path(text: &str) -> &str {
    text[..text.find(|c: char| !c.is_alphanumeric() && c != '_' && c != ':').unwrap_or(text.len())]
        .trim_end_matches(':')
}

/// The prelude lists each item again, so its names are enough.
fn in_prelude(name: &str, line: &str) -> Option<String> {
    let (kind, rest) = line.split_once(&format!("{name}::prelude::"))?;
    kind.starts_with("pub").then(|| format!("prelude {}", leading_path(rest).split(':').next().unwrap()))
}

fn is_nameable_impl(line: &str) -> bool {
    let head = line.split(" where ").next().unwrap();
    let is_unstable = ["Freeze for", "UnsafeUnpin for"].iter().any(|marker| head.contains(marker));
    !is_unstable && !head.ends_with(" _") && !head.contains(" _ for ")
}

struct Public<'a> {
    name: &'a str,
    items: BTreeSet<&'a str>,
}

impl Public<'_> {
    /// Rustdoc names a type by the module that defines it. Here a type with no public path becomes `_`, and one of
    /// another crate loses its modules, so that moving either changes nothing.
    fn rewrite(&self, mut rest: &str) -> String {
        let mut written = String::new();
        while let Some(first) = rest.chars().next() {
            let path = if first.is_alphabetic() { leading_path(rest) } else { &rest[..first.len_utf8()] };
            rest = &rest[path.len()..];
            let steps: Vec<&str> = path.split("::").collect();
            // Modules are in lower case, so what stands before the first capital is where the type lives.
            let Some(modules @ 1..) = steps.iter().position(|step| step.starts_with(char::is_uppercase)) else {
                written += path;
                continue;
            };
            let is_constant = written.ends_with("pub const ") && steps.len() == modules + 1;
            match steps[0] {
                "alloc" | "core" | "std" => written += &steps[modules..].join("::"),
                other if other != self.name => written += &[&[other], &steps[modules..]].concat().join("::"),
                _ if is_constant || self.items.contains(&*steps[..=modules].join("::")) => written += path,
                _ => {
                    written.push('_');
                    rest = after_arguments(rest);
                }
            }
        }
        written
    }
}

/// What follows the generic arguments that `text` starts with, if it does.
fn after_arguments(text: &str) -> &str {
    let mut depth = 0;
    for (at, mark) in text.char_indices() {
        match mark {
            '<' => depth += 1,
            '>' if depth > 0 && !text[..at].ends_with('-') => depth -= 1,
            _ if depth == 0 => return &text[at..],
            _ => {}
        }
        if depth == 0 {
            return &text[at + 1..];
        }
    }
    text
}
