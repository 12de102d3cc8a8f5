//! What to ask of the planner, validated once for every front end.

use crate::error::{Error, MAX_PILES, MAX_ROUNDS, Result, within};
use crate::table::{Kind, Table};

const DEFAULT_PILES: usize = 8;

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
    pub(crate) kind: Option<Kind>,
    max_queues: Option<usize>,
    max_stacks: Option<usize>,
    table: Option<Table>,
    pub(crate) any_order: bool,
}

impl Request {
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

    pub(crate) fn goal(&self) -> Result<Goal<'_>> {
        let quotas = self.max_queues.is_some() || self.max_stacks.is_some();
        if let Some(table) = &self.table {
            if quotas || self.piles.is_some() || self.rounds.is_some() || self.kind.is_some() {
                return Err(Error::input(
                    "--table gives every pile, so it excludes --piles, --rounds, --kind, \
                     --max-queues and --max-stacks",
                ));
            }
            return Ok(Goal::Exact(table));
        }
        within(self.rounds.unwrap_or(0), MAX_ROUNDS, "rounds")?;
        for piles in [self.piles, self.max_queues, self.max_stacks].into_iter().flatten() {
            within(piles, MAX_PILES, "piles")?;
        }
        if self.piles == Some(0) {
            return Err(Error::input("--piles must be at least 1"));
        }
        if self.rounds == Some(0) {
            return Err(Error::input("--rounds must be at least 1"));
        }
        if quotas {
            if self.rounds.unwrap_or(1) != 1 || self.kind.is_some_and(|kind| kind != Kind::Choice) {
                return Err(Error::input(
                    "--max-queues and --max-stacks are for one round of choice: \
                     leave out --rounds and --kind",
                ));
            }
            let [queues, stacks, total] =
                [self.max_queues, self.max_stacks, self.piles].map(|max| max.unwrap_or(MAX_PILES));
            let total = total.min(queues + stacks);
            return Ok(Goal::Quotas(Quotas { queues, stacks, total }));
        }
        let fewest_piles = self.piles.is_none() && self.rounds.is_some();
        Ok(Goal::Smallest(Limits {
            kind: self.kind.unwrap_or(Kind::Stack),
            piles: self.piles.unwrap_or(if fewest_piles { MAX_PILES } else { DEFAULT_PILES }),
            rounds: self.rounds.unwrap_or(MAX_ROUNDS),
            fewest_piles,
        }))
    }
}

/// A valid [`Request`].
#[derive(Clone, Copy)]
pub(crate) enum Goal<'a> {
    Smallest(Limits),
    Quotas(Quotas),
    Exact(&'a Table),
}

/// Separate limits for one round of choice.
#[derive(Clone, Copy)]
pub(crate) struct Quotas {
    pub(crate) queues: usize,
    pub(crate) stacks: usize,
    pub(crate) total: usize,
}

/// Limits on a table whose piles are all of one kind.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub(crate) kind: Kind,
    pub(crate) piles: usize,
    pub(crate) rounds: usize,
    /// Whether piles are minimised before rounds.
    pub(crate) fewest_piles: bool,
}

/// The size of a table with the same number of piles in every round.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Shape {
    pub(crate) rounds: usize,
    pub(crate) piles: usize,
}

impl Shape {
    /// The number of virtual piles, saturating.
    pub(crate) fn capacity(self) -> usize {
        self.piles.saturating_pow(self.rounds as u32)
    }

    pub(crate) fn table(self, kind: Kind) -> Table {
        Table::uniform(kind, self.piles, self.rounds)
    }
}

impl Limits {
    pub(crate) fn on_piles(kind: Kind, piles: usize) -> Self {
        Self { kind, piles, rounds: MAX_ROUNDS, fewest_piles: false }
    }

    pub(crate) fn in_rounds(kind: Kind, rounds: usize) -> Self {
        Self { kind, piles: MAX_PILES, rounds, fewest_piles: true }
    }

    /// The shape that uses all that these limits allow.
    pub(crate) fn largest(self) -> Shape {
        Shape { rounds: self.rounds, piles: self.piles }
    }

    /// The best shape of at least one round that `fits`.
    ///
    /// More piles, or two more rounds, must never hurt. One more round may: it swaps what stacks
    /// can sort.
    pub(crate) fn best(self, mut fits: impl FnMut(Shape) -> bool) -> Option<Shape> {
        let mut fits = |rounds, piles| rounds > 0 && fits(Shape { rounds, piles });
        let mut piles = self.piles;
        if self.fewest_piles {
            piles = least(piles, |piles| fits(self.rounds, piles) || fits(self.rounds - 1, piles));
        }
        let rounds = (1..=self.rounds).find(|&rounds| fits(rounds, piles))?;
        Some(Shape { rounds, piles: least(piles, |piles| fits(rounds, piles)) })
    }

    /// A key that is smaller for a better shape.
    pub(crate) fn cost(self, Shape { rounds, piles }: Shape) -> (usize, usize) {
        if self.fewest_piles { (piles, rounds) } else { (rounds, piles) }
    }
}

/// The least number from 1 that is `enough`, by bisection; `most` is taken to be.
pub(crate) fn least(most: usize, mut enough: impl FnMut(usize) -> bool) -> usize {
    let (mut low, mut high) = (1, most);
    while low < high {
        let middle = low.midpoint(high);
        if enough(middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    high
}
