//! A way to do the task on one table.

use std::ops::Deref;
use std::rc::Rc;

use crate::goal::limits::Shape;
use crate::goal::task::Dealing;
use crate::model::deck::Deck;
use crate::model::round::Round;
use crate::model::table::Types;
use crate::rounds::digits::{EmptyPiles, deals_to, drop_empty};

/// The deck, ranked in one of the ways that the target allows.
#[derive(Clone)]
pub(crate) enum Ranking<'a> {
    Own(&'a Deck),
    Other(Rc<Deck>),
}

impl From<Deck> for Ranking<'_> {
    fn from(deck: Deck) -> Self {
        Self::Other(Rc::new(deck))
    }
}

impl Deref for Ranking<'_> {
    type Target = Deck;

    fn deref(&self) -> &Deck {
        match self {
            Self::Own(deck) => deck,
            Self::Other(deck) => deck,
        }
    }
}

pub(crate) enum Solution<'a> {
    /// These types sort this ranking, with its cards packed into the first virtual piles. Most
    /// solutions are soon bettered, so the deals are not worked out until they are wanted.
    Packed(Ranking<'a>, Types),
    Dealt(Vec<Round>),
}

impl Solution<'_> {
    pub(super) fn shape(&self) -> Shape {
        match self {
            Self::Packed(_, types) => Shape::holding(types.iter().map(Vec::len)),
            Self::Dealt(rounds) => Shape::holding(rounds.iter().map(|round| round.types.len())),
        }
    }

    pub(crate) fn into_rounds(self, dealing: Dealing, empty: EmptyPiles) -> Vec<Round> {
        match (self, dealing) {
            (Self::Packed(ranking, types), Dealing::ByPosition) => ranking.deal_on(&types, empty),
            (Self::Packed(ranking, types), Dealing::ByChart) => {
                deals_to(&ranking.ranks, &types, empty)
            }
            (Self::Dealt(mut rounds), _) => {
                if empty == EmptyPiles::Drop {
                    for round in &mut rounds {
                        drop_empty(round, &round.heights());
                    }
                }
                rounds
            }
        }
    }
}
