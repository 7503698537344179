//! A CSV file as spreadsheets save it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

const SEPARATORS: [u8; 4] = [b'|', b'\t', b';', b','];

pub struct Sheet {
    pub header: Vec<String>,
    pub rows: Vec<Row>,
}

pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
}

impl Sheet {
    /// Empty rows are left out. The error says what is in the way.
    pub fn read(file: &[u8]) -> Result<Self, String> {
        let text = decode(file)?.replace("\r\n", "\n").replace('\r', "\n");
        // Excel reads a first line such as `sep=;` as the separator.
        let (separator, skipped) = match text.as_bytes() {
            [b's', b'e', b'p', b'=', separator, b'\n', ..] => (*separator, 1),
            _ => (commonest_separator(&text), 0),
        };
        let mut rows = rows(&text, separator)?.into_iter().skip(skipped);
        let header = rows.next().ok_or("the file has no rows")?.cells;
        Ok(Self { header: header.iter().map(|name| name.trim().to_owned()).collect(), rows: rows.collect() })
    }
}

fn decode(file: &[u8]) -> Result<String, String> {
    let (encoding, mark) = match file {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err("this is a workbook; save it as CSV".into());
        }
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
            return Err("the file is UTF-32; save it as CSV UTF-8".into());
        }
        [1..0x80, 0, ..] => (UTF_16LE, 0),
        [0, 1..0x80, ..] => (UTF_16BE, 0),
        _ => Encoding::for_bom(file).unwrap_or((UTF_8, 0)),
    };
    let text = encoding.decode_without_bom_handling_and_without_replacement(&file[mark..]);
    text.map(String::from).ok_or_else(|| format!("the file is not valid {}; save it as CSV UTF-8", encoding.name()))
}

fn commonest_separator(text: &str) -> u8 {
    let header = text.lines().find(|line| line.contains(char::is_alphanumeric)).unwrap_or_default();
    SEPARATORS
        .into_iter()
        .max_by_key(|separator| header.bytes().filter(|byte| byte == separator).count())
        .unwrap_or(b',')
}

fn rows(text: &str, separator: u8) -> Result<Vec<Row>, String> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut rows, mut record) = (Vec::new(), csv::StringRecord::new());
    loop {
        let start = reader.position().clone();
        if !reader.read_record(&mut record).map_err(|_| format!("line {} cannot be read as CSV", start.line()))? {
            return Ok(rows);
        }
        // The reader's position lies before any empty lines that it skips.
        let raw = &text[start.byte() as usize..reader.position().byte() as usize];
        let line = start.line() as usize + raw.bytes().take_while(|byte| *byte == b'\n').count();
        if raw.matches('"').count() % 2 == 1 && record.iter().any(|cell| cell.contains('\n')) {
            return Err(format!("a quote that opens on line {line} is never closed"));
        }
        if record.iter().any(|cell| !cell.trim().is_empty()) {
            rows.push(Row { line, cells: record.iter().map(str::to_owned).collect() });
        }
    }
}
