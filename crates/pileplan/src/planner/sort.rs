//! The entry point: from a deck and a request to a plan, or the reason why there is none.

use super::attempt::Planner;
use super::lowest::even_out;
use super::reason::Reason;
use super::refusal::{self, Failed};
use super::smallest::{Aim, Smallest};
use super::solution::Solution;
use crate::base::budget::Budget;
use crate::base::clock::Clock;
use crate::base::error::Result;
use crate::goal::answer::{Answer, failed_replay};
use crate::goal::limits::{Goal, Limits, Shape};
use crate::goal::request::Request;
use crate::goal::task::{Dealing, Target, Task};
use crate::model::deck::Deck;
use crate::model::plan::Plan;
use crate::model::table::{Kind, Table};
use crate::rounds::digits::EmptyPiles;

/// The search that ignores the limit on height only saves work, so it gets this part of the time.
const WITHOUT_HEIGHTS: usize = 4;
/// A round saved is worth more than even piles, so only this part of the time is kept back for them.
const KEPT_FOR_EVENING: u32 = 8;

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

/// Plans how to put `deck` into its wanted order.
///
/// On fixed types this takes time proportional to cards times rounds, whatever the number of
/// virtual piles. Several rounds of choice, heights and looser targets are searched within `budget`.
/// A search that could still prove its answer uses all of that before it gives up.
///
/// ```
/// use pileplan::{Budget, Deck, Outcome, Request};
///
/// let cards = ["plum", "fig", "apple", "pear", "kiwi"]; // top first
/// let deck = Deck::from_keys(&cards)?;
/// let two_piles = Request::default().piles(2);
/// let plan = pileplan::sort(&deck, &two_piles, &Budget::default())?.into_plan().unwrap();
/// assert_eq!((plan.rounds().len(), plan.is_optimal()), (1, true));
///
/// // Deal the cards to these piles, then put pile 1 on top of pile 2.
/// let deal: Vec<u32> = plan.rounds()[0].deal().numbers().collect();
/// assert_eq!(deal, [2, 1, 1, 2, 2]);
/// assert_eq!(plan.apply(&cards)?, ["apple", "fig", "kiwi", "pear", "plum"]);
///
/// // A table that is too small is no error. The reason offers one that works.
/// let one_pile = Request::default().piles(1);
/// let Outcome::Impossible(reason) = pileplan::sort(&deck, &one_pile, &Budget::default())? else {
///     unreachable!()
/// };
/// assert_eq!(reason.remedies()[0].table().to_string(), "s2");
/// # Ok::<(), pileplan::Error>(())
/// ```
///
/// # Errors
/// If the request contradicts itself or is past the limits.
pub fn sort(deck: &Deck, request: &Request, budget: &Budget) -> Result<Outcome> {
    let task = request.task(deck)?;
    let clock = budget.start();
    if task.needs_no_round() {
        return Ok(Outcome::Planned(Plan::proven(Vec::new(), None)));
    }
    let mut planner = Planner::new(task);
    let table_clock =
        if task.even { clock.leaving_one_of(KEPT_FOR_EVENING) } else { clock.clone() };
    let (answer, failed) = match task.goal {
        Goal::Given(table) => on_table(&mut planner, table, &table_clock),
        Goal::Smallest(limits) => on_smallest_table(&mut planner, limits, &table_clock),
        Goal::Quotas(quotas) => on_smallest_table(&mut planner, quotas.limits(), &table_clock),
    };
    Ok(match answer {
        Answer::Found(plan) => {
            let (plan, is_evened) =
                if task.even { even_out(&mut planner, plan, &clock) } else { (plan, false) };
            if (is_evened || needs_replay(&task)) && !works(&plan, &task) {
                return Err(failed_replay());
            }
            Outcome::Planned(plan)
        }
        Answer::Impossible => {
            Outcome::Impossible(refusal::impossible(&mut planner, failed, &clock))
        }
        Answer::Undecided => Outcome::Undecided(refusal::undecided(&mut planner, &table_clock)),
    })
}

