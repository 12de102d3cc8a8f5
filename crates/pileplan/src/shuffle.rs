//! Fair shuffles: draw a uniform order, then plan to it.

use crate::base::budget::Budget;
use crate::base::error::{Error, MAX_CARDS, Result, Setting, within};
use crate::base::random::{Random, system_order};
use crate::goal::request::Request;
use crate::goal::task::{Dealing, Terms};
use crate::model::deck::Deck;
use crate::planner::sort::{Outcome, sort};

/// Draws one of all orders of `cards` cards, each equally likely, and plans to it. The returned
/// deck's ranks are the drawn order: where each card will end up.
///
/// The order is drawn once. If it does not fit the table, **trying again biases the shuffle**
/// towards orders that do; [`odds`](crate::odds) tells how many those are.
///
/// Without a `seed`, every bit comes from the operating system. With one, the drawn order repeats on
/// every platform and in every release, though the plan that reaches it may differ. Anyone with the
/// seed knows the order, and there are no more possible orders than seeds: at most 2<sup>256</sup>,
/// fewer than 58 cards have.
///
/// ```
/// use pileplan::{Budget, Request};
///
/// // Eight piles shuffle a pack in two rounds at most, whichever order is drawn.
/// let (drawn, outcome) = pileplan::shuffle(52, None, &Request::default(), &Budget::default())?;
/// let plan = outcome.into_plan().unwrap();
/// assert!(plan.rounds().len() <= 2 && plan.piles() <= 8);
///
/// // Dealing takes the top card to the place that was drawn for it, and so for all the others.
/// let cards: Vec<u32> = (1..=52).collect();
/// let place = drawn.rank_numbers().next().unwrap() as usize;
/// assert_eq!(plan.apply(&cards)?[place - 1], 1);
/// # Ok::<(), pileplan::Error>(())
/// ```
///
/// # Errors
/// As [`sort`], or if the system has no randomness to give.
pub fn shuffle(
    cards: usize,
    seed: Option<&str>,
    request: &Request,
    budget: &Budget,
) -> Result<(Deck, Outcome)> {
    within(cards, MAX_CARDS, "cards")?;
    let Terms { dealing, free_order, goal: _, max_height: _, even: _ } = request.terms()?;
    if dealing == Dealing::ByChart {
        return Err(Error::input("a shuffle goes by position, not by chart").of(Setting::AnyOrder));
    }
    if free_order {
        return Err(Error::input("a shuffle draws its own order").of(Setting::FreeOrder));
    }
    let order = match seed {
        Some(seed) => Random::seeded(seed, 0).order(cards),
        None => system_order(cards)?,
    };
    let deck = Deck::from_dense(order);
    let mut outcome = sort(&deck, request, budget)?;
    if let Outcome::Impossible(reason) = &mut outcome {
        reason.leave_out_batches();
    }
    Ok((deck, outcome))
}
