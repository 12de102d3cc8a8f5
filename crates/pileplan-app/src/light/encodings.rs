//! Stands in for the code pages in the web app's first module.

use crate::message::{Cause, Note, Result};

/// Takes only plain UTF-8. Text with a zero byte may be UTF-16, so that too needs the real reader.
pub fn to_unicode(bytes: Vec<u8>, label: Option<&str>) -> Result<(String, Option<Note>)> {
    match String::from_utf8(bytes) {
        Ok(text) if label.is_none() && !text.contains('\0') => Ok((text, None)),
        _ => Err(Cause::NeedsHeavyReaders.into()),
    }
}
