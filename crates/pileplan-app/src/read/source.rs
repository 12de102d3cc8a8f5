//! Where a list of cards comes from.

use super::decode::{Decoded, decode};
use super::forms::range::Range;
use super::grid::cells::Sheet;
use super::grid::workbook;
use crate::cards::playing_cards::{BUILT_IN, built_in};
use crate::message::Result;
use crate::options::Options;

/// What a source holds.
pub(super) enum Content {
    Text(Decoded),
    Workbook(Vec<Sheet>),
}

impl Content {
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(decoded) => Some(&decoded.text),
            Self::Workbook(_) => None,
        }
    }
}

/// A file's contents, or typed text, with what to call it in messages.
#[derive(Clone)]
pub struct Source {
    pub(super) name: String,
    pub(super) bytes: Vec<u8>,
    /// Typed text is already Unicode, whatever encoding the files have.
    typed: bool,
}

impl Source {
    pub fn file(name: impl Into<String>, bytes: Vec<u8>) -> Self {
        Self { name: name.into(), bytes, typed: false }
    }

    pub fn typed(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), bytes: text.into().into_bytes(), typed: true }
    }

    /// The built-in order of exactly this name.
    pub fn built_in(name: &str) -> Option<Self> {
        let (name, cards) = BUILT_IN.into_iter().find(|&(known, _)| known == name)?;
        Some(Self::typed(name, cards))
    }

    /// The built-in order of this name, in any case or spacing.
    pub fn built_in_loosely(name: &str) -> Option<Self> {
        built_in(name).map(|(name, cards)| Self::typed(name, cards))
    }

    /// A range such as `1-792`, `US1-US330` or `A-Z`. A number alone, as `792`, counts from 1.
    pub fn range(text: &str) -> Option<Self> {
        let range = match text.parse::<u64>() {
            Ok(0) => return Some(Self::typed(text, "")),
            Ok(last) => format!("1-{last}"),
            Err(_) => text.to_owned(),
        };
        Range::parse(range.as_bytes()).is_some().then(|| Self::typed(&range, &range))
    }

    pub(super) fn is_workbook(&self) -> bool {
        !self.typed && workbook::is_workbook(&self.bytes)
    }

    pub(super) fn open(self, options: &Options) -> Result<Content> {
        if self.is_workbook() {
            return workbook::sheets(&self.bytes).map(Content::Workbook);
        }
        let encoding = if self.typed { None } else { options.encoding.as_deref() };
        decode(self.bytes, encoding).map(Content::Text)
    }
}
