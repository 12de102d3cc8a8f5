//! The best answer over the candidate matchings.

use crate::base::budget::Clock;
use crate::goal::answer::{Answer, Verdict};
use crate::goal::fixed::virtual_type;
use crate::goal::limits::{Goal, Shape};
use crate::matching::bound::{least_piles, piles_needed};
use crate::matching::candidates::Candidates;
use crate::model::copies::Copies;
use crate::model::deck::Deck;
use crate::model::table::{Kind, PileType, Types};
use crate::rounds::word::prefix;

/// Where there are many candidates, most need no search, so each may take this part of the time.
const SMALLEST_SHARE: usize = 8;

/// The best of `solver`'s answers, with the deck of the matching that gave it.
pub(crate) fn solve(
    copies: &Copies,
    goal: Goal,
    clock: &Clock,
    solver: impl Fn(&Deck, Goal, &Clock) -> Answer,
) -> (Deck, Answer) {
    let cost = |shape: Shape| match goal {
        Goal::Smallest(limits) => limits.cost(shape),
        _ => (0, shape.piles),
    };
    let mut floor = Floor { copies, by_kind: [None; 3], clock: clock.share(2).start() };
    let bound = floor.least_shape(goal).map(cost);
    let Candidates { mut decks, exhaustive } = Candidates::new(copies, clock);
    if bound.is_none() {
        return (
            decks.swap_remove(most_promising(&decks, goal, clock)),
            Verdict::Impossible.into(),
        );
    }
    let mut settled = exhaustive;
    let mut best: Option<(usize, Types)> = None;
    for (index, deck) in decks.iter().enumerate() {
        if index > 0 && clock.check_pass(deck.len()).is_err() {
            settled = false;
            break;
        }
        let answer = solver(deck, goal, &clock.share(decks.len().min(SMALLEST_SHARE)).start());
        settled &= answer.is_final();
        let Verdict::Sortable(types) = answer.verdict else { continue };
        let found = cost(Shape::of(&types));
        if best.as_ref().is_none_or(|(_, best)| found < cost(Shape::of(best))) {
            best = Some((index, types));
        }
        if bound == Some(found) {
            settled = true;
            break;
        }
    }
    let (index, verdict) = match best {
        Some((index, types)) => (index, Verdict::Sortable(types)),
        None if settled => (most_promising(&decks, goal, clock), Verdict::Impossible),
        None => (most_promising(&decks, goal, clock), Verdict::Undecided),
    };
    let at_least = match (&verdict, goal) {
        (Verdict::Sortable(types), Goal::Smallest(limits)) if !settled => {
            limits.bound(Shape::of(types), |shape| floor.allows(limits.kind, shape))
        }
        (Verdict::Sortable(_), Goal::Quotas(_)) if !settled => floor.least_shape(goal),
        _ => None,
    };
    (decks.swap_remove(index), Answer { verdict, at_least })
}

/// Where there is no plan, the deck for which to offer a larger table: that of the fewest runs.
fn most_promising(decks: &[Deck], goal: Goal, clock: &Clock) -> usize {
    let pile_type = match goal {
        Goal::Smallest(limits) => virtual_type(limits.kind, limits.rounds),
        _ => PileType::Queue,
    };
    // Without ties, counting runs takes no pass over the deck.
    let is_affordable =
        |&index: &usize| !decks[index].has_ties() || clock.check_pass(decks[index].len()).is_ok();
    (0..decks.len())
        .filter(is_affordable)
        .min_by_key(|&index| decks[index].runs(pile_type))
        .unwrap_or(0)
}

/// What no matching can beat.
struct Floor<'a> {
    copies: &'a Copies,
    /// The fewest virtual piles, by `Kind`, as far as they have been asked for.
    by_kind: [Option<usize>; 3],
    clock: Clock,
}

impl Floor<'_> {
    fn least_piles(&mut self, kind: Kind) -> usize {
        *self.by_kind[kind as usize]
            .get_or_insert_with(|| least_piles(self.copies, kind, &self.clock))
    }

    fn allows(&mut self, kind: Kind, shape: Shape) -> bool {
        let kind =
            if kind == Kind::Choice { kind } else { virtual_type(kind, shape.rounds).into() };
        self.least_piles(kind) <= shape.capacity()
    }

    /// `None` if it is proven that no matching fits.
    fn least_shape(&mut self, goal: Goal) -> Option<Shape> {
        match goal {
            Goal::Smallest(limits) => limits.best(|shape| self.allows(limits.kind, shape)),
            Goal::Quotas(limits) => {
                let piles = self.least_piles(Kind::Choice);
                (piles <= limits.total).then_some(Shape { rounds: 1, piles })
            }
            Goal::Exact(table) => {
                let word = prefix(&table.rounds, self.copies.cards.len());
                let ruled_out = piles_needed(self.copies, word, &self.clock) == Ok(None);
                (!ruled_out).then(|| Shape::of(&table.filled(PileType::Stack)))
            }
        }
    }
}
