//! Which attributes each kind of value gets.

use super::Control;
use super::candidate::{Around, Candidate, expand};
use crate::describe::bounds::{self, Count};
use crate::describe::graph::{Graph, must_be_ticked, takes_blank};
use crate::describe::rules;
use crate::parser::Shape;
use crate::shape::{Constraint, Kind, Spelling};

/// A browser holds a number as a double, which is exact up to here.
const LARGEST_EXACT: u128 = (1 << 53) - 1;

/// How a value is entered.
#[derive(Clone, Copy, PartialEq)]
enum Widget {
    /// Free text, with the keyboard that suits it.
    Text(Option<&'static str>),
    /// A type whose spelling the browser checks, and the keyboard for text in its place.
    Checked(&'static str, Option<&'static str>),
    /// A type that cannot hold a misspelt value.
    Picked(&'static str),
    /// One of the options, in whatever element the page likes.
    Chosen,
}

#[inline]
fn widget(candidate: &Candidate<'_>) -> Option<Widget> {
    Some(match &candidate.shape.kind {
        _ if candidate.shape.is_one_string() || candidate.shape.spelling == Spelling::Grouped => Widget::Text(None),
        _ if candidate.shape.spelling == Spelling::Localized => Widget::Text(Some(keypad(candidate.shape))),
        Kind::Union { .. } if candidate.is_tag => Widget::Chosen,
        Kind::Choice(_) => Widget::Chosen,
        Kind::Text { .. } | Kind::Unknown if candidate.around.is_secret => Widget::Picked("password"),
        Kind::Text { .. } => Widget::Text(None),
        _ if candidate.is_box() => Widget::Picked("checkbox"),
        _ if candidate.is_boolean() => Widget::Chosen,
        Kind::File => Widget::Picked("file"),
        // No keyboard is named for a number, since those for numbers may lack a minus sign.
        Kind::Integer { .. } | Kind::Float { has_decimal_comma: false, .. } => Widget::Checked("number", None),
        Kind::Float { .. } => Widget::Text(None),
        #[cfg(feature = "rust_decimal")]
        Kind::Decimal { has_decimal_comma: false } => Widget::Checked("number", None),
        #[cfg(feature = "rust_decimal")]
        Kind::Decimal { .. } => Widget::Text(None),
        Kind::Formatted(format) => {
            format.control.map_or(Widget::Text(format.keyboard), |control| Widget::Checked(control, format.keyboard))
        }
        _ => return None,
    })
}

/// A phone's keypad for numbers may lack a minus sign, so a range that goes below zero gets the whole keyboard.
#[inline]
fn keypad(shape: &Shape) -> &'static str {
    match shape.kind {
        _ if bounds::real(shape)[0].is_some_and(|least| least.at < 0.0) => "text",
        Kind::Integer { .. } => "numeric",
        _ => "decimal",
    }
}

impl Control {
    #[inline]
    pub(crate) fn describe<'s>(&mut self, graph: &Graph<'s>, candidates: Vec<Candidate<'s>>) {
        match candidates[..] {
            [list @ Candidate { shape: Shape { kind: Kind::List(item), .. }, .. }] if !list.shape.is_one_string() => {
                self.describe_list(list, &expand(graph, vec![list.repeated(item)]));
            }
            _ => self.describe_value(&candidates),
        }
    }

