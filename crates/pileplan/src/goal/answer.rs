//! What a solver finds.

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
    /// Whether the verdict is final: no better types exist.
    pub(crate) optimal: bool,
}

impl From<Verdict> for Answer {
    fn from(verdict: Verdict) -> Self {
        Self { optimal: verdict != Verdict::Undecided, verdict }
    }
}
