//! In a shuffle with no count, asks where the cards ran out.
//!
//! The screen may have run ahead of the dealer, so its move says nothing. The table does. Say the
//! last card is the 4th on pile 8, which was move 36. If there were more cards, the pile of move 37
//! has one too many. If there were fewer, the pile of move 35 has one too few. So a look at those
//! piles settles the count.

use std::collections::BTreeMap;

use pileplan::words::{count, number};
use pileplan_app::script::Script;

use super::page::{Emphasis, Keys, Page};

const CONTRADICTION: &str = "No number of cards gives those piles. Count again. If the counts were \
    right, a card went onto the wrong pile: gather the cards, and shuffle afresh.";

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Question {
    #[default]
    LastPile,
    HeightOf(u32),
    WholeCount,
    /// The height of a further pile, which tests the count so far.
    Check(u32),
    /// The pile that was named as the last, where the count says that another was.
    Recount(u32),
}

/// The present question, and what the dealer has said before it.
#[derive(Default)]
pub struct Counting {
    question: Question,
    /// By pile.
    heights: BTreeMap<u32, usize>,
    total: Option<usize>,
    /// The pile that was named as the last, until it has been counted twice.
    last_pile: Option<u32>,
}

pub enum Answer {
    AskMore,
    Cards(usize),
}

fn height_after(moves: &[u32], pile: u32) -> usize {
    moves.iter().filter(|&&onto| onto == pile).count()
}

impl Counting {
    pub fn of_all_piles() -> Self {
        Self { question: Question::WholeCount, ..Self::default() }
    }

    pub fn is_at_start(&self) -> bool {
        self.question == Question::LastPile
    }

    /// Takes the number `typed`, or says why it cannot be right.
    pub fn answer(&mut self, script: &Script, typed: &str) -> Result<Answer, String> {
        let moves = script.uncounted_moves().unwrap_or_default();
        match self.question {
            Question::LastPile => {
                let pile = typed.parse().ok().filter(|pile| moves.contains(pile));
                let pile = pile.ok_or_else(|| format!("No card goes to pile {typed}."))?;
                self.last_pile = Some(pile);
                self.question = Question::HeightOf(pile);
                return Ok(Answer::AskMore);
            }
            Question::HeightOf(pile) | Question::Check(pile) | Question::Recount(pile) => {
                let most = height_after(moves, pile);
                let height = typed.parse().ok().filter(|&height| height <= most);
                let height = height.ok_or_else(|| {
                    let most = count(most, "card");
                    format!("Pile {pile} cannot hold {typed}: it gets at most {most}.")
                })?;
                self.heights.insert(pile, height);
            }
            Question::WholeCount => {
                let total = typed.parse().ok().filter(|total| (1..=moves.len()).contains(total));
                let most = count(moves.len(), "card");
                self.total =
                    Some(total.ok_or_else(|| format!("This shuffle is for 1 to {most}."))?);
            }
        }
        let Some(cards) = self.likely_count(moves) else {
            *self = Self::default();
            return Err(CONTRADICTION.to_owned());
        };
        if let Some(pile) = self.pile_to_check(moves, cards) {
            self.question = Question::Check(pile);
        } else if let Some(pile) = self.last_pile.take_if(|pile| *pile != moves[cards - 1]) {
            self.question = Question::Recount(pile);
        } else {
            return Ok(Answer::Cards(cards));
        }
        Ok(Answer::AskMore)
    }

    /// The typed total if it gives the piles that were counted, or else the least count that does.
    fn likely_count(&self, moves: &[u32]) -> Option<usize> {
        let fits = |&cards: &usize| {
            self.heights
                .iter()
                .all(|(&pile, &height)| height_after(&moves[..cards], pile) == height)
        };
        self.total.into_iter().chain(1..=moves.len()).find(fits)
    }

    /// A pile not yet counted, among those of the move after the last, the last, and the one before.
    fn pile_to_check(&self, moves: &[u32], cards: usize) -> Option<u32> {
        let nearby = &moves[cards.saturating_sub(2)..moves.len().min(cards + 1)];
        nearby.iter().rev().copied().find(|pile| !self.heights.contains_key(pile))
    }

    pub fn write(&self, page: &mut Page, script: &Script, typed: &str) -> Keys {
        page.say(Emphasis::Strong, "Your hand is empty. Leave the piles where they are.");
        page.gap();
        let question = match self.question {
            Question::LastPile => "Which pile got your last card?".to_owned(),
            Question::HeightOf(pile) => {
                format!("How many cards are on pile {pile}? Keep their order as you count.")
            }
            Question::WholeCount => "How many cards are on all the piles together?".to_owned(),
            Question::Check(pile) => format!("To make sure: how many cards are on pile {pile}?"),
            Question::Recount(pile) => {
                format!("That does not quite add up. Once more: how many cards are on pile {pile}?")
            }
        };
        page.say(Emphasis::Strong, &format!("{question} {typed}_"));
        page.gap();
        if self.is_at_start() {
            page.say(Emphasis::Plain, "Not sure? Press c, and count all the cards.");
            let most = number(script.uncounted_moves().map_or(0, <[u32]>::len));
            page.remind(&format!(
                "Still holding cards after move {most}? Gather them all, and shuffle afresh with a \
                 higher --up-to."
            ));
            page.gap();
        }
        Keys {
            all: "number, Enter: answer   Left: back   q: leave".to_owned(),
            few: "Enter: answer  Left: back  q: leave",
        }
    }
}
