//! The entry point: from a deck and a request to a plan, or the reason why there is none.

use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::goal::answer::Verdict;
use crate::goal::build::{build, empty_piles};
use crate::goal::fixed::plain_types;
use crate::goal::limits::Goal;
use crate::goal::request::Request;
use crate::matching;
use crate::model::deck::Deck;
use crate::model::plan::Plan;
use crate::model::table::PileType;
use crate::planner::reason::Reason;
use crate::planner::refusal;
use crate::planner::solve::solve;
use crate::rounds::digits::deals_to;
use crate::rounds::word::capacity;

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
/// virtual piles. Several rounds of choice are NP-hard, and searched within `budget`.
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
/// assert_eq!(reason.working_table().unwrap().to_string(), "s2");
/// # Ok::<(), pileplan::Error>(())
/// ```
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
        Some(copies) => {
            let (matched, answer) = matching::solve::solve(copies, goal, &clock, solve);
            (Some(matched), answer)
        }
        None => (None, solve(deck, goal, &clock)),
    };
    let deck = matched.as_ref().unwrap_or(deck);
    Ok(match answer.verdict {
        Verdict::Sortable(types) => Outcome::Planned(build(deck, &types, goal, answer.optimal)?),
        Verdict::Impossible => {
            Outcome::Impossible(refusal::impossible(deck, goal, matched.is_some(), &clock))
        }
        Verdict::Undecided => {
            Outcome::Undecided(refusal::undecided(deck, goal, matched.is_some(), &clock))
        }
    })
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
