//! In a shuffle with no count, asks where the cards ran out.
//!
//! The screen may have run ahead of the dealer, so its move says nothing. The table does, and a
//! `tally` of the answers says what to ask next.

use pileplan::words::count;
use pileplan_app::script::Script;

use super::page::{Emphasis, Keys, Page};
use super::tally::{Claim, Tally, Verdict, height_after};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Question {
    #[default]
    LastPile,
    HeightOf(u32),
    WholeCount,
}

/// The present question, and what the dealer has said before it.
#[derive(Default)]
pub struct Counting {
    question: Question,
    tally: Tally,
}

pub enum CountResult {
    AskMore,
    Cards(usize),
}

impl Counting {
    pub fn of_all_piles() -> Self {
        Self { question: Question::WholeCount, ..Self::default() }
    }

    pub fn is_at_start(&self) -> bool {
        self.question == Question::LastPile
    }

    /// Takes the number `typed`, or says why it cannot be right.
    pub fn answer(&mut self, script: &Script, typed: &str) -> Result<CountResult, String> {
        let moves = script.uncounted_moves().unwrap_or_default();
        let claim = self.claim(moves, typed)?;
        match self.tally.add(moves, claim) {
            Verdict::Cards(cards) => Ok(CountResult::Cards(cards)),
            Verdict::Ask(pile) => {
                self.question = Question::HeightOf(pile);
                Ok(CountResult::AskMore)
            }
            Verdict::Contradiction => {
                *self = Self::default();
                Err(script.counting.as_ref().map_or("", |words| words.contradiction).to_owned())
            }
        }
    }

    fn claim(&self, moves: &[u32], typed: &str) -> Result<Claim, String> {
        match self.question {
            Question::LastPile => {
                let pile = typed.parse().ok().filter(|pile| moves.contains(pile));
                pile.map(Claim::LastPile).ok_or_else(|| format!("No card goes to pile {typed}."))
            }
            Question::HeightOf(pile) => {
                let most = height_after(moves, pile);
                let height = typed.parse().ok().filter(|&height| height <= most);
                height.map(|height| Claim::Height { pile, height }).ok_or_else(|| {
                    let most = count(most, "card");
                    format!("Pile {pile} cannot hold {typed}: it gets at most {most}.")
                })
            }
            Question::WholeCount => {
                let total = typed.parse().ok().filter(|total| (1..=moves.len()).contains(total));
                let most = count(moves.len(), "card");
                total.map(Claim::Total).ok_or_else(|| format!("This shuffle is for 1 to {most}."))
            }
        }
    }

    /// Writes nothing if the script has no cards to count.
    pub fn write(&self, page: &mut Page, script: &Script, typed: &str) -> Option<Keys> {
        let words = script.counting.as_ref()?;
        page.say(Emphasis::Strong, "Your hand is empty. Leave the piles where they are.");
        page.gap();
        let (question, hint) = match self.question {
            Question::LastPile => (words.last_pile, "Not sure? Press c, and count all the cards."),
            Question::HeightOf(pile) => {
                let hint = if self.tally.times_counted(pile) > 0 { words.again } else { words.how };
                (words.heights[pile as usize - 1].as_str(), hint)
            }
            Question::WholeCount => (words.total, words.how),
        };
        page.say(Emphasis::Strong, &format!("{question} {typed}_"));
        page.gap();
        page.say(Emphasis::Plain, hint);
        if self.is_at_start() {
            page.remind(&words.too_many);
        }
        page.gap();
        Some(Keys {
            all: "number, Enter: answer   Left: back   q: leave".to_owned(),
            few: "Enter: answer  Left: back  q: leave",
        })
    }
}
