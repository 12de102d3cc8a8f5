//! A plan together with the cards that it is for. [`stored`] has the format.

#[doc(hidden)]
pub mod stored;

use crate::base::error::{Error, Result};
use crate::base::words::count;
use crate::goal::limits::Goal;
use crate::goal::request::Request;
use crate::goal::task::Dealing;
use crate::model::deck::Deck;
use crate::model::plan::Plan;

/// What a plan file holds. It is written and read as JSON, with `serde_json`, and is the same file that
/// the `pileplan` command, its app and its Python module use. It needs the feature `serde`.
///
/// ```
/// use pileplan::{Budget, Deck, PlanFile, Request};
///
/// let cards = ["plum", "fig", "apple"].map(String::from).to_vec();
/// let (deck, request) = (Deck::from_keys(&cards)?, Request::default().piles(2));
/// let plan = pileplan::sort(&deck, &request, &Budget::default())?.into_plan().unwrap();
/// let text = serde_json::to_string(&PlanFile::new(cards, deck, &request, plan)?)?;
///
/// let file: PlanFile = serde_json::from_str(&text)?;
/// assert_eq!(file.plan.apply(&file.cards)?, ["apple", "fig", "plum"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Reading refuses a file that is malformed, has another format, or holds no plan. It does not deal the
/// plan: [`Plan::sorts`] and [`Plan::sorts_any_order`] say whether that works.
#[derive(Debug, Clone)]
pub struct PlanFile<Names = Vec<String>> {
    /// The name of each card of the starting deck, top first.
    pub cards: Names,
    /// Their ranks.
    pub deck: Deck,
    /// The rounds.
    pub plan: Plan,
    /// Whether it is proven that no plan is better. A plan that was read makes no such claim by itself.
    pub optimal: bool,
    /// What is proven short of that.
    pub at_least: AtLeast,
    /// Whether the table was given outright, so that nothing was minimised.
    pub given_table: bool,
    /// The limit that the plan was made for. A chart that finishes its job keeps to it too.
    pub max_height: Option<usize>,
    /// For a shuffle, set this, so that a guide keeps the order secret.
    pub purpose: Purpose,
    /// For a chart of cards sorted by key: the key of each rank.
    pub keys: Option<Names>,
}

/// A list of names. Millions of them take far less memory in one allocation than as a `Vec<String>`.
pub trait NameList {
    /// How many there are.
    fn count(&self) -> usize;
}

impl<Name: AsRef<str>> NameList for Vec<Name> {
    fn count(&self) -> usize {
        self.len()
    }
}

/// What a plan is for, which decides how it is shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Sorts the deck as listed, by position.
    Sort,
    /// As `Sort`, but the order is a secret.
    Shuffle,
    /// Sorts the cards from any starting order, by chart.
    AnyOrder,
    /// As `Shuffle`, for a deck that may have fewer cards. A guide drops those that are missing.
    ShuffleUpTo,
    /// Shares the cards into so many hands, in one round that is never picked up.
    Hands(usize),
}

impl Purpose {
    /// Whether the result was drawn at random, and so is a secret.
    pub fn is_random(self) -> bool {
        matches!(self, Self::Shuffle | Self::ShuffleUpTo | Self::Hands(_))
    }
}

/// What is proven about the best plan.
#[derive(Debug, Clone, Copy, Default)]
pub struct AtLeast {
    /// Its rounds, if this plan may not be it.
    pub rounds: Option<usize>,
    /// Likewise, its piles.
    pub piles: Option<usize>,
    /// Its tallest pile, if that was minimised.
    pub tallest: Option<usize>,
}

impl<Names: NameList> PlanFile<Names> {
    /// The file for a `plan` that answers `request` for the `deck` of these `cards`.
    ///
    /// # Errors
    /// If the three differ in their numbers of cards, or the request contradicts itself or the plan's height.
    pub fn new(cards: Names, deck: Deck, request: &Request, plan: Plan) -> Result<Self> {
        check_ranks_for_cards(deck.len(), cards.count())?;
        if request.terms()?.max_height.is_some_and(|height| plan.tallest() > height) {
            return Err(Error::input("the plan has a taller pile than the request allows"));
        }
        Self::as_planned(cards, deck, request, plan)
    }

    /// As [`Self::new`], where the names may be filled in later. For Pileplan's front ends, and no part of
    /// the public API.
    #[doc(hidden)]
    pub fn as_planned(cards: Names, deck: Deck, request: &Request, plan: Plan) -> Result<Self> {
        plan.fits(deck.len())?;
        let terms = request.terms()?;
        let (optimal, proven) = (plan.is_optimal(), plan.at_least());
        Ok(Self {
            cards,
            // A file has one rank for each card, so it takes those that the plan has chosen.
            deck: if terms.free_order { deck.grouped_by(&plan) } else { deck.matched_by(&plan) },
            plan,
            optimal,
            at_least: AtLeast {
                rounds: (!optimal).then_some(proven.rounds),
                piles: (!optimal).then_some(proven.piles),
                tallest: terms.even.then_some(proven.tallest),
            },
            given_table: matches!(terms.goal, Goal::Given(_)),
            max_height: terms.max_height,
            purpose: if terms.dealing == Dealing::ByChart {
                Purpose::AnyOrder
            } else {
                Purpose::Sort
            },
            keys: None,
        })
    }
}

impl<Names> PlanFile<Names> {
    /// The size of each hand, if this is a deal of hands.
    pub fn hand_sizes(&self) -> Option<Vec<usize>> {
        let Purpose::Hands(hands) = self.purpose else { return None };
        let heights = self.plan.rounds().first()?.heights();
        Some(heights.iter().take(hands).map(|&cards| cards as usize).collect())
    }
}

fn check_ranks_for_cards(ranks: usize, cards: usize) -> Result<()> {
    if ranks == cards {
        return Ok(());
    }
    Err(Error::input(format!("it has {} but {}", count(cards, "card"), count(ranks, "rank"))))
}
