//! From bytes to text with plain line ends, however the file was saved.

use super::encodings::to_unicode;
use super::workbook::sheet_as_csv;
use crate::cards::words::line_at;
use crate::message::{Cause, Limit, Note, Result};

pub struct Decoded {
    pub text: String,
    /// Whether this is a workbook's sheet, written out as CSV.
    pub(super) workbook: bool,
    /// A guess that the user should know of.
    pub(super) note: Option<Note>,
}

/// Decodes by the byte-order mark, or else `label`, or else by looking.
pub fn decode(bytes: Vec<u8>, label: Option<&str>) -> Result<Decoded> {
    if bytes.len() > Limit::BYTES {
        return Err(Cause::PastLimit(Limit::Input).into());
    }
    if bytes.starts_with(b"PK\x03\x04") {
        let (text, note) = sheet_as_csv(&bytes)?;
        return Ok(Decoded { text, workbook: true, note });
    }
    if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(Cause::LockedWorkbook.into());
    }
    let (mut text, note) = to_unicode(bytes, label)?;
    if let Some(index) = text.find('\0') {
        return Err(Cause::Binary(line_at(text.as_bytes(), index)).into());
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    // Joined files keep their byte-order marks, and DOS ends a file with Ctrl-Z.
    if text.contains('\u{feff}') {
        text = text.replace('\u{feff}', "");
    }
    text.truncate(text.trim_end_matches('\u{1a}').len());
    Ok(Decoded { text, workbook: false, note })
}
