//! Targets that leave the planner some freedom: groups in any order, or wildcards.

use crate::base::budget::Clock;
use crate::choice::decide::decide;
use crate::free_order::solve::FreeOrder;
use crate::goal::answer::{Answer, Verdict};
use crate::goal::attempts::{Attempt, RuledOut, every_choice};
use crate::goal::limits::Goal;
use crate::model::deck::Deck;
use crate::model::pattern::Pattern;
use crate::model::table::{Kind, PileType, Table, Types};
use crate::rounds::word::{capacity, prefix};
use crate::wildcards;

pub(super) struct Loose<'a> {
    /// Ranked in one of the ways that the target allows.
    deck: &'a Deck,
    freedom: Freedom<'a>,
}

enum Freedom<'a> {
    Order(Box<FreeOrder<'a>>),
    Wildcards(&'a Pattern),
}

impl<'a> Loose<'a> {
    /// `None` if the target leaves no such freedom.
    pub(super) fn new(deck: &'a Deck, free_order: bool) -> Option<Self> {
        let freedom = match &deck.pattern {
            Some(pattern) => Freedom::Wildcards(pattern),
            None if free_order => Freedom::Order(Box::new(FreeOrder::new(deck))),
            None => return None,
        };
        Some(Self { deck, freedom })
    }

    /// The answer, and the deck as ranked for it.
    pub(super) fn solve(&mut self, goal: Goal, clock: &Clock) -> (Deck, Answer) {
        let outcome = match goal {
            Goal::Exact(table) => self.attempt(table, clock).map(|found| (found, None)),
            Goal::Smallest(limits) => {
                let limits = limits.for_cards(self.deck.len());
                let mut ruled_out = RuledOut::new(limits);
                let best = ruled_out.search(|table| self.attempt(table, clock));
                best.map(|(shape, found)| {
                    (found, limits.bound(shape, |shape| ruled_out.allows(shape)))
                })
            }
            Goal::Quotas(_) => Attempt::Undecided,
        };
        match outcome {
            Attempt::Found(((deck, types), at_least)) => {
                (deck, Answer { verdict: Verdict::Sortable(types), at_least })
            }
            Attempt::Impossible => (self.plain(), Verdict::Impossible.into()),
            Attempt::Undecided => (self.plain(), Verdict::Undecided.into()),
        }
    }

    pub(super) fn cards(&self) -> usize {
        self.deck.len()
    }

    fn plain(&self) -> Deck {
        Deck::from_dense(self.deck.ranks.clone())
    }

    pub(super) fn attempt(&mut self, table: &Table, clock: &Clock) -> Attempt<(Deck, Types)> {
        /// So few choices are all tried, whatever the time.
        const BRIEF_CHOICES: usize = 16;
        let stacks = table.filled(PileType::Stack);
        if self.deck.placed_by(&stacks) == self.deck.len() {
            return Attempt::Found((self.plain(), stacks));
        }
        // Now there are fewer virtual piles than cards. A free choice of their types is exact in one
        // round, and a bound in several.
        let piles = capacity(&table.rounds);
        let relaxed = self.fit(&prefix(&table.rounds, piles), clock);
        let is_exact = table.rounds.len() == 1 || table.types().is_some();
        match relaxed {
            Attempt::Found(deck) => {
                if let Verdict::Sortable(types) = decide(&deck, table, &clock.share(4).start()) {
                    return Attempt::Found((deck, types));
                }
            }
            Attempt::Undecided if !is_exact => {}
            Attempt::Undecided => return Attempt::Undecided,
            Attempt::Impossible => return Attempt::Impossible,
        }
        let (clock, mut is_settled) = (&clock.share(2).start(), true);
        let queues = table.filled(PileType::Queue);
        for (tried, types) in [queues].into_iter().chain(every_choice(table, stacks)).enumerate() {
            // After queues and stacks, the rest is for proofs, and for solvers that can give them.
            if tried > 1 && !is_settled || tried > BRIEF_CHOICES && clock.check().is_err() {
                return Attempt::Undecided;
            }
            let word: Vec<Kind> = prefix(&types, piles).into_iter().map(Kind::from).collect();
            match self.fit(&word, clock) {
                Attempt::Found(deck) => return Attempt::Found((deck, types)),
                Attempt::Impossible => {}
                Attempt::Undecided => is_settled = false,
            }
        }
        if is_settled { Attempt::Impossible } else { Attempt::Undecided }
    }

    fn fit(&mut self, word: &[Kind], clock: &Clock) -> Attempt<Deck> {
        match &mut self.freedom {
            Freedom::Order(groups) => groups.fit(word, clock),
            Freedom::Wildcards(pattern) => {
                wildcards::search::fit(pattern, word, &clock.share(2).start())
            }
        }
    }
}
