//! The trade-off between piles and rounds for one deck.

use crate::base::bisect::least;
use crate::base::budget::Budget;
use crate::goal::limits::{Goal, Limits, Shape};
use crate::goal::task::{Task, Terms};
use crate::model::deck::Deck;
use crate::model::table::Kind;
use crate::planner::attempt::Planner;
use crate::planner::smallest::{PileRange, fewest_piles};

/// Each kind's single round gets this part of the time left. Most decks need no search for it.
const ONE_ROUND_SHARES: usize = 4;
/// The second round of choice is by far the hardest, so each gets half of the time left.
const CHOICE_SHARES: usize = 2;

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
/// The rounds of choice share `budget`. The other figures need no search, unless the target holds
/// copies apart or has wildcards.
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
    let any_table = Goal::Smallest(Limits::in_rounds(Kind::Choice, 1));
    let mut planner = Planner::new(Task::new(deck, Terms::plain(any_table)));
    let virtual_piles =
        Kind::ALL.map(|kind| fewest_piles(&mut planner, kind, 1, &clock.part(ONE_ROUND_SHARES)));
    let mut rows: Vec<TradeOff> = Vec::new();
    while rows.last().is_none_or(|row| row.queue.piles.max(row.stack.piles) > 2) {
        let rounds = rows.len() + 1;
        let by_counting = |kind: Kind| {
            let virtual_kind = Shape { rounds, piles: 1 }.virtual_kind(kind);
            let PileRange { least, enough } = virtual_piles[virtual_kind as usize];
            PileRange { least: root(least, rounds), enough: root(enough, rounds) }
        };
        let mut choice = by_counting(Kind::Choice);
        if rounds > 1 {
            // Only real piles can be chosen, so counting gives just a bound. A spare round of choice
            // is a single queue, so "within" and "exactly" this many rounds agree.
            let found =
                fewest_piles(&mut planner, Kind::Choice, rounds, &clock.part(CHOICE_SHARES));
            choice = PileRange { least: found.least.max(choice.least), ..found };
        }
        rows.push(TradeOff {
            rounds,
            queue: fewest(by_counting(Kind::Queue)),
            stack: fewest(by_counting(Kind::Stack)),
            choice: fewest(choice),
        });
    }
    rows
}

/// The fewest piles that make this many virtual piles in these rounds.
fn root(virtual_piles: usize, rounds: usize) -> usize {
    least(virtual_piles, |piles| virtual_piles <= Shape { rounds, piles }.capacity())
}

fn fewest(range: PileRange) -> Fewest {
    Fewest { piles: range.enough, proven: range.least == range.enough }
}
