//! What a field set knows about its names. All of it is computed at compile time.

/// One declared field.
#[derive(Debug, Clone, Copy)]
pub struct FieldInfo {
    pub(crate) ident: &'static str,
    pub(crate) wire: &'static str,
    pub(crate) aliases: &'static [&'static str],
    pub(crate) label: Option<&'static str>,
    pub(crate) doc: &'static str,
    pub(crate) flattened: bool,
    pub(crate) renamed: bool,
}

impl FieldInfo {
    /// `names` is the explicit wire name followed by the aliases, or nothing.
    pub const fn new(ident: &'static str, names: &'static [&'static str], doc: &'static str) -> Self {
        let ident = without_raw_mark(ident);
        let (wire, aliases) = match names {
            [wire, aliases @ ..] => (*wire, aliases),
            [] => (ident, names),
        };
        Self { ident, wire, aliases, label: None, doc, flattened: false, renamed: !names.is_empty() }
    }

    /// Sets the name that people see.
    pub const fn labelled(self, label: &'static str) -> Self {
        Self { label: Some(label), ..self }
    }

    /// Makes the field share its parent's keys.
    pub const fn flattened(self) -> Self {
        Self { flattened: true, ..self }
    }

    /// Its label, or else its name as words: "Post code" for `post_code`, and "In review" for `InReview`.
    #[inline]
    pub(crate) fn caption(&self) -> String {
        if let Some(label) = self.label {
            return label.to_owned();
        }
        let (letters, mut words): (Vec<_>, _) = (self.ident.trim_matches('_').chars().collect(), String::new());
        for (nth, &letter) in letters.iter().enumerate() {
            let is_before_small = letters.get(nth + 1).is_some_and(|next| next.is_lowercase());
            if nth > 0
                && letter.is_uppercase()
                && letters[nth - 1] != '_'
                && (is_before_small || letters[nth - 1].is_lowercase())
            {
                words.push(' ');
            }
            match letter {
                '_' => words.push(' '),
                _ if nth == 0 => words.extend(letter.to_uppercase()),
                _ if is_before_small => words.extend(letter.to_lowercase()),
                _ => words.push(letter),
            }
        }
        words
    }

    /// How many keys this field answers to.
    pub(crate) const fn key_count(&self) -> usize {
        if self.flattened { 0 } else { 1 + self.aliases.len() }
    }

    pub(crate) const fn key(&self, nth: usize) -> &'static str {
        if nth == 0 { self.wire } else { self.aliases[nth - 1] }
    }

    pub(crate) fn keys(&self) -> impl Iterator<Item = &'static str> {
        (0..self.key_count()).map(|nth| self.key(nth))
    }

    pub(crate) const fn answers_to(&self, key: &str) -> bool {
        self.has_key(key.as_bytes())
    }

    const fn has_key(&self, key: &[u8]) -> bool {
        let mut nth = 0;
        while nth < self.key_count() {
            if same(self.key(nth).as_bytes(), key) {
                return true;
            }
            nth += 1;
        }
        false
    }
}

/// The names of one field set, with a hash table so that a wide form finds a key in constant time.
#[derive(Debug)]
pub struct Names {
    pub(crate) set: &'static str,
    pub(crate) doc: &'static str,
    pub(crate) fields: &'static [FieldInfo],
    buckets: &'static [u16],
    pub(crate) flattened_count: usize,
    /// Some name holds a dot or a bracket, which a text source would otherwise read as nesting.
    pub(crate) any_punctuated: bool,
    pub(crate) any_alias: bool,
    /// A bit for the length of each key, modulo 64.
    lengths: u64,
    /// Its flattened parts do not get the keys that it reads itself. That is so in the derive, as it is for serde.
    pub(crate) keeps_keys: bool,
    /// Every name has only ASCII letters, digits and `_`, so none needs an escape anywhere.
    pub(crate) all_plain: bool,
}

const EMPTY_BUCKET: u16 = u16::MAX;

impl Names {
    /// `buckets` comes from [`fill_buckets`].
    pub const fn new(
        set: &'static str,
        doc: &'static str,
        fields: &'static [FieldInfo],
        buckets: &'static [u16],
        keeps_keys: bool,
    ) -> Self {
        let (mut flattened_count, mut any_punctuated, mut all_plain, mut position) = (0, false, true, 0);
        let (mut any_alias, mut lengths) = (false, 0);
        while position < fields.len() {
            let field = &fields[position];
            any_alias |= !field.aliases.is_empty();
            flattened_count += field.flattened as usize;
            let mut nth = 0;
            while nth < field.key_count() {
                let mut rest = field.key(nth).as_bytes();
                lengths |= 1 << (rest.len() % 64);
                while let [byte, later @ ..] = rest {
                    match byte {
                        b'a'..=b'z' | b'_' | b'A'..=b'Z' | b'0'..=b'9' => {}
                        b'.' | b'[' => (any_punctuated, all_plain) = (true, false),
                        _ => all_plain = false,
                    }
                    rest = later;
                }
                nth += 1;
            }
            position += 1;
        }
        Self { set, doc, fields, buckets, flattened_count, any_punctuated, any_alias, lengths, keeps_keys, all_plain }
    }

