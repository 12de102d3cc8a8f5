//! Fair shuffles: draw a uniform order, then plan to it.

use crate::budget::Budget;
use crate::deck::Deck;
use crate::error::{Error, MAX_CARDS, Result, within};
use crate::planner::{Outcome, sort};
use crate::random::{Random, system_order};
use crate::request::Request;

/// Draws one of all orders of `cards` cards, each equally likely, and plans to it. The returned
/// deck's ranks are the drawn order: where each card will end up.
///
/// The order is drawn once. If it does not fit the table, **trying again biases the shuffle**
/// towards orders that do; [`odds`](crate::odds) tells how many those are.
///
/// Without a `seed`, every bit comes from the operating system. With one, the result repeats on
/// every platform and in every release, but anyone with the seed knows the order, and there are no
/// more possible orders than seeds: at most 2<sup>256</sup>, fewer than 58 cards have.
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
    request.goal()?;
    if request.any_order {
        return Err(Error::input("a shuffle goes by position, so --any-order does not apply"));
    }
    let (order, budget) = match seed {
        Some(seed) => (Random::seeded(seed, 0).order(cards), budget.clone().threads(1)),
        None => (system_order(cards)?, budget.clone()),
    };
    let deck = Deck::from_dense(order);
    let outcome = sort(&deck, request, &budget)?;
    Ok((deck, outcome))
}
