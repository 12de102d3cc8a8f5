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
    /// One for each ranking of the deck that is tried, the likeliest first. There is at least one.
    pub(super) fitters: Vec<Fitter<'a>>,
    pub(super) goal: Goal<'a>,
    /// Whether the target allows no other ranking, which might do where these fail.
    pub(super) has_all: bool,
}

impl<'a> Low<'a> {
    pub(crate) fn new(
        decks: impl IntoIterator<Item = &'a Deck>,
        has_all: bool,
        goal: Goal<'a>,
        by_chart: bool,
    ) -> Self {
        let quotas = if let Goal::Quotas(quotas) = goal { Some(quotas) } else { None };
        let fitters = decks.into_iter().map(|deck| Fitter::new(deck, by_chart, quotas)).collect();
        Self { fitters, goal, has_all }
    }

    pub(super) fn cards(&self) -> usize {
        self.fitters[0].deck().len()
    }

    /// A way to sort the deck, with the number of its ranking.
    pub(crate) fn attempt(
        &self,
        table: &Table,
        height: usize,
        clock: &Clock,
    ) -> Attempt<(usize, Fit)> {
        /// So many rankings are tried whatever the time.
        const BRIEF_RANKINGS: usize = 2;
        if Goal::Exact(table).fewest_piles().saturating_mul(height) < self.cards()
            || self.fitters[0].tallest_entry() > height
        {
            return Attempt::Impossible;
        }
        let mut is_settled = self.has_all;
        for (index, fitter) in self.fitters.iter().enumerate() {
            if index >= BRIEF_RANKINGS && clock.check().is_err() {
                return Attempt::Undecided;
            }
            let likely = || match decide(fitter.deck(), table, &clock.share(2).start()) {
                Verdict::Sortable(types) => Attempt::Found(types),
                Verdict::Impossible => Attempt::Impossible,
                Verdict::Undecided => Attempt::Undecided,
            };
            match fitter.fit(table, height, likely, clock) {
                Attempt::Found(fit) => return Attempt::Found((index, fit)),
                Attempt::Impossible => {}
                Attempt::Undecided => is_settled = false,
            }
        }
        if is_settled { Attempt::Impossible } else { Attempt::Undecided }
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
        let limits = limits.for_cards(self.cards());
        let mut ruled_out = RuledOut::new(limits);
        ruled_out.add_below(Shape::of_plan(&free), Some(Shape::at_least(&free)));
        let best =
            ruled_out.search(|table| self.attempt(table, height, &clock.share(SHARE).start()));
        best.map(|(_, fit)| {
            let plan = Plan::proven(self.rounds(fit), None);
            // Even a shape that was never tried must hold the cards.
            let allows = |shape: Shape| {
                ruled_out.allows(shape) && shape.piles.saturating_mul(height) >= self.cards()
            };
            let bound = limits.bound(Shape::of_plan(&plan), allows);
            Plan::proven(plan.rounds, bound.map(Into::into))
        })
    }

    fn rounds(&self, (ranking, fit): (usize, Fit)) -> Vec<Round> {
        self.fitters[ranking].rounds(fit, empty_piles(self.goal))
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
        let (mut proven, mut best) = (self.cards().div_ceil(fewest), plan.rounds);
        // The bound itself is usually met, so it is tried first; then heights between are bisected.
        let (mut low, mut high, mut height) = (proven, Plan::tallest_of(&best), proven);
        let mut is_retry = false;
        while low < high {
            let clock = clock.share((high - low).min(SHARE)).start();
            match self.attempt(&table, height, &clock) {
                Attempt::Found(fit) => {
                    best = self.rounds(fit);
                    high = Plan::tallest_of(&best);
                }
                Attempt::Impossible => (proven, low) = (height + 1, height + 1),
                Attempt::Undecided => low = height + 1,
            }
            // What was left open gets the time that remains.
            if low >= high && proven < high && !std::mem::replace(&mut is_retry, true) {
                low = high - 1;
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
        let piles = limits.for_cards(self.cards()).piles;
        (Shape { piles, ..shape }.table(limits.kind), shape.rounds == least.rounds)
    }
}
