//! Where a list of cards comes from.

use std::fmt::Write as _;
use std::ops::RangeInclusive;

use pileplan::MAX_CARDS;

use super::decode;
use crate::cards::playing_cards::{BUILT_IN, built_in};
use crate::message::{Cause, Limit, Result, Setting, Side};
use crate::options::{Form, Opt, Options};

/// No range such as `1 to 792` takes more bytes, so a longer file is not searched for one.
const LONGEST_RANGE: usize = 100;
/// What may stand between the ends of a range.
const RANGE_JOINTS: [&str; 4] = ["-", "–", "..", "to"];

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

    /// Cards with consecutive numbers, from a range such as `1-792`, or from its end alone: `792`.
    pub fn numbered(text: &str) -> Option<Self> {
        let text = if range(text).is_some() { text.to_owned() } else { format!("1-{text}") };
        range(&text).is_some().then(|| Self::typed(&text, &text))
    }

    pub(super) fn is_workbook(&self) -> bool {
        !self.typed && decode::is_workbook(&self.bytes)
    }

    /// With a card for each number, if the whole text is a range such as `1-792` or `1 to 792`.
    pub(super) fn spelled_out(self) -> Result<Self> {
        if self.bytes.len() > LONGEST_RANGE {
            return Ok(self);
        }
        let Some(numbers) = str::from_utf8(&self.bytes).ok().and_then(range) else {
            return Ok(self);
        };
        if numbers.end().saturating_sub(*numbers.start()) >= MAX_CARDS as u64 {
            return Err(Cause::PastLimit(Limit::Cards).into());
        }
        let mut text = String::new();
        for number in numbers {
            let _ = writeln!(text, "{number}");
        }
        Ok(Self::typed(self.name, text))
    }
}

/// From `1-792`, `792..1` or `Cards numbered 1 to 792`.
fn range(text: &str) -> Option<RangeInclusive<u64>> {
    let text = text.trim_matches(['\u{feff}', ' ', '\r', '\n']).to_lowercase();
    let text = text.trim_start_matches("cards").trim_start().trim_start_matches("numbered");
    let (first, last) = RANGE_JOINTS.iter().find_map(|joint| text.split_once(joint))?;
    let first: u64 = first.trim().parse().ok()?;
    let last: u64 = last.trim().parse().ok()?;
    Some(first.min(last)..=first.max(last))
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
