//! The entry point: from a deck and a request to a plan, or the reason why there is none.

use crate::base::budget::{Budget, Clock};
use crate::base::error::Result;
use crate::goal::answer::Verdict;
use crate::goal::attempts::Attempt;
use crate::goal::build::{bug, build, empty_piles};
use crate::goal::fixed::plain_types;
use crate::goal::limits::Goal;
use crate::goal::request::Request;
use crate::matching;
use crate::model::deck::Deck;
use crate::model::groups::{Groups, pick};
use crate::model::plan::Plan;
use crate::model::table::PileType;
use crate::planner::loose::Loose;
use crate::planner::low::Low;
use crate::planner::reason::Reason;
use crate::planner::solve::solve;
use crate::planner::{rankings, refusal};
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
    request.check_target(deck)?;
    if !request.any_order && !matches!(goal, Goal::Exact(_)) && is_ready(deck, request) {
        return Ok(Outcome::Planned(Plan::proven(Vec::new(), None)));
    }
    if request.even || request.max_height.is_some() {
        return sort_low(deck, request, goal, &clock);
    }
    Ok(sort_freely(deck, request, goal, &clock)?.1)
}

/// Finds the best plan with no regard to heights, and then lowers its piles.
fn sort_low(deck: &Deck, request: &Request, goal: Goal, clock: &Clock) -> Result<Outcome> {
    let refused = |reason| match request.max_height {
        Some(height) => {
            refusal::within_height(reason, deck, goal, request.any_order, height, clock)
        }
        None => reason,
    };
    if let Some(height) = request.max_height
        && goal.fewest_piles().saturating_mul(height) < deck.len()
        && (!request.any_order || deck.distinct_ranks() > 1)
    {
        return Ok(Outcome::Impossible(refused(refusal::too_tall(height))));
    }
    let (ranked, mut plan) = match sort_freely(deck, request, goal, &clock.share(2).start())? {
        (ranked, Outcome::Planned(plan)) => (ranked, plan),
        (_, Outcome::Impossible(reason)) => return Ok(Outcome::Impossible(refused(reason))),
        (_, Outcome::Undecided(reason)) => return Ok(Outcome::Undecided(refused(reason))),
    };
    let others = if request.any_order {
        // For a chart, it matters which wildcard gets which card only if some cards have copies.
        let all_differ = |names: &Vec<u32>| Groups::starts(names).len() > deck.len();
        deck.names.as_ref().is_none_or(all_differ).then(Vec::new)
    } else {
        rankings::others(deck, request.free_order)
    };
    let decks = ranked.iter().chain([deck]).chain(others.iter().flatten());
    let low = Low::new(decks, others.is_some(), goal, request.any_order);
    if let Some(height) = request.max_height {
        plan = match low.limited(plan, height, clock) {
            Attempt::Found(plan) => plan,
            Attempt::Impossible => {
                return Ok(Outcome::Impossible(refused(refusal::too_tall(height))));
            }
            Attempt::Undecided => {
                return Ok(Outcome::Undecided(refused(refusal::open_heights(low.has_all, clock))));
            }
        };
    }
    if request.even {
        plan = low.evened(plan, clock);
    }
    let works = match (request.any_order, request.free_order) {
        (true, _) => plan.sorts_any_order(deck),
        (_, true) => plan.sorts(&deck.clone().grouped_by(&plan)),
        _ => plan.sorts(deck),
    };
    let is_low = request.max_height.is_none_or(|height| plan.tallest() <= height);
    if works && is_low { Ok(Outcome::Planned(plan)) } else { Err(bug()) }
}

/// Whether the deck needs no round.
fn is_ready(deck: &Deck, request: &Request) -> bool {
    if request.free_order {
        return deck.ranks.chunk_by(|a, b| a == b).count() == deck.distinct_ranks();
    }
    if deck.pattern.is_some() {
        Plan::proven(Vec::new(), None).sorts(deck)
    } else {
        deck.is_sorted()
    }
}

/// With no regard to heights. If the target can rank the deck in several ways, the one taken comes too.
fn sort_freely(
    deck: &Deck,
    request: &Request,
    goal: Goal,
    clock: &Clock,
) -> Result<(Option<Deck>, Outcome)> {
    if request.any_order {
        return Ok((None, sort_any_order(deck, goal)));
    }
    let mut loose = Loose::new(deck, request.free_order);
    let with_ranking = |(ranked, answer)| (Some(ranked), answer);
    let (ranked, answer) = match (&mut loose, &deck.copies) {
        (Some(loose), _) => with_ranking(loose.solve(goal, clock)),
        (None, Some(copies)) => with_ranking(matching::solve::solve(copies, goal, clock, solve)),
        (None, None) => (None, solve(deck, goal, clock)),
    };
    let (deck, matched) = (ranked.as_ref().unwrap_or(deck), ranked.is_some());
    let outcome = match (answer.verdict, &mut loose) {
        (Verdict::Sortable(types), _) => {
            Outcome::Planned(build(deck, &types, goal, answer.at_least)?)
        }
        (Verdict::Impossible, Some(loose)) => {
            Outcome::Impossible(refusal::too_tight(loose, request.free_order, goal, clock))
        }
        (Verdict::Undecided, Some(loose)) => {
            Outcome::Undecided(refusal::open_target(loose, goal, clock))
        }
        (Verdict::Impossible, None) => {
            Outcome::Impossible(refusal::impossible(deck, goal, matched, clock))
        }
        (Verdict::Undecided, None) => {
            Outcome::Undecided(refusal::undecided(deck, goal, matched, clock))
        }
    };
    Ok((ranked, outcome))
}

/// One virtual pile per rank, whose type then does not matter. No fewer will do: two ranks that
/// shared a virtual pile would come out wrong from one of the two orders they can start in.
fn sort_any_order(deck: &Deck, goal: Goal) -> Outcome {
    if deck.copies.is_some() {
        return Outcome::Impossible(refusal::copies_apart());
    }
    if let Some(pattern) = &deck.pattern {
        let has_one_rank = |card| {
            pick(&deck.ranks, pattern.held.get(card)).windows(2).all(|pair| pair[0] == pair[1])
        };
        if !(0..pattern.held.len()).all(has_one_rank) {
            return Outcome::Undecided(refusal::copies_among_wildcards());
        }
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
            Outcome::Planned(Plan::proven(rounds, None))
        }
        None => Outcome::Impossible(refusal::too_many_ranks(ranks, goal)),
    }
}
