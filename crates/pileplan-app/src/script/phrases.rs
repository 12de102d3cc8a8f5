//! Words that belong to no one screen, and the questions that count a deck.

use pileplan::words::number;

use super::screens::{CountPrompts, Phrases};

pub(crate) const TOP_CARD: &str = "The top card is now";
pub(crate) const FINAL_ORDER: &str = "The final order, top first";
pub(crate) const IN_ANY_ORDER: &str = "In any order";

impl Phrases {
    pub(super) fn of_plan() -> Self {
        Self {
            no_match: "No card matches.".to_owned(),
            top_card: TOP_CARD,
            final_order: FINAL_ORDER,
            in_any_order: IN_ANY_ORDER,
            by_chart: "A chart works from any order: you look each card up as you deal it.",
        }
    }

    pub(super) fn of_split(noun: &str) -> Self {
        let no_match = format!("No listed {noun} matches. Go by the labels.");
        // A split has no pick-up and no rescue.
        Self { no_match, top_card: "", by_chart: "", ..Self::of_plan() }
    }
}

impl CountPrompts {
    /// For a first round of at most so many `moves`, on so many `piles`.
    pub(super) fn new(moves: usize, piles: usize) -> Self {
        let height = |pile| format!("How many cards are on pile\u{a0}{pile}?");
        Self {
            last_pile: "Which pile got your last card?",
            heights: (1..=piles).map(height).collect(),
            total: "How many cards are on all the piles together?",
            how: "Keep their order as you count.",
            again: "To make sure, count this pile once more.",
            contradiction: "The piles do not add up. Count again. If the counts were right, a card \
                went onto the wrong pile: gather the cards, and shuffle afresh.",
            too_many: format!(
                "Still holding cards after move {}? Gather them all, and start a shuffle for more \
                 cards.",
                number(moves)
            ),
        }
    }
}
