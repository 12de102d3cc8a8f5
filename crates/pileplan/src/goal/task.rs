//! A request and its deck, once they are known to be valid together.

use crate::goal::limits::Goal;
use crate::model::copies::Copies;
use crate::model::deck::{Deck, Places};
use crate::model::pattern::Pattern;

/// A valid [`Request`](crate::Request). Whatever takes one names every field, so that a new option
/// does not compile until each of them has a use for it or refuses it.
#[derive(Clone, Copy)]
pub(crate) struct Terms<'a> {
    pub(crate) goal: Goal<'a>,
    pub(crate) dealing: Dealing,
    pub(crate) free_order: bool,
    pub(crate) max_height: Option<usize>,
    pub(crate) even: bool,
}

/// How the dealer knows the pile of a card.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dealing {
    /// By its position, which needs the deck's order to be known.
    ByPosition,
    /// By its name, so copies of a card go the same way.
    ByChart,
}

/// Which final orders are right.
#[derive(Clone, Copy)]
pub(crate) enum Target<'a> {
    /// The deck's own ranks say all that there is to say.
    Ranked,
    /// Copies of a card lie apart, and any copy may take any of their places.
    Copies(&'a Copies),
    /// Some places take any card that is left over.
    Wildcards(&'a Pattern),
    /// Tied cards end together, with their groups in any order.
    FreeOrder,
}

/// All that the planner is asked.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub(crate) deck: &'a Deck,
    pub(crate) target: Target<'a>,
    pub(crate) dealing: Dealing,
    pub(crate) goal: Goal<'a>,
    pub(crate) max_height: Option<usize>,
    pub(crate) even: bool,
}

impl<'a> Terms<'a> {
    /// Nothing but a goal.
    pub(crate) fn plain(goal: Goal<'a>) -> Self {
        Self {
            goal,
            dealing: Dealing::ByPosition,
            free_order: false,
            max_height: None,
            even: false,
        }
    }
}

impl<'a> Task<'a> {
    pub(crate) fn new(deck: &'a Deck, terms: Terms<'a>) -> Self {
        let Terms { goal, dealing, free_order, max_height, even } = terms;
        let target = match &deck.places {
            _ if free_order => Target::FreeOrder,
            Places::Ranks => Target::Ranked,
            Places::Copies(copies) => Target::Copies(copies),
            Places::Wildcards(pattern) => {
                let has_one_way = match dealing {
                    Dealing::ByPosition => pattern.has_one_ranking,
                    Dealing::ByChart => pattern.has_one_chart(&deck.ranks),
                };
                if has_one_way { Target::Ranked } else { Target::Wildcards(pattern) }
            }
        };
        Self { deck, target, dealing, goal, max_height, even }
    }

    /// Whether the plan of no rounds answers the task. A given table is always dealt.
    pub(crate) fn needs_no_round(&self) -> bool {
        if matches!(self.goal, Goal::Given(_)) {
            return false;
        }
        let deck = self.deck;
        match (self.dealing, self.target) {
            (Dealing::ByPosition, Target::Ranked) => deck.is_sorted(),
            (Dealing::ByPosition, Target::Copies(copies)) => copies.cards == copies.target,
            (Dealing::ByPosition, Target::Wildcards(pattern)) => pattern.is_met_by(&pattern.cards),
            (Dealing::ByPosition, Target::FreeOrder) => {
                deck.ranks.chunk_by(|a, b| a == b).count() == deck.distinct_ranks()
            }
            // With a chart, every order of the cards must be right as it stands.
            (Dealing::ByChart, Target::Wildcards(pattern)) => {
                pattern.held.len() == 1 || deck.distinct_ranks() == 1
            }
            (Dealing::ByChart, _) => deck.distinct_ranks() <= 1,
        }
    }
}
