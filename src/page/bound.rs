//! One field of a page.

use std::collections::{HashMap, HashSet};

use serde_json::Value;

use super::native;
use super::place::Place;
use super::rows::{Change, least};
use super::sheet::Sheet;
use crate::describe::Control;
use crate::describe::html::candidate::Candidate;
use crate::draft::Sent;
use crate::issue::{Issue, code};
use crate::name::{Path, Step};
use crate::shape::{DecimalMark, Graph, Presence, Spelling};
use crate::value::from_word;

/// What a template needs for one field, one section, one list or one row, from [`Page::field`](super::Page::field).
///
/// Its strings are text, which the template must escape. A [`Control`] displays as attributes that are escaped already.
/// The [module](super) has an example.
#[derive(Clone)]
pub struct BoundField<'p> {
    sheet: &'p Sheet,
    root: &'p Sent,
    path: Path,
    control: Control,
    is_list: bool,
    value: String,
    /// The items of a list's default, if nothing was sent for it.
    default_items: Vec<String>,
}

/// One option of a select, or one button of a group of radios or checkboxes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Choice {
    value: String,
    label: String,
    id: String,
    is_selected: bool,
}

impl Choice {
    /// What the browser is to send.
    pub fn value(&self) -> &str {
        &self.value
    }

    /// What people see: the catalogue's label, or the declared one, or a variant's name as words, or else the value.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// An id for its own button.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// Whether it is `selected` or `checked`.
    pub fn is_selected(&self) -> bool {
        self.is_selected
    }
}

/// The default of a value that was not sent. In a section that may be left blank, it would make that section sent.
#[inline]
fn default<'s>(place: &Place<'_, 's>) -> Option<&'s Value> {
    let [only] = place.candidates[..] else { return None };
    let (Presence::Default(Some(value)) | Presence::Omissible(Some(value))) = only.presence else { return None };
    (!(only.around.is_in_optional || only.around.may_be_wrong || only.around.is_secret || place.hides_marks()))
        .then_some(value)
}

#[inline]
fn as_text(value: &Value, place: &Place<'_, '_>) -> Option<String> {
    let has_comma = |candidate: &Candidate<'_>| candidate.shape.decimal_mark() == DecimalMark::Comma;
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(_) if place.candidates.iter().any(has_comma) => Some(value.to_string().replace('.', ",")),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        Value::Array(items) => {
            let list = place.candidates.first()?.shape;
            let Spelling::Delimited(delimiter) = list.spelling else { return None };
            let comes_back = |text: &String| !text.contains(delimiter) && !place.holds_marks(list);
            let texts = items.iter().map(|item| as_text(item, place).filter(comes_back));
            Some(texts.collect::<Option<Vec<_>>>()?.join(&delimiter.to_string()))
        }
        _ => None,
    }
}

impl<'p> BoundField<'p> {
    #[inline]
    pub(super) fn new(sheet: &'p Sheet, root: &'p Sent, place: &Place<'_, '_>) -> Self {
        let sent = root.find(&place.path);
        let own = sent.and_then(|sent| Some((sent.value.clone()?, sent.is_canonical)));
        let (mut value, is_canonical) =
            own.or_else(|| Some((as_text(default(place)?, place)?, true))).unwrap_or_default();
        let is_localized = |candidate: &Candidate<'_>| candidate.shape.spelling == Spelling::Localized;
        if is_canonical && value.parse::<f64>().is_ok() && place.candidates.iter().any(is_localized) {
            value = sheet.marks().write(&value);
        }
        let items = default(place).filter(|_| sent.is_none()).and_then(Value::as_array).into_iter().flatten();
        let default_items = items.filter_map(|item| as_text(item, place)).collect();
        let (path, is_list) = (place.path.clone(), place.list().is_some());
        Self { sheet, root, path, control: place.control(), is_list, value, default_items }
    }

    /// The `name` attribute, such as `items[2][sku]`.
    #[inline]
    pub fn name(&self) -> String {
        self.path.input_name()
    }

    /// The `id` attribute, such as `items-2-sku`. The summary's links lead there, so a section needs its id too.
    #[inline]
    pub fn id(&self) -> String {
        self.sheet.id(&self.path)
    }

    /// The catalogue's label, or the declared one, or else the field's name as words.
    #[inline]
    pub fn label(&self) -> String {
        self.sheet.label(&self.path)
    }

