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
    /// The value of each field, by the place of the object and the address of its form's names.
    fields: HashMap<(u32, *const Names), Vec<Option<Input<'a>>>>,
    groups: HashMap<u32, Group<'a>>,
}

struct Group<'a> {
    by_position: Vec<Item<'a>>,
    by_index: HashMap<usize, Input<'a>>,
    by_key: HashMap<&'a str, Input<'a>>,
}

impl<'a> Resolver<'a> {
    pub(crate) fn new(root: Input<'a>) -> Self {
        Self { root, fields: HashMap::new(), groups: HashMap::new() }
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
        match step {
            Step::Field(names, position) => self.fields(from, names)[*position],
            Step::Index(position) if is_position => {
                if let Some(index) = inner::index(from, *position) {
                    *position = index;
                    return None;
                }
                let item = *self.group(from).by_position.get(*position)?;
                *step = item.step();
                Some(item.input)
            }
            Step::Index(index) => self.group(from).by_index.get(index).copied(),
            Step::Key(key) => self.group(from).by_key.get(&**key).copied(),
        }
    }

    fn fields(&mut self, object: Input<'a>, names: &'static Names) -> &[Option<Input<'a>>] {
        self.fields.entry((object.place(), names)).or_insert_with(|| {
            let mut values = vec![None; names.fields.len()];
            each_match(names, object, |position, place| values[position] = Some(object.go_to(place)));
            values
        })
    }

    fn group(&mut self, group: Input<'a>) -> &Group<'a> {
        self.groups.entry(group.place()).or_insert_with(|| {
            let mut by_position: Vec<_> = group.items().into_iter().flatten().collect();
            let by_index = by_position.iter().filter_map(|item| Some((item.index?, item.input))).collect();
            by_position.retain(|item| !item.input.was_left_out());
            let by_key = group.members().into_iter().flatten().map(|member| (member.key(), member)).collect();
            Group { by_position, by_index, by_key }
        })
    }
}
