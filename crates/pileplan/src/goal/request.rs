//! What to ask of the planner, validated once for every front end.

use crate::base::error::{
    Error, MAX_CARDS, MAX_PILES, MAX_ROUNDS, Result, Setting, from_one, within,
};
use crate::goal::limits::{Goal, Limits, Quotas};
use crate::goal::task::{Dealing, Task, Terms};
use crate::model::deck::{Deck, Places};
use crate::model::table::{Kind, Table};

/// Which piles there are and what to minimise. The default is the fewest rounds on eight stacks.
///
/// | Set | The plan |
/// |---|---|
/// | [`piles`](Self::piles) | Fewest rounds on at most that many piles; then the fewest piles. |
/// | [`rounds`](Self::rounds) | Fewest piles within that many rounds; then the fewest rounds. |
/// | both | As `piles`, but impossible if that takes more rounds. |
/// | [`max_queues`](Self::max_queues), [`max_stacks`](Self::max_stacks) | One round of choice on the fewest piles. |
/// | [`table`](Self::table) | Exactly those rounds and pile numbers. |
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Request {
    piles: Option<usize>,
    rounds: Option<usize>,
    kind: Option<Kind>,
    max_queues: Option<usize>,
    max_stacks: Option<usize>,
    table: Option<Table>,
    any_order: bool,
    max_height: Option<usize>,
    even: bool,
    free_order: bool,
}

impl Request {
    /// The piles of a request that limits neither piles nor rounds. They fit on a desk, and sort
    /// any order of 52 cards in two rounds.
    pub const DEFAULT_PILES: usize = 8;

    /// At most this many piles in a round.
    pub fn piles(mut self, piles: usize) -> Self {
        self.piles = Some(piles);
        self
    }

    /// At most this many rounds.
    pub fn rounds(mut self, rounds: usize) -> Self {
        self.rounds = Some(rounds);
        self
    }

    /// The kind of every pile. The default is [`Kind::Stack`].
    pub fn kind(mut self, kind: Kind) -> Self {
        self.kind = Some(kind);
        self
    }

    /// At most this many queues, in one round of choice.
    pub fn max_queues(mut self, queues: usize) -> Self {
        self.max_queues = Some(queues);
        self
    }

    /// At most this many stacks, in one round of choice.
    pub fn max_stacks(mut self, stacks: usize) -> Self {
        self.max_stacks = Some(stacks);
        self
    }

    /// Exactly these rounds, every one dealt. Excludes the other limits.
    pub fn table(mut self, table: Table) -> Self {
        self.table = Some(table);
        self
    }

    /// Asks for a plan whose [charts](crate::Plan::charts) sort the cards from any starting order.
    pub fn any_order(mut self, any_order: bool) -> Self {
        self.any_order = any_order;
        self
    }

    /// No pile ever holds more than this many cards. The minimum is then over such plans.
    pub fn max_height(mut self, cards: usize) -> Self {
        self.max_height = Some(cards);
        self
    }

    /// With the same rounds and the same limit on piles as without this, the lowest tallest pile. Where
    /// the piles are minimised, their number is that limit.
    pub fn even(mut self, even: bool) -> Self {
        self.even = even;
        self
    }

    /// Tied cards must end together, but their groups may come in whichever order is best.
    /// [`Deck::grouped_by`](crate::Deck::grouped_by) gives that order. Excludes `any_order` and
    /// separate limits.
    pub fn free_order(mut self, free_order: bool) -> Self {
        self.free_order = free_order;
        self
    }

    /// Checks the request without a deck.
    ///
    /// # Errors
    /// If it contradicts itself or is past the limits.
    pub fn validate(&self) -> Result<()> {
        self.terms().map(drop)
    }

