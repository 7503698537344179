//! The encoding of a form's names and values.

use std::borrow::Cow;

use crate::read::{media_type, unicode};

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
        Self::labelled(&media_type::parameter(content_type, "charset")?)
    }

    /// That of one part, which no browser names. So it means what it says, even if that is UTF-16.
    pub(super) fn of_part(content_type: &[u8]) -> Option<Self> {
        #[cfg(feature = "encoding_rs")]
        if let Some(encoding) = encoding_rs::Encoding::for_label(&media_type::parameter(content_type, "charset")?) {
            return Some(if encoding == encoding_rs::UTF_8 { Self::Utf8 } else { Self::Legacy(encoding) });
        }
        Self::of_content_type(content_type)
    }

    pub(super) fn labelled(label: &[u8]) -> Option<Self> {
        let label = label.trim_ascii();
        if label.is_empty() {
            return None;
        }
        #[cfg(feature = "encoding_rs")]
        if let Some(encoding) = encoding_rs::Encoding::for_label_no_replacement(label) {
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
        /// The bytes by which ISO 2022 leaves ASCII.
        const SHIFTS: [u8; 2] = [0x0E, 0x1B];
        match self {
            #[cfg(feature = "encoding_rs")]
            Self::Legacy(encoding) => {
                // In UTF-16, a byte order mark has the last word on the order.
                let is_wide = [encoding_rs::UTF_16BE, encoding_rs::UTF_16LE].contains(&encoding);
                let (encoding, mark) =
                    encoding_rs::Encoding::for_bom(bytes).filter(|_| is_wide).unwrap_or((encoding, 0));
                encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..])
            }
            Self::Unknown if !bytes.is_ascii() || bytes.iter().any(|byte| SHIFTS.contains(byte)) => None,
            Self::Utf8 | Self::Unknown => unicode::utf8(bytes).map(Cow::Borrowed),
        }
    }
}
