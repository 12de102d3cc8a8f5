//! Stands in for the collator in the web app's first module.

use crate::message::{Cause, Result};

pub fn text_ranks(_: &[&str]) -> Result<Vec<u32>> {
    Err(Cause::NeedsHeavyReaders.into())
}

pub fn text_key(_: &str) -> Result<Vec<u8>> {
    Err(Cause::NeedsHeavyReaders.into())
}

pub fn without_accents(text: &str) -> Result<String> {
    if text.is_ascii() { Ok(text.to_owned()) } else { Err(Cause::NeedsHeavyReaders.into()) }
}
