//! Where a list of cards comes from.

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
        BUILT_IN.iter().find(|order| order.0 == name).map(|&(name, cards)| Self::typed(name, cards))
    }

    /// The built-in order of this name, in any case or spacing.
    pub fn built_in_loosely(name: &str) -> Option<Self> {
        built_in(name).map(|(name, cards)| Self::typed(name, cards))
    }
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
