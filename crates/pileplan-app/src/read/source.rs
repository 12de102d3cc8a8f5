//! Where a list of cards comes from.

use std::fmt::Write as _;
use std::ops::RangeInclusive;

use pileplan::MAX_CARDS;

use crate::cards::playing_cards::{BUILT_IN, built_in};
use crate::message::{Cause, Limit, Result, Setting, Side};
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
        BUILT_IN.iter().find(|order| order.0 == name).map(|&(name, cards)| Self::typed(name, cards))
    }

    /// The built-in order of this name, in any case or spacing.
    pub fn built_in_loosely(name: &str) -> Option<Self> {
        built_in(name).map(|(name, cards)| Self::typed(name, cards))
    }

    /// Cards with consecutive numbers, from `792`, or from a range as [`Self::spelled_out`] takes it.
    pub fn numbered(text: &str) -> Option<Self> {
        let texts = [text.to_owned(), format!("1-{text}")];
        texts.into_iter().find(|text| range(text).is_some()).map(|text| Self::typed(&text, &text))
    }

    /// With a card for each number, if the whole text is a range such as `1-792` or `1 to 792`.
    pub(super) fn spelled_out(self) -> Result<Self> {
        /// No range takes more bytes, so a long file is never decoded for this.
        const LONGEST_RANGE: usize = 100;
        let short = Some(&self.bytes).filter(|bytes| bytes.len() <= LONGEST_RANGE);
        let Some(numbers) = short.and_then(|bytes| range(str::from_utf8(bytes).ok()?)) else {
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

fn range(text: &str) -> Option<RangeInclusive<u64>> {
    let text = text.trim_matches(['\u{feff}', ' ', '\r', '\n']).to_lowercase();
    let text = text.trim_start_matches("cards").trim_start().trim_start_matches("numbered");
    let (first, last) = ["-", "–", "..", "to"].iter().find_map(|joint| text.split_once(joint))?;
    let (first, last): (u64, u64) = (first.trim().parse().ok()?, last.trim().parse().ok()?);
    Some(first.min(last)..=first.max(last))
}

/// The form that the user named for this side.
pub(super) fn named_form(options: &Options, side: Side) -> Option<Form> {
    if side == Side::Deck { options.read_as } else { options.to_read_as }
}

/// The setting that has this side read in `form`.
pub(super) fn read_as(side: Side, form: Form) -> Setting {
    Setting::to(if side == Side::Deck { Opt::ReadAs } else { Opt::ToReadAs }, form.name())
}

/// An option that was given for the columns of the deck. A target may be a list all the same.
pub(super) fn column_option(options: &Options, side: Side) -> Option<Opt> {
    let given = [
        options.by.as_ref().map(|_| Opt::By),
        options.order.first().map(|_| Opt::Order),
        options.count.as_ref().map(|_| Opt::Count),
        options.no_count.then_some(Opt::NoCount),
    ];
    given.into_iter().flatten().next().filter(|_| side == Side::Deck)
}
