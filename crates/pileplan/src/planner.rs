//! The entry point: from a deck and a request to a plan, or the reason why there is none.

use crate::budget::{Budget, Clock};
use crate::choice::{self, Types, Verdict, quotas};
use crate::deck::Deck;
use crate::digits::{EmptyPiles, deals_to};
use crate::error::{Error, ErrorKind, Result};
use crate::plan::Plan;
use crate::request::{Goal, Limits, Request, Shape};
use crate::table::{Kind, PileType, Table};
use crate::virtual_piles::capacity;
use crate::{copies, refusal};

/// The answer to a [`Request`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// A plan. If the budget ran out while minimising, it is the best so far and not
    /// [optimal](Plan::is_optimal).
    Planned(Plan),
    /// It is proven that no plan exists.
    Impossible(Reason),
    /// There is no plan and no proof, as when the budget ran out.
    Undecided(Reason),
}

impl Outcome {
    /// The plan, if there is one.
    pub fn into_plan(self) -> Option<Plan> {
        if let Self::Planned(plan) = self { Some(plan) } else { None }
    }
}

/// Why there is no plan. It displays as sentences with the numbers, and a table that would do.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Reason {
    pub(crate) text: String,
    pub(crate) table: Option<Table>,
}

impl Reason {
    /// A table near the one asked for that does sort the deck.
    pub fn working_table(&self) -> Option<&Table> {
        self.table.as_ref()
    }
}

impl std::fmt::Display for Reason {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.text)
    }
}

/// Plans how to put `deck` into its wanted order.
///
/// On fixed types this takes time proportional to cards times rounds, whatever the number of
/// virtual piles. Several rounds of choice are NP-hard, and searched within `budget`.
///
/// # Errors
/// If the request contradicts itself or is past the limits.
pub fn sort(deck: &Deck, request: &Request, budget: &Budget) -> Result<Outcome> {
    let (goal, clock) = (request.goal()?, budget.start());
    if deck.is_sorted() && !request.any_order && !matches!(goal, Goal::Exact(_)) {
        return Ok(Outcome::Planned(Plan { rounds: Vec::new(), optimal: true }));
    }
    if request.any_order {
        return Ok(sort_any_order(deck, goal));
    }
    let (matched, answer) = match &deck.copies {
        Some(copies) => copies::solve(copies, goal, &clock),
        None => (None, solve(deck, goal, &clock)),
    };
    let deck = matched.as_ref().unwrap_or(deck);
    Ok(match answer.verdict {
        Verdict::Sortable(types) => Outcome::Planned(build(deck, &types, goal, answer.optimal)?),
        Verdict::Impossible => {
            Outcome::Impossible(refusal::impossible(deck, goal, matched.is_some()))
        }
        Verdict::Undecided if matched.is_some() => {
            let excuse = "the target holds copies of a card apart, and they match up in too many ways to try";
            Outcome::Undecided(refusal::undecided(deck, goal, excuse))
        }
        Verdict::Undecided => Outcome::Undecided(refusal::undecided(deck, goal, clock.excuse())),
    })
}

/// Pile types that meet a goal, or why there are none.
pub(crate) struct Answer {
    pub(crate) verdict: Verdict,
    /// Whether the verdict is final: no better types exist.
    pub(crate) optimal: bool,
}

impl From<Verdict> for Answer {
    fn from(verdict: Verdict) -> Self {
        Self { optimal: verdict != Verdict::Undecided, verdict }
    }
}

pub(crate) fn solve(deck: &Deck, goal: Goal, clock: &Clock) -> Answer {
    match goal {
        Goal::Exact(table) => choice::decide(deck, table, clock).into(),
        Goal::Quotas(limits) => quotas::solve(deck, limits, clock),
        Goal::Smallest(limits) if limits.kind == Kind::Choice => {
            choice::minimise(deck, limits, clock)
        }
        Goal::Smallest(limits) => best_fixed(deck, limits)
            .map_or(Verdict::Impossible, |shape| Verdict::Sortable(plain_types(shape, limits.kind)))
            .into(),
    }
}

/// The type of every virtual pile in `rounds` rounds of queues or of stacks.
pub(crate) fn virtual_type(kind: Kind, rounds: usize) -> PileType {
    if kind == Kind::Stack && rounds % 2 == 1 { PileType::Stack } else { PileType::Queue }
}

/// The best shape on queues alone or stacks alone (the paper's Lemmas 8.2 and 8.4).
pub(crate) fn best_fixed(deck: &Deck, limits: Limits) -> Option<Shape> {
    let runs = PileType::BOTH.map(|pile_type| deck.runs(pile_type));
    limits.best(|shape| runs[virtual_type(limits.kind, shape.rounds) as usize] <= shape.capacity())
}

fn plain_types(shape: Shape, kind: Kind) -> Types {
    shape.table(kind).filled(PileType::Stack)
}

/// The plan on `types`, which must suffice. Types that came from a search are replayed.
pub(crate) fn build(deck: &Deck, types: &Types, goal: Goal, optimal: bool) -> Result<Plan> {
    let searched = match goal {
        Goal::Smallest(limits) => limits.kind == Kind::Choice,
        Goal::Quotas(_) => true,
        Goal::Exact(table) => table.rounds().any(|round| round.contains(&Kind::Choice)),
    };
    let bug =
        || Error::new(ErrorKind::Internal, "a plan failed its replay; please report this bug");
    if searched && crate::virtual_piles::placed(deck, types) < deck.len() {
        return Err(bug());
    }
    let plan = Plan { rounds: deck.deal_on(types, empty_piles(goal)), optimal };
    if searched && !plan.sorts(deck) { Err(bug()) } else { Ok(plan) }
}

fn empty_piles(goal: Goal) -> EmptyPiles {
    if matches!(goal, Goal::Exact(_)) { EmptyPiles::Keep } else { EmptyPiles::Drop }
}

/// One virtual pile per rank, whose type then does not matter. No fewer will do: two ranks that
/// shared a virtual pile would come out wrong from one of the two orders they can start in.
fn sort_any_order(deck: &Deck, goal: Goal) -> Outcome {
    if deck.copies.is_some() {
        return Outcome::Impossible(refusal::copies_apart());
    }
    let ranks = deck.distinct_ranks();
    let types = match goal {
        Goal::Exact(table) => Some(table.filled(PileType::Stack)),
        _ if ranks <= 1 => Some(Vec::new()),
        Goal::Smallest(limits) => limits
            .best(|shape| ranks <= shape.capacity())
            .map(|shape| plain_types(shape, limits.kind)),
        Goal::Quotas(limits) => (ranks <= limits.total).then(|| {
            let mut types = vec![PileType::Stack; ranks.min(limits.stacks)];
            types.resize(ranks, PileType::Queue);
            vec![types]
        }),
    };
    match types.filter(|types| ranks <= capacity(types)) {
        Some(types) => {
            let rounds = deals_to(&deck.ranks, &types, empty_piles(goal));
            Outcome::Planned(Plan { rounds, optimal: true })
        }
        None => Outcome::Impossible(refusal::too_many_ranks(ranks, goal)),
    }
}
