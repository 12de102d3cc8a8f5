//! One time limit for a job that searches more than once.

use std::time::Duration;

use pileplan::Budget;
use web_time::Instant;

pub(super) struct Deadline {
    budget: Budget,
    end: Option<Instant>,
}

impl Deadline {
    pub(super) fn start(budget: Budget) -> Self {
        Self { end: budget.limit().and_then(|limit| Instant::now().checked_add(limit)), budget }
    }

    fn left(&self) -> Option<Duration> {
        self.end.map(|end| end.saturating_duration_since(Instant::now()))
    }

    /// A budget for one of `parts` searches that share the time left.
    pub(super) fn share(&self, parts: usize) -> Budget {
        self.budget.clone().time_limit(self.left().map(|left| left / parts as u32))
    }

    /// A budget for the time left, but no more than `most`.
    pub(super) fn at_most(&self, most: Duration) -> Budget {
        self.budget.clone().time_limit(Some(self.left().map_or(most, |left| left.min(most))))
    }
}