    /// The `type` of its [`input`](Self::input), such as `email` or `checkbox`. It is `None` for a choice and a
    /// section.
    #[inline]
    pub fn input_type(&self) -> Option<&str> {
        self.control.get("type").map(|kind| if native::holds(kind, &self.value) { kind } else { "text" })
    }

    /// What was typed, or else the field's default. It is empty for a secret and for a file.
    #[inline]
    pub fn value(&self) -> &str {
        &self.value
    }

    /// The values of a list of single values.
    #[inline]
    pub fn values(&self) -> Vec<&'p str> {
        self.root
            .find(&self.path)
            .into_iter()
            .flat_map(|list| list.rows.values())
            .filter_map(|row| row.value.as_deref())
            .collect()
    }

    /// The text to put inside a `<textarea>`. A browser drops a first line break there, so this has one to spare.
    #[inline]
    pub fn textarea_value(&self) -> String {
        if self.value.starts_with(['\r', '\n']) { format!("\n{}", self.value) } else { self.value.clone() }
    }

    /// Whether the value has a line break, which an `<input>` would drop.
    #[inline]
    pub fn is_multiline(&self) -> bool {
        self.value.contains(['\r', '\n'])
    }

    /// Whether its box is ticked.
    #[doc(alias = "checked")]
    #[inline]
    pub fn is_ticked(&self) -> bool {
        from_word(self.value.trim()) == Some(true)
    }

    /// Whether its control has `required`.
    #[inline]
    pub fn is_required(&self) -> bool {
        self.control.get("required").is_some()
    }

    /// The options of a choice, of a list of choices, of a union's tag, or of a boolean that is no checkbox. There is
    /// no blank one: give a `<select>` of one value its own, or the browser will choose the first.
    ///
    /// A value that is not among the options is added, so that it is not lost. The selected ones of a list stand in the
    /// list's order, which is the order that a browser sends them in.
    #[inline]
    pub fn choices(&self) -> Vec<Choice> {
        let mut selected = if self.is_list { self.values() } else { vec![self.value()] };
        selected.extend(self.default_items.iter().map(String::as_str));
        let mut seen = HashSet::new();
        selected.retain(|value| !value.is_empty() && self.control.options().len() > 0 && seen.insert(*value));
        let mut in_order = selected.into_iter();
        let mut all: Vec<_> = (self.control.options())
            .map(|option| {
                seen.contains(option).then(|| in_order.next()).flatten().map_or((option, false), |value| (value, true))
            })
            .collect();
        all.extend(in_order.map(|value| (value, true)));
        let labels: HashMap<_, _> = self.control.options().zip(&self.control.labels).collect();
        let label = |value: &str| {
            let translated = self.sheet.catalogue.as_ref().and_then(|it| it.option_label(&self.path, value));
            let own = labels.get(value).map_or(value, |label| label);
            // A language's words for any yes and no are not for a choice that has its own.
            let is_answer = |label: &String| {
                let general = || self.sheet.catalogue.as_ref()?.option_label(&Path::default(), value);
                matches!(value, "true" | "false") && general().as_ref() == Some(label)
            };
            translated
                .filter(|label| [value, "Yes", "No"].contains(&own) || !is_answer(label))
                .unwrap_or_else(|| own.to_owned())
        };
        let choice = |(nth, (value, is_selected)): (usize, (&str, bool))| Choice {
            value: value.to_owned(),
            label: label(value),
            id: format!("{}--choice{nth}", self.id()),
            is_selected,
        };
        all.into_iter().enumerate().map(choice).collect()
    }

    /// The messages of its errors. One control for several values, such as a group of boxes, has those of them all.
    ///
    /// A page cannot fill in a file, so a field that had one and has no error says that it must be chosen again.
    #[inline]
    pub fn errors(&self) -> Vec<String> {
        let mut messages = self.sheet.show_errors_at(&self.path);
        let had_file = |sent: &Sent| {
            sent.had_file || (self.control.get("multiple").is_some() && sent.rows.values().any(|row| row.had_file))
        };
        if (messages.is_empty() || self.is_list) && self.root.find(&self.path).is_some_and(had_file) {
            let notice = Issue::from_code(code::CHOOSE_AGAIN).at(self.path.clone());
            messages.push(self.sheet.worded(notice).message().into_owned());
        }
        messages
    }

    /// Whether it is the first control of the row that a button has just added or moved. Its attributes then have `autofocus`.
    #[inline]
    pub fn has_focus(&self) -> bool {
        self.sheet.focus.as_ref() == Some(&self.path)
    }

    /// The id for the element that holds its errors and any hint. Its control's `aria-describedby` names it.
    #[inline]
    pub fn notes_id(&self) -> String {
        format!("{}--notes", self.id())
    }

    /// The attributes of an `<input>`: its id and name, the [constraints](crate::describe::Description::control),
    /// `value` or `checked`, `aria-invalid` and `aria-describedby`.
    ///
    /// A number, a date or a time gets `type="text"` while it has a value that the browser's own control would empty.
    #[inline]
    pub fn input(&self) -> Control {
        let mut input = self.attributes(&[]);
        match self.control.get("type") {
            Some("checkbox") if self.is_ticked() => input.set("checked", ""),
            Some("checkbox") => {}
            Some(kind) if !native::holds(kind, &self.value) => {
                input = self.attributes(&["type", "min", "max", "step"]);
                input.set("type", "text");
                input.set("value", &self.value);
            }
            _ if self.value.is_empty() => {}
            _ => input.set("value", &self.value),
        }
        input
    }

    /// The attributes of a `<select>`, which is `multiple` for a list. [`choices`](Self::choices) has its options.
    #[inline]
    pub fn select(&self) -> Control {
        let mut select =
            self.attributes(&["type", "inputmode", "min", "max", "step", "minlength", "maxlength", "pattern"]);
        if self.is_list {
            select.set("multiple", "");
        }
        select
    }

    /// The attributes of a `<textarea>`. [`textarea_value`](Self::textarea_value) has its content.
    #[inline]
    pub fn textarea(&self) -> Control {
        self.attributes(&["type", "min", "max", "step", "pattern"])
    }

    #[inline]
    fn attributes(&self, left_out: &[&str]) -> Control {
        let mut control = left_out.iter().fold(self.control.clone(), |control, name| control.without(name));
        control.set("id", self.id());
        if self.sheet.errors_at(&self.path).next().is_some() {
            control.set("aria-invalid", "true");
        }
        control.set("aria-describedby", self.notes_id());
        if self.has_focus() {
            control.set("autofocus", "");
        }
        control
    }

    /// For a list, the attributes of a `<button>` that adds a row. It is disabled at the list's upper bound, or at
    /// 1,000 rows if there is none.
    #[inline]
    pub fn add_button(&self) -> Control {
        let mut button = self.button(Change::Add);
        if self.has_focus() {
            button.set("autofocus", "");
        }
        button
    }

    /// For a row, the attributes of a `<button>` that removes it. It is disabled at the list's lower bound.
    #[inline]
    pub fn remove_button(&self) -> Control {
        self.button(Change::Remove)
    }

    /// For a row, the attributes of a `<button>` that moves it up. It is disabled for the first.
    #[inline]
    pub fn up_button(&self) -> Control {
        self.button(Change::Up)
    }

    /// For a row, the attributes of a `<button>` that moves it down. It is disabled for the last.
    #[inline]
    pub fn down_button(&self) -> Control {
        self.button(Change::Down)
    }

    #[inline]
    fn button(&self, change: Change) -> Control {
        let (list, index) = match self.path.steps() {
            steps if change == Change::Add => (steps, 0),
            [list @ .., Step::Index(index)] => (list, *index),
            _ => return change.button(&self.path, false),
        };
        let graph = Graph::new(&self.sheet.shape);
        let list = Place::at(&graph, list.iter().cloned().fold(Path::default(), Path::with));
        // Counting the rows before each one would make a long list quadratic, and only the ends matter.
        let (position, len) = match self.root.find(&list.path).map(|sent| &sent.rows).filter(|rows| !rows.is_empty()) {
            Some(rows) if rows.keys().next_back() == Some(&index) => (rows.len() - 1, rows.len()),
            Some(rows) => (usize::from(rows.keys().next() != Some(&index)), rows.len()),
            None => (index, least(&list)),
        };
        change.button(&self.path, change.is_possible(&list, position, len))
    }
}

impl_debug!([] BoundField<'_>, it => path: it.path);