/// With a limit on height, the plan that ignores it comes first. It is often low enough, and where it
/// is impossible, it has the plainer reason.
fn on_table(planner: &mut Planner, table: &Table, clock: &Clock) -> (Answer<Plan>, Failed) {
    let task = planner.task;
    let plan = |solution: Solution| {
        Plan::proven(solution.into_rounds(task.dealing, EmptyPiles::Keep), None)
    };
    let Some(height) = task.max_height else {
        return (planner.attempt(table, None, clock).map(plan), Failed::AtAnyHeight);
    };
    if !task.goal.is_overfull(task.deck.len(), height) {
        match planner.attempt(table, None, &clock.part(WITHOUT_HEIGHTS)).map(plan) {
            Answer::Impossible => return (Answer::Impossible, Failed::AtAnyHeight),
            Answer::Found(plan) if plan.tallest() <= height => {
                return (Answer::Found(plan), Failed::AtAnyHeight);
            }
            Answer::Found(_) | Answer::Undecided => {}
        }
    }
    (planner.attempt(table, Some(height), clock).map(plan), Failed::AtHeight(height))
}

/// As [`on_table`], for the smallest table within `limits`.
fn on_smallest_table(
    planner: &mut Planner,
    limits: Limits,
    clock: &Clock,
) -> (Answer<Plan>, Failed) {
    let task = planner.task;
    let rounds = |solution: Solution| solution.into_rounds(task.dealing, EmptyPiles::Drop);
    // Even piles use all that are allowed, so unless the piles come first, fewer would gain nothing.
    let aim = if task.even && !limits.fewest_piles { Aim::First } else { Aim::Both };
    let mut search = Smallest::new(planner, limits, None);
    let mut failed = Failed::AtAnyHeight;
    if let Some(height) = task.max_height {
        if task.goal.is_overfull(task.deck.len(), height) {
            return (Answer::Impossible, Failed::AtHeight(height));
        }
        search.run(planner, aim, &clock.part(WITHOUT_HEIGHTS));
        let free = search.take_solution(planner, clock).map(rounds);
        if free.is_impossible() {
            return (Answer::Impossible, failed);
        }
        let low = free.found().filter(|rounds| Plan::tallest_of(rounds) <= height);
        search = search.within(height, low.map(Solution::Dealt));
        failed = Failed::AtHeight(height);
    }
    search.run(planner, aim, clock);
    let answer = search.take_solution(planner, clock).map(|solution| {
        let plan = Plan::proven(rounds(solution), None);
        let bound = search.bound(planner, Shape::of_plan(&plan), clock);
        Plan::proven(plan.rounds, bound.map(Into::into))
    });
    (answer, failed)
}

/// Every plan that came from a search is replayed. The scan on fixed types is not, since it is
/// simple, and replaying it would take longer than planning.
fn needs_replay(task: &Task) -> bool {
    let Task { deck: _, target, dealing, goal, max_height, even: _ } = *task;
    let has_choice = match goal {
        Goal::Smallest(limits) => limits.kind == Kind::Choice,
        Goal::Quotas(_) => true,
        Goal::Given(table) => table.rounds().any(|round| round.contains(&Kind::Choice)),
    };
    let picks_types = has_choice && dealing == Dealing::ByPosition;
    picks_types || !matches!(target, Target::Ranked) || max_height.is_some()
}

fn works(plan: &Plan, task: &Task) -> bool {
    let is_in_order = match (task.dealing, task.target) {
        (Dealing::ByChart, _) => plan.sorts_any_order(task.deck),
        (Dealing::ByPosition, Target::FreeOrder) => plan.sorts(&task.deck.clone().grouped_by(plan)),
        (Dealing::ByPosition, _) => plan.sorts(task.deck),
    };
    is_in_order && task.max_height.is_none_or(|height| plan.tallest() <= height)
}