    /// The name of a list of single values is repeated, by several controls or by one that is `multiple`.
    #[inline]
    fn describe_list(&mut self, list: Candidate<'_>, items: &[Candidate<'_>]) {
        self.describe_value(items);
        if self.get("type") == Some("file") {
            self.set("multiple", "");
            // Choices are never required here, since each box of a group would then have to be ticked.
            if Count::of_items(list.shape).min > 0
                && !(list.around.may_be_blank || list.around.may_be_wrong)
                && matches!(&list.shape.kind, Kind::List(item) if !item.is_tolerant && !takes_blank(item))
                && items.len() == 1
            {
                self.set("required", "");
            }
        }
    }

    #[inline]
    fn describe_value(&mut self, candidates: &[Candidate<'_>]) {
        candidates.iter().for_each(|candidate| self.add_options(candidate));
        let widgets: Vec<Widget> = candidates.iter().filter_map(widget).collect();
        let Some(&first) = widgets.first() else { return };
        let binding = match candidates {
            [only] if !only.around.may_be_wrong => Some(only),
            _ => None,
        };
        match first {
            _ if widgets.contains(&Widget::Picked("password")) => self.set("type", "password"),
            _ if widgets.iter().any(|widget| *widget != first) => self.set("type", "text"),
            Widget::Chosen => {}
            Widget::Picked(kind) => self.set("type", kind),
            Widget::Checked(kind, _) if binding.is_some() => self.set("type", kind),
            Widget::Checked(_, keyboard) | Widget::Text(keyboard) => {
                self.set("type", "text");
                keyboard.into_iter().for_each(|keyboard| self.set("inputmode", keyboard));
            }
        }
        if let Some(candidate) = binding {
            self.constrain(candidate);
        }
        if let [only] = candidates {
            self.add_file_types(only.shape);
        }
    }

    #[inline]
    fn add_options(&mut self, candidate: &Candidate<'_>) {
        let names: Vec<String> = match &candidate.shape.kind {
            _ if candidate.shape.is_one_string() => Vec::new(),
            Kind::Choice(names) => names.clone(),
            _ if candidate.is_boolean() && !candidate.is_box() => vec!["true".into(), "false".into()],
            Kind::Union { variants, .. } if candidate.is_tag => {
                variants.iter().map(|(name, _)| (*name).into()).collect()
            }
            _ => (rules::allowed(candidate.shape).into_iter().flatten())
                .map(|value| value.as_str().map_or_else(|| value.to_string(), str::to_owned))
                .collect(),
        };
        let earlier = self.options.len();
        for (nth, name) in names.into_iter().enumerate() {
            if !self.options[..earlier].contains(&name) {
                self.labels.push(match (candidate.shape.labels.get(nth), candidate.shape.variant(&name)) {
                    (Some(label), _) => label.clone(),
                    (_, Some(variant)) => variant.caption(),
                    _ if candidate.is_boolean() => ["Yes", "No"][usize::from(name != "true")].into(),
                    _ => name.clone(),
                });
                self.options.push(name);
            }
        }
    }

    #[inline]
    fn add_file_types(&mut self, shape: &Shape) {
        for constraint in &shape.constraints {
            match constraint {
                Constraint::FileTypes(types) if !types.contains(&"*/*") => self.set("accept", types.join(",")),
                _ => {}
            }
        }
    }

    #[inline]
    fn constrain(&mut self, candidate @ &Candidate { shape, around, .. }: &Candidate<'_>) {
        let is_demanded = match shape.kind {
            // On a box, `required` means ticked.
            _ if candidate.is_box() => must_be_ticked(shape),
            Kind::List(_) => Count::of_items(shape).min > 0,
            _ if shape.is_one_string() => false,
            Kind::Unknown => false,
            _ => true,
        };
        if is_demanded && !around.may_be_blank {
            self.set("required", "");
        }
        match shape.kind {
            _ if shape.spelling != Spelling::Usual => {}
            Kind::Text { is_trimmed } => self.limit_text(shape, is_trimmed, around),
            Kind::Formatted(ref format) if format.longest_text.is_some() => self.limit_text(shape, true, around),
            Kind::Integer { min, max } => {
                let [min, max] = bounds::whole(shape, min, max).map(|end| Some(end).filter(is_exact));
                // With no `min`, steps count from the `value` attribute, which may be a rejected 4.5.
                let step = rules::step(shape).unwrap_or(1);
                let min = min.and_then(|min| rules::rounded_up(min, step));
                self.limit_range([min, max], &min.map_or("any".into(), |_| step.to_string()));
            }
            _ if self.get("type") == Some("number") => {
                self.limit_range(bounds::real(shape).map(|end| Some(end?.at)), "any");
            }
            #[cfg(feature = "jiff")]
            _ if self.get("type") == Some("date") => self.limit_range(bounds::days(shape), "1"),
            #[cfg(feature = "jiff")]
            _ if matches!(self.get("type"), Some("time" | "datetime-local")) => {
                // These spellings sort as their values do. HTML has no nanoseconds, and no year before 1.
                let is_plain = |text: &str| !text.contains('.') && !text.starts_with('-') && !text.starts_with("0000");
                let ends = bounds::ends(shape, |text| is_plain(text).then(|| text.to_owned()));
                self.limit_range(ends.map(|end| Some(end?.at)), "any");
            }
            _ => {}
        }
    }

    #[inline]
    fn limit_text(&mut self, shape: &Shape, is_trimmed: bool, around: Around) {
        let Count { min, max } = Count::of_utf16(shape);
        // To a browser one space is a short value, where the form may see a blank one.
        let may_be_spaces = around.is_in_optional || (is_trimmed && around.may_be_blank);
        if min > 1 && !may_be_spaces {
            self.set("minlength", min);
        }
        if let Some(max) = max.filter(|_| !is_trimmed) {
            self.set("maxlength", max);
        }
        // HTML's pattern must match the whole value, so each rule looks ahead from its start.
        let ahead: String =
            rules::text_rules(shape).map(|rule| format!(r"(?=[\s\S]*?{})", rules::pattern(rule))).collect();
        if !(ahead.is_empty() || is_trimmed || may_be_spaces) {
            self.set("pattern", format!(r"{ahead}[\s\S]*"));
        }
    }

    fn limit_range(&mut self, ends: [Option<impl ToString>; 2], step: &str) {
        for (name, end) in ["min", "max"].into_iter().zip(ends) {
            end.into_iter().for_each(|end| self.set(name, end));
        }
        self.set("step", step);
    }

    pub(crate) fn set(&mut self, name: &'static str, value: impl ToString) {
        self.attributes.push((name, value.to_string()));
    }
}

#[inline]
fn is_exact(number: &i128) -> bool {
    number.unsigned_abs() <= LARGEST_EXACT
}
