//! A message: what happened, where, and what to do about it.

use std::fmt::Display;

use pileplan::words::quote;

use super::advice::{Advice, Choice, Wording};
use super::cause::Cause;
use super::machine_fault::MachineFault;
use super::remark::Remark;
use crate::options::Opt;

#[derive(Debug, Clone, PartialEq)]
pub struct Message<T> {
    pub cause: Box<T>,
    /// From the widest to the narrowest.
    pub places: Vec<Place>,
    pub advice: Vec<Advice>,
    /// Those to a question, the likeliest first. Any other message has none.
    pub answers: Vec<Choice>,
}

pub type Error = Message<Cause>;
/// Something that the user should know, though the job was done.
pub type Note = Message<Remark>;
pub type Result<T> = std::result::Result<T, Error>;

/// Which of the two lists of cards is meant.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Deck,
    Target,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Place {
    /// A list of cards, by the name that the front end gave it.
    Cards(Side, String),
    /// Any other file.
    File(String),
    Sheet(String),
    Option(Opt),
    Line(usize),
    Row(usize),
    Round(usize),
    Claim(usize),
}

impl<T> Message<T> {
    pub fn new(cause: T) -> Self {
        Self { cause: Box::new(cause), places: Vec::new(), advice: Vec::new(), answers: Vec::new() }
    }

    /// Adds a place around those known so far.
    #[must_use]
    pub fn at(mut self, place: Place) -> Self {
        self.places.insert(0, place);
        self
    }

    #[must_use]
    pub fn with(mut self, advice: Advice) -> Self {
        self.advice.push(advice);
        self
    }

    /// The list of cards that this is about.
    pub fn side(&self) -> Option<Side> {
        self.places.iter().find_map(|place| match place {
            Place::Cards(side, _) => Some(*side),
            _ => None,
        })
    }

    /// The option at fault, or else the one that the first advice would change.
    pub fn option(&self) -> Option<Opt> {
        let at_fault = self.places.iter().find_map(|place| match place {
            Place::Option(option) => Some(*option),
            _ => None,
        });
        at_fault.or_else(|| self.advice.iter().find_map(Advice::option))
    }

    pub fn is_question(&self) -> bool {
        !self.answers.is_empty()
    }

    /// The message as text, with the options as `wording` spells them, and a line to each answer.
    pub fn worded(&self, wording: &dyn Wording) -> String
    where
        T: Display,
    {
        let answers = self.answers.iter().map(|answer| answer.worded(wording));
        [self.without_answers(wording)].into_iter().chain(answers).collect::<Vec<_>>().join("\n  ")
    }

    /// As [`Self::worded`], for a front end that shows the answers in its own way.
    pub fn without_answers(&self, wording: &dyn Wording) -> String
    where
        T: Display,
    {
        let places = self.places.iter().filter_map(|place| place.worded(wording));
        let mut text = places.chain([self.cause.to_string()]).collect::<Vec<_>>().join(": ");
        for advice in self.advice.iter().filter_map(|advice| advice.worded(wording)) {
            if !text.ends_with(['.', '?']) {
                text.push('.');
            }
            text.push(' ');
            text.push_str(&advice);
            text.push('.');
        }
        text
    }
}

impl Error {
    /// A question about what the input means. It need not be asked if all its answers give one deck.
    pub(crate) fn question(text: impl Into<String>, answers: impl Into<Vec<Choice>>) -> Self {
        Self { answers: answers.into(), ..Self::new(Cause::Question(text.into())) }
    }

    /// A question about what the user wants, whose answers all give the same number of cards.
    pub(crate) fn wish(text: impl Into<String>, answers: impl Into<Vec<Choice>>) -> Self {
        Self { answers: answers.into(), ..Self::new(Cause::Wish(text.into())) }
    }
}

impl Place {
    fn worded(&self, wording: &dyn Wording) -> Option<String> {
        match self {
            Self::Cards(_, name) | Self::File(name) => Some(name.clone()),
            Self::Sheet(name) => Some(format!("sheet {}", quote(name))),
            Self::Option(option) => wording.name(*option),
            Self::Line(line) => Some(format!("line {line}")),
            Self::Row(row) => Some(format!("row {row}")),
            Self::Round(round) => Some(format!("round {round}")),
            Self::Claim(claim) => Some(format!("claim {claim}")),
        }
    }
}

/// For `map_err`: says where an error happened.
pub fn at<E: Into<Error>>(place: Place) -> impl FnOnce(E) -> Error {
    |error| error.into().at(place)
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self::new(cause)
    }
}

impl From<MachineFault> for Error {
    fn from(fault: MachineFault) -> Self {
        Self::new(Cause::Machine(fault))
    }
}

impl From<pileplan::Error> for Error {
    fn from(error: pileplan::Error) -> Self {
        let mut message = Self::new(Cause::Library(error.kind(), error.cause().to_owned()));
        if let Some(option) = error.setting().and_then(option_for) {
            message.places.push(Place::Option(option));
        }
        let excluded: Vec<Opt> = error.excluded().iter().copied().filter_map(option_for).collect();
        if !excluded.is_empty() {
            message.advice.push(Advice::LeaveOut(excluded));
        }
        message
    }
}

/// The library's settings have the names of the options that they stand for.
fn option_for(setting: pileplan::Setting) -> Option<Opt> {
    Opt::named(&setting.to_string())
}
