//! A file's type, by its first bytes.

const UNKNOWN: &str = "application/octet-stream";
const OFFICE: [(&str, &str); 3] = [
    ("word/", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
    ("xl/", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    ("ppt/", "application/vnd.openxmlformats-officedocument.presentationml.presentation"),
];

/// The names that the type goes by, the registered one first, and then its extensions with their dots.
pub(super) fn detect(start: &[u8]) -> Vec<String> {
    let names = |all: &[&str]| all.iter().map(|name| (*name).to_owned()).collect();
    // Text may start with the few letters that are all of some signatures, as "BMI" and "GIFT" do.
    let is_gif = start.starts_with(b"GIF87a") || start.starts_with(b"GIF89a");
    let found = infer::get(start).filter(|found| found.extension() != "gif" || is_gif);
    let is_textual = |found: infer::Type| matches!(found.extension(), "gif" | "pdf" | "pem" | "ps" | "rtf");
    match found {
        _ if start.starts_with(b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1") => names(compound(start)),
        _ if !found.is_some_and(|found| is_textual(found) || found.mime_type().starts_with("text/"))
            && is_text(start) =>
        {
            names(&[UNKNOWN, "text/plain", ".txt", "text/csv", ".csv", "text/tab-separated-values", ".tsv"])
        }
        None => names(&[UNKNOWN]),
        Some(found) => match office(start) {
            Some(nth) => names(&[OFFICE[nth].1, [".docx", ".xlsx", ".pptx"][nth]]),
            None => {
                let (name, extension) = (found.mime_type(), format!(".{}", found.extension()));
                let (registered, others) = other_names(found.extension());
                names(&[&[registered.unwrap_or(name), name, &extension], others].concat())
            }
        },
    }
}

/// The registered name, where infer has another, and further ones that are in use.
fn other_names(extension: &str) -> (Option<&'static str>, &'static [&'static str]) {
    match extension {
        "flac" => (Some("audio/flac"), &[]),
        "wav" => (Some("audio/wav"), &["audio/vnd.wave", "audio/wave"]),
        "m4a" => (Some("audio/mp4"), &["audio/x-m4a"]),
        "aiff" => (None, &["audio/aiff"]),
        "opus" => (None, &["audio/ogg"]),
        "mkv" => (Some("video/matroska"), &[]),
        "woff" => (Some("font/woff"), &[]),
        "woff2" => (Some("font/woff2"), &[]),
        "ttf" => (Some("font/ttf"), &[]),
        "otf" => (Some("font/otf"), &[]),
        "jpg" => (None, &[".jpeg"]),
        "tif" => (None, &[".tiff"]),
        "heif" => (None, &["image/heic", ".heic"]),
        "ico" => (None, &["image/x-icon"]),
        "xml" => (None, &["application/xml"]),
        "rtf" => (None, &["text/rtf"]),
        _ => (None, &[]),
    }
}

/// In UTF-8, in any encoding of one byte, or in UTF-16 with its mark.
fn is_text(start: &[u8]) -> bool {
    let is_control = |byte: &u8| *byte < b' ' && !b"\t\n\x0c\r\x1a\x1b".contains(byte);
    matches!(start, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]) || !start.iter().take(64 << 10).any(is_control)
}

/// The position in `OFFICE` of a zip archive that is such a document. Its parts may come in any order.
fn office(mut rest: &[u8]) -> Option<usize> {
    const ENTRY: &[u8] = b"PK\x03\x04";
    let (mut kind, mut is_package) = (None, false);
    while let Some((head, after)) = rest.split_first_chunk::<30>().filter(|(head, _)| head.starts_with(ENTRY)) {
        let short = |at: usize| usize::from(u16::from_le_bytes([head[at], head[at + 1]]));
        let Some(name) = after.get(..short(26)) else { break };
        is_package |= name == b"[Content_Types].xml" || name == b"_rels/.rels";
        kind = kind.or(OFFICE.iter().position(|(folder, _)| name.starts_with(folder.as_bytes())));
        // A streamed entry states its size only after its data.
        let size = (short(26) + short(28)).saturating_add(short(18) | short(20) << 16);
        let next = after.get(size..).unwrap_or_default();
        rest = &next[memchr::memmem::find(next, ENTRY).unwrap_or(next.len())..];
    }
    kind.filter(|_| is_package)
}

/// Old Office files, installers and mails share one container. The name of a stream in its directory tells them apart.
fn compound(start: &[u8]) -> &'static [&'static str] {
    const STREAMS: [(&str, &[&str]); 4] = [
        ("WordDocument\0", &["application/msword", ".doc"]),
        ("Workbook\0", &["application/vnd.ms-excel", ".xls"]),
        ("Book\0", &["application/vnd.ms-excel", ".xls"]),
        ("PowerPoint Document\0", &["application/vnd.ms-powerpoint", ".ppt"]),
    ];
    let is_named = |entry: &[u8], name: &str| {
        name.bytes().flat_map(|letter| [letter, 0]).eq(entry[..name.len() * 2].iter().copied())
    };
    let known = start.chunks_exact(128).find_map(|entry| STREAMS.iter().find(|(name, _)| is_named(entry, name)));
    known.map_or(&["application/x-ole-storage"], |(_, names)| names)
}
