//! Files by their extension and by their content, and the words for them.

use formwork::prelude::*;
use formwork::value::FileParser;

fn sent(parser: FileParser, name: &str, content: &[u8]) -> Result<String, String> {
    fields! { One { value } }
    let head =
        format!("--X\r\nContent-Disposition: form-data; name=value; filename={name}\r\nContent-Type: a/b\r\n\r\n");
    let body = [head.as_bytes(), content, b"\r\n--X--"].concat();
    let read = record(hlist![field(One::value, parser)]).parse(source::body("multipart/form-data; boundary=X", &body));
    read.map(|upload| upload.head.content_type().unwrap().into()).map_err(|error| error.issues()[0].message().into())
}

/// The local entries of an archive whose files are stored.
fn zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let entry = |(name, data): &(&str, &[u8])| {
        let (size, name_len) = ((data.len() as u32).to_le_bytes(), (name.len() as u32).to_le_bytes());
        [&b"PK\x03\x04"[..], &[0; 14], &size, &size, &name_len, name.as_bytes(), data].concat()
    };
    entries.iter().flat_map(entry).collect()
}

#[test]
fn an_extension_is_matched_in_any_case() {
    let sheets = file().types(&["text/csv", ".csv", "image/*"]);
    assert!(sent(sheets, "stock.CSV", b"a").is_ok());
    assert_eq!(sent(sheets, "stockcsv", b"a"), Err("The file's type must be one of: CSV, image.".into()));
}

#[test]
fn an_office_file_is_known_by_its_parts_in_any_order() {
    let docx = zip(&[("docProps/core.xml", b"a"), ("[Content_Types].xml", b"b"), ("word/document.xml", b"c")]);
    let letters = file().detected_types(&[".docx", "application/msword"]);
    assert!(sent(letters, "a", &docx).unwrap().ends_with("wordprocessingml.document"));
    assert!(sent(letters, "a.docx", &zip(&[("inner.docx", &docx)])).is_err());

    let compound = |stream: &str| {
        let mut file = [&b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"[..], &[0; 632]].concat();
        file.extend(stream.bytes().flat_map(|letter| [letter, 0]).chain([0; 128]));
        file
    };
    assert_eq!(sent(letters, "a", &compound("WordDocument")).as_deref(), Ok("application/msword"));
    assert!(sent(letters, "a.doc", &compound("Workbook")).is_err());
}

#[test]
fn text_passes_for_csv_and_a_type_has_its_registered_name() {
    let (table, sound) = (b"BMI,Age\r\n22,40\r\n", b"fLaC\0\0\0\x22");
    assert_eq!(sent(file().detected_types(&["text/csv"]), "a", table).as_deref(), Ok("text/csv"));
    assert_eq!(sent(file().detected_types(&["image/*", ".csv"]), "a", b"GIFT,AMOUNT\n").as_deref(), Ok("text/csv"));
    assert!(sent(file().detected_types(&["image/*"]), "a", table).is_err());
    assert!(sent(file().detected_types(&["text/csv"]), "a.csv", sound).is_err());
    assert_eq!(sent(file().detected_types(&["audio/*"]), "a", sound).as_deref(), Ok("audio/flac"));
    assert_eq!(sent(file().detected_types(&["audio/x-flac"]), "a", sound).as_deref(), Ok("audio/x-flac"));
}

#[test]
fn a_size_is_worded_for_people_and_never_overstated() {
    for (most, words) in
        [(999, "999 bytes"), (2048, "2 KiB"), (64_000, "64 kB"), (1_599_999, "1.5 MB"), (1 << 20, "1 MiB")]
    {
        assert_eq!(
            sent(file().max_bytes(most), "a", &vec![0; most + 1]),
            Err(format!("The file must be at most {words}."))
        );
    }
}
