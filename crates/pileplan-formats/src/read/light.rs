//! Takes the place of the heavy readers in the web app's first module. Its errors tell the app to
//! load the second.

use pileplan::{Error, ErrorKind};

use crate::Result;

fn missing() -> Error {
    Error::new(ErrorKind::Unavailable, "this build lacks the collator, code pages and workbooks")
}

pub fn text_ranks(_: &[&str]) -> Result<Vec<u32>> {
    Err(missing())
}

pub fn to_unicode(bytes: Vec<u8>, label: Option<&str>) -> Result<(String, Option<String>)> {
    let text = String::from_utf8(bytes).ok().filter(|text| label.is_none() && !text.contains('\0'));
    Ok((text.ok_or_else(missing)?, None))
}

pub fn sheet_as_csv(_: &[u8]) -> Result<(String, Option<String>)> {
    Err(missing())
}
