//! Where a list of cards comes from.

use super::decode;
use super::range::Range;
use crate::cards::playing_cards::{BUILT_IN, built_in};
use crate::message::{Setting, Side};
use crate::options::{Form, Opt, Options};

/// A file's contents, or typed text, with what to call it in messages.
#[derive(Clone)]
pub struct Source {
    pub(super) name: String,
    pub(super) bytes: Vec<u8>,
    /// Typed text is already Unicode, whatever encoding the files have.
    pub(super) typed: bool,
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
        !self.typed && decode::is_workbook(&self.bytes)
    }
}

/// How a reader came to be tried. A form that the user named gets the benefit of any doubt.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FormIs {
    Named,
    Guessed,
}

/// The form that the user named for this side.
pub(super) fn named_form(options: &Options, side: Side) -> Option<Form> {
    if side == Side::Deck { options.read_as } else { options.to_read_as }
}

/// The setting that has this side read in `form`.
pub(super) fn read_as(side: Side, form: Form) -> Setting {
    Setting::to(if side == Side::Deck { Opt::ReadAs } else { Opt::ToReadAs }, form.name())
}

/// An option that was given for the columns of the deck. Such options do not bind a target, which
/// may be a list all the same.
pub(super) fn column_option(options: &Options, side: Side) -> Option<Opt> {
    if side != Side::Deck {
        None
    } else if options.by.is_some() {
        Some(Opt::By)
    } else if !options.order.is_empty() {
        Some(Opt::Order)
    } else if options.count.is_some() {
        Some(Opt::Count)
    } else if options.no_count {
        Some(Opt::NoCount)
    } else {
        None
    }
}
