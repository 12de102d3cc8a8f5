//! The proof that goes with an answer, if one was asked for.

use std::time::Duration;

use pileplan::{Budget, Deck, Outcome, Proof, Request};

use crate::message::{Note, Remark};

/// A proof takes up to this many times as long as the search, so it gets that beyond the time limit.
const SLOWER: u32 = 5;

/// The proof, or else a note of why there is none. `searched` is how long the outcome took.
pub(super) fn prove(
    (deck, request, outcome): (&Deck, &Request, &Outcome),
    searched: Duration,
    budget: Budget,
    notes: &mut Vec<Note>,
) -> Option<Proof> {
    let limit = budget.limit().map(|limit| limit.saturating_add(SLOWER * searched));
    match pileplan::prove(deck, request, outcome, &budget.time_limit(limit)) {
        Ok(proof) => Some(proof),
        Err(error) => {
            notes.push(Note::new(Remark::NoProof(error.cause().into())));
            None
        }
    }
}
