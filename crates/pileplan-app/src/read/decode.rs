//! From bytes to text with plain line ends, however the file was saved.

use std::borrow::Cow;

use super::encodings::to_unicode;
use crate::cards::words::{line_at, without_marks};
use crate::message::{Cause, Limit, Note, Result};

pub struct Decoded {
    pub text: String,
    /// A guess that the user should know of.
    pub(super) note: Option<Note>,
}

/// Whether these are the first bytes of a zip archive, as xlsx and ods are, or of an xls file.
pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

/// The value of the option `order` for a file that lists a column's values, one to a line.
pub fn order_from_file(column: &str, bytes: Vec<u8>, encoding: Option<&str>) -> Result<String> {
    Ok(format!("{column}=\n{}", decode(bytes, encoding)?.text))
}

/// Decodes by the byte-order mark, or else `label`, or else by looking.
pub fn decode(bytes: Vec<u8>, label: Option<&str>) -> Result<Decoded> {
    if bytes.len() > Limit::BYTES {
        return Err(Cause::PastLimit(Limit::Input).into());
    }
    if bytes.starts_with(b"%PDF-") {
        return Err(Cause::Foreign("a PDF").into());
    }
    let (mut text, note) = to_unicode(bytes, label)?;
    if let Some(index) = text.find('\0') {
        return Err(Cause::Binary(line_at(text.as_bytes(), index)).into());
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    if let Cow::Owned(unmarked) = without_marks(&text) {
        text = unmarked;
    }
    // DOS ends a file with Ctrl-Z.
    text.truncate(text.trim_end_matches('\u{1a}').len());
    Ok(Decoded { text, note })
}
