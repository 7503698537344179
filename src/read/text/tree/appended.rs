//! Values sent as `name[]`, where the name was also sent in another way.

use std::collections::HashSet;

use super::{Chain, Tree, Twig};

impl Tree<'_> {
    /// `appended` is the child of `list` that holds those values.
    pub(super) fn place_appended(&mut self, list: u32, appended: u32) {
        let Twig { value, children, repeats, .. } = self.twigs[list as usize];
        let items = self.twigs[appended as usize].repeats;
        if children.len > 1 {
            let items: Vec<u32> = self.walk(items).collect();
            let others: Vec<u32> = self.walk(children).filter(|child| *child != appended).collect();
            if self.number(&items, &others).is_some() {
                self.twigs[list as usize].children = self.chain(others.into_iter().chain(items));
            }
        } else if repeats.len > 0 || value.is_some_and(|value| !Self::is_placeholder(value)) {
            // `tags=a&tags[]=b` is one list. Twigs are numbered as they came, but for the first plain value, which
            // leads.
            let mut all: Vec<u32> = self.walk(repeats).chain(self.walk(items)).collect();
            all.sort_unstable();
            let (repeats, list) = (self.chain(all), &mut self.twigs[list as usize]);
            (list.repeats, list.children.len) = (repeats, 0);
        }
    }

    /// jQuery writes `[]` for a plain item and an index for a nest. So where the items fill the gaps exactly, each
    /// takes the index after the highest before it. Otherwise they all go to the end. With an index too large to count
    /// on from, they are left as they are, which is last too.
    fn number(&mut self, items: &[u32], others: &[u32]) -> Option<()> {
        let is_index = |other: &&u32| self.key(**other).bytes().all(|byte| byte.is_ascii_digit());
        let index = |other: &u32| Some((*other, self.key(*other).parse::<usize>().ok()?));
        let sent: Vec<(u32, usize)> = others.iter().filter(is_index).map(index).collect::<Option<_>>()?;
        let (mut earlier, mut next, mut indices) = (sent.iter().peekable(), 0_usize, Vec::new());
        for item in items {
            while let Some((_, index)) = earlier.next_if(|(other, _)| other < item) {
                next = next.max(index.checked_add(1)?);
            }
            indices.push(next);
            next = next.checked_add(1)?;
        }
        let taken: HashSet<usize> = sent.iter().map(|(_, index)| *index).collect();
        let count = taken.len() + indices.len();
        if indices.iter().any(|index| taken.contains(index))
            || taken.iter().chain(&indices).any(|index| *index >= count)
        {
            let first = taken.iter().max()?.checked_add(1)?;
            indices = (first..first.checked_add(items.len())?).collect();
        }
        for (item, index) in items.iter().zip(indices) {
            self.twigs[*item as usize].key = self.document.strings.store(&index.to_string()).ok()?;
        }
        Some(())
    }

    fn chain(&mut self, twigs: impl IntoIterator<Item = u32>) -> Chain {
        twigs.into_iter().fold(Chain { first: 0, last: 0, len: 0 }, |chain, twig| {
            if chain.len > 0 {
                self.twigs[chain.last as usize].next = twig;
            }
            Chain { first: if chain.len == 0 { twig } else { chain.first }, last: twig, len: chain.len + 1 }
        })
    }
}
