//! Stands in for the XML reader in the web app's first module.

use crate::message::{Cause, Result};
use crate::options::Options;
use crate::read::rows::Rows;

pub fn read(_: &str, _: &Options) -> Result<Rows> {
    Err(Cause::NeedsHeavyReaders.into())
}
