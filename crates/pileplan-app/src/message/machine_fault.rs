//! The errors that only a machine's session can have.

use pileplan::ErrorKind;
use pileplan::words::{count, number, quote};

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum MachineFault {
    // Options.
    #[error("a machine's piles are all stacks or all queues")]
    ChoicePiles,
    #[error("it is for reading a list of the cards, and none was given")]
    NoList,
    #[error(
        "the wanted order has copies of {} in different places, and a machine cannot tell them apart",
        quote(.0)
    )]
    CopiesApart(String),
    #[error("a machine's wanted order must name every card, with no wildcards")]
    Wildcards,
    #[error(
        "{} of at most {} cannot hold the {} of the list",
        count(*piles, "pile"),
        count(*height, "card"),
        count(*cards, "card")
    )]
    Overfull { piles: usize, height: usize, cards: usize },
    #[error("with {}, {} left for the other cards, and {needed}", count(*rules, "rule"), piles_left(*left))]
    TooManyRules { rules: usize, left: usize, needed: &'static str },
    #[error("the list's column can be read in several ways. {}", .0.trim_end_matches('.'))]
    RuleInDoubt(String),
    #[error(
        "a rule tests one column, once. For another test, give another rule, which takes another pile"
    )]
    TwoTests,
    #[error("{} can be read in several ways", quote(.0))]
    RuleNeedsConvention(String),

    // Lines.
    #[error(r#"{0}. Send {{"card": "Shock"}}, {{"card": null}} or {{"end": true}}"#)]
    BadLine(String),
    #[error("a line is past the limit of {} bytes", number(*.0))]
    LongLine(usize),
    #[error("this card has {}, but {}", count(*values, "value"), wanted_values(columns))]
    ValuesForColumns { values: usize, columns: Vec<String> },
    #[error("a card's values must be text in quotes, even if they are numbers")]
    NotText,
    #[error("this card has no column {}", quote(.0))]
    NoValueToSortBy(String),
    #[error(
        "a rule needs this card's {column}. Give its values by column, as in {{\"card\": {{{column}: \"...\", ...}}}}",
        column = quote(.0)
    )]
    NoValueForRule(String),
    #[error("the games disagree on where {} goes among the rarities so far", quote(.0))]
    GamesDisagree(String),
    #[error("this session is closed")]
    Closed,

    // Journals.
    #[error("cannot keep the journal: {0}")]
    JournalFailed(String),
    #[error("another session is using this journal")]
    JournalInUse,
    #[error("this is not a machine's journal, so it was left as it is")]
    NotAJournal,
    #[error("the journal is damaged here, and not only in its last line")]
    DamagedJournal,
    #[error("{0} when this journal was begun")]
    OtherSession(String),
}

impl MachineFault {
    pub(super) fn kind(&self) -> ErrorKind {
        match self {
            Self::JournalFailed(_) => ErrorKind::Unavailable,
            _ => ErrorKind::Input,
        }
    }
}

fn wanted_values(columns: &[String]) -> String {
    if columns.iter().all(String::is_empty) {
        return format!("the other cards have {}", columns.len());
    }
    let names: Vec<String> = columns.iter().map(|name| quote(name)).collect();
    format!("the cards are sorted by {}", names.join(", then "))
}

fn piles_left(piles: usize) -> &'static str {
    if piles == 0 { "no pile is" } else { "one pile is" }
}

/// Why a rule cannot tell whether a card fits.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Doubt {
    #[error("has no value to test")]
    NoValue,
    #[error("needs the list, and the card is not on it")]
    NotListed,
    #[error("cannot read {}", quote(.0))]
    Unreadable(String),
    #[error("fits only some of the list's rows")]
    RowsDiffer,
}
