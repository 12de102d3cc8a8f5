//! In a shuffle with no count, asks where the cards ran out.
//!
//! The screen may have run ahead of the dealer, so its move says nothing. The table does. Say the
//! last card is the 4th on pile 8, which was move 36. If that was the wrong pile, there were more
//! than 36 cards, and the pile of move 37 has one too many. So one look at it settles the count.

use pileplan::words::{count, number};
use pileplan_app::script::Script;

use super::page::{Emphasis, Keys, Page};

#[derive(Clone, Copy, Default)]
pub enum Question {
    #[default]
    LastPile,
    HeightOf(u32),
    WholeCount,
    /// Whether `pile` is this high, as it must be if there are so many `cards`.
    Check {
        cards: usize,
        pile: u32,
        height: usize,
    },
}

pub enum Answer {
    Then(Question),
    Cards(usize),
}

/// The check on a count of `cards`, unless it needs none, or would look at a pile already `counted`.
fn checked(moves: &[u32], cards: usize, counted: Option<u32>) -> Answer {
    match moves.get(cards) {
        Some(&pile) if Some(pile) != counted => {
            let height = moves[..cards].iter().filter(|&&onto| onto == pile).count();
            Answer::Then(Question::Check { cards, pile, height })
        }
        _ => Answer::Cards(cards),
    }
}

impl Question {
    /// What follows from the number `typed`, or why it cannot be right.
    pub fn answer(self, script: &Script, typed: &str) -> Result<Answer, String> {
        let moves = script.uncounted_moves().unwrap_or_default();
        let height_of = |pile| moves.iter().filter(|&&onto| onto == pile).count();
        match self {
            Self::LastPile => match typed.parse() {
                Ok(pile) if height_of(pile) > 0 => Ok(Answer::Then(Self::HeightOf(pile))),
                _ => Err(format!("No card goes to pile {typed}.")),
            },
            Self::HeightOf(pile) => {
                let cards =
                    typed.parse().ok().and_then(|height| script.cards_if_last_made(pile, height));
                let most = count(height_of(pile), "card");
                let fault = format!("Pile {pile} cannot hold {typed}: it gets from 1 to {most}.");
                cards.map(|cards| checked(moves, cards, Some(pile))).ok_or(fault)
            }
            Self::WholeCount => match typed.parse() {
                Ok(cards) if (1..=moves.len()).contains(&cards) => Ok(checked(moves, cards, None)),
                _ => Err(format!("This shuffle is for 1 to {}.", count(moves.len(), "card"))),
            },
            Self::Check { cards, height, .. } if typed.parse() == Ok(height) => {
                Ok(Answer::Cards(cards))
            }
            Self::Check { pile, .. } => Self::HeightOf(pile).answer(script, typed),
        }
    }

    pub fn write(self, page: &mut Page, script: &Script, typed: &str) -> Keys {
        page.say(Emphasis::Strong, "Your hand is empty. Leave the piles where they are.");
        page.gap();
        let question = match self {
            Self::LastPile => "Which pile got your last card?".to_owned(),
            Self::HeightOf(pile) => {
                format!("How many cards are on pile {pile}? Keep their order as you count.")
            }
            Self::WholeCount => "How many cards are on all the piles together?".to_owned(),
            Self::Check { pile, .. } => format!("To make sure: how many cards are on pile {pile}?"),
        };
        page.say(Emphasis::Strong, &format!("{question} {typed}_"));
        page.gap();
        if matches!(self, Self::LastPile) {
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
