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
    request.check_target(deck)?;
    if !request.any_order && !matches!(goal, Goal::Exact(_)) && is_ready(deck, request) {
        return Ok(Outcome::Planned(Plan::proven(Vec::new(), None)));
    }
    if let Some(height) = request.max_height
        && goal.fewest_piles().saturating_mul(height) < deck.len()
        && (!request.any_order || deck.distinct_ranks() > 1)
    {
        let low = Low::new(deck, goal, request.any_order, false);
        return Ok(Outcome::Impossible(refusal::too_tall(&low, height, &clock)));
    }
    let minds_height = request.even || request.max_height.is_some();
    let (ranked, outcome) = if request.any_order {
        (None, sort_any_order(deck, goal))
    } else {
        // Heights are a second search, which needs its own time.
        sort_by_position(deck, request, goal, &clock.share(1 + usize::from(minds_height)).start())?
    };
    if !minds_height {
        return Ok(outcome);
    }
    // For a chart, it matters which wildcard gets which card only if some cards have copies.
    let has_copies = |names: &Vec<u32>| Groups::starts(names).len() <= deck.len();
    let has_fillings = request.any_order && deck.names.as_ref().is_some_and(has_copies);
    let is_only_ranking = ranked.is_none() && !has_fillings;
    let deck = ranked.as_ref().unwrap_or(deck);
    let low = Low::new(deck, goal, request.any_order, is_only_ranking);
    let mut plan = match (outcome, request.max_height) {
        (Outcome::Planned(plan), None) => plan,
        (Outcome::Planned(plan), Some(height)) => match low.limited(plan, height, &clock) {
            Attempt::Found(plan) => plan,
            Attempt::Impossible => {
                return Ok(Outcome::Impossible(refusal::too_tall(&low, height, &clock)));
            }
            Attempt::Undecided => {
                let reason = refusal::open_heights(&low, height, &clock);
                return Ok(Outcome::Undecided(reason));
            }
        },
        (Outcome::Impossible(reason), Some(height)) => {
            return Ok(Outcome::Impossible(refusal::within_height(reason, &low, height, &clock)));
        }
        (Outcome::Undecided(reason), Some(height)) => {
            return Ok(Outcome::Undecided(refusal::within_height(reason, &low, height, &clock)));
        }
        (refused, None) => return Ok(refused),
    };
    if request.even {
        plan = low.evened(plan, &clock);
    }
    let works = if request.any_order { plan.sorts_any_order(deck) } else { plan.sorts(deck) };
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
fn sort_by_position(
    deck: &Deck,
    request: &Request,
    goal: Goal,
    clock: &Clock,
) -> Result<(Option<Deck>, Outcome)> {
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