    /// The first field that answers to `key`.
    #[inline]
    pub(crate) const fn position(&self, key: &str) -> Option<usize> {
        self.position_of_bytes(key.as_bytes())
    }

    #[inline(always)]
    pub(crate) const fn position_of_bytes(&self, key: &[u8]) -> Option<usize> {
        if self.lengths >> (key.len() % 64) & 1 == 0 {
            return None;
        }
        let mask = self.buckets.len() - 1;
        let mut bucket = hash(key) & mask;
        while self.buckets[bucket] != EMPTY_BUCKET {
            let position = self.buckets[bucket] as usize;
            let field = &self.fields[position];
            if same(field.wire.as_bytes(), key) || (self.any_alias && field.has_key(key)) {
                return Some(position);
            }
            bucket = (bucket + 1) & mask;
        }
        None
    }

    /// The wire name of the field at `position`, if there is such a field and it has a key.
    pub(crate) const fn wire_at(&self, position: usize) -> Option<&'static str> {
        if position < self.fields.len() && !self.fields[position].flattened {
            Some(self.fields[position].wire)
        } else {
            None
        }
    }

    pub(crate) fn keys(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.fields.iter().flat_map(FieldInfo::keys)
    }
}

/// A power of two that leaves the table at most a quarter full.
pub const fn bucket_count(fields: &[FieldInfo]) -> usize {
    let (mut keys, mut position) = (0, 0);
    while position < fields.len() {
        keys += fields[position].key_count();
        position += 1;
    }
    (keys * 4 + 1).next_power_of_two()
}

/// Builds the open-addressed table of positions.
pub const fn fill_buckets<const N: usize>(fields: &[FieldInfo]) -> [u16; N] {
    let (mut buckets, mut position) = ([EMPTY_BUCKET; N], 0);
    while position < fields.len() {
        let mut nth = 0;
        while nth < fields[position].key_count() {
            let mut bucket = hash(fields[position].key(nth).as_bytes()) & (N - 1);
            while buckets[bucket] != EMPTY_BUCKET {
                bucket = (bucket + 1) & (N - 1);
            }
            buckets[bucket] = position as u16;
            nth += 1;
        }
        position += 1;
    }
    buckets
}

/// Mixes the length and both ends. A client cannot add entries, so the hash need not resist chosen keys.
#[inline(always)]
const fn hash(key: &[u8]) -> usize {
    const ODD: u64 = 0x9E37_79B9_7F4A_7C15;
    let (first, last) = match (key.first_chunk(), key.last_chunk(), key.first_chunk(), key.last_chunk()) {
        (Some(first), Some(last), ..) => (u64::from_le_bytes(*first), u64::from_le_bytes(*last)),
        (_, _, Some(first), Some(last)) => (u32::from_le_bytes(*first) as u64, u32::from_le_bytes(*last) as u64),
        _ if key.is_empty() => (0, 0),
        _ => (key[0] as u64 | (key[key.len() / 2] as u64) << 8, key[key.len() - 1] as u64),
    };
    let product = (first.wrapping_mul(ODD) ^ last ^ key.len() as u64) as u128 * ODD as u128;
    ((product as u64 ^ (product >> 64) as u64) >> 24) as usize
}

/// Most names are short enough to compare by their two ends, which is quicker than a loop or a call of `memcmp`.
#[inline(always)]
pub(super) const fn same(left: &[u8], right: &[u8]) -> bool {
    macro_rules! compare_ends_as {
        ($word:ty) => {
            if let (Some(a), Some(b), Some(y), Some(z)) =
                (left.first_chunk(), right.first_chunk(), left.last_chunk(), right.last_chunk())
            {
                return <$word>::from_ne_bytes(*a) == <$word>::from_ne_bytes(*b)
                    && <$word>::from_ne_bytes(*y) == <$word>::from_ne_bytes(*z);
            }
        };
    }
    if left.len() != right.len() {
        return false;
    }
    if left.len() <= 16 {
        compare_ends_as!(u64);
        compare_ends_as!(u32);
        compare_ends_as!(u16);
    }
    let mut at = 0;
    while at < left.len() && left[at] == right[at] {
        at += 1;
    }
    at == left.len()
}

const fn without_raw_mark(ident: &str) -> &str {
    let [b'r', b'#', rest @ ..] = ident.as_bytes() else { return ident };
    if let Ok(rest) = std::str::from_utf8(rest) { rest } else { ident }
}
