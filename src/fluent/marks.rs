//! The marks in the numbers of each language, after the Unicode CLDR.

use unic_langid::LanguageIdentifier as Tag;

use crate::issue::NumberMarks;

const POINT: &str = "bn cy en fil ga gu he hi ja kn ko ml mr ms mt sw ta te th ur zh";
const COMMA_AND_POINT: &str = "az bs ca da de el es eu gl hr id is it lb mk nl pt ro sl sr tr vi";
const COMMA_AND_SPACE: &str = "af be bg cs eo et fi fr hu hy ka kk lt lv nb nn no pl ru sk sq sv uk uz";
const SPANISH_WITH_A_POINT: &str = "419 BZ CU DO GT HN MX NI PA PE PR SV US";
/// English has a decimal comma here, or is written both ways.
const UNSURE_ENGLISH: &str = "150 AT BE DE DK FI ID NL SE SI ZA";

pub(super) fn of_language(tag: &Tag) -> NumberMarks {
    let (language, region) = (tag.language.as_str(), tag.region.as_ref().map_or("", |region| region.as_str()));
    let lists = |all: &str, one: &str| all.split(' ').any(|listed| listed == one);
    match (language, region) {
        ("de" | "it", "CH" | "LI") => NumberMarks::new('.', '’'),
        ("pt", "PT") => NumberMarks::new(',', '\u{a0}'),
        ("es", _) if lists(SPANISH_WITH_A_POINT, region) => NumberMarks::new('.', ','),
        ("en", _) if lists(UNSURE_ENGLISH, region) => NumberMarks::GUESS,
        _ if lists(POINT, language) => NumberMarks::new('.', ','),
        _ if lists(COMMA_AND_POINT, language) => NumberMarks::new(',', '.'),
        _ if lists(COMMA_AND_SPACE, language) => NumberMarks::new(',', '\u{a0}'),
        _ => NumberMarks::GUESS,
    }
}
