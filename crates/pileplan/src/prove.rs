//! Turns an "impossible" or an "optimal" into a proof that others can check.

use crate::base::budget::{Budget, Clock, Stopped};
use crate::base::error::{Error, ErrorKind, Result};
use crate::checker::proof::{Claim, LONGEST_TREE, Proof};
use crate::choice::decide::decide;
use crate::choice::refute::refute;
use crate::goal::answer::Verdict;
use crate::goal::limits::{Goal, Limits, Shape};
use crate::goal::request::Request;
use crate::model::deck::Deck;
use crate::model::plan::Plan;
use crate::model::table::{Kind, Table};
use crate::planner::sort::Outcome;

const CANCELLED: &str = "it was stopped before the proof was finished";

/// A proof of the `outcome` that [`sort`](crate::sort) gave for this deck and request: that the table
/// fails, or that every table that would beat an optimal plan does. It has been checked.
///
/// This searches again, without the symmetry and the SAT engine, so it takes a few times as long.
///
/// ```
/// use pileplan::{Budget, Deck, Kind, Request};
///
/// let deck = Deck::from_ranks(vec![7, 3, 1, 4, 8, 5, 2, 6])?;
/// let (request, budget) = (Request::default().piles(2).kind(Kind::Choice), Budget::default());
/// let outcome = pileplan::sort(&deck, &request, &budget)?; // Two rounds on two piles.
/// let proof = pileplan::prove(&deck, &request, &outcome, &budget)?;
/// let tables: Vec<_> = proof.claims().iter().map(|claim| claim.table().to_string()).collect();
/// assert_eq!(tables, ["c2", "c,c"]);
/// assert_eq!(proof.flaw(&budget)?, None);
/// # Ok::<(), pileplan::Error>(())
/// ```
///
/// # Errors
/// With the reason why there is no proof. It is [`ErrorKind::Unavailable`] where the outcome rests
/// on more than tables failing, as with heights or a free order, or claims nothing.
pub fn prove(deck: &Deck, request: &Request, outcome: &Outcome, budget: &Budget) -> Result<Proof> {
    let (goal, clock) = (request.goal()?, budget.start());
    let plan = match outcome {
        Outcome::Planned(plan) => Some(plan),
        Outcome::Impossible(_) => None,
        Outcome::Undecided(_) => return Err(unavailable("the question was not decided")),
    };
    if let Some(reason) = beyond_proofs(deck, request, goal, plan) {
        return Err(unavailable(reason));
    }
    let tables = failing_tables(goal, plan);
    // Such limits may be all that is wrong with a table.
    let limits = match goal {
        _ if request.max_height.is_some() => Some("the limit on height decided it"),
        Goal::Quotas(_) => Some("the separate limits on queues and stacks decided it"),
        _ => None,
    };
    let sorts = |table| matches!(decide(deck, table, &clock), Verdict::Sortable(_));
    if let Some(limits) = limits.filter(|_| tables.iter().any(sorts)) {
        return Err(unavailable(&format!("{limits}, and a proof has no rule for that")));
    }
    let claims = tables.into_iter().map(|table| claim(deck, table, &clock));
    let proof = Proof::new(deck.clone(), claims.collect::<Result<_>>()?)?;
    // Checking takes time in proportion to writing, so it is not cut short.
    let cancelled = |_| Error::new(ErrorKind::Stopped, CANCELLED);
    match proof.flaw(&budget.clone().time_limit(None)).map_err(cancelled)? {
        None => Ok(proof),
        Some(flaw) => Err(Error::new(ErrorKind::Internal, format!("it failed its check: {flaw}"))),
    }
}

fn unavailable(reason: &str) -> Error {
    Error::new(ErrorKind::Unavailable, reason)
}

fn beyond_proofs(
    deck: &Deck,
    request: &Request,
    goal: Goal,
    plan: Option<&Plan>,
) -> Option<&'static str> {
    Some(match plan {
        _ if request.any_order => "a proof is about one starting order, and charts are for all",
        _ if request.free_order => "a proof is about one wanted order, and this one is free",
        _ if deck.copies.is_some() => {
            "a proof is about one wanted order, and copies held apart can be matched in many ways"
        }
        _ if deck.pattern.is_some() => {
            "a proof is about one wanted order, and wildcards can be filled in many ways"
        }
        Some(_) if request.even => "a proof has no rule for the heights of piles",
        Some(_) if matches!(goal, Goal::Exact(_)) => {
            "nothing was minimised, and the plan itself shows that the table works"
        }
        Some(plan) if !plan.is_optimal() => "the plan is not proven optimal",
        _ => return None,
    })
}

/// The largest of the tables that would beat `plan`, or that would do at all if there is none.
fn failing_tables(goal: Goal, plan: Option<&Plan>) -> Vec<Table> {
    let limits = match goal {
        Goal::Exact(table) => return vec![table.clone()],
        Goal::Smallest(limits) => limits,
        Goal::Quotas(quotas) => {
            let kind = match (quotas.queues, quotas.stacks) {
                (_, 0) => Kind::Queue,
                (0, _) => Kind::Stack,
                _ => Kind::Choice,
            };
            Limits { kind, fewest_piles: true, ..quotas.limits() }
        }
    };
    let largest = match plan.map(Shape::of_plan) {
        None => vec![limits.largest()],
        Some(Shape { rounds: 0, .. }) => Vec::new(),
        Some(best) => {
            // While the first quantity shrinks, the second may use all that the limits allow.
            let room = limits.room_beside(best);
            let fewer_rounds = Shape { rounds: best.rounds - 1, piles: room.piles };
            vec![fewer_rounds, Shape { piles: best.piles - 1, rounds: room.rounds }]
        }
    };
    let mut shapes = Vec::new();
    for shape in largest {
        // A round more never hurts queues or choice piles, but only two more never hurt stacks.
        let span = if limits.kind == Kind::Stack { 2 } else { 1 };
        let rounds = (1..=shape.rounds).rev().take(span);
        shapes.extend(rounds.map(|rounds| Shape { rounds, ..shape }));
    }
    let is_covered = |shape: &Shape| {
        shapes.iter().any(|wider| wider.rounds == shape.rounds && wider.piles > shape.piles)
    };
    let needed = shapes.iter().filter(|shape| shape.piles > 0 && !is_covered(shape));
    needed.map(|shape| shape.table(limits.kind)).collect()
}

fn claim(deck: &Deck, table: Table, clock: &Clock) -> Result<Claim> {
    // One leaf often does, even for a table that is too large to search.
    let bare = Claim::new(table.clone(), vec![0])?;
    if Proof::new(deck.clone(), vec![bare.clone()])?.flaw(&clock.share(1)) == Ok(None) {
        return Ok(bare);
    }
    let tree = refute(deck, &table, LONGEST_TREE, clock).map_err(|Stopped| {
        if clock.cancelled() {
            return Error::new(ErrorKind::Stopped, CANCELLED);
        }
        let (kind, cause) = match clock.check() {
            Ok(()) => (ErrorKind::Limit, "its tree is too large"),
            Err(Stopped) => (ErrorKind::Stopped, "time ran out before its tree was complete"),
        };
        let why = "Where the SAT engine decides, the branch and bound may be far slower";
        Error::new(kind, format!("{cause}. {why}"))
    })?;
    Claim::new(table, tree)
}
