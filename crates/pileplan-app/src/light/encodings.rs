//! Stands in for the code pages in the web app's first module.

use crate::message::{Cause, Note, Result};

pub fn to_unicode(bytes: Vec<u8>, label: Option<&str>) -> Result<(String, Option<Note>)> {
    let text = String::from_utf8(bytes).ok().filter(|text| label.is_none() && !text.contains('\0'));
    Ok((text.ok_or(Cause::NeedsHeavyReaders)?, None))
}
