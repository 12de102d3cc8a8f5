//! Stands in for workbooks in the web app's first module.

use crate::message::{Cause, Note, Result};

pub fn sheet_as_csv(_: &[u8]) -> Result<(String, Option<Note>)> {
    Err(Cause::NeedsHeavyReaders.into())
}
