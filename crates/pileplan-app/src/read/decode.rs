//! From bytes to text with plain line ends, however the file was saved.

use std::borrow::Cow;

use super::encodings::to_unicode;
use crate::cards::words::{line_at, without_marks};
use crate::message::{Cause, Limit, Note, Result};

/// How an xlsx or ods file starts: as a zip archive.
const ZIP_START: &[u8] = b"PK\x03\x04";
const XLS_START: &[u8] = b"\xd0\xcf\x11\xe0";
const PDF_START: &[u8] = b"%PDF-";
/// DOS ends a file with this.
const CTRL_Z: char = '\u{1a}';

pub struct Decoded {
    pub text: String,
    /// A guess that the user should know of.
    pub(super) note: Option<Note>,
}

pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_START) || bytes.starts_with(XLS_START)
}

/// The value of the option `order` for a file that lists a column's values, one to a line.
pub fn order_from_file(column: &str, bytes: Vec<u8>, encoding: Option<&str>) -> Result<String> {
    Ok(format!("{column}=\n{}", decode(bytes, encoding)?.text))
}

/// Decodes by the byte-order mark, or else in the encoding named `label`, or else by a guess.
pub fn decode(bytes: Vec<u8>, label: Option<&str>) -> Result<Decoded> {
    if bytes.len() > Limit::BYTES {
        return Err(Cause::PastLimit(Limit::Input).into());
    }
    if bytes.starts_with(PDF_START) {
        return Err(Cause::Foreign("a PDF").into());
    }
    let (mut text, note) = to_unicode(bytes, label)?;
    if let Some(index) = text.find('\0') {
        return Err(Cause::Binary(line_at(text.as_bytes(), index)).into());
    }
    if text.contains('\r') {
        text = with_plain_line_ends(&text);
    }
    if let Cow::Owned(unmarked) = without_marks(&text) {
        text = unmarked;
    }
    text.truncate(text.trim_end_matches(CTRL_Z).len());
    Ok(Decoded { text, note })
}

/// With `\n` for each `\r\n` of Windows, and for each lone `\r` of an old Mac.
fn with_plain_line_ends(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for (index, piece) in text.split('\r').enumerate() {
        let follows_lone_return = index > 0 && !piece.starts_with('\n');
        if follows_lone_return {
            plain.push('\n');
        }
        plain.push_str(piece);
    }
    plain
}
