//! From the path of an issue back to what was sent.

use std::collections::HashMap;

use super::each_match;
use crate::cursor::{Input, Item, inner};
use crate::issue::{Issue, code};
use crate::name::{Names, Step};

/// Follows paths through one document. It indexes each group that it passes, so many issues in one long list take
/// linear time.
pub(crate) struct Resolver<'a> {
    root: Input<'a>,
    /// The children of a group, by its place and the order that they are listed in.
    lists: HashMap<(u32, Order), Vec<Item<'a>>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Order {
    /// That of the fields of this form. One that was not sent has no index.
    Fields(*const Names),
    Indices,
    /// That of the parsed list.
    Positions,
    Keys,
}

impl<'a> Resolver<'a> {
    pub(crate) fn new(root: Input<'a>) -> Self {
        Self { root, lists: HashMap::new() }
    }

    /// Gives `issue` its line or variable, and the aliases that were sent along its path. The last `rule_steps` steps
    /// come from a rule, whose indices are positions in a parsed list. They become the indices that were sent.
    #[inline]
    pub(crate) fn resolve(&mut self, issue: &mut Issue, rule_steps: usize) {
        let has_alias = issue.path().steps().iter().filter_map(Step::field).any(|field| !field.aliases.is_empty());
        let has_position = || rule_steps > 0 && issue.path().steps().iter().any(|step| matches!(step, Step::Index(_)));
        if has_alias || self.root.has_lines() || has_position() {
            self.follow_path(issue, rule_steps);
        }
    }

    #[inline(never)]
    fn follow_path(&mut self, issue: &mut Issue, rule_steps: usize) {
        let (mut value, mut line, mut aliases) = (self.root, self.root.line(), Vec::new());
        let mut variable = None;
        let steps = issue.path_mut().steps_mut();
        let first_of_rule = steps.len() - rule_steps;
        for (nth, step) in steps.iter_mut().enumerate() {
            // A value that is absent has the line of its table, but no variable.
            variable = variable.filter(|_| !value.is_object());
            let Some(inner) = self.follow(value.unfolded(), step, nth >= first_of_rule) else { break };
            variable = inner.variable();
            (value, line) = (inner, inner.line().or(line));
            let alias = step.field().and_then(|field| field.aliases.iter().find(|alias| **alias == inner.key()));
            aliases.extend(alias.map(|alias| (nth, *alias)));
        }
        let is_nowhere = line.is_none() && variable.is_none() && issue.code() == code::REQUIRED;
        let unset = is_nowhere.then(|| self.root.variable_for(issue.path())).flatten();
        issue.set_sent(line.filter(|_| variable.is_none()), variable.or(unset.as_deref()), aliases);
    }

    fn follow(&mut self, from: Input<'a>, step: &mut Step, is_position: bool) -> Option<Input<'a>> {
        let (order, names) = match step {
            Step::Field(names, _) => (Order::Fields(*names), Some(*names)),
            Step::Index(_) => (if is_position { Order::Positions } else { Order::Indices }, None),
            Step::Key(_) => (Order::Keys, None),
        };
        let children = self.lists.entry((from.place(), order)).or_insert_with(|| children(from, order, names));
        let item = match step {
            Step::Field(_, position) => children.get(*position).filter(|field| field.index.is_some())?,
            Step::Index(position) if is_position => {
                if let Some(index) = inner::index(from, *position) {
                    *position = index;
                    return None;
                }
                let item = children.get(*position)?;
                *step = item.step();
                item
            }
            Step::Index(index) => &children[children.binary_search_by_key(&Some(*index), |item| item.index).ok()?],
            Step::Key(key) => {
                let end = children.partition_point(|member| member.input.key() <= &**key);
                children.get(end.checked_sub(1)?).filter(|member| member.input.key() == &**key)?
            }
        };
        Some(item.input)
    }
}

fn children<'a>(group: Input<'a>, order: Order, names: Option<&'static Names>) -> Vec<Item<'a>> {
    let mut all = Vec::new();
    if let Some(names) = names {
        all.resize(names.fields.len(), Item { input: group, index: None });
        each_match(names, group, |position, place| {
            all[position] = Item { input: group.go_to(place), index: Some(position) }
        });
    } else if order == Order::Keys {
        let mut keys: Vec<_> =
            group.members().into_iter().flatten().map(|member| (member.key(), member.place())).collect();
        crate::words::sort(&mut keys);
        all.extend(keys.into_iter().map(|(_, place)| Item { input: group.go_to(place), index: None }));
    } else if let Some(items) = group.items() {
        all.extend(
            items
                .filter(|item| if order == Order::Indices { item.index.is_some() } else { !item.input.was_left_out() }),
        );
    }
    all
}
