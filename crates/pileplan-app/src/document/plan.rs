//! A plan together with the cards that it is for: what a plan file holds.

use std::collections::BTreeSet;
use std::ops::{Deref, DerefMut};

use foldhash::HashMap;
use pileplan::words::{number, quote};
use pileplan::{PileType, PlanFile, Purpose};

use super::hands::Hands;
use crate::cards::labels::Labels;
use crate::cards::playing_cards::Card;

/// A pack with no jokers.
const PACK: usize = 52;

/// Cards 15 and 30 tell a deck that only starts and ends alike, and are still quick to count to. In a
/// new pack they show the two middle suits, and which way each runs: makers differ in both.
const CHECKED_INSIDE: [usize; 2] = [14, 29];

/// Pile types as a word of `q` and `s`.
pub fn letters(types: &[PileType]) -> String {
    types.iter().map(|pile| pile.letter()).collect()
}

/// The library's plan file, with what the front ends ask of one.
#[derive(Debug, Clone)]
pub struct Document(pub PlanFile<Labels>);

impl Deref for Document {
    type Target = PlanFile<Labels>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl DerefMut for Document {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl Document {
    /// Why the plan does not reach its order, if it does not.
    pub fn flaw(&self) -> Option<String> {
        let order = self.orders().last().unwrap_or_default();
        let ranks: Vec<u32> = self.deck.rank_numbers().collect();
        let rank = |card: u32| ranks[card as usize];
        if let Some(place) = order.windows(2).position(|pair| rank(pair[0]) > rank(pair[1])) {
            let [above, below] =
                [place, place + 1].map(|place| quote(self.cards.get(order[place] as usize)));
            return Some(format!(
                "The plan does not reach its order: it leaves {above} at position {}, above {below}.",
                number(place + 1)
            ));
        }
        if let Some(height) = self.max_height.filter(|&height| self.plan.tallest() > height) {
            let [tallest, height] = [self.plan.tallest(), height].map(number);
            return Some(format!(
                "The plan has a pile of {tallest} cards, and its max_height is {height}."
            ));
        }
        if self.purpose != Purpose::AnyOrder {
            return None;
        }
        if !self.plan.sorts_any_order(&self.deck) {
            return Some("The charts sort the deck as listed, but not from every order: cards of different ranks share every pile.".into());
        }
        let mut first_rank = HashMap::default();
        for (label, rank) in self.cards.iter().zip(ranks) {
            if *first_rank.entry(label).or_insert(rank) != rank {
                return Some(format!(
                    "The charts cannot be followed: copies of {} have different ranks.",
                    quote(label)
                ));
            }
        }
        None
    }

    /// The deck before each round and after the last, as positions in the starting deck.
    pub fn orders(&self) -> impl Iterator<Item = Vec<u32>> {
        let mut rounds = self.plan.rounds().iter();
        let start = (0..self.deck.len() as u32).collect();
        std::iter::successors(Some(start), move |order: &Vec<u32>| rounds.next()?.apply(order).ok())
    }

    /// The top card of `order`, unless it is a secret or depends on an unknown starting order.
    pub(crate) fn top_card(&self, order: &[u32]) -> Option<usize> {
        order.first().filter(|_| self.purpose == Purpose::Sort).map(|&card| card as usize)
    }

    /// Places near the top and at the bottom, counted from 0, where a glance shows whether the deck
    /// lies as listed. There are none unless the plan relies on that.
    pub fn places_to_check(&self) -> Vec<usize> {
        if self.purpose != Purpose::Sort || self.plan.rounds().is_empty() {
            return Vec::new();
        }
        let Some(bottom) = self.deck.len().checked_sub(1) else { return Vec::new() };
        // A small deck is checked a third and two thirds of the way down instead.
        let upper = CHECKED_INSIDE[0].min(self.deck.len() / 3);
        let lower = CHECKED_INSIDE[1].min(2 * self.deck.len() / 3);
        let places = BTreeSet::from([0, bottom.min(1), upper, lower, bottom]);
        places.into_iter().collect()
    }

    /// What to do before that check, if the deck is a plain pack. A new one comes with extra cards.
    pub fn before_check(&self) -> Option<&'static str> {
        if self.deck.len() != PACK || self.places_to_check().is_empty() {
            return None;
        }
        let cards = self.cards.iter().filter_map(Card::from_label);
        let different: BTreeSet<Card> = cards.filter(|card| !card.is_joker()).collect();
        (different.len() == PACK).then_some("Take out any jokers and advertising cards.")
    }

    /// How the cards are shared out, if this is a deal of hands.
    pub fn hands(&self) -> Option<Hands> {
        let sizes = self.hand_sizes()?;
        let left_over = self.deck.len() - sizes.iter().sum::<usize>();
        Some(Hands { sizes, left_over })
    }
}
