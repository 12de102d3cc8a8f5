//! What to do with the hands in a round, in the same words for every form of instructions.

use pileplan::{PileType, Round};

use crate::document::Purpose;

pub struct Steps {
    /// How to lay a card on each pile.
    pub deal: String,
    /// Which piles to turn back, if any.
    pub turn_back: Option<String>,
    pub pick_up: String,
}

impl Steps {
    /// How to begin.
    pub fn opening(purpose: Purpose) -> &'static str {
        match purpose {
            Purpose::AnyOrder => {
                "Hold the deck face down. Look at each top card, find its pile, and deal it there."
            }
            _ => "Hold the deck face down and deal from the top, one card to each pile number.",
        }
    }

    pub fn new(round: &Round) -> Self {
        let types = round.types();
        let (queues, stacks) = (piles(types, PileType::Queue), piles(types, PileType::Stack));
        let (deal, turn_back) = match (queues, stacks) {
            (None, _) => ("Deal every card face down.".to_owned(), None),
            (Some(_), None) => (
                "Turn every card face up as you deal it.".to_owned(),
                Some("every pile".to_owned()),
            ),
            (Some(queues), Some(stacks)) => (
                format!("Turn the card face up for {queues}. Deal it face down on {stacks}."),
                Some(queues),
            ),
        };
        let pick_up = match types.len() {
            0 | 1 => "Pick up the pile.".to_owned(),
            2 => "Pick up: put pile 1 on top of pile 2.".to_owned(),
            3 => "Pick up: put pile 1 on top of pile 2, and both on top of pile 3.".to_owned(),
            last => format!(
                "Pick up: put pile 1 on top of pile 2, both on top of pile 3, and so on to pile {last}."
            ),
        };
        let turn_back = turn_back
            .map(|piles| format!("Turn over {piles}, a whole pile at a time, to lie face down."));
        Self { deal, turn_back, pick_up }
    }
}

/// `pile 2` or `piles 1, 3-6`; `None` if there is none of this type.
fn piles(types: &[PileType], wanted: PileType) -> Option<String> {
    let (mut parts, mut next, mut total) = (Vec::new(), 1, 0);
    for run in types.chunk_by(|a, b| a == b) {
        let (first, last) = (next, next + run.len() - 1);
        next = last + 1;
        if run[0] == wanted {
            total += run.len();
            parts.push(match run.len() {
                1 => first.to_string(),
                2 => format!("{first}, {last}"),
                _ => format!("{first}-{last}"),
            });
        }
    }
    (total > 0).then(|| format!("pile{} {}", if total > 1 { "s" } else { "" }, parts.join(", ")))
}
