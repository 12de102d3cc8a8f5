//! Turns an "impossible" or an "optimal" into a proof that others can check.

use crate::base::budget::Budget;
use crate::base::clock::{Clock, Stopped};
use crate::base::error::{Error, ErrorKind, Result};
use crate::checker::proof::{Claim, LONGEST_TREE, Proof};
use crate::choice::decide::decide;
use crate::choice::refute::refute;
use crate::goal::limits::{Goal, Limits, Shape};
use crate::goal::request::Request;
use crate::goal::task::{Dealing, Target, Task};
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
/// let request = Request::default().piles(2).kind(Kind::Choice);
/// let budget = Budget::default();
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
    let task = Task::new(deck, request.terms()?);
    let clock = budget.start();
    let plan = match outcome {
        Outcome::Planned(plan) => Some(plan),
        Outcome::Impossible(_) => None,
        Outcome::Undecided(_) => return Err(unavailable("the question was not decided")),
    };
    if let Some(reason) = beyond_proofs(&task, plan) {
        return Err(unavailable(reason));
    }
    let tables = failing_tables(task.goal, plan);
    if let Some(limit) = further_limit(&task)
        && tables.iter().any(|table| decide(deck, table, &clock).is_found())
    {
        return Err(unavailable(&format!("{limit} decided it, and a proof has no rule for that")));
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

/// Why the outcome of `task` has no proof, if it has none.
fn beyond_proofs(task: &Task, plan: Option<&Plan>) -> Option<&'static str> {
    // Every field is named, so that a new one cannot be overlooked here.
    let Task { deck: _, target, dealing, goal, max_height: _, even } = *task;
    if dealing == Dealing::ByChart {
        return Some("a proof is about one starting order, and charts are for all");
    }
    match target {
        Target::FreeOrder => Some("a proof is about one wanted order, and this one is free"),
        Target::Copies(_) => Some(
            "a proof is about one wanted order, and copies held apart can be matched in many ways",
        ),
        Target::Wildcards(_) => {
            Some("a proof is about one wanted order, and wildcards can be filled in many ways")
        }
        Target::Ranked => match plan {
            Some(_) if even => Some("a proof has no rule for the heights of piles"),
            Some(_) if matches!(goal, Goal::Given(_)) => {
                Some("nothing was minimised, and the plan itself shows that the table works")
            }
            Some(plan) if !plan.is_optimal() => Some("the plan is not proven optimal"),
            Some(_) | None => None,
        },
    }
}

/// A limit that may be all that is wrong with a table.
fn further_limit(task: &Task) -> Option<&'static str> {
    if task.max_height.is_some() {
        Some("the limit on height")
    } else if matches!(task.goal, Goal::Quotas(_)) {
        Some("the separate limits on queues and stacks")
    } else {
        None
    }
}

/// The largest of the tables that would beat `plan`, or that would do at all if there is none.
fn failing_tables(goal: Goal, plan: Option<&Plan>) -> Vec<Table> {
    let limits = match goal {
        Goal::Given(table) => return vec![table.clone()],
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
    let shapes = match plan {
        None => limits.largest_shapes(),
        Some(plan) => limits.rivals(Shape::of_plan(plan)),
    };
    shapes.into_iter().map(|shape| shape.table(limits.kind)).collect()
}

fn claim(deck: &Deck, table: Table, clock: &Clock) -> Result<Claim> {
    // One leaf often does, even for a table that is too large to search.
    let bare = Claim::new(table.clone(), vec![0])?;
    if Proof::new(deck.clone(), vec![bare.clone()])?.flaw(&clock.as_budget()) == Ok(None) {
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
