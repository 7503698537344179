//! Choosing a language by `Accept-Language`.

use std::cmp::Reverse;

use unic_langid::LanguageIdentifier as Tag;

/// No browser lists more, and each costs a search.
const MOST_WISHES: usize = 32;

/// One entry of the header.
struct Wish {
    /// `*`, for any other language, has none.
    tag: Option<Tag>,
    /// In thousandths.
    weight: u16,
}

/// The position of the best of `offered`, with the tag that asked for it, if any did.
pub(super) fn negotiate(header: &str, offered: &[&Tag]) -> (usize, Option<Tag>) {
    let mut wishes: Vec<_> = header.split(',').take(MOST_WISHES).filter_map(wish).collect();
    wishes.sort_by_key(|wish| Reverse(wish.weight));
    // The most exact range that covers a language gives its weight.
    let weight_of = |tag: &Tag| {
        let ranges =
            wishes.iter().filter_map(|wish| Some((wish.tag.as_ref().filter(|range| covers(range, tag))?, wish.weight)));
        ranges.min_by_key(|(range, _)| (range.region.is_none(), range.script.is_none())).map(|(_, weight)| weight)
    };
    let left: Vec<_> = (0..offered.len()).filter(|nth| weight_of(offered[*nth]) != Some(0)).collect();
    let first = |fits: &dyn Fn(&Tag) -> bool| left.iter().copied().find(|nth| fits(offered[*nth]));
    let wanted = || wishes.iter().filter(|wish| wish.weight > 0).map(|wish| wish.tag.as_ref());

    let fitting = |wished: Option<&Tag>| {
        let Some(wished) = wished else { return first(&|tag| weight_of(tag).is_none()).map(|nth| (nth, None)) };
        let in_region = |of: &Tag| first(&|tag| is_alike(wished, tag) && tag.region == of.region);
        let listed =
            || wanted().flatten().filter(|other| other.region.is_some() && is_alike(wished, other)).find_map(in_region);
        let general = || first(&|tag| is_alike(wished, tag) && tag.region.is_none());
        let nth = in_region(wished).or_else(general).or_else(listed).or_else(|| first(&|tag| is_alike(wished, tag)))?;
        Some((nth, Some(wished.clone())))
    };
    wanted().find_map(fitting).unwrap_or((left.first().copied().unwrap_or(0), None))
}

fn wish(entry: &str) -> Option<Wish> {
    let mut parts = entry.split(';').map(str::trim);
    // A subtag of one letter starts an extension, such as a sort order.
    let language = |tag: &str| Vec::from_iter(tag.split(['-', '_']).take_while(|it| it.len() > 1)).join("-").parse();
    let tag = parts.next().filter(|tag| *tag != "*").map(language).transpose().ok()?;
    let weight = parts.find_map(|part| part.strip_prefix(['q', 'Q'])?.strip_prefix('=')?.parse::<f32>().ok());
    Some(Wish { tag, weight: (weight.unwrap_or(1.0) * 1000.0).round() as u16 })
}

/// With the script that its region implies: `zh-TW` is written in traditional characters.
pub(super) fn in_full(tag: &Tag) -> Tag {
    let mut full = tag.clone();
    full.maximize();
    full
}

/// Whether a reader of one can read the other.
pub(super) fn is_alike(left: &Tag, right: &Tag) -> bool {
    left.language == right.language && in_full(left).script == in_full(right).script
}

fn covers(range: &Tag, tag: &Tag) -> bool {
    range.language == tag.language
        && (range.script.is_none() || range.script == in_full(tag).script)
        && (range.region.is_none() || range.region == tag.region)
}
