//! The trade-off between piles and rounds for one deck.

use crate::base::bisect::least;
use crate::base::budget::Budget;
use crate::choice::{cheap, minimise};
use crate::goal::fixed::virtual_type;
use crate::goal::limits::Shape;
use crate::matching::bound::least_piles;
use crate::matching::candidates::Candidates;
use crate::model::deck::Deck;
use crate::model::table::Kind;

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
/// The rounds of choice share `budget`; the other figures need no search. Wildcards are filled in
/// just one way, so with them few figures are proven.
///
/// ```
/// use pileplan::{Budget, Deck};
///
/// let deck = Deck::from_ranks(vec![7, 3, 1, 4, 8, 5, 2, 6])?;
/// let rows = pileplan::analyze(&deck, &Budget::default());
///
/// // One round takes three queues or six stacks. A second round brings both down to two.
/// let piles = |row: &pileplan::TradeOff| (row.rounds, row.queue.piles, row.stack.piles);
/// assert_eq!(rows.iter().map(piles).collect::<Vec<_>>(), [(1, 3, 6), (2, 2, 2)]);
/// assert!(rows[0].choice.piles == 3 && rows[0].choice.proven);
/// # Ok::<(), pileplan::Error>(())
/// ```
pub fn analyze(deck: &Deck, budget: &Budget) -> Vec<TradeOff> {
    let clock = budget.start();
    let kinds = Kind::ALL;
    let candidates = deck.copies.as_ref().map(|copies| Candidates::new(copies, &clock));
    let exhaustive = deck.pattern.is_none()
        && candidates.as_ref().is_none_or(|candidates| candidates.exhaustive);
    let decks = candidates.as_ref().map_or(std::slice::from_ref(deck), |found| &found.decks);
    // The fewest virtual piles of each kind: that any of the decks needs, and that are proven.
    let (mut found, mut judged) = ([usize::MAX; 3], 0);
    while judged < decks.len() && (judged == 0 || clock.check_pass(deck.len()).is_ok()) {
        found = kinds.map(|kind| found[kind as usize].min(one_round(&decks[judged], kind)));
        judged += 1;
    }
    let (exhaustive, decks) = (exhaustive && judged == decks.len(), &decks[..judged]);
    let bounds = match &deck.copies {
        Some(copies) if !exhaustive => kinds.map(|kind| least_piles(copies, kind, &clock)),
        None if !exhaustive => [1; 3],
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
            let search = |deck| minimise::fewest_piles(deck, rounds, &clock);
            let (piles, proven): (Vec<usize>, Vec<bool>) = decks.iter().map(search).unzip();
            choice.piles = piles.into_iter().min().unwrap_or(0);
            choice.proven = choice.piles == root(bounds[Kind::Choice as usize])
                || exhaustive && !proven.contains(&false);
        }
        let [queue, stack] =
            [Kind::Queue, Kind::Stack].map(|kind| fixed(virtual_type(kind, rounds).into()));
        rows.push(TradeOff { rounds, queue, stack, choice });
    }
    rows
}

fn one_round(deck: &Deck, kind: Kind) -> usize {
    match kind.fixed() {
        Some(pile_type) => deck.runs(pile_type),
        None => cheap::fewest_piles(deck),
    }
}
