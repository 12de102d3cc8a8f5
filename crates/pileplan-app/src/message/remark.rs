//! Everything that a note can say.

use pileplan::Chance;
use pileplan::words::{count, quote};

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Remark {
    /// `how` goes on from the number of cards, as in " in a list".
    #[error("{}{how}.", count(*cards, "card"))]
    Understood { cards: usize, how: String },
    #[error("not UTF-8, so read as Windows-1252.")]
    GuessedCodePage,
    #[error("only the sheet {} was read.", quote(.0))]
    OneSheetOfMany(String),
    #[error(
        "These rows are in alphabetical order, as most apps export them. This plan works only if \
         the real cards lie in exactly that order."
    )]
    Alphabetical,
    #[error(
        "The share of orders that fit this table is {0} ({method}). This one does, but shuffles \
         that succeed here come only from that share.",
        method = .0.method().name()
    )]
    NotEveryOrderFits(Chance),
    #[error("{} names no form that Pileplan writes, so the file holds {form}.", quote(extension))]
    UnknownExtension { extension: String, form: &'static str },
}

impl Remark {
    /// Whether this is more than the plain account of what was read.
    pub fn is_warning(&self) -> bool {
        !matches!(self, Self::Understood { .. })
    }
}
