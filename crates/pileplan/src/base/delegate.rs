//! Lets the Python module decide a search's cases elsewhere. Tables cross as text.

use std::collections::HashSet;
use std::time::Duration;

/// What came back. A case that was lost or left undecided is in neither field.
#[derive(Default)]
pub struct Answers {
    /// A table with no choice piles that sorts the deck.
    pub plan: Option<String>,
    /// The cases that cannot.
    pub impossible: HashSet<String>,
}

/// Something that decides many tables at once.
pub trait Delegate: Send + Sync {
    /// How many it would like, at least 1.
    fn cases(&self) -> usize;

    /// Returns at the first plan, when every case has ended, or soon after `is_over` says so.
    fn decide(
        &self,
        ranks: &[u32],
        cases: &[String],
        time_left: Option<Duration>,
        is_over: &(dyn Fn() -> bool + Sync),
    ) -> Answers;
}
