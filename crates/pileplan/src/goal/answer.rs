//! What a solver finds.

use crate::goal::limits::Shape;
use crate::model::table::Types;

/// Whether a table can sort a deck.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Verdict {
    Sortable(Types),
    Impossible,
    Undecided,
}

/// Pile types that meet a goal, or why there are none.
pub(crate) struct Answer {
    pub(crate) verdict: Verdict,
    /// What is proven, where better types may exist.
    pub(crate) at_least: Option<Shape>,
}

impl Answer {
    pub(crate) fn is_final(&self) -> bool {
        self.verdict != Verdict::Undecided && self.at_least.is_none()
    }
}

impl From<Verdict> for Answer {
    fn from(verdict: Verdict) -> Self {
        Self { verdict, at_least: None }
    }
}
