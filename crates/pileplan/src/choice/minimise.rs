//! The smallest table of choice piles. Neither more piles nor more rounds of them ever hurt.

use crate::base::budget::Clock;
use crate::choice::cheap;
use crate::choice::decide::decide;
use crate::goal::answer::{Answer, Verdict};
use crate::goal::attempts::RuledOut;
use crate::goal::limits::{Limits, Shape};
use crate::model::deck::Deck;
use crate::model::table::Kind;

/// The best shape that [`cheap::uniform_types`] is seen to fill in the time left.
pub(crate) fn best_cheap(deck: &Deck, limits: Limits, clock: &Clock) -> Option<Shape> {
    let necessary = cheap::fewest_piles(deck);
    let sufficient = deck.ascending_runs().min(deck.descending_runs());
    // A shape is asked about more than once, and must still fit after time has run out.
    let mut filled = Vec::new();
    limits.best(|shape| {
        if shape.capacity() < necessary {
            return false;
        }
        if shape.rounds == 1 || shape.capacity() >= sufficient || filled.contains(&shape) {
            return true;
        }
        let fits = clock.check_pass(deck.len()).is_ok()
            && cheap::uniform_types(deck, &shape.table(Kind::Choice)).is_some();
        filled.extend(fits.then_some(shape));
        fits
    })
}

/// Decides a shape that is smaller than one known to work.
fn attempt(deck: &Deck, shape: Shape, clock: &Clock) -> Verdict {
    if shape.rounds == 0 || shape.capacity() < cheap::fewest_piles(deck) {
        Verdict::Impossible
    } else if clock.check_pass(deck.len()).is_err() {
        Verdict::Undecided
    } else {
        decide(deck, &shape.table(Kind::Choice), clock)
    }
}

/// The best types within `limits`: the cheap answer, improved one step at a time until a step is
/// proven impossible.
pub(crate) fn minimise(deck: &Deck, limits: Limits, clock: &Clock) -> Answer {
    let largest = limits.largest();
    let (mut shape, first) = match best_cheap(deck, limits, clock) {
        Some(shape) => (shape, decide(deck, &shape.table(Kind::Choice), clock)),
        None => (largest, attempt(deck, largest, clock)),
    };
    let Verdict::Sortable(mut types) = first else { return first.into() };
    let mut ruled_out = RuledOut::new(limits);
    for fewer_piles in [limits.fewest_piles, !limits.fewest_piles] {
        loop {
            // While the first quantity shrinks, the second may use all that the limits allow.
            let room = if fewer_piles == limits.fewest_piles { largest } else { shape };
            let smaller = if fewer_piles {
                Shape { piles: shape.piles - 1, ..room }
            } else {
                Shape { rounds: shape.rounds - 1, ..room }
            };
            match attempt(deck, smaller, clock) {
                Verdict::Sortable(better) => (shape, types) = (smaller, better),
                Verdict::Impossible => break ruled_out.add(smaller),
                Verdict::Undecided => break,
            }
        }
    }
    let possible =
        |shape: Shape| ruled_out.allows(shape) && shape.capacity() >= cheap::fewest_piles(deck);
    Answer { verdict: Verdict::Sortable(types), at_least: limits.bound(shape, possible) }
}

/// The fewest piles found for `rounds` rounds, and whether fewer are proven impossible. A spare
/// round of choice is a single queue, so "at most" and "exactly" `rounds` agree.
pub(crate) fn fewest_piles(deck: &Deck, rounds: usize, clock: &Clock) -> (usize, bool) {
    let limits = Limits::in_rounds(Kind::Choice, rounds);
    let mut piles = best_cheap(deck, limits, clock).map_or(deck.len(), |shape| shape.piles);
    while piles > 1 {
        match attempt(deck, Shape { rounds, piles: piles - 1 }, clock) {
            Verdict::Sortable(_) => piles -= 1,
            Verdict::Impossible => break,
            Verdict::Undecided => return (piles, false),
        }
    }
    (piles, true)
}
