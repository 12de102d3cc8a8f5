//! The trade-off between piles and rounds for one deck.

use crate::budget::{Budget, Clock};
use crate::choice::{self, Verdict};
use crate::deck::Deck;
use crate::planner::virtual_type;
use crate::request::{Limits, Shape, least};
use crate::table::Kind;

/// The fewest piles that sort a deck in some number of rounds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fewest {
    /// This many piles are enough.
    pub piles: usize,
    /// Whether fewer are proven not to be.
    pub proven: bool,
}

/// The fewest piles per round of each kind, for *exactly* this many rounds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct TradeOff {
    /// The number of rounds.
    pub rounds: usize,
    /// On queues.
    pub queue: Fewest,
    /// On stacks.
    pub stack: Fewest,
    /// On choice piles.
    pub choice: Fewest,
}

/// The fewest piles for 1, 2, 3… rounds, until two piles of any kind are enough.
///
/// The rounds of choice share `budget`; the other figures need no search.
pub fn analyze(deck: &Deck, budget: &Budget) -> Vec<TradeOff> {
    let clock = budget.start();
    let (candidates, exhaustive) =
        deck.copies.as_ref().map_or((Vec::new(), true), |copies| copies.candidates());
    let decks = if candidates.is_empty() { std::slice::from_ref(deck) } else { &candidates };
    let kinds = [Kind::Queue, Kind::Stack, Kind::Choice];
    let found = kinds.map(|kind| decks.iter().map(|deck| one_round(deck, kind)).min().unwrap_or(0));
    let bounds = match &deck.copies {
        Some(copies) if !exhaustive => kinds.map(|kind| copies.least_piles(kind)),
        _ => found,
    };
    let mut rows: Vec<TradeOff> = Vec::new();
    while rows.last().is_none_or(|row| row.queue.piles.max(row.stack.piles) > 2) {
        let rounds = rows.len() + 1;
        let root = |runs| least(runs, |piles| runs <= Shape { rounds, piles }.capacity());
        let fixed = |kind: Kind| {
            let piles = root(found[kind as usize]);
            Fewest { piles, proven: piles == root(bounds[kind as usize]) }
        };
        let mut choice = fixed(Kind::Choice);
        if rounds > 1 {
            // The second round is by far the hardest, so each gets half of the time left.
            let clock = clock.share(2).start();
            let each: Vec<_> =
                decks.iter().map(|deck| fewest_choice(deck, rounds, &clock)).collect();
            choice.piles = each.iter().map(|fewest| fewest.piles).min().unwrap_or(0);
            choice.proven = choice.piles == root(bounds[Kind::Choice as usize])
                || exhaustive && each.iter().all(|fewest| fewest.proven);
        }
        let [queue, stack] =
            [Kind::Queue, Kind::Stack].map(|kind| fixed(virtual_type(kind, rounds).into()));
        rows.push(TradeOff { rounds, queue, stack, choice });
    }
    rows
}

fn one_round(deck: &Deck, kind: Kind) -> usize {
    kind.fixed().map_or_else(|| choice::cheap::fewest_piles(deck), |pile_type| deck.runs(pile_type))
}

/// A spare round of choice is a single queue, so "at most" and "exactly" `rounds` agree.
pub(crate) fn fewest_choice(deck: &Deck, rounds: usize, clock: &Clock) -> Fewest {
    let limits = Limits::in_rounds(Kind::Choice, rounds);
    let mut piles = choice::best_cheap(deck, limits).map_or(deck.len(), |shape| shape.piles);
    while piles > 1 {
        match choice::decide(deck, &Shape { rounds, piles: piles - 1 }.table(Kind::Choice), clock) {
            Verdict::Sortable(_) => piles -= 1,
            Verdict::Impossible => break,
            Verdict::Undecided => return Fewest { piles, proven: false },
        }
    }
    Fewest { piles, proven: true }
}