    /// What is asked, whatever the deck.
    pub(crate) fn terms(&self) -> Result<Terms<'_>> {
        // Every field is named, so that a new one cannot be overlooked here.
        let Self {
            piles: _,
            rounds: _,
            kind: _,
            max_queues: _,
            max_stacks: _,
            table: _,
            any_order,
            max_height,
            even,
            free_order,
        } = *self;
        from_one(max_height.unwrap_or(1), MAX_CARDS, "cards", Setting::MaxHeight)?;
        if free_order {
            let chart = [any_order.then_some(Setting::AnyOrder)];
            exclude(Setting::FreeOrder, "it needs the deck's order to be known", &chart)?;
            let limits = self.separate_limits();
            exclude(Setting::FreeOrder, "it cannot keep to separate limits", &limits)?;
        }
        let dealing = if any_order { Dealing::ByChart } else { Dealing::ByPosition };
        Ok(Terms { goal: self.goal()?, dealing, free_order, max_height, even })
    }

    /// What is asked of `deck`.
    pub(crate) fn task<'a>(&'a self, deck: &'a Deck) -> Result<Task<'a>> {
        let terms = self.terms()?;
        if self.free_order {
            deck.require_matched("a free order").map_err(|error| error.of(Setting::FreeOrder))?;
        }
        if let Some(limit) = self.separate_limits().into_iter().flatten().next()
            && let Places::Wildcards(pattern) = &deck.places
            && !pattern.has_one_ranking
            && !self.any_order
        {
            let cause = "it takes wildcards only in one run, beside cards with no spare copy";
            return Err(Error::input(cause).of(limit));
        }
        Ok(Task::new(deck, terms))
    }

    fn goal(&self) -> Result<Goal<'_>> {
        if let Some(table) = &self.table {
            let others = [
                self.piles.map(|_| Setting::Piles),
                self.rounds.map(|_| Setting::Rounds),
                self.kind.map(|_| Setting::Kind),
                self.max_queues.map(|_| Setting::MaxQueues),
                self.max_stacks.map(|_| Setting::MaxStacks),
            ];
            exclude(Setting::Table, "it gives every pile of every round", &others)?;
            return Ok(Goal::Given(table));
        }
        from_one(self.piles.unwrap_or(1), MAX_PILES, "piles", Setting::Piles)?;
        from_one(self.rounds.unwrap_or(1), MAX_ROUNDS, "rounds", Setting::Rounds)?;
        if self.max_queues.is_some() || self.max_stacks.is_some() {
            return self.quotas().map(Goal::Quotas);
        }
        let fewest_piles = self.piles.is_none() && self.rounds.is_some();
        let usual_piles = if fewest_piles { MAX_PILES } else { Self::DEFAULT_PILES };
        Ok(Goal::Smallest(Limits {
            kind: self.kind.unwrap_or(Kind::Stack),
            piles: self.piles.unwrap_or(usual_piles),
            rounds: self.rounds.unwrap_or(MAX_ROUNDS),
            fewest_piles,
        }))
    }

    fn separate_limits(&self) -> [Option<Setting>; 2] {
        [self.max_queues.map(|_| Setting::MaxQueues), self.max_stacks.map(|_| Setting::MaxStacks)]
    }

    fn quotas(&self) -> Result<Quotas> {
        let others = [
            self.rounds.filter(|&rounds| rounds != 1).map(|_| Setting::Rounds),
            self.kind.filter(|&kind| kind != Kind::Choice).map(|_| Setting::Kind),
        ];
        let limit = |most: Option<usize>, setting| {
            let Some(most) = most else { return Ok(MAX_PILES) };
            within(most, MAX_PILES, "piles").map_err(|error| error.of(setting))?;
            exclude(setting, "it is for one round of choice", &others).map(|()| most)
        };
        let queues = limit(self.max_queues, Setting::MaxQueues)?;
        let stacks = limit(self.max_stacks, Setting::MaxStacks)?;
        let total = self.piles.unwrap_or(MAX_PILES).min(queues + stacks);
        Ok(Quotas { queues, stacks, total })
    }
}

/// Refuses `setting` together with any of the `others`.
fn exclude(setting: Setting, cause: &str, others: &[Option<Setting>]) -> Result<()> {
    let given: Vec<Setting> = others.iter().flatten().copied().collect();
    if given.is_empty() { Ok(()) } else { Err(Error::input(cause).of(setting).excluding(given)) }
}
