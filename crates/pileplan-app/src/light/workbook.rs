//! Stands in for workbooks in the web app's first module.

use crate::message::{Cause, Result};
use crate::read::grid::cells::Sheet;

pub fn sheets(_: &[u8]) -> Result<Vec<Sheet>> {
    Err(Cause::NeedsHeavyReaders.into())
}
