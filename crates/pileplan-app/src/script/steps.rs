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

    pub fn new(round: &Round, purpose: Purpose) -> Self {
        let types = round.types();
        let queues = piles(types, PileType::Queue);
        let stacks = piles(types, PileType::Stack);
        let deal = match (&queues, &stacks) {
            (None, _) => "Deal every card face down.".to_owned(),
            (Some(_), None) => "Turn every card face up as you deal it.".to_owned(),
            (Some(queues), Some(stacks)) => {
                format!("Turn the card face up for {queues}. Deal it face down on {stacks}.")
            }
        };
        let turn_back = queues.map(|queues| {
            let face_up = if stacks.is_some() { &queues } else { "every pile" };
            format!("Turn over {face_up}, a whole pile at a time, to lie face down.")
        });
        let mut pick_up = match types.len() {
            0 | 1 => "Pick up the pile.".to_owned(),
            2 => "Pick up: put pile 1 on top of pile 2.".to_owned(),
            3 => "Pick up: put pile 1 on top of pile 2, and both on top of pile 3.".to_owned(),
            last => format!(
                "Pick up: put pile 1 on top of pile 2, both on top of pile 3, and so on to pile {last}."
            ),
        };
        // Any pile may stay empty if the deck runs out early.
        if purpose == Purpose::ShuffleUpTo || round.heights().contains(&0) {
            pick_up.push_str(" Skip any empty pile.");
        }
        Self { deal, turn_back, pick_up }
    }
}

/// `pile 2` or `piles 1, 3-6`; `None` if there is none of this type.
fn piles(types: &[PileType], wanted: PileType) -> Option<String> {
    let mut parts = Vec::new();
    let mut next = 1;
    let mut total = 0;
    for run in types.chunk_by(|a, b| a == b) {
        let first = next;
        let last = first + run.len() - 1;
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
    let numbers = parts.join(", ");
    match total {
        0 => None,
        1 => Some(format!("pile {numbers}")),
        _ => Some(format!("piles {numbers}")),
    }
}
