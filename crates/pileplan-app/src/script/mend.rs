//! What to do about a slip, and what each pile should hold. The page's `guide/mend/view.js` lists the same.

use super::position::Position;
use super::screens::{Action, Fairness, Script};

pub(super) const BY_POSITION: &str =
    "Compare the cards with these lists, top card first. Move any that is out of place, and go on.";
pub(super) const BY_COUNT: &str = "Count the piles. If you know which card slipped, put it where it \
     would have been, and go on. If you are not sure, start afresh.";
pub(super) const FIRST_CHART: &str = "Each pile should hold only cards from its list. Move a stray \
     anywhere into its own pile, and go on.";
pub(super) const LATER_CHART: &str = "Each pile should hold only cards from its list. The lists are \
     not in order, so keep each pile as you dealt it. If you cannot tell where a stray would have lain, finish the round: it \
     can be moved at the end, where the final order is shown.";
pub(super) const AFTER_A_SHUFFLE: &str = "If a card went astray, shuffle afresh.";
pub(super) const AFTER_HANDS: &str = "If a hand has too many cards or too few, deal afresh.";

pub(super) fn by_labels(noun: &str) -> String {
    format!(
        "A {noun} on the wrong pile costs nothing: move it to the pile whose label it fits. If that \
         pile has left the table, set the {noun} aside, and slip it in at the end."
    )
}

pub(super) fn at_the_end(noun: &str) -> String {
    format!("Compare the {noun}s with the final order, and move any that is out of place.")
}

pub(super) const FAIRNESS: Fairness = Fairness {
    afresh: "A fresh shuffle is perfectly fair from any order, so just gather the cards as they lie.",
    repeat: "This file holds one shuffle, and dealing it again repeats the very same moves. For a \
             fair shuffle, make a new one with Pileplan.",
};

pub(super) const FAIRNESS_OF_HANDS: Fairness = Fairness {
    afresh: "A fresh deal is perfectly fair from any order, so just gather the cards as they lie.",
    repeat: "This file holds one deal, and dealing it again repeats the very same moves. For fair \
             hands, make a new one with Pileplan.",
};

/// What one pile, or the hand, should hold.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Holding {
    /// Unknown while cards turn up in any order.
    pub count: Option<usize>,
    /// Top first where the order is known. Empty if the cards are a secret.
    pub cards: Vec<u32>,
}

impl Script {
    /// What each pile should hold at this position, and the hand if that is known.
    pub fn holdings(&self, at: Position) -> (Vec<Holding>, Option<Holding>) {
        let is_dealt = matches!(self.screens[at.screen].action, Action::PickUp { .. });
        // A pick-up shows the piles that the screen before it dealt.
        let index = if is_dealt { at.screen.saturating_sub(1) } else { at.screen };
        let screen = &self.screens[index];
        let mut piles = vec![Holding::default(); screen.piles.len()];
        match &screen.action {
            Action::Deal { moves, cards, .. } => {
                let dealt = if is_dealt { moves.len() } else { at.step };
                piles.fill(Holding { count: Some(0), cards: Vec::new() });
                for made in (0..dealt).rev() {
                    let pile = &mut piles[moves[made] as usize - 1];
                    pile.count = pile.count.map(|count| count + 1);
                    if let Some(&card) = cards.get(made) {
                        pile.cards.push(card);
                    }
                }
                let hand = Holding {
                    count: Some(moves.len() - dealt),
                    cards: cards.get(dealt..).unwrap_or_default().to_vec(),
                };
                (piles, if is_dealt { None } else { Some(hand) })
            }
            Action::LookUp { moves, cards, .. } => {
                for (&pile, &card) in moves.iter().zip(cards) {
                    piles[pile as usize - 1].cards.push(card);
                }
                (piles, None)
            }
            Action::Sift { starts, .. } => {
                for (pile, ends) in piles.iter_mut().zip(starts.windows(2)) {
                    pile.cards.extend(ends[0]..ends[1]);
                }
                (piles, None)
            }
            _ => (Vec::new(), None),
        }
    }
}
