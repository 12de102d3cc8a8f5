//! From bytes to text with plain line ends, however the file was saved.

use super::heavy::{sheet_as_csv, to_unicode};
use crate::{MAX_INPUT, Result, bad_input, too_large};

pub struct Decoded {
    pub text: String,
    /// Whether this is a workbook's sheet, written out as CSV.
    pub(super) workbook: bool,
    /// A guess that the user should know of.
    pub(super) remark: Option<String>,
}

/// Decodes by the byte-order mark, or else `label`, or else by looking.
pub fn decode(bytes: Vec<u8>, label: Option<&str>) -> Result<Decoded> {
    if bytes.len() > MAX_INPUT {
        return Err(too_large("the input", "1 GiB"));
    }
    if bytes.starts_with(b"PK\x03\x04") {
        let (text, remark) = sheet_as_csv(&bytes)?;
        return Ok(Decoded { text, workbook: true, remark });
    }
    if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(bad_input(
            "this is an old or password-protected Excel file; save it as xlsx or CSV",
        ));
    }
    let (mut text, remark) = to_unicode(bytes, label)?;
    if let Some(index) = text.find('\0') {
        let line = line_at(text.as_bytes(), index);
        return Err(bad_input(format!(
            "line {line} has a NUL byte, so this is not text in UTF-8, UTF-16 or a code page"
        )));
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    // Joined files keep their byte-order marks, and DOS ends a file with Ctrl-Z.
    if text.contains('\u{feff}') {
        text = text.replace('\u{feff}', "");
    }
    text.truncate(text.trim_end_matches('\u{1a}').len());
    Ok(Decoded { text, workbook: false, remark })
}

/// The number of the line that holds byte `index`.
#[expect(clippy::naive_bytecount, reason = "counted once, for an error")]
pub(super) fn line_at(text: &[u8], index: usize) -> usize {
    1 + text[..index].iter().filter(|&&byte| byte == b'\n').count()
}
