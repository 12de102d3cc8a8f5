//! What the user can do about a message, and how a front end says so.

use crate::options::Opt;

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
        let settings = self.settings.iter().filter_map(|setting| wording.setting(setting));
        match joined(settings, wording.joint()) {
            Some(settings) => format!("{} ({settings})", self.table),
            None => self.table.clone(),
        }
    }
}

/// `None` if there is no item.
fn joined(items: impl Iterator<Item = String>, joint: &str) -> Option<String> {
    let items: Vec<String> = items.collect();
    (!items.is_empty()).then(|| items.join(joint))
}
