//! A round, and the three ways to say which pile a card goes to.
//!
//! [`Round::apply`] is the simulator: the definition that every planner is checked against.

use crate::base::error::{Error, MAX_CARDS, Result, within};
use crate::base::packed::Packed;
use crate::base::words::count;
use crate::model::table::PileType;

macro_rules! pile_list {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Debug, Clone, PartialEq, Eq)]
        pub struct $name(pub(crate) Packed);

        impl $name {
            /// From pile numbers counted from 1.
            ///
            /// # Errors
            /// If a number is 0, or there are more than [`MAX_CARDS`].
            pub fn from_numbers(numbers: Vec<u32>) -> Result<Self> {
                count_from_zero(numbers).map(|piles| Self(Packed::new(&piles)))
            }

            /// The pile numbers, counted from 1.
            pub fn numbers(&self) -> impl ExactSizeIterator<Item = u32> + Clone {
                self.0.iter().map(|pile| pile + 1)
            }
        }
    };
}

pile_list! {
    /// Piles by position, as a dealer needs them: the pile of each card in the order dealt *in
    /// that round*.
    Deal
}
pile_list! {
    /// Piles by card, the paper's *y*: the pile of each card in wanted order. Tied cards are
    /// numbered in the order of the starting deck.
    Assignment
}
pile_list! {
    /// Piles by the card's place in the *starting* deck, wherever it turns up in the round.
    Chart
}

fn count_from_zero(mut numbers: Vec<u32>) -> Result<Vec<u32>> {
    within(numbers.len(), MAX_CARDS, "cards")?;
    if let Some(index) = numbers.iter().position(|&number| number == 0) {
        return Err(Error::input(format!("entry {} is pile 0, but piles count from 1", index + 1)));
    }
    for number in &mut numbers {
        *number -= 1;
    }
    Ok(numbers)
}

/// Deal every card onto piles, then pick them up: pile 1 on top, each next pile underneath.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Round {
    pub(crate) types: Vec<PileType>,
    pub(crate) deal: Deal,
}

impl Round {
    /// A round on piles of these types.
    ///
    /// # Errors
    /// If the deal names a pile that is not there.
    pub fn new(types: Vec<PileType>, deal: Deal) -> Result<Self> {
        check_piles(&types, &deal.0)?;
        Ok(Self { types, deal })
    }

    /// The type of each pile.
    pub fn types(&self) -> &[PileType] {
        &self.types
    }

    /// The pile of each card as it is dealt.
    pub fn deal(&self) -> &Deal {
        &self.deal
    }

    /// How many cards each pile holds before it is picked up.
    pub fn heights(&self) -> Vec<u32> {
        self.deal.0.histogram(self.types.len())
    }

    /// The cards after this round, top first.
    ///
    /// # Errors
    /// If the round deals a different number of cards.
    pub fn apply<T: Clone>(&self, cards: &[T]) -> Result<Vec<T>> {
        let dealt = self.deal.0.len();
        let held = cards.len();
        if dealt != held {
            return Err(Error::input(format!("the deal has {dealt} piles for {held} cards")));
        }
        Ok(self.carry_out(cards))
    }

    /// As [`Self::apply`], for cards that are known to be as many as the round deals.
    pub(crate) fn carry_out<T: Clone>(&self, cards: &[T]) -> Vec<T> {
        // A queue fills its part of the new deck from the top, and a stack from the bottom.
        let mut edges = Vec::with_capacity(self.types.len());
        let mut top = 0;
        for (&pile_type, height) in self.types.iter().zip(self.heights()) {
            edges.push(if pile_type == PileType::Queue { top } else { top + height });
            top += height;
        }
        let mut deck = cards.to_vec();
        for (card, pile) in cards.iter().zip(self.deal.0.iter()) {
            let edge = &mut edges[pile as usize];
            match self.types[pile as usize] {
                PileType::Queue => {
                    deck[*edge as usize].clone_from(card);
                    *edge += 1;
                }
                PileType::Stack => {
                    *edge -= 1;
                    deck[*edge as usize].clone_from(card);
                }
            }
        }
        deck
    }
}

/// Refuses a list of `piles` that names one beyond the round's `types`.
pub(super) fn check_piles(types: &[PileType], piles: &Packed) -> Result<()> {
    for (index, pile) in piles.iter().enumerate() {
        if pile as usize >= types.len() {
            return Err(Error::input(format!(
                "entry {} is pile {}, but the round has {}",
                index + 1,
                pile + 1,
                count(types.len(), "pile")
            )));
        }
    }
    Ok(())
}
