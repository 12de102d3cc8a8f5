//! Opens a plan file or a split file, by the format that it names.

use super::envelope::{Envelope, parse};
use super::{plan_file, split_file};
use crate::document::AnyDocument;
use crate::message::Result;
use crate::read::decode::decode;

/// What `bytes` hold. It is well formed, but [`AnyDocument::flaw`] says whether it works.
pub fn read(bytes: Vec<u8>) -> Result<AnyDocument> {
    let text = decode(bytes, None)?.text;
    let format = parse::<Envelope>(&text)?.format(&[plan_file::FORMAT, split_file::FORMAT])?;
    if format == split_file::FORMAT {
        split_file::read(&text).map(AnyDocument::Split)
    } else {
        plan_file::read(text).map(AnyDocument::Plan)
    }
}
