//! What the user can do about a message, and how a front end says so.

use crate::options::{Opt, Options};

/// How a front end spells the options.
pub trait Wording {
    /// The option's name, or `None` if this front end does not offer it.
    fn name(&self, option: Opt) -> Option<String>;

    /// The option with this value, or switched on if it takes none.
    fn setting(&self, setting: &Setting) -> Option<String>;

    /// How to ask for a split.
    fn split(&self) -> Option<String>;

    /// What stands between the settings that make up one table.
    fn joint(&self) -> &'static str;
}

/// An option to give, with its value if that is known.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Setting {
    pub option: Opt,
    pub value: Option<String>,
}

impl Setting {
    pub fn of(option: Opt) -> Self {
        Self { option, value: None }
    }

    pub fn to(option: Opt, value: impl std::fmt::Display) -> Self {
        Self { option, value: Some(value.to_string()) }
    }
}

impl Options {
    /// These options, and after them the `settings` of an answer.
    #[must_use]
    pub fn with(&self, settings: &[Setting]) -> Self {
        let mut options = self.clone();
        for Setting { option, value } in settings {
            let is_taken = options.try_set(*option, value.as_deref().unwrap_or("true"));
            debug_assert!(is_taken, "an answer has only values that its options take");
        }
        options
    }
}

/// One answer to a question, and the settings that give it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Choice {
    pub label: String,
    /// The label as it was, if a count of cards has been added to it.
    pub(crate) brief: Option<String>,
    pub settings: Vec<Setting>,
}

impl Choice {
    pub(crate) fn new(label: impl Into<String>, settings: impl Into<Vec<Setting>>) -> Self {
        Self { label: label.into(), brief: None, settings: settings.into() }
    }

    /// As `No: 3 cards (no_count=True)`.
    pub fn worded(&self, wording: &dyn Wording) -> String {
        with_settings(&self.label, &self.settings, wording)
    }
}

/// A table, in words and as the settings that ask for it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Offer {
    pub table: String,
    pub settings: Vec<Setting>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Advice {
    /// Any one of `settings`, under a condition such as "If each line is one card".
    Use {
        condition: &'static str,
        settings: Vec<Setting>,
    },
    /// A split, under a condition.
    Split(&'static str),
    LeaveOut(Vec<Opt>),
    /// Tables that sort this deck.
    Tables(Vec<Offer>),
    /// A table that sorts every order of these cards.
    SureTable(Offer),
    /// Something to do that involves no option.
    Plain(&'static str),
}

impl Advice {
    pub(crate) fn using(condition: &'static str, settings: impl Into<Vec<Setting>>) -> Self {
        Self::Use { condition, settings: settings.into() }
    }

    /// The option that this advice would change first.
    pub(super) fn option(&self) -> Option<Opt> {
        let settings = match self {
            Self::Use { settings, .. } | Self::SureTable(Offer { settings, .. }) => settings,
            Self::Tables(offers) => &offers.first()?.settings,
            Self::LeaveOut(options) => return options.first().copied(),
            Self::Split(_) | Self::Plain(_) => return None,
        };
        settings.first().map(|setting| setting.option)
    }

    /// A sentence without its full stop, or `None` if the front end offers no way to follow it.
    pub(super) fn worded(&self, wording: &dyn Wording) -> Option<String> {
        Some(match self {
            Self::Use { condition, settings } => {
                let ways = settings.iter().filter_map(|setting| wording.setting(setting));
                format!("{condition}, use {}", joined(ways, " or ")?)
            }
            Self::Split(condition) => format!("{condition}, use {}", wording.split()?),
            Self::LeaveOut(options) => {
                let names = options.iter().filter_map(|&option| wording.name(option));
                format!("Leave out {}", joined(names, " and ")?)
            }
            Self::Tables(offers) => {
                let offers = offers.iter().map(|offer| offer.worded(wording));
                format!("It can be done with {}", joined(offers, ", or ")?)
            }
            Self::SureTable(offer) => format!("Every order fits {}", offer.worded(wording)),
            Self::Plain(advice) => (*advice).to_owned(),
        })
    }
}

impl Offer {
    fn worded(&self, wording: &dyn Wording) -> String {
        with_settings(&self.table, &self.settings, wording)
    }
}

/// `text`, and in brackets those of the settings that the front end offers.
fn with_settings(text: &str, settings: &[Setting], wording: &dyn Wording) -> String {
    let settings = settings.iter().filter_map(|setting| wording.setting(setting));
    match joined(settings, wording.joint()) {
        Some(settings) => format!("{text} ({settings})"),
        None => text.to_owned(),
    }
}

/// `None` if there is no item.
fn joined(items: impl Iterator<Item = String>, joint: &str) -> Option<String> {
    let items: Vec<String> = items.collect();
    (!items.is_empty()).then(|| items.join(joint))
}
