//! Whether typed playing cards are a pack with a slip in it.
//!
//! The pack that is meant has every suit of each value that was typed, and as many copies of each card
//! as most cards have. So pinochle is a pack of 6 values with 2 copies. A few cards more or fewer than
//! that are a slip, and anything further from it is taken as meant.

use std::cmp::Reverse;

use crate::cards::playing_cards::{Card, SUITS, VALUES};
use crate::cards::words::{ANY_CARD, WILDCARDS};

const PACK: usize = SUITS.len() * VALUES.len();
/// How many values the usual packs have: those of 24, 32, 36, 40, 48 and 52 cards.
const VALUES_OF_PACKS: [usize; 6] = [6, 8, 9, 10, 12, 13];
/// Nobody doubles or skips more cards than this without noticing.
const FEW: usize = 4;

/// How often each card was typed. Jokers count for nothing, since any number may be meant.
pub struct Tally {
    copies: [usize; PACK],
    /// How many `?` there are.
    any_cards: usize,
    has_rest: bool,
}

impl Tally {
    /// `None` unless the `names` are playing cards, perhaps among wildcards.
    pub fn of<'a>(names: impl Iterator<Item = &'a str>) -> Option<Self> {
        let mut tally = Self { copies: [0; PACK], any_cards: 0, has_rest: false };
        let mut has_cards = false;
        for name in names {
            if name == ANY_CARD {
                tally.any_cards += 1;
            } else if WILDCARDS.contains(&name) {
                tally.has_rest = true;
            } else {
                let card = Card::from_label(name)?;
                has_cards = true;
                if !card.is_joker() {
                    tally.copies[usize::from(card.0)] += 1;
                }
            }
        }
        has_cards.then_some(tally)
    }

    pub fn is_part_of_pack(&self) -> bool {
        let has_wildcards = self.any_cards > 0 || self.has_rest;
        !has_wildcards && self.typed().all(|copies| copies == 1) && self.typed().count() < PACK
    }

    /// As "Entered twice: 7D. Missing: 7H."
    pub fn slip(&self) -> Option<String> {
        let usual = self.usual_copies();
        let values = self.values();
        let pack = (0..SUITS.len())
            .flat_map(|suit| values.iter().map(move |&value| Card::new(value, suit)));
        let (mut extra, mut missing) = (Vec::new(), Vec::new());
        let mut surplus = 0;
        for card in pack {
            let copies = self.copies_of(card);
            extra.extend((copies > usual).then_some(card));
            surplus += copies.saturating_sub(usual);
            missing.extend(std::iter::repeat_n(card, usual.saturating_sub(copies)));
        }
        // One wrong letter in `A-KH` swaps a whole suit for another, and the count still comes out right.
        let is_swap = values.len() == VALUES.len() && surplus == missing.len();
        let most = if is_swap { VALUES.len() } else { FEW };
        if surplus > most {
            return None;
        }
        extra.sort_by_key(|&card| self.copies_of(card));
        let alike = extra.chunk_by(|&one, &next| self.copies_of(one) == self.copies_of(next));
        let mut sentences: Vec<String> = alike.map(|cards| self.entered(cards)).collect();
        if VALUES_OF_PACKS.contains(&values.len()) && missing.len() <= most {
            sentences.extend(self.missing(&missing));
        }
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }

    fn copies_of(&self, card: Card) -> usize {
        self.copies[usize::from(card.0)]
    }

    /// The copies of each card that has any.
    fn typed(&self) -> impl Iterator<Item = usize> {
        self.copies.into_iter().filter(|&copies| copies > 0)
    }

    /// Those that some card has.
    fn values(&self) -> Vec<usize> {
        let is_typed = |&value: &usize| {
            (0..SUITS.len()).any(|suit| self.copies_of(Card::new(value, suit)) > 0)
        };
        (0..VALUES.len()).filter(is_typed).collect()
    }

    /// What most cards have, and on a draw the fewest. One card alone shows nothing to be usual.
    fn usual_copies(&self) -> usize {
        let cards_with = |copies| self.typed().filter(|&other| other == copies).count();
        let commonest = self.typed().max_by_key(|&copies| (cards_with(copies), Reverse(copies)));
        commonest.filter(|&copies| cards_with(copies) > 1).unwrap_or(1)
    }

    /// For `cards` that all have the same number of copies.
    fn entered(&self, cards: &[Card]) -> String {
        match self.copies_of(cards[0]) {
            2 => format!("Entered twice: {}.", listed(cards)),
            copies => format!("Entered {copies} times: {}.", listed(cards)),
        }
    }

    /// `None` if wildcards stand for all the `cards`.
    fn missing(&self, cards: &[Card]) -> Option<String> {
        match self.any_cards {
            any_cards if self.has_rest || any_cards >= cards.len() => None,
            0 => Some(format!("Missing: {}.", listed(cards))),
            any_cards => {
                Some(format!("Missing: {} of {}.", cards.len() - any_cards, listed(cards)))
            }
        }
    }
}

fn listed(cards: &[Card]) -> String {
    cards.iter().map(Card::to_string).collect::<Vec<_>>().join(", ")
}
