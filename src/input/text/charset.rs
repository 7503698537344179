//! The encoding of a form's names and values.

use std::borrow::Cow;

use crate::input::{media_type, unicode};

/// The field in which a browser names the encoding that it used.
pub(super) const CHARSET_FIELD: &[u8] = b"_charset_";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Charset {
    Utf8,
    #[cfg(feature = "encoding_rs")]
    Legacy(&'static encoding_rs::Encoding),
    /// Only plain ASCII can be trusted to mean the same in it.
    Unknown,
}

impl Charset {
    pub(super) fn of_content_type(content_type: &[u8]) -> Option<Self> {
        Self::labelled(media_type::parameter(content_type, "charset")?)
    }

    pub(super) fn labelled(label: &[u8]) -> Option<Self> {
        let label = label.trim_ascii();
        if label.is_empty() {
            return None;
        }
        #[cfg(feature = "encoding_rs")]
        if let Some(encoding) = encoding_rs::Encoding::for_label(label) {
            // A page in UTF-16 submits in UTF-8.
            let encoding = encoding.output_encoding();
            return Some(if encoding == encoding_rs::UTF_8 { Self::Utf8 } else { Self::Legacy(encoding) });
        }
        Some(if label.eq_ignore_ascii_case(b"utf-8") || label.eq_ignore_ascii_case(b"utf8") {
            Self::Utf8
        } else {
            Self::Unknown
        })
    }

    pub(super) fn decode(self, bytes: &[u8]) -> Option<Cow<'_, str>> {
        const ESCAPE: u8 = 0x1B;
        match self {
            #[cfg(feature = "encoding_rs")]
            Self::Legacy(encoding) => encoding.decode_without_bom_handling_and_without_replacement(bytes),
            Self::Unknown if !bytes.is_ascii() || bytes.contains(&ESCAPE) => None,
            Self::Utf8 | Self::Unknown => unicode::utf8(bytes).map(Cow::Borrowed),
        }
    }
}
