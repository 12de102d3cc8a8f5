//! The plan file, whose format is the library's [`PlanFile`](pileplan::PlanFile).

use std::io::{self, Write};

use pileplan::stored::{Stored, StoredRefusal};

use super::envelope::parse;
use super::layout;
use crate::cards::labels::Labels;
use crate::document::Document;
use crate::message::Result;

pub fn write(document: &Document, out: &mut impl Write) -> io::Result<()> {
    layout::write(&document.0, out)
}

pub fn write_refusal(
    impossible: bool,
    reason: &str,
    working_table: Option<&str>,
    out: &mut impl Write,
) -> io::Result<()> {
    layout::write(&StoredRefusal::new(impossible, reason, working_table), out)
}

/// The plan in `text`. It is well formed, but [`Document::flaw`] says whether it works.
pub(super) fn read(text: String) -> Result<Document> {
    let stored: Stored<Labels, Vec<u32>> = parse(&text)?;
    drop(text);
    Ok(Document(stored.into_file()?))
}
