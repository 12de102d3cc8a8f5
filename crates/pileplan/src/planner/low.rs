//! Keeps the piles low: within a limit, or as low as they can be.

use crate::base::budget::Clock;
use crate::choice::decide::decide;
use crate::goal::answer::Verdict;
use crate::goal::attempts::{Attempt, RuledOut};
use crate::goal::build::empty_piles;
use crate::goal::limits::{Goal, Limits, Shape};
use crate::heights::fit::{Fit, Fitter};
use crate::model::deck::Deck;
use crate::model::plan::{Bounds, Plan};
use crate::model::round::Round;
use crate::model::table::Table;

/// One table gets this part of the time left, since others are to come.
const SHARE: usize = 3;

pub(crate) struct Low<'a> {
    pub(super) deck: &'a Deck,
    pub(crate) fitter: Fitter<'a>,
    pub(super) goal: Goal<'a>,
    by_chart: bool,
    /// Whether the target allows no other ranking of the deck, which might do where this one fails.
    pub(super) is_only_ranking: bool,
}

impl<'a> Low<'a> {
    pub(crate) fn new(
        deck: &'a Deck,
        goal: Goal<'a>,
        by_chart: bool,
        is_only_ranking: bool,
    ) -> Self {
        let quotas = if let Goal::Quotas(quotas) = goal { Some(quotas) } else { None };
        Self { deck, fitter: Fitter::new(deck, by_chart, quotas), goal, by_chart, is_only_ranking }
    }

    pub(super) fn without_quotas(&self) -> Self {
        Self { fitter: Fitter::new(self.deck, self.by_chart, None), ..*self }
    }

    pub(crate) fn attempt(&self, table: &Table, height: usize, clock: &Clock) -> Attempt<Fit> {
        let likely = || match decide(self.deck, table, &clock.share(2).start()) {
            Verdict::Sortable(types) => Attempt::Found(types),
            Verdict::Impossible => Attempt::Impossible,
            Verdict::Undecided => Attempt::Undecided,
        };
        let has_room =
            table.rounds().all(|round| round.len().saturating_mul(height) >= self.deck.len());
        match self.fitter.fit(table, height, likely, clock) {
            Attempt::Impossible if has_room && !self.is_only_ranking => Attempt::Undecided,
            outcome => outcome,
        }
    }

    /// The best plan with no pile above `height`. `free` is the best without that limit.
    pub(super) fn limited(&self, free: Plan, height: usize, clock: &Clock) -> Attempt<Plan> {
        if free.tallest() <= height {
            return Attempt::Found(free);
        }
        let limits = match self.goal {
            Goal::Exact(table) => {
                return self
                    .attempt(table, height, clock)
                    .map(|fit| Plan::proven(self.rounds(fit), None));
            }
            Goal::Smallest(limits) => limits,
            Goal::Quotas(quotas) => quotas.limits(),
        };
        let limits = limits.for_cards(self.deck.len());
        let mut ruled_out = RuledOut::new(limits);
        ruled_out.add_below(Shape::of_plan(&free), Some(Shape::at_least(&free)));
        let best =
            ruled_out.search(|table| self.attempt(table, height, &clock.share(SHARE).start()));
        best.map(|(_, fit)| {
            let plan = Plan::proven(self.rounds(fit), None);
            // Even a shape that was never tried must hold the cards.
            let allows = |shape: Shape| {
                ruled_out.allows(shape) && shape.piles.saturating_mul(height) >= self.deck.len()
            };
            let bound = limits.bound(Shape::of_plan(&plan), allows);
            Plan::proven(plan.rounds, bound.map(Into::into))
        })
    }

    fn rounds(&self, fit: Fit) -> Vec<Round> {
        self.fitter.rounds(fit, empty_piles(self.goal))
    }

    /// With the rounds of `plan` and every pile that the goal allows, the lowest tallest pile.
    pub(super) fn evened(&self, plan: Plan, clock: &Clock) -> Plan {
        let (shape, least) = (Shape::of_plan(&plan), Shape::at_least(&plan));
        let (table, is_smallest) = match self.goal {
            _ if shape.rounds == 0 => return plan,
            Goal::Exact(table) => (table.clone(), true),
            Goal::Smallest(limits) => self.widest(limits, shape, least),
            Goal::Quotas(quotas) => self.widest(quotas.limits(), shape, least),
        };
        let fewest = Goal::Exact(&table).fewest_piles();
        let (mut proven, mut best) = (self.deck.len().div_ceil(fewest), plan.rounds);
        // The bound itself is usually met, so it is tried first; then heights between are bisected.
        let (mut low, mut high, mut height) = (proven, Plan::tallest_of(&best), proven);
        while low < high {
            match self.attempt(&table, height, &clock.share(SHARE).start()) {
                Attempt::Found(fit) => {
                    best = self.rounds(fit);
                    high = Plan::tallest_of(&best);
                }
                Attempt::Impossible => (proven, low) = (height + 1, height + 1),
                Attempt::Undecided => low = height + 1,
            }
            // Most decks that miss the bound miss it narrowly.
            height = low + high.saturating_sub(low) / 4;
        }
        let is_optimal = is_smallest && proven == high;
        let bounds = Bounds { rounds: least.rounds, piles: least.piles, tallest: proven };
        Plan { rounds: best, optimal: is_optimal, at_least: bounds }
    }

    /// The table on which to even a plan of this `shape`, and whether it is proven to be the right one.
    fn widest(&self, limits: Limits, shape: Shape, least: Shape) -> (Table, bool) {
        if limits.fewest_piles {
            return (shape.table(limits.kind), shape == least);
        }
        let piles = limits.for_cards(self.deck.len()).piles;
        (Shape { piles, ..shape }.table(limits.kind), shape.rounds == least.rounds)
    }
}
